/** Small named texts that outlast a run. Each call throws when the storage is blocked or full. */
export interface Store {
  read(name: string): string | undefined;
  /** Replaces the text whole or not at all. */
  write(name: string, text: string): void;
  /** Keeps an unreadable text under a name that nothing else has, and frees its own name. */
  setAside(name: string): void;
  /** Where saves go while this store is in use, if not to the player's own. */
  readonly saves?: SaveStore;
  /** The same for the files that a game hands over or asks for. It is `null` where no player answers, as in a replay. */
  readonly files?: FileExchange | null;
  /** What tells this game from others before its id is known, such as its address; the most exact first. */
  places?(): string[];
}

/** Hands files to the player and takes them back. A call rejects with the cause in plain words. */
export interface FileExchange {
  /** Gives the name that the file got. */
  give(name: string, text: string): Promise<string>;
  /** Gives nothing if the player chose none. Where they cannot be asked, it looks for `name`. */
  take(name: string): Promise<{ name: string; content: Uint8Array | string } | undefined>;
}

/** The texts of games' saves, by game and slot, each of which may be any text. A call rejects when storage fails. */
export interface SaveStore {
  slots(game: string): Promise<string[]>;
  read(game: string, slot: string): Promise<string | undefined>;
  /**
   * Replaces a text whole, or deletes it for `undefined`, if it is still as `expected`, and says whether it was.
   * No other tab or process can come between the check and the write.
   */
  replace(
    game: string,
    slot: string,
    expected: string | undefined,
    text: string | undefined,
  ): Promise<boolean>;
}

/** The fonts that are installed on a computer. */
export interface InstalledFonts {
  /** The font files under some folders, by default the system's. */
  list(folders?: readonly string[]): Promise<string[]>;
  /** A part of a file; less where the file ends. */
  read(path: string, offset: number, length: number): Promise<Uint8Array>;
}

/** What differs between a browser and Node. package.json's `#platform` import chooses one. */
export interface Platform {
  /** False in a production build. */
  readonly development: boolean;
  readonly store: Store;
  /** Missing in a browser. */
  readonly fontFiles?: InstalledFonts;
  /** Reads a URL, or a path relative to the page or the working folder. Fails with a `PixtermError`. */
  readFile(source: string): Promise<Uint8Array>;
  /** Where folders can be listed: the paths of the files up to `depth` levels down, if the source is a folder. */
  listFiles?(source: string, depth: number): Promise<string[] | undefined>;
  /** Resolves in a later task, so every promise that can already run on has done so. */
  nextTask(): Promise<void>;
  /** Calls back after some seconds of real time, unless the returned function is called first. */
  delay(seconds: number, callback: () => void): () => void;
  warn(message: string): void;
}
