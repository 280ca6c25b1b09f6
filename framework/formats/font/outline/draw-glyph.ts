import type { Glyph } from '../../../font/font.ts';
import { LIMITS } from '../../../platform/limits.ts';
import type { PathCommand } from './face.ts';
import type { FontSettings } from './font-options.ts';
import { liesOnPixels } from './pixel-grid.ts';
import { edgesOf, embolden, flatten, type Point } from './polygons.ts';
import { boxAround, fillOneBit, fillSmooth, intoBox, strokeEdges } from './rasterise.ts';

/** A glyph without its advance. */
export type Picture = Omit<Glyph, 'advance'>;

/**
 * Draws an outline, `scale` pixels to its unit and `offset` pixels to the right.
 * Gives `undefined` when it is beyond the limits.
 */
export function drawOutline(
  path: readonly PathCommand[],
  scale: number,
  offset: number,
  settings: FontSettings,
): Picture | undefined {
  const { antialias, bold, shear, stroke } = settings;
  if (path.length > LIMITS.outlineSteps) return undefined;
  // A pixel font's squares seldom divide its em evenly, which would leave a haze around them.
  const isPixelArt = liesOnPixels(path, scale);
  let polygons = flatten(path, (value) => (isPixelArt ? Math.round(value * scale) : value * scale));
  const keepsHeight = isPixelArt || !antialias || settings.hinting !== 'none';
  if (bold) polygons = embolden(polygons, bold, keepsHeight ? 0 : bold / 2);
  const place = ([x, y]: Point): Point => [x + y * shear + offset + stroke / 2, y];
  const placed = edgesOf(polygons.map((points) => points.map(place)));
  const box = boxAround(placed, stroke / 2);
  if (!(Math.max(box.width, box.height) <= LIMITS.glyphSide)) return undefined;
  const edges = intoBox(placed, box);
  if (stroke) return { ...box, alpha: strokeEdges(edges, box, stroke, antialias) };
  return { ...box, alpha: (antialias ? fillSmooth : fillOneBit)(edges, box) };
}
