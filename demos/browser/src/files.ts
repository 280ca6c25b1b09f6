import type { FontFiles } from 'pixterm/fonts';

/** Reads the files that the player gave, by their paths. */
export type ReadFiles = () => Promise<FontFiles>;

type NamedFile = [path: string, file: File];

/** Whether there is a page to drop files on. In a terminal or a test there is none. */
export const hasPage = typeof document !== 'undefined';

async function filesIn(entry: FileSystemEntry): Promise<NamedFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail));
    return [[entry.fullPath.slice(1), file]];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: NamedFile[] = [];
  // A folder gives its entries a hundred at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
    if (batch.length === 0) return found;
    found.push(...(await Promise.all(batch.map(filesIn))).flat());
  }
}

async function read(files: NamedFile[]): Promise<FontFiles> {
  const contents = files.map(async ([path, file]) => [path, await file.arrayBuffer()]);
  return Object.fromEntries(await Promise.all(contents));
}

/** Calls back when files or folders are dropped on the page. */
export function onFilesDropped(callback: (files: ReadFiles) => void): void {
  if (!hasPage) return;
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    event.preventDefault();
    // The items can only be asked during the event.
    const found = [...(event.dataTransfer?.items ?? [])].flatMap((item) => {
      const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
      if (entry?.isDirectory) return [filesIn(entry)];
      return file ? [Promise.resolve<NamedFile[]>([[file.name, file]])] : [];
    });
    if (found.length > 0) callback(async () => read((await Promise.all(found)).flat()));
  });
}

/** Opens the system's file picker, for players who cannot drag. */
export function pickFiles(callback: (files: ReadFiles) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () => callback(() => read([...(input.files ?? [])].map((file) => [file.name, file])));
  input.click();
}
