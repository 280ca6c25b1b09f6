import type { SaveStore } from '../platform/platform.ts';

/** Saves that last only as long as they are referred to. Each game starts with the given texts, by slot. */
export function memorySaveStore(initial: Record<string, string> = {}): SaveStore {
  const games = new Map<string, Map<string, string>>();
  const textsOf = (game: string): Map<string, string> => {
    const texts = games.get(game) ?? new Map(Object.entries(initial));
    games.set(game, texts);
    return texts;
  };
  return {
    slots: async (game) => [...textsOf(game).keys()],
    read: async (game, slot) => textsOf(game).get(slot),
    async replace(game: string, slot: string, expected?: string, text?: string): Promise<boolean> {
      const texts = textsOf(game);
      if (texts.get(slot) !== expected) return false;
      if (text === undefined) texts.delete(slot);
      else texts.set(slot, text);
      return true;
    },
  };
}
