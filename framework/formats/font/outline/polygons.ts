import type { PathCommand } from './face.ts';

/** A point in pixels, with y pointing up. */
export type Point = readonly [x: number, y: number];
/** A closed shape: its last point joins its first. */
export type Polygon = Point[];
/** One side of a polygon. */
export type Edge = readonly [from: Point, to: Point];

/** How far, in pixels, a curve may stray from the straight pieces that stand for it. */
const FLATNESS = 0.02;
const MOST_PIECES = 64;

/** The length of a vector. Unlike `Math.hypot`, this gives the same bits in every engine. */
export function lengthOf(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** The point a fraction of the way from one to another. */
export function between(a: Point, b: Point, fraction: number): Point {
  return [a[0] + (b[0] - a[0]) * fraction, a[1] + (b[1] - a[1]) * fraction];
}

function pointOnCurve(controls: Point[], fraction: number): Point {
  if (controls.length === 1) return controls[0];
  return pointOnCurve(
    controls.slice(1).map((next, at) => between(controls[at], next, fraction)),
    fraction,
  );
}

function piecesFor(controls: Point[]): number {
  let bend = 0;
  for (let at = 2; at < controls.length; at++) {
    const [a, b, c] = controls.slice(at - 2);
    bend = Math.max(bend, lengthOf(a[0] - 2 * b[0] + c[0], a[1] - 2 * b[1] + c[1]));
  }
  const degree = controls.length - 1;
  return Math.min(MOST_PIECES, Math.ceil(Math.sqrt((degree * (degree - 1) * bend) / (8 * FLATNESS))));
}

/** Turns an outline into polygons, passing each coordinate through `scale`. */
export function flatten(path: readonly PathCommand[], scale: (value: number) => number): Polygon[] {
  const polygons: Polygon[] = [];
  let polygon: Polygon = [];
  for (const { type, values } of path) {
    if (type === 'Z') continue;
    if (type === 'M') {
      polygon = [];
      polygons.push(polygon);
    }
    const controls = polygon.slice(-1);
    for (let at = 0; at < values.length; at += 2) controls.push([scale(values[at]), scale(values[at + 1])]);
    const pieces = piecesFor(controls);
    for (let piece = 1; piece < pieces; piece++) polygon.push(pointOnCurve(controls, piece / pieces));
    polygon.push(controls[controls.length - 1]);
  }
  return polygons.map(withoutRepeats).filter((points) => points.length > 2);
}

function withoutRepeats(polygon: Polygon): Polygon {
  return polygon.filter(([x, y], at) => {
    const [nextX, nextY] = polygon[(at + 1) % polygon.length];
    return x !== nextX || y !== nextY;
  });
}

/** Every side of some polygons. */
export function edgesOf(polygons: readonly Polygon[]): Edge[] {
  return polygons.flatMap((points) =>
    points.map((from, at): Edge => [from, points[(at + 1) % points.length]]),
  );
}

/** The direction, of length 1, that points to the right of an edge. */
export function normalOf([from, to]: Edge): Point {
  const length = lengthOf(to[0] - from[0], to[1] - from[1]) || 1;
  return [(to[1] - from[1]) / length, (from[0] - to[0]) / length];
}

/** Makes stems wider and bars thicker by so many pixels, keeping the left and bottom edges in place. */
export function embolden(polygons: readonly Polygon[], wider: number, taller: number): Polygon[] {
  // TrueType and PostScript outlines run opposite ways round; the sign of the area tells which these do.
  const outward = Math.sign(edgesOf(polygons).reduce((sum, [a, b]) => sum + a[0] * b[1] - b[0] * a[1], 0));
  return polygons.map((points) => {
    const normals = edgesOf([points]).map(normalOf);
    return points.map(([x, y], at): Point => {
      const [before, after] = [normals[(at || points.length) - 1], normals[at]];
      // The floor keeps a sharp corner from growing a spike.
      const reach = outward / Math.max(0.5, 1 + before[0] * after[0] + before[1] * after[1]);
      return [
        x + (wider / 2) * (1 + (before[0] + after[0]) * reach),
        y + (taller / 2) * (1 + (before[1] + after[1]) * reach),
      ];
    });
  });
}
