import type { Condition, Doubt } from '../protocol.ts';
import type { Difference } from './code.ts';
import type { Part } from './outline.ts';

/** A part that was edited, or that reads a constant which was. */
export interface Touched {
  part: Part;
  /** The part as the game knows it. The same one, if only a constant was edited. */
  before: Part;
  difference: Difference;
  /** The names under which the game counts its calls, and the objects of its class that are not screens. */
  unit: string;
  objects: string;
  /** Whether only numbers have changed, in code that a generator calls. */
  isGenerated: boolean;
  /** Such as `Player.move in src/player.ts`. */
  label: string;
}

const RANDOM = /rand|rng|^(ROT|Digger|Cellular|roll|dice|shuffle)/i;
const ENTRY_HOOK = /^\w+\.on(Entry|Init)$/;

const gains = (before: Set<string>, now: Set<string>): boolean => [...now].some((name) => !before.has(name));

/** Whether a part draws random numbers, as a level's generator does. What that made is left alone. */
export function isGenerator({ names, members }: Part): boolean {
  return [...names, ...members].some((name) => RANDOM.test(name));
}

export const isEntryHook = (key: string): boolean => ENTRY_HOOK.test(key);

/** When swapping a function or a constructor would leave the game without the edit, or wrong. */
export function doubtsAbout(
  key: string,
  { part, before, difference, unit, objects, label, isGenerated }: Touched,
): Doubt[] {
  const doubts: Doubt[] = [];
  const add = (verdict: Doubt['verdict'], has: Condition['has'], reason: string, name = unit): void =>
    void doubts.push({ verdict, reason, when: [{ has, names: [name] }] });
  const isEdited = part !== before;
  const isNumbers = difference === 'numbers';
  const isRandom = isGenerated || isGenerator(before);
  const isMaker = part.kind !== 'function';
  // A screen's plain field is worked out anew in place.
  const made = part.kind === 'field' ? objects : unit;
  if (isMaker) {
    const reason = `objects were made before this change to ${label}`;
    if (!isNumbers || !isRandom) add('catch up', isNumbers ? 'run once' : 'run', reason, made);
    // Nothing tells an object that lasts a frame from one that `render` keeps, as a lazy singleton does.
    add('catch up', 'drawn', reason, made);
    add('left alone', 'run', label, made);
    add('tuned', 'run', label);
    return doubts;
  }
  if (before.canWait) add('catch up', 'run', `${label} is async and may still be running`);
  if (isEntryHook(key)) add('catch up', 'run', `${label} has run already`);
  if (before.closures && part.closures !== before.closures)
    add('catch up', 'run', `closures that ${label} made may still be in use`);
  const isRenaming = gains(before.assigned, part.assigned) && gains(part.assigned, before.assigned);
  const hasNewTexts = isEdited
    ? part.madeTexts !== before.madeTexts
    : !isNumbers && part.madeTexts !== undefined;
  if (gains(before.keys, part.keys) || isRenaming || (hasNewTexts && before.madeTexts !== undefined))
    add('catch up', 'run', `${label} has made objects already`);
  const showsFromStart = !isRandom && (difference === 'texts' || before.closures !== '');
  const saysOtherwise = !isRandom && (isEdited ? part.layers.texts !== before.layers.texts : !isNumbers);
  if (gains(before.assigned, part.assigned) || showsFromStart || saysOtherwise)
    add('catch up', 'set up', `${label} has run already`);
  if (!isRandom && !key.endsWith('.render')) add('catch up', 'set up once', `${label} has run already`);
  add('left alone', 'set up', label);
  add(isNumbers ? 'tuned' : 'rewritten', 'run', label);
  return doubts;
}
