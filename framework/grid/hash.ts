// Replay files hold sums that are made with these, so they cannot change within a version.

/** A 32-bit sum with one more word in it. */
export function addHash(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  // A product carries a change only upward, so the high bits are folded back down.
  return product ^ (product >>> 15);
}

/** The same with each UTF-16 unit of a text. */
export function addTextHash(hash: number, text: string): number {
  let sum = hash;
  for (let at = 0; at < text.length; at++) sum = addHash(sum, text.charCodeAt(at));
  return sum;
}

/** Engines differ in the last bits of `Math.sin` and the like, so places count in sixteenths. */
export const coarse = (value: number): number => Math.round(value * 16 + 1e-6);
