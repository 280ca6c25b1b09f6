// The gradients of COLR version 1. Colors are mixed in sRGB, as browsers mix them.
import type { Rgba } from './color-glyph.ts';

/** An affine map, as `[xx, yx, xy, yy, dx, dy]`. */
export type Matrix = readonly number[];

/** A color at a place along a gradient. */
export interface ColorStop {
  offset: number;
  color: Rgba;
}

/** A gradient as a font describes it. */
export interface Gradient {
  kind: keyof typeof SHAPES;
  /** Its points, radii and angles, in the order in which the font has them. */
  numbers: readonly number[];
  /** Sorted by offset. */
  stops: readonly ColorStop[];
  /** What lies beyond the stops: 0 pads, 1 repeats and 2 reflects. */
  extend: number;
  /** From its own coordinates to the glyph's. */
  matrix: Matrix;
}

/** The offset along a gradient at a point, or NaN where it paints nothing. */
type Shape = (x: number, y: number) => number;

const [REPEAT, REFLECT] = [1, 2];
const TURN = 2 * Math.PI;
const CLEAR: Rgba = [0, 0, 0, 0];

/** The offset runs from the first point to the second, and is level along the way to the third. */
function linear([x0, y0, x1, y1, x2, y2]: readonly number[]): Shape {
  const across: Shape = (x, y) => (x - x0) * (y2 - y0) - (y - y0) * (x2 - x0);
  const whole = across(x1, y1) || Number.NaN;
  return (x, y) => across(x, y) / whole;
}

/** One circle grows into another. Of the circles through a point, the last with a radius gives the offset. */
function radial([x0, y0, r0, x1, y1, r1]: readonly number[]): Shape {
  const [dx, dy, dr] = [x1 - x0, y1 - y0, r1 - r0];
  const a = dx * dx + dy * dy - dr * dr;
  const real = (offset: number): number =>
    Number.isFinite(offset) && r0 + offset * dr >= 0 ? offset : Number.NaN;
  return (x, y) => {
    const b = (x - x0) * dx + (y - y0) * dy + r0 * dr;
    const c = (x - x0) * (x - x0) + (y - y0) * (y - y0) - r0 * r0;
    if (a === 0) return real(c / (2 * b));
    const spread = Math.sqrt(b * b - a * c) / Math.abs(a);
    const later = real(b / a + spread);
    return Number.isNaN(later) ? real(b / a - spread) : later;
  };
}

/** The offset runs counterclockwise around a point, from one angle to another. */
function sweep([x0, y0, start, end]: readonly number[]): Shape {
  return (x, y) => {
    // Engines differ in the last bits of an arc tangent.
    const angle = Math.fround(Math.atan2(y - y0, x - x0));
    return ((angle < 0 ? angle + TURN : angle) - start) / (end - start);
  };
}

const SHAPES = { linear, radial, sweep };

function extended(offset: number, { stops, extend }: Gradient): number {
  if (stops.length === 1 || (extend !== REPEAT && extend !== REFLECT)) return offset;
  const first = stops[0].offset;
  const length = stops[stops.length - 1].offset - first;
  const laps = (offset - first) / length;
  const part = laps - Math.floor(laps);
  return first + length * (extend === REFLECT && Math.floor(laps) % 2 !== 0 ? 1 - part : part);
}

function colorAt(offset: number, stops: readonly ColorStop[]): Rgba {
  if (Number.isNaN(offset)) return CLEAR;
  let [low, high] = [0, stops.length - 1];
  if (offset < stops[low].offset) return stops[low].color;
  if (offset >= stops[high].offset) return stops[high].color;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (stops[middle].offset <= offset) low = middle;
    else high = middle;
  }
  const [from, to] = [stops[low], stops[high]];
  const share = (offset - from.offset) / (to.offset - from.offset);
  return from.color.map((value, channel) => value + (to.color[channel] - value) * share);
}

/** Gives a function from a point of the glyph, in font units, to a gradient's color there. */
export function gradientColors(gradient: Gradient): (x: number, y: number) => Rgba {
  const [xx, yx, xy, yy, dx, dy] = gradient.matrix;
  const area = xx * yy - xy * yx;
  if (!area || gradient.stops.length === 0) return () => CLEAR;
  const shape = SHAPES[gradient.kind](gradient.numbers);
  return (x, y) => {
    const offset = shape((yy * (x - dx) - xy * (y - dy)) / area, (xx * (y - dy) - yx * (x - dx)) / area);
    return colorAt(extended(offset, gradient), gradient.stops);
  };
}
