import { joinBytes } from '../../../platform/join-bytes.ts';
import type { GlyphBounds, PathCommand } from './face.ts';
import { between, lengthOf, type Point } from './polygons.ts';
import { words } from './write-tables.ts';

/** How far, in font units, the quadratic curves that stand for a cubic one may stray from it. */
const TOLERANCE = 0.5;
const [ON_CURVE, SHORT_X, SHORT_Y, SAME_X, SAME_Y] = [1, 2, 4, 16, 32];

interface GlyphPoint {
  at: Point;
  isOnCurve: boolean;
}

/** An entry of a `glyf` table, with what other tables need to know of it. */
export interface WrittenGlyph {
  bytes: Uint8Array;
  bounds: GlyphBounds;
  points: number;
  contours: number;
}

function cubicAsQuadratics(a: Point, b: Point, c: Point, d: Point, depth: number = 0): GlyphPoint[] {
  const [errorX, errorY] = [0, 1].map((axis) => d[axis] - 3 * c[axis] + 3 * b[axis] - a[axis]);
  if (depth > 5 || (lengthOf(errorX, errorY) * Math.sqrt(3)) / 36 <= TOLERANCE) {
    const control = between(between(a, b, 1.5), between(d, c, 1.5), 0.5);
    return [
      { at: control, isOnCurve: false },
      { at: d, isOnCurve: true },
    ];
  }
  const [ab, bc, cd] = [between(a, b, 0.5), between(b, c, 0.5), between(c, d, 0.5)];
  const [abc, bcd] = [between(ab, bc, 0.5), between(bc, cd, 0.5)];
  const middle = between(abc, bcd, 0.5);
  return [
    ...cubicAsQuadratics(a, ab, abc, middle, depth + 1),
    ...cubicAsQuadratics(middle, bcd, cd, d, depth + 1),
  ];
}

const isSame = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1];

/** Drops what TrueType implies: the closing point, and a point halfway between two control points. */
function withoutImplied(contour: GlyphPoint[]): GlyphPoint[] {
  const open = isSame(contour[0].at, contour[contour.length - 1].at) ? contour.slice(0, -1) : contour;
  return open.filter(({ at, isOnCurve }, index) => {
    const [before, after] = [open[(index || open.length) - 1], open[(index + 1) % open.length]];
    if (!isOnCurve || before.isOnCurve || after.isOnCurve) return true;
    const [x, y] = between(before.at, after.at, 0.5);
    return lengthOf(x - at[0], y - at[1]) > 0.01;
  });
}

function contoursOf(path: readonly PathCommand[], scale: number): GlyphPoint[][] {
  const contours: GlyphPoint[][] = [];
  for (const { type, values } of path) {
    if (type === 'M') contours.push([]);
    const contour = contours[contours.length - 1];
    const points: Point[] = [];
    for (let at = 0; at < values.length; at += 2) points.push([values[at] * scale, values[at + 1] * scale]);
    if (type === 'C')
      contour.push(...cubicAsQuadratics(contour[contour.length - 1].at, points[0], points[1], points[2]));
    else contour.push(...points.map((at, index) => ({ at, isOnCurve: index === points.length - 1 })));
  }
  return contours.map(withoutImplied).filter((contour) => contour.length > 1);
}

/** Writes an outline as an unhinted TrueType glyph. A PostScript outline runs the other way round. */
export function writeGlyph(path: readonly PathCommand[], scale: number, isPostScript: boolean): WrittenGlyph {
  const contours = contoursOf(path, scale).map((contour) => (isPostScript ? contour.reverse() : contour));
  const points = contours.flat();
  const counts = { points: points.length, contours: contours.length };
  if (points.length === 0)
    return { bytes: new Uint8Array(), bounds: { xMin: 0, yMin: 0, xMax: 0, yMax: 0 }, ...counts };

  const flags = points.map(({ isOnCurve }): number => (isOnCurve ? ON_CURVE : 0));
  const writeAxis = (
    axis: number,
    short: number,
    same: number,
  ): { data: number[]; min: number; max: number } => {
    const written = { data: [] as number[], min: Number.POSITIVE_INFINITY, max: Number.NEGATIVE_INFINITY };
    let last = 0;
    for (const [index, { at }] of points.entries()) {
      const step = Math.round(at[axis]) - last;
      last += step;
      written.min = Math.min(written.min, last);
      written.max = Math.max(written.max, last);
      if (step === 0) flags[index] |= same;
      else if (Math.abs(step) > 255) written.data.push(step >> 8, step);
      else {
        flags[index] |= short | (step > 0 ? same : 0);
        written.data.push(Math.abs(step));
      }
    }
    return written;
  };
  const [x, y] = [writeAxis(0, SHORT_X, SAME_X), writeAxis(1, SHORT_Y, SAME_Y)];
  let count = 0;
  const ends = contours.map((contour) => {
    count += contour.length;
    return count - 1;
  });
  const data = flags.concat(x.data, y.data);
  if (data.length % 2) data.push(0);
  return {
    bytes: joinBytes([
      words([contours.length, x.min, y.min, x.max, y.max, ...ends, 0]),
      Uint8Array.from(data),
    ]),
    bounds: { xMin: x.min, yMin: y.min, xMax: x.max, yMax: y.max },
    ...counts,
  };
}
