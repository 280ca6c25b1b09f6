import { joinBytes } from '../../../platform/join-bytes.ts';
import type { GlyphBounds } from './face.ts';
import type { OpenTypeFace } from './opentype-face.ts';
import type { Section } from './section.ts';
import { hasCff } from './sfnt.ts';
import { readMetrics } from './vertical.ts';
import { writeGlyph } from './write-glyph.ts';
import { halves, withWords, words, writePost } from './write-tables.ts';

/** Tables that describe the old outlines, or the old file, and would be wrong in the new one. */
const STALE_TABLES = ['CFF ', 'CFF2', 'VORG', 'DSIG', 'hdmx', 'LTSH', 'VDMX'];

/** A glyph of some face. */
export type GlyphSource = readonly [face: OpenTypeFace, glyphId: number];

/** New contents for tables, by tag; `undefined` removes one. */
export type TableChanges = Record<string, Uint8Array | undefined>;

interface Entry {
  bytes: Uint8Array;
  name: string | undefined;
  bounds: GlyphBounds;
  advance: number;
  bearing: number;
  verticalAdvance: number;
  topBearing: number;
  points: number;
  contours: number;
}

function tableOf(face: OpenTypeFace, tag: string): Section {
  return face.program.tables.get(tag) as Section;
}

function entryOf([face, id]: GlyphSource, base: OpenTypeFace): Entry {
  const scale = base.unitsPerEm / face.unitsPerEm;
  const isPostScript = hasCff(face.program.tables);
  const isCopied = face === base && !isPostScript;
  const glyph = writeGlyph(isCopied ? [] : face.outline(id), scale, isPostScript);
  if (isCopied) {
    const [loca, isLong] = [tableOf(face, 'loca'), tableOf(face, 'head').u16(50)];
    const [start, end] = [id, id + 1].map((index) =>
      isLong ? loca.u32(index * 4) : loca.u16(index * 2) * 2,
    );
    glyph.bytes = tableOf(face, 'glyf').bytes.subarray(start, end);
    glyph.bounds = face.bounds(id);
  }
  const topBearing = readMetrics(face, 'v', id)?.bearing ?? face.metrics.ascent - face.bounds(id).yMax;
  return {
    ...glyph,
    name: face.glyphName(id),
    advance: Math.round(face.advance(id) * scale),
    bearing: (isCopied ? readMetrics(face, 'h', id)?.bearing : undefined) ?? glyph.bounds.xMin,
    verticalAdvance: Math.round(face.verticalAdvance(id) * scale),
    topBearing: Math.round(topBearing * scale),
  };
}

function writeMaxp(base: OpenTypeFace, count: number, points: number, contours: number): Uint8Array {
  const old = tableOf(base, 'maxp');
  if (old.length < 32) return words([1, 0, count, points, contours, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0]);
  return withWords(old, { 4: count, 6: Math.max(old.u16(6), points), 8: Math.max(old.u16(8), contours) });
}

/**
 * The changes that give a face TrueType outlines and add glyphs after its own. Its glyphs keep their ids,
 * so its layout tables stay true, and if they were TrueType already they keep their hints.
 */
export function trueTypeTables(base: OpenTypeFace, added: readonly GlyphSource[] = []): TableChanges {
  const own = Array.from({ length: base.glyphCount }, (_, id): GlyphSource => [base, id]);
  const entries = [...own, ...added].map((source) => entryOf(source, base));
  const inked = entries.filter(({ bytes }) => bytes.length > 0);
  const most = (measure: (entry: Entry) => number, among: Entry[] = inked): number =>
    among.reduce((best, entry) => Math.max(best, measure(entry)), among.length > 0 ? measure(among[0]) : 0);
  const least = (measure: (entry: Entry) => number): number => -most((entry) => -measure(entry));
  const rightEdge = ({ bearing, bounds }: Entry): number => bearing + bounds.xMax - bounds.xMin;

  const offsets = [0];
  for (const { bytes } of entries) offsets.push(offsets[offsets.length - 1] + bytes.length);
  const { tables } = base.program;
  const vhea = tables.get('vhea');
  return {
    ...Object.fromEntries(STALE_TABLES.map((tag) => [tag, undefined])),
    glyf: joinBytes(entries.map(({ bytes }) => bytes)),
    loca: words(offsets.flatMap(halves)),
    maxp: writeMaxp(
      base,
      entries.length,
      most(({ points }) => points),
      most(({ contours }) => contours),
    ),
    post: writePost(
      tables.get('post'),
      entries.map(({ name }) => name),
    ),
    head: withWords(tableOf(base, 'head'), {
      36: least(({ bounds }) => bounds.xMin),
      38: least(({ bounds }) => bounds.yMin),
      40: most(({ bounds }) => bounds.xMax),
      42: most(({ bounds }) => bounds.yMax),
      50: 1,
    }),
    hmtx: words(entries.flatMap(({ advance, bearing }) => [advance, bearing])),
    hhea: withWords(tableOf(base, 'hhea'), {
      10: most(({ advance }) => advance, entries),
      12: least(({ bearing }) => bearing),
      14: least((entry) => entry.advance - rightEdge(entry)),
      16: most(rightEdge),
      34: entries.length,
    }),
    vmtx: vhea && words(entries.flatMap(({ verticalAdvance, topBearing }) => [verticalAdvance, topBearing])),
    vhea:
      vhea &&
      withWords(vhea, { 10: most(({ verticalAdvance }) => verticalAdvance, entries), 34: entries.length }),
  };
}
