import { checkFileSize } from './file-size.ts';
import type { FileExchange } from './platform.ts';

/** Safari reads the address only once the player has agreed to the download. */
const ADDRESS_MS = 600_000;

function choose(): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', hidden: true });
  // Safari on a phone tells nothing to an input that is not in the page.
  document.body.append(input);
  return new Promise<File | undefined>((resolve) => {
    // Without a recent key, click or tap, the browser would ignore the request and never answer.
    if (navigator.userActivation?.isActive === false)
      throw new Error('the browser allows it only after a key, a click or a tap');
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  }).finally(() => input.remove());
}

/** Files go to the browser's downloads, and come from its file picker. */
export const fileExchange: FileExchange = {
  async give(name: string, text: string): Promise<string> {
    // With a type that the browser knows, it might show the file or add an ending to its name.
    const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), ADDRESS_MS);
    return name;
  },
  async take(): ReturnType<FileExchange['take']> {
    const file = await choose();
    if (!file) return undefined;
    checkFileSize(file.size, file.name);
    return { name: file.name, content: new Uint8Array(await file.arrayBuffer()) };
  },
};
