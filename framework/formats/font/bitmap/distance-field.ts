import { commonest } from '../../../font/measure.ts';
import type { Rect } from '../../../grid/surface.ts';
import type { RgbaImage } from '../../../raster/rgba-image.ts';
import { cut, type Ink, type Picture, saturation } from './sheet.ts';

/** How a page holds each pixel's distance to the outline, instead of its coverage. */
export interface DistanceField {
  /** Reads the distance, which is 127.5 on the outline. */
  distance: Ink;
  /** How much it changes from one pixel to the next. */
  slope: number;
}

/** Smoothed edges rise by far more than this from pixel to pixel, and distance fields by less. */
const STEEPEST_FIELD = 90;
const FEWEST_CROSSINGS = 100;
const SAMPLED_GLYPHS = 200;

/** The distance in a multi-channel field. */
export const median: Ink = (rgba, at) =>
  Math.max(Math.min(rgba[at], rgba[at + 1]), Math.min(Math.max(rgba[at], rgba[at + 1]), rgba[at + 2]));

/** The steep end of the steps with which values cross the middle, if enough of them do. */
function measureSlope(image: RgbaImage, areas: Rect[], distance: Ink): number | undefined {
  const steps: number[] = [];
  for (const area of areas) {
    const { alpha, width } = cut(image, area, distance);
    for (let at = 1; at < alpha.length && steps.length < 100_000; at++) {
      if (at % width > 0 && alpha[at] > 127 !== alpha[at - 1] > 127)
        steps.push(Math.abs(alpha[at] - alpha[at - 1]));
    }
  }
  return steps.length < FEWEST_CROSSINGS
    ? undefined
    : steps.sort((a, b) => a - b)[Math.floor(steps.length * 0.75)];
}

/**
 * The field that a page holds, if any. Not every descriptor says so, so the page is also looked at:
 * a field crosses the outline gently, and a multi-channel one is opaque and strongly coloured.
 */
export function findDistanceField(
  image: RgbaImage,
  glyphs: Rect[],
  plain: Ink,
  isOpaque: boolean,
  declared: { type: string; range: number } | false | undefined,
): DistanceField | undefined {
  const areas = glyphs.filter(({ width, height }) => width * height <= 256 * 256).slice(0, SAMPLED_GLYPHS);
  const isColored = (): boolean =>
    areas.some((area) => cut(image, area, saturation).alpha.some((value) => value > 127));
  const distance = (
    declared && declared.type !== ''
      ? /^mt?sdf$/i.test(declared.type)
      : isOpaque && isColored()
  )
    ? median
    : plain;
  if (declared && declared.range > 0) return { distance, slope: 255 / declared.range };
  const slope = measureSlope(image, areas, distance) ?? 255;
  return declared || slope < STEEPEST_FIELD ? { distance, slope } : undefined;
}

/** Turns one glyph's distances into coverage. */
export function cutField(image: RgbaImage, area: Rect, { distance, slope }: DistanceField): Picture {
  const picture = cut(image, area, distance);
  const { alpha, width } = picture;
  // The rim of a glyph's rectangle is outside it, whichever way round its writer counted.
  const rim = [...alpha.subarray(0, width), ...alpha.subarray(-width)];
  const sign = commonest(rim.map((value) => (value > 127 ? -1 : 1)))[0];
  alpha.set(Uint8ClampedArray.from(alpha, (value) => 127.5 + (sign * (value - 127.5) * 255) / slope));
  return picture;
}
