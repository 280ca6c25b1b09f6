const VERBS = {
  go: 'go walk climb enter',
  look: 'look l examine x read search inspect',
  take: 'take get grab pick',
  drop: 'drop',
  use: 'use give feed offer trade put pour fill unlock open light strike',
  pet: 'pet stroke hug talk',
  inventory: 'inventory i pockets',
  hint: 'hint',
  help: 'help ?',
};
const DIRECTIONS = ['north', 'south', 'east', 'west', 'up', 'down'];
const FILLERS = ['the', 'a', 'at', 'to', 'on', 'in', 'with', 'around'];

export type Verb = keyof typeof VERBS;

export interface Command {
  /** `undefined` when the first word is not one that the game knows. */
  verb: Verb | undefined;
  /** The first word as it was typed, which tells "fill lamp" from "light lamp". */
  word: string;
  nouns: string[];
}

const directionOf = (word: string): string | undefined =>
  DIRECTIONS.find((direction) => word === direction || word === direction[0]);

/** Reads a line such as "give the fish to the cat" or "n". */
export function parse(line: string): Command {
  const words: string[] = line.toLowerCase().match(/[\p{L}?]+/gu) ?? [];
  const [first = 'look', ...nouns] = words.filter((word) => !FILLERS.includes(word));
  const verb = (Object.keys(VERBS) as Verb[]).find((name) => VERBS[name].split(' ').includes(first));
  if (verb && verb !== 'go') return { verb, word: first, nouns };
  const direction = words.map(directionOf).find(Boolean);
  return { verb: direction ? 'go' : verb, word: first, nouns: direction ? [direction] : [] };
}
