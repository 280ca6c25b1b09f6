import type { Revision } from '../protocol.ts';
import type { Callback } from './units.ts';

/** The form that a part had at the frame that is being caught up, and the one that its last swap gave it. */
export interface PastPart {
  old: Revision;
  last: Revision;
}

/** A part that has been edited since the server started, as its module offers it. */
export interface Revisable {
  key: string;
  now: Revision;
  /** Its earlier forms, by `revisionId`. Only a function that can stand outside its class has them. */
  functions: Record<string, Callback>;
}

/** By module and key. It is empty unless a catch-up has swaps yet to make. */
export const pastParts = new Map<string, PastPart>();

export const revisionId = ({ logic, numbers }: Revision): string => `${logic} ${numbers}`;

/** How a part can run in an old form: by its numbers, which outlasts a renaming, or else as a whole function. */
export function pastForm(
  { old, last }: PastPart,
  { now, functions }: Revisable,
): Revision['numbers'] | Callback | undefined {
  if (old.logic === last.logic && String(last.numbers) === String(now.numbers)) return old.numbers;
  if (revisionId(last) !== revisionId(now)) return undefined;
  return functions[revisionId(old)];
}
