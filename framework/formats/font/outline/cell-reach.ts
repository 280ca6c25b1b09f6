// A cell clips its glyph, and many pixel fonts state an ascent or a descent that their own letters exceed.
import { inkedRows } from '../../../font/bitmap-font.ts';
import type { Font } from '../../../font/font.ts';
import { holdAscii, type Reach } from '../../../font/hold-ascii.ts';
import type { Face, PathCommand } from './face.ts';

const ASCII = /* @__PURE__ */ Array.from({ length: 94 }, (_, index) => 0x21 + index);
const LETTERS = /* @__PURE__ */ ASCII.filter((code) => /[a-z\d]/i.test(String.fromCharCode(code)));
/** In ems. The tips of a smooth font's letters may pass its line by this much, by design. */
const OVERSHOOT = 1 / 8;
/** In ems. A point further from the baseline is a stray one. */
const FURTHEST = 3;

/** Whether an outline has only level and upright sides. Not every pixel font's squares divide its em. */
function isBlocky(path: readonly PathCommand[]): boolean {
  return path.every(({ type, values: [x, y] }, at) => {
    const [lastX, lastY] = path[at - 1]?.values ?? [];
    return type === 'M' || type === 'Z' || (type === 'L' && (x === lastX || y === lastY));
  });
}

function outlinesOf(face: Face, codes: readonly number[]): PathCommand[] {
  return codes.flatMap((code) => face.outline(face.glyphId(code) ?? -1));
}

function grownFor(path: readonly PathCommand[], { metrics, unitsPerEm }: Face): Reach {
  let { ascent, descent } = metrics;
  for (const { values } of path) {
    const y = values.at(-1);
    if (y !== undefined && Math.abs(y) <= FURTHEST * unitsPerEm)
      [ascent, descent] = [Math.max(ascent, y), Math.max(descent, -y)];
  }
  return { ascent, descent };
}

/** A face's ascent and descent, in font units, grown where its ASCII outlines need more. */
export function outlineReach(face: Face): Reach {
  const { metrics } = face;
  const letters = outlinesOf(face, LETTERS);
  const { ascent, descent } = grownFor(letters, face);
  const isFarOff = Math.max(ascent - metrics.ascent, descent - metrics.descent) > OVERSHOOT * face.unitsPerEm;
  const isPixelFont = face.pixelSize !== undefined || (letters.length > 0 && isBlocky(letters));
  return isPixelFont || isFarOff ? grownFor(outlinesOf(face, ASCII), face) : metrics;
}

/** The same for a font's ready-made pictures, in pixels. */
export function pictureReach(font: Pick<Font, 'glyph'>, reach: Reach): Reach {
  const glyphs = ASCII.map((code) => [code, font.glyph(code)] as const);
  return holdAscii(
    reach,
    new Map(glyphs.flatMap(([code, glyph]) => (glyph ? [[code, glyph]] : []))),
    inkedRows,
  );
}
