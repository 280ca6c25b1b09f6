import type { Platform, Store } from './platform.ts';

export { digitsOfName } from './browser-colors.ts';
export { fileExchange } from './browser-exchange.ts';
export { isStorageTemporary } from './browser-lifetime.ts';
export { saveStore } from './browser-saves.ts';

const store: Store = {
  read: (name) => localStorage.getItem(`pixterm:${name}`) ?? undefined,
  write: (name, text) => localStorage.setItem(`pixterm:${name}`, text),
  setAside(name: string): void {
    let copy = 1;
    while (store.read(`${name}.broken-${copy}`) !== undefined) copy++;
    store.write(`${name}.broken-${copy}`, store.read(name) ?? '');
    localStorage.removeItem(`pixterm:${name}`);
  },
  // itch.io gives each upload a new path.
  places: () => [
    location.pathname,
    `"${document.querySelector<HTMLMetaElement>('[name=pixterm-game]')?.content ?? document.title}"`,
  ],
};

function isDevelopment(): boolean {
  try {
    // Bundlers replace this expression; without one it throws.
    return process.env.NODE_ENV !== 'production';
  } catch {
    return false;
  }
}

/** A path such as `assets/100% #1.ans` names the same file here as it does in Node. */
function addressOf(source: string): string {
  return /^[a-z][a-z\d+.-]*:/i.test(source)
    ? source
    : source.replace(/#|%(?![\da-f]{2})/gi, encodeURIComponent);
}

/** The platform in a browser. */
export const platform: Platform = {
  development: isDevelopment(),
  store,
  async readFile(source: string): Promise<Uint8Array> {
    // A game without files need not carry this code. The file is on its way meanwhile.
    const request = fetch(addressOf(source));
    const [{ download }] = await Promise.all([import('./download.ts'), request.catch(() => undefined)]);
    return download(request, source);
  },
  nextTask: () =>
    new Promise((resolve) => {
      // Unlike a timer, a message is never slowed down.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(0);
    }),
  delay(seconds: number, callback: () => void): () => void {
    const timer = setTimeout(callback, seconds * 1000);
    return () => clearTimeout(timer);
  },
  warn: (message) => console.warn(`pixterm: ${message}`),
};
