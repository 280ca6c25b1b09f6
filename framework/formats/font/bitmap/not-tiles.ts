import type { RgbaImage } from '../../../raster/rgba-image.ts';
import { distance, FAINT, type Paper } from './paper.ts';
import type { Geometry } from './tile-layout.ts';

/** An SFont has a marker between each two of its glyphs, which go from `!` to `Z` at least. */
const FEWEST_MARKERS = 58;

/** Whether an image is an SFont: a strip whose top row marks the gaps in a color that the glyphs do not use. */
export function isSFont({ width, height, rgba }: RgbaImage): boolean {
  if (height < 2 || width < 8 * height) return false;
  const colorAt = (pixel: number): number =>
    rgba[pixel * 4 + 3] ? (rgba[pixel * 4] << 16) | (rgba[pixel * 4 + 1] << 8) | rgba[pixel * 4 + 2] : -1;
  const runs = new Map<number, number>();
  for (let x = 0; x < width; x++)
    if (x === 0 || colorAt(x) !== colorAt(x - 1)) runs.set(colorAt(x), (runs.get(colorAt(x)) ?? 0) + 1);
  for (let pixel = width; pixel < width * height; pixel++) runs.delete(colorAt(pixel));
  return [...runs.values()].some((count) => count >= FEWEST_MARKERS);
}

/**
 * Whether the picture goes on across the tiles' left or top edges just as it does inside them.
 * At a true edge the ink stops, or the colors change much more or much less than elsewhere.
 */
function runsAcross(image: RgbaImage, tiles: Geometry, paper: Paper, side: 'width' | 'height'): boolean {
  const { width, height, rgba } = image;
  const step = side === 'width' ? 4 : 4 * width;
  const pitch = tiles[side] + tiles.gap;
  const [edge, inside] = [0, 1].map(() => ({ pairs: 0, joined: 0, changed: 0 }));
  const before = new Uint8Array(4);
  for (let y = 1; y < height; y++) {
    for (let x = 1; x < width; x++) {
      const at = (y * width + x) * 4;
      const place = ((side === 'width' ? x : y) - tiles.margin) % pitch;
      const sum = place === 0 ? edge : inside;
      for (let channel = 0; channel < 4; channel++) before[channel] = rgba[at - step + channel];
      sum.pairs++;
      sum.changed += distance(rgba, at, before);
      if (distance(rgba, at, paper) > FAINT && distance(before, 0, paper) > FAINT) sum.joined++;
    }
  }
  const ratio = (key: 'joined' | 'changed'): number => edge[key] / edge.pairs / (inside[key] / inside.pairs);
  return ratio('joined') > 0.6 && ratio('changed') > 0.5 && ratio('changed') < 1.5;
}

/** Whether a division cuts through what is drawn. Square tiles are so common that both of their sides must show it. */
export function cutsPictures(image: RgbaImage, tiles: Geometry, paper: Paper): boolean {
  const cuts = (['width', 'height'] as const).filter((side) => runsAcross(image, tiles, paper, side));
  return cuts.length >= (tiles.width === tiles.height ? 2 : 1);
}
