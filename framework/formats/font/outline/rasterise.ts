import { between, type Edge, lengthOf, normalOf, type Point } from './polygons.ts';

/** The whole pixels that a glyph is drawn in. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Less than this of a pixel is an error of rounding, not ink. */
const SLIVER = 1e-4;

/** The smallest box around some edges, grown by a margin. */
export function boxAround(edges: readonly Edge[], margin: number): Box {
  if (edges.length === 0) return { left: 0, top: 0, width: 0, height: 0 };
  let [xMin, yMin] = edges[0][0];
  let [xMax, yMax] = edges[0][0];
  for (const [[x, y]] of edges) {
    [xMin, xMax] = [Math.min(xMin, x), Math.max(xMax, x)];
    [yMin, yMax] = [Math.min(yMin, y), Math.max(yMax, y)];
  }
  const left = Math.floor(xMin - margin + SLIVER);
  const top = Math.ceil(yMax + margin - SLIVER) + 0;
  const width = Math.ceil(xMax + margin - SLIVER) - left;
  return { left, top, width: width + 0, height: top - Math.floor(yMin - margin + SLIVER) };
}

/** Moves edges into a box's own coordinates, in which y points down. */
export function intoBox(edges: readonly Edge[], { left, top, width, height }: Box): Edge[] {
  const move = ([x, y]: Point): Point => [
    Math.max(0, Math.min(x - left, width)),
    Math.max(0, Math.min(top - y, height)),
  ];
  return edges.map(([from, to]) => [move(from), move(to)]);
}

/** Fills a shape, giving each pixel the exact share of it that is covered. */
export function fillSmooth(edges: readonly Edge[], { width, height }: Box): Uint8Array {
  // Each entry is how much more is covered than in the pixel to its left.
  const stride = width + 2;
  const changes = new Float64Array(stride * height);
  for (const [[x0, y0], [x1, y1]] of edges) {
    if (y0 === y1) continue;
    const slope = (x1 - x0) / (y1 - y0);
    const [top, bottom] = [Math.min(y0, y1), Math.max(y0, y1)];
    for (let row = Math.floor(top); row < bottom; row++) {
      const [from, to] = [Math.max(top, row), Math.min(bottom, row + 1)];
      const [xFrom, xTo] = [x0 + (from - y0) * slope, x0 + (to - y0) * slope];
      const left = Math.max(0, Math.min(xFrom, xTo));
      const right = Math.max(left, xFrom, xTo);
      const rise = (to - from) * Math.sign(y1 - y0);
      for (let column = Math.floor(left); column === Math.floor(left) || column < right; column++) {
        const [start, end] = [Math.max(left, column), Math.min(right, column + 1)];
        const share = right > left ? (rise * (end - start)) / (right - left) : rise;
        const middle = (start + end) / 2 - column;
        changes[row * stride + column] += share * (1 - middle);
        changes[row * stride + column + 1] += share * middle;
      }
    }
  }
  const alpha = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    let covered = 0;
    for (let column = 0; column < width; column++) {
      covered += changes[row * stride + column];
      alpha[row * width + column] = Math.round(Math.min(1, Math.abs(covered)) * 255);
    }
  }
  return alpha;
}

/** The stretches of a line that lie inside a shape. The line runs along `axis`, at `level` on the other. */
function spansAt(edges: readonly Edge[], axis: number, level: number): [number, number][] {
  const crossings: [place: number, turn: number][] = [];
  for (const [from, to] of edges) {
    const [a, b] = [from[1 - axis], to[1 - axis]];
    if (a <= level === b <= level) continue;
    crossings.push([from[axis] + ((to[axis] - from[axis]) * (level - a)) / (b - a), Math.sign(b - a)]);
  }
  const spans: [number, number][] = [];
  let winding = 0;
  for (const [place, turn] of crossings.sort((a, b) => a[0] - b[0])) {
    if (winding === 0) spans.push([place, place]);
    winding += turn;
    spans[spans.length - 1][1] = place;
  }
  return spans;
}

/** Fills the pixels whose centres are in a shape, and one more wherever a thin line would otherwise break. */
export function fillOneBit(edges: readonly Edge[], { width, height }: Box): Uint8Array {
  const alpha = new Uint8Array(width * height);
  const thin: [before: number, after: number, nearest: number][] = [];
  for (const axis of [0, 1]) {
    const [lines, length] = axis === 0 ? [height, width] : [width, height];
    for (let line = 0; line < lines; line++) {
      const pixel = (place: number): number => {
        const along = Math.max(0, Math.min(Math.floor(place), length - 1));
        return axis === 0 ? line * width + along : along * width + line;
      };
      for (const [start, end] of spansAt(edges, axis, line + 0.5)) {
        const [first, last] = [Math.ceil(start - 0.5), Math.ceil(end - 0.5) - 1];
        if (first > last && end - start > 0.2)
          thin.push([pixel(last), pixel(first), pixel((start + end) / 2)]);
        for (let place = first; axis === 0 && place <= last; place++) alpha[pixel(place)] = 255;
      }
    }
  }
  for (const [before, after, nearest] of thin) if (!alpha[before] && !alpha[after]) alpha[nearest] = 255;
  return alpha;
}

/** The pieces of edges that part ink from paper. Where contours overlap, others run through the ink. */
function visiblePieces(edges: readonly Edge[], pieceLength: number): Edge[] {
  const isInk = (x: number, y: number): boolean =>
    spansAt(edges, 0, y).some(([from, to]) => from < x && x < to);
  return edges.flatMap((edge) => {
    const [from, to] = edge;
    const [dx, dy] = normalOf(edge).map((value) => value / 128);
    const count = Math.ceil(lengthOf(to[0] - from[0], to[1] - from[1]) / pieceLength);
    const pieces = Array.from(
      { length: count },
      (_, at): Edge => [between(from, to, at / count), between(from, to, (at + 1) / count)],
    );
    return pieces.filter(([start, end]) => {
      const [x, y] = between(start, end, 0.5);
      return isInk(x + dx, y + dy) !== isInk(x - dx, y - dy);
    });
  });
}

/** Draws a line of some thickness along the edge of a shape, with round corners. */
export function strokeEdges(
  edges: readonly Edge[],
  { width, height }: Box,
  thickness: number,
  smooth: boolean,
): Uint8Array {
  const alpha = new Uint8Array(width * height);
  const radius = thickness / 2;
  const reach = radius + 0.5;
  for (const [[x0, y0], [x1, y1]] of visiblePieces(edges, Math.max(0.5, width / 100, height / 100))) {
    const [dx, dy] = [x1 - x0, y1 - y0];
    const [left, right] = [Math.max(0, Math.min(x0, x1) - reach), Math.min(width, Math.max(x0, x1) + reach)];
    const [top, bottom] = [Math.max(0, Math.min(y0, y1) - reach), Math.min(height, Math.max(y0, y1) + reach)];
    for (let row = Math.floor(top); row < bottom; row++) {
      for (let column = Math.floor(left); column < right; column++) {
        if (alpha[row * width + column] === 255) continue;
        const x = column + 0.5 - x0;
        const y = row + 0.5 - y0;
        const along = Math.max(0, Math.min((x * dx + y * dy) / (dx * dx + dy * dy), 1));
        const distance = lengthOf(x - dx * along, y - dy * along);
        const covered = smooth
          ? Math.min(reach - distance, thickness, 1)
          : Number(distance <= Math.max(radius, 0.5));
        alpha[row * width + column] = Math.max(alpha[row * width + column], Math.round(covered * 255));
      }
    }
  }
  return alpha;
}
