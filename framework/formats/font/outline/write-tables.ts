import { joinBytes } from '../../../platform/join-bytes.ts';
import type { Face } from './face.ts';
import type { Section } from './section.ts';

const WINDOWS = 3;
const [BASIC_PLANE, ALL_PLANES] = [1, 10];
/** What fits in the 16-bit length of a format 4 character map. */
const MOST_SEGMENTS = 8000;
const STANDARD_NAMES = 258;

/** Code points from `first` to `last`, whose glyphs count up from `glyphId`. */
export type CodeRange = [first: number, last: number, glyphId: number];

/** Numbers as big-endian 16-bit words. */
export function words(values: readonly number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(values.length * 2));
  for (const [index, value] of values.entries()) view.setUint16(index * 2, value);
  return new Uint8Array(view.buffer);
}

/** A 32-bit number as its two words. */
export const halves = (value: number): number[] => [value >>> 16, value & 0xffff];

/** A copy of a table with some of its words, given by offset, replaced. */
export function withWords(table: Section, changes: Record<number, number>): Uint8Array {
  const bytes = Uint8Array.from(table.bytes);
  for (const [at, value] of Object.entries(changes)) {
    table.need(Number(at) + 2);
    bytes.set(words([value]), Number(at));
  }
  return bytes;
}

/** The three words with which a sorted list helps a binary search. */
export function searchHints(count: number, itemBytes: number): number[] {
  const power = 31 - Math.clz32(count);
  return [itemBytes << power, power, count * itemBytes - (itemBytes << power)];
}

/** The glyph of each of a face's code points. */
export function characterMap(face: Face): Map<number, number> {
  return new Map(face.codePoints().map((code) => [code, face.glyphId(code) ?? 0]));
}

/** A character map as ranges, in rising order. */
export function codeRanges(glyphs: ReadonlyMap<number, number>): CodeRange[] {
  const ranges: CodeRange[] = [];
  for (const [code, id] of [...glyphs].sort((a, b) => a[0] - b[0])) {
    const open = ranges.at(-1);
    if (open && code === open[1] + 1 && id === open[2] + code - open[0]) open[1] = code;
    else ranges.push([code, code, id]);
  }
  return ranges;
}

function basicPlaneMap(ranges: readonly CodeRange[]): Uint8Array {
  const segments = ranges.filter(([, last]) => last < 0xffff).slice(0, MOST_SEGMENTS);
  segments.push([0xffff, 0xffff, 0]);
  const count = segments.length;
  return words([
    ...[4, 16 + count * 8, 0, count * 2, ...searchHints(count, 2)],
    ...segments.map(([, last]) => last),
    0,
    ...segments.map(([first]) => first),
    ...segments.map(([first, , id]) => id - first),
    ...segments.map(() => 0),
  ]);
}

/** A `cmap` table. `sequences` is a ready-made part for variation selectors. */
export function writeCmap(ranges: readonly CodeRange[], sequences?: Uint8Array): Uint8Array {
  const allPlanes = words([
    12,
    0,
    ...[16 + ranges.length * 12, 0, ranges.length, ...ranges.flat()].flatMap(halves),
  ]);
  const parts: [platform: number, encoding: number, data: Uint8Array][] = [
    [WINDOWS, BASIC_PLANE, basicPlaneMap(ranges)],
    [WINDOWS, ALL_PLANES, allPlanes],
  ];
  if (sequences) parts.unshift([0, 5, sequences]);
  let offset = 4 + parts.length * 8;
  const records = parts.flatMap(([platform, encoding, data]) => {
    offset += data.length;
    return [platform, encoding, ...halves(offset - data.length)];
  });
  return joinBytes([words([0, parts.length, ...records]), ...parts.map(([, , data]) => data)]);
}

/** The part of a `cmap` table that maps variation selectors, if it has one. */
export function variationSequences(cmap: Section | undefined): Uint8Array | undefined {
  for (let index = 0; cmap && index < cmap.u16(2); index++) {
    const start = cmap.u32(8 + index * 8);
    if (cmap.u16(start) === 14) return cmap.part(start, cmap.u32(start + 2), 'its variation sequences').bytes;
  }
  return undefined;
}

/** A `post` table with the header of another and these glyph names. */
export function writePost(old: Section | undefined, names: readonly (string | undefined)[]): Uint8Array {
  const header = new Uint8Array(32);
  header.set(old?.bytes.subarray(0, 32) ?? []);
  const canName = names.length + STANDARD_NAMES <= 0xffff && names.some(Boolean);
  header.set(words([canName ? 2 : 3, 0]));
  if (!canName) return header;
  const taken = new Set<string>();
  const strings = names.map((name, id) => {
    const unique = name && /^[!-~]{1,63}$/.test(name) && !taken.has(name) ? name : `glyph${id}`;
    taken.add(unique);
    return new TextEncoder().encode(String.fromCharCode(unique.length) + unique);
  });
  return joinBytes([header, words([names.length, ...names.map((_, id) => STANDARD_NAMES + id)]), ...strings]);
}
