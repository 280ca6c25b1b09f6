// The `kern` table came before GPOS, and is all that many free fonts have. Our builds of HarfBuzz leave it out.

import type { ShapedGlyph } from '../../../font/font.ts';
import { joinBytes } from '../../../platform/join-bytes.ts';
import { LIMITS } from '../../../platform/limits.ts';
import type { Section } from './section.ts';
import { searchHints, words } from './write-tables.ts';

const PAIR_BYTES = 6;
/** What fits in the 16-bit length of a subtable. */
const MOST_PAIRS = 10_920;

/** Changes of advance, by the left glyph's id times 65536 plus the right one's. */
export type KernPairs = ReadonlyMap<number, number>;

/** Reads the lists of horizontal pairs. As elsewhere, a table that ends early gives the pairs that it has. */
export function readKernPairs(kern: Section | undefined): KernPairs {
  const pairs = new Map<number, number>();
  if (!kern || kern.length < 8) return pairs;
  const isApple = kern.u16(0) === 1;
  const headerBytes = isApple ? 16 : 14;
  let start = isApple ? 8 : 4;
  for (let left = kern.u16(isApple ? 6 : 2); left > 0 && start + headerBytes <= kern.length; left--) {
    const coverage = kern.u16(start + 4);
    const isPairList = (isApple ? coverage & 0xff : coverage >> 8) === 0;
    // A long list overflows its stated length, so its count is what tells its end.
    const length = isPairList
      ? headerBytes + kern.u16(start + headerBytes - 8) * PAIR_BYTES
      : Math.max(headerBytes, isApple ? kern.u32(start) : kern.u16(start + 2));
    const end = Math.min(start + length, kern.length);
    if (isApple ? coverage === 0 : (coverage & 0xff07) === 1) {
      for (let at = start + headerBytes; at + PAIR_BYTES <= end; at += PAIR_BYTES)
        pairs.set(kern.u32(at), (pairs.get(kern.u32(at)) ?? 0) + kern.i16(at + 4));
    }
    if (pairs.size > LIMITS.kerningPairs)
      kern.fail(`the limit is ${LIMITS.kerningPairs} kerning pairs`, start);
    start = end;
  }
  return pairs;
}

/** A `kern` table with only the pairs of some glyphs, whose ids stay as they are. */
export function writeKern(pairs: KernPairs, isKept: (id: number) => boolean): Uint8Array | undefined {
  const kept = [...pairs]
    .sort(([a], [b]) => a - b)
    .map(([key, change]) => [key >>> 16, key & 0xffff, change])
    .filter(([left, right]) => isKept(left) && isKept(right));
  const subtables: Uint8Array[] = [];
  for (let first = 0; first < kept.length; first += MOST_PAIRS) {
    const list = kept.slice(first, first + MOST_PAIRS);
    const header = [
      0,
      14 + list.length * PAIR_BYTES,
      1,
      list.length,
      ...searchHints(list.length, PAIR_BYTES),
    ];
    subtables.push(words(header.concat(list.flat())));
  }
  return subtables.length > 0 ? joinBytes([words([0, subtables.length]), ...subtables]) : undefined;
}

/** Kerns a horizontal run, which is in drawing order. Marks stay on their letters and do not part a pair. */
export function applyKernPairs(glyphs: ShapedGlyph[], pairs: KernPairs): void {
  let left = -1;
  glyphs.forEach(({ glyphId, xAdvance }, at) => {
    if (xAdvance === 0) return;
    const change = (left >= 0 && pairs.get(glyphs[left].glyphId * 0x10000 + glyphId)) || 0;
    if (change) glyphs[left].xAdvance += change;
    for (let mark = left + 1; mark < at; mark++) {
      if (change && glyphs[mark].cluster === glyphs[left].cluster) glyphs[mark].xOffset -= change;
    }
    left = at;
  });
}

/** Whether a GPOS table has kerning of its own, which then takes the place of the `kern` table's. */
export function hasKernFeature(gpos: Section | undefined): boolean {
  const list = gpos && gpos.length >= 8 ? gpos.u16(6) : 0;
  if (!gpos || list === 0 || list + 2 > gpos.length) return false;
  const end = Math.min(list + 2 + gpos.u16(list) * 6, gpos.length);
  for (let at = list + 2; at + 4 <= end; at += 6) if (gpos.tag(at) === 'kern') return true;
  return false;
}
