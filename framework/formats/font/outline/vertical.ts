// The HarfBuzz build that we use reads no vertical tables: it steps down by an em, and hangs every glyph from
// the ascent. This reads them, and follows a full build where a font has none.
import type { ShapedGlyph } from '../../../font/font.ts';
import type { LineMetrics } from './face.ts';
import type { DrawableFace } from './font-program.ts';
import type { Section } from './section.ts';

const HEADER_BYTES = 36;

function readOrigin(origins: Section, glyphId: number): number {
  let low = 0;
  let high = origins.u16(6);
  while (low < high) {
    const middle = (low + high) >> 1;
    const listed = origins.u16(8 + 4 * middle);
    if (listed === glyphId) return origins.i16(10 + 4 * middle);
    if (listed < glyphId) low = middle + 1;
    else high = middle;
  }
  return origins.i16(4);
}

/** A glyph's numbers in `hmtx` or `vmtx`. */
export function readMetrics(
  face: DrawableFace,
  axis: 'h' | 'v',
  glyphId: number,
): { advance: number; bearing: number } | undefined {
  const header = face.program.tables.get(`${axis}hea`);
  const metrics = face.program.tables.get(`${axis}mtx`);
  const pairs = header && header.length >= HEADER_BYTES && header.u16(34);
  if (!metrics || !pairs) return undefined;
  // The glyphs after the last pair share its advance, and list only their bearings.
  const bearingAt = glyphId < pairs ? 4 * glyphId + 2 : 4 * pairs + 2 * (glyphId - pairs);
  if (bearingAt + 2 > metrics.length) return undefined;
  return { advance: metrics.u16(4 * Math.min(glyphId, pairs - 1)), bearing: metrics.i16(bearingAt) };
}

/** The measures of a column, which are in the `vhea` table. */
export function verticalMetrics(vhea: Section | undefined): LineMetrics | undefined {
  if (!vhea || vhea.length < HEADER_BYTES) return undefined;
  return { ascent: vhea.i16(4), descent: Math.abs(vhea.i16(6)), lineGap: vhea.i16(8) };
}

/** How far the pen moves down after a glyph. */
export function verticalAdvance(face: DrawableFace, glyphId: number): number {
  return readMetrics(face, 'v', glyphId)?.advance ?? face.metrics.ascent + face.metrics.descent;
}

/** How far above a glyph's baseline the pen is. */
function verticalOrigin(face: DrawableFace, glyphId: number): number {
  const { tables } = face.program;
  const origins = tables.get('VORG');
  if (origins) return readOrigin(origins, glyphId);
  if (!tables.has('glyf')) return face.metrics.ascent;
  const { yMin, yMax } = face.bounds(glyphId);
  return (
    yMax + (readMetrics(face, 'v', glyphId)?.bearing ?? (verticalAdvance(face, glyphId) - (yMax - yMin)) >> 1)
  );
}

/** How far below the pen a glyph's ink starts. */
export function topSideBearing(face: DrawableFace, glyphId: number): number {
  return (
    readMetrics(face, 'v', glyphId)?.bearing ?? verticalOrigin(face, glyphId) - face.bounds(glyphId).yMax
  );
}

/** Moves a run that HarfBuzz has shaped vertically to where the font's own measures put it. */
export function placeVertically(face: DrawableFace, glyphs: ShapedGlyph[]): ShapedGlyph[] {
  let markShift = 0;
  for (const glyph of glyphs) {
    if (glyph.yAdvance === 0) {
      glyph.yOffset += markShift;
      continue;
    }
    const lift = face.metrics.ascent - verticalOrigin(face, glyph.glyphId);
    const longer = verticalAdvance(face, glyph.glyphId) - face.unitsPerEm;
    glyph.yOffset += lift;
    glyph.yAdvance -= longer;
    markShift = lift + longer;
  }
  return glyphs;
}
