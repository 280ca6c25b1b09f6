// HarfBuzz shapes with these, but our build of it cannot list them.
import { LIMITS } from '../../../platform/limits.ts';
import type { VariationSequence } from './face.ts';
import type { DrawableFace } from './font-program.ts';
import type { Section } from './section.ts';

const SEQUENCES_FORMAT = 14;

function readSequences(cmap: Section, start: number, face: DrawableFace): VariationSequence[] {
  const u24 = (at: number): number => cmap.u8(at) * 0x10000 + cmap.u16(at + 1);
  /** Where each record of a list is. The list starts with its count. */
  const records = (at: number, size: number): number[] => {
    const count = cmap.u32(at);
    cmap.need(at + 4 + count * size, `a list of ${count} variation sequences`);
    checkCount(count, at);
    return Array.from({ length: count }, (_, index) => at + 4 + index * size);
  };
  const checkCount = (count: number, at: number): void => {
    if (count > LIMITS.fontGlyphs) cmap.fail(`the limit is ${LIMITS.fontGlyphs} variation sequences`, at);
  };
  const listAt = (at: number, size: number): number[] =>
    cmap.u32(at) ? records(start + cmap.u32(at), size) : [];

  const sequences: VariationSequence[] = [];
  for (const record of records(start + 6, 11)) {
    const selector = u24(record);
    // The characters in these ranges keep their usual glyphs.
    for (const at of listAt(record + 3, 4)) {
      for (let codePoint = u24(at); codePoint <= u24(at) + cmap.u8(at + 3); codePoint++)
        checkCount(sequences.push({ codePoint, selector, glyphId: face.glyphId(codePoint) ?? 0 }), at);
    }
    for (const at of listAt(record + 7, 5))
      checkCount(sequences.push({ codePoint: u24(at), selector, glyphId: cmap.u16(at + 3) }), at);
  }
  return sequences;
}

/** The variation sequences for which a face has a glyph, by character and then by selector. */
export function listVariationSequences(face: DrawableFace): VariationSequence[] {
  const cmap = face.program.tables.get('cmap');
  for (let index = 0; cmap && index < cmap.u16(2); index++) {
    const start = cmap.u32(8 + index * 8);
    if (cmap.u16(start) !== SEQUENCES_FORMAT) continue;
    return readSequences(cmap, start, face)
      .filter(({ glyphId }) => glyphId > 0 && face.has(glyphId))
      .sort((a, b) => a.codePoint - b.codePoint || a.selector - b.selector);
  }
  return [];
}
