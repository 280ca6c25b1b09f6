import { parseSync } from 'vite';
import { wordsOf } from './code.ts';
import { Edits } from './edits.ts';
import type { Part } from './outline.ts';
import type { Site } from './uses.ts';

/** The new name for each old one. */
export type NewNames = Map<string, string>;

/** Whether two parts differ in nothing but names and texts. */
const isAlike = (one: Part, other: Part): boolean =>
  one.kind === other.kind && one.shape === other.shape && one.layers.numbers === other.layers.numbers;

/** The names that a part gives to things, as against those that it only uses. */
function namesGivenBy({ key, part }: Site): string[] {
  const { owner, keys, assigned, words, names, members } = part;
  const fields = words.filter((word) => !names.has(word) && !members.has(word));
  return [owner, key.replace(/.*\./, ''), ...keys, ...assigned, ...fields];
}

/**
 * The new names in a part, if renaming is all that happened to it. `all` is the game as it is now. It must have
 * given up each old name and given the new one, which tells a renaming from `Math.floor` becoming `Math.ceil`.
 */
export function newNamesIn(before: Part, { id, part }: Site, all: () => Site[]): NewNames | undefined {
  if (!isAlike(before, part)) return undefined;
  const [oldWords, words] = [before, part].map((each) => [each.owner, ...each.words]);
  const names = new Map(oldWords.flatMap((old, at) => (old === words[at] ? [] : [[old, words[at]]])));
  if (names.size === 0) return names;
  const sites = all();
  const given = new Set(sites.flatMap(namesGivenBy));
  const used = new Set(sites.flatMap((site) => (site.id === id ? site.part.words : [])));
  const isVariable = (name: string): boolean => part.names.has(name) && !(name in globalThis);
  const isRenamed = ([old, name]: [string, string]): boolean =>
    !given.has(old) && !used.has(old) && (given.has(name) || isVariable(name));
  return [...names].every(isRenamed) ? names : undefined;
}

/** What a part that has gone has become: its like under the same key in another module, or else among the `added`. */
export function heirOf(gone: Site, others: Site[], added: Site[]): Site | undefined {
  const memberOf = ({ key, part }: Site): string => key.replace(part.owner, '');
  const choices = [
    others.filter(({ key }) => key === gone.key),
    added.filter((site) => memberOf(site) === memberOf(gone)),
    added,
  ].map((sites) => sites.filter(({ part }) => isAlike(gone.part, part)));
  return choices.find(({ length }) => length === 1)?.[0];
}

/** An expression with new names. Texts that spell an old one stay as they are. */
export function withNewNames(expression: string, names: NewNames): string {
  const code = `(${expression})`;
  const edits = new Edits(code);
  const { program } = parseSync('form.js', code, { sourceType: 'module' });
  // The key and the value of `{ x }` are one word.
  const words = new Map(wordsOf(program.body).map((word) => [word.start, word]));
  for (const { start, end, name } of words.values()) edits.replace(start, end, names.get(name) ?? name);
  return String(edits).slice(1, -1);
}
