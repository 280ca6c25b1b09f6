import type { Game } from '../game/game.ts';
import { contextOf } from '../game/plugin.ts';
import { fillIn, type Words } from '../game/words.ts';
import { PixtermError, quote, unknownName } from '../platform/errors.ts';
import { isRecord } from '../platform/json.ts';
import { englishWords } from './english.ts';

/** The names of the words that are one text. */
export type Phrase = { [Name in keyof Words]: Words[Name] extends string ? Name : never }[keyof Words];

const ENGLISH = /* @__PURE__ */ englishWords();
const checked = new WeakSet<object>();

const isText = (value: unknown): value is string => typeof value === 'string';
const blanksOf = (word: string): string[] => word.match(/\{\w+\}/g) ?? [];

/** Words often come from a translator's JSON file, which no compiler has checked. */
function check(name: string, value: unknown): void {
  if (!Object.hasOwn(ENGLISH, name)) throw unknownName('word', name, Object.keys(ENGLISH));
  const english = ENGLISH[name as keyof Words];
  const refuse = (kind: string): never => {
    throw new PixtermError(`words.${name} must be ${kind}, not ${quote(value)}.`);
  };
  if (isText(english)) {
    const blanks = blanksOf(english);
    const stray = blanksOf(isText(value) ? value : refuse('a string')).find(
      (blank) => !blanks.includes(blank),
    );
    if (stray)
      throw new PixtermError(`words.${name} has ${stray}, but takes ${blanks.join(' and ') || 'no value'}.`);
  } else if (Array.isArray(english)) {
    if (!Array.isArray(value) || !value.every((row) => isText(row) && row !== ''))
      refuse('a list of rows of characters');
  } else if (!isRecord(value) || !Object.values(value).every(isText)) {
    refuse('an object of strings');
  }
}

/** One of a game's words. Its `words` are read each time, so that it can change its language while it runs. */
export function wordOf<Name extends keyof Words>(game: Game, name: Name): Words[Name] {
  const { words } = contextOf(game).options;
  if (words && !checked.has(words)) {
    for (const [each, value] of Object.entries(words)) if (value !== undefined) check(each, value);
    checked.add(words);
  }
  return (words?.[name] as Words[Name] | undefined) ?? ENGLISH[name];
}

/** A word with its values filled in. */
export function say(game: Game, name: Phrase, values: Record<string, string | number> = {}): string {
  return fillIn(wordOf(game, name), values);
}

/** What a game calls an action, a key or a theme, if it has a word for it. */
export function labelOf(game: Game, kind: 'actions' | 'keys' | 'themes', name: string): string | undefined {
  const labels = wordOf(game, kind);
  return Object.hasOwn(labels, name) ? labels[name] : undefined;
}
