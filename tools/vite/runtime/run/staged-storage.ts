import { platform, saveStore } from '#platform';
import type { SaveStore, Store } from '../../../../framework/platform/platform.ts';

/** Texts by name, with `undefined` for one that was deleted. */
type Texts = Map<string, string | undefined>;

interface Slots {
  texts: Texts;
  written: Set<string>;
  /** What the player's storage held when the game took over, to tell a later write by another tab. */
  found?: Texts;
}

/** One game's saves. While staged they are in memory, and start as the recording's did. */
class StagedSaves implements SaveStore {
  private readonly games = new Map<string, Slots>();

  stage(game: string, saves: Record<string, string>): void {
    if (!this.games.has(game))
      this.games.set(game, { texts: new Map(Object.entries(saves)), written: new Set() });
  }

  async slots(game: string): Promise<string[]> {
    const staged = this.games.get(game);
    if (!staged) return saveStore.slots(game);
    const names = new Set([...staged.texts.keys(), ...(staged.found ? await saveStore.slots(game) : [])]);
    const texts = await Promise.all([...names].map((slot) => this.read(game, slot)));
    return [...names].filter((_, at) => texts[at] !== undefined);
  }

  async read(game: string, slot: string): Promise<string | undefined> {
    const staged = this.games.get(game);
    if (staged && !staged.found) return staged.texts.get(slot);
    const stored = await saveStore.read(game, slot);
    // A save from a future that the run has left behind stays stored, unseen, until the game writes that slot.
    return staged?.found && stored === staged.found.get(slot) ? staged.texts.get(slot) : stored;
  }

  async replace(game: string, slot: string, expected?: string, text?: string): Promise<boolean> {
    const staged = this.games.get(game);
    if (!staged) return saveStore.replace(game, slot, expected, text);
    const stored = staged.found && (await saveStore.read(game, slot));
    if ((await this.read(game, slot)) !== expected) return false;
    if (staged.found && !(await saveStore.replace(game, slot, stored, text))) return false;
    staged.found?.set(slot, text);
    staged.texts.set(slot, text);
    staged.written.add(slot);
    return true;
  }

  async commit(): Promise<void> {
    for (const [game, staged] of this.games) {
      if (staged.found) continue;
      const found: Texts = new Map();
      try {
        for (const slot of await saveStore.slots(game)) found.set(slot, await saveStore.read(game, slot));
        for (const slot of staged.written) {
          const text = staged.texts.get(slot);
          // Only the player deletes a save. A run that an edit took to its death must not.
          if (text === undefined || text === found.get(slot)) continue;
          if (await saveStore.replace(game, slot, found.get(slot), text)) found.set(slot, text);
        }
      } finally {
        staged.found = found;
      }
    }
  }
}

/** The player's storage, with a stand-in that takes every write for as long as a recording is being replayed. */
export class StagedStorage implements Store {
  readonly saves = new StagedSaves();
  private readonly written = new Set<string>();

  /** Without `texts` to start from, nothing is staged. */
  constructor(private texts?: Texts) {}

  get files(): null | undefined {
    return this.texts && null;
  }

  places(): string[] {
    return platform.store.places?.() ?? [];
  }

  read(name: string): string | undefined {
    return this.texts ? this.texts.get(name) : platform.store.read(name);
  }

  write(name: string, text: string): void {
    if (!this.texts) platform.store.write(name, text);
    this.texts?.set(name, text);
    this.written.add(name);
  }

  setAside(name: string): void {
    if (this.texts) this.texts.delete(name);
    else platform.store.setAside(name);
  }

  /** Stores what the replayed run has written, and lets later writes through. */
  async commit(): Promise<void> {
    const { texts } = this;
    this.texts = undefined;
    const saving = this.saves.commit();
    try {
      for (const [name, text] of texts ?? [])
        if (text && this.written.has(name)) platform.store.write(name, text);
    } finally {
      await saving;
    }
  }
}
