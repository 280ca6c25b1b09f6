import type { Face, PathCommand } from './face.ts';

const SAMPLE = 'AOSaegs258';
const SAMPLE_GLYPHS = 10;
const LARGEST_PIXEL_FONT = 64;
/** How far from a pixel's edge, in pixels, rounding to font units can have left a corner. */
const TOLERANCE = 0.06;

/** Whether an outline, once scaled, is made only of whole pixels. */
export function liesOnPixels(path: readonly PathCommand[], scale: number): boolean {
  let [x, y] = [0, 0];
  return path.every(({ type, values }) => {
    for (let at = 0; at < values.length; at += 2) {
      const [exactX, exactY] = [values[at] * scale, values[at + 1] * scale];
      const [nextX, nextY] = [Math.round(exactX), Math.round(exactY)];
      if (Math.abs(exactX - nextX) > TOLERANCE || Math.abs(exactY - nextY) > TOLERANCE) return false;
      if (type !== 'M' && nextX !== x && nextY !== y) return false;
      [x, y] = [nextX, nextY];
    }
    return true;
  });
}

/** The least size at which a face's round letters are made of whole pixels, if there is one. */
export function findPixelSize(
  face: Pick<Face, 'glyphId' | 'codePoints' | 'outline' | 'unitsPerEm'>,
): number | undefined {
  let codes = [...SAMPLE].map((letter) => letter.charCodeAt(0)).filter((code) => face.glyphId(code));
  if (codes.length === 0) codes = face.codePoints().slice(-SAMPLE_GLYPHS);
  const path = codes.flatMap((code) => face.outline(face.glyphId(code) ?? 0));
  for (let size = 4; path.length > 0 && size <= LARGEST_PIXEL_FONT; size++) {
    if (liesOnPixels(path, size / face.unitsPerEm)) return size;
  }
  return undefined;
}
