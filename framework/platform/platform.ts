/** Small named texts that outlast a run. Each call throws when the storage is blocked or full. */
export interface Store {
  read(name: string): string | undefined;
  /** Replaces the text whole or not at all. */
  write(name: string, text: string): void;
  /** Keeps an unreadable text under a name that nothing else has, and frees its own name. */
  setAside(name: string): void;
}

/** What differs between a browser and Node. package.json's `#platform` import chooses one. */
export interface Platform {
  /** False in a production build. */
  readonly development: boolean;
  readonly store: Store;
  /** Reads a URL, or a path relative to the page or the working folder. Fails with a `PixtermError`. */
  readFile(source: string): Promise<Uint8Array>;
  /** Resolves in a later task, so every promise that can already run on has done so. */
  nextTask(): Promise<void>;
  /** Calls back after some seconds of real time, unless the returned function is called first. */
  delay(seconds: number, callback: () => void): () => void;
  warn(message: string): void;
}
