// What `#platform` is to the portable code, which may not see either real one.
export const platform: import('./platform.ts').Platform;
export const saveStore: import('./platform.ts').SaveStore;
export const fileExchange: import('./platform.ts').FileExchange;
export function isStorageTemporary(): boolean;
export function digitsOfName(name: string): string | undefined;
