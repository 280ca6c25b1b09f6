import type { Rect } from '../../../grid/surface.ts';
import type { RgbaImage } from '../../../raster/rgba-image.ts';
import { cutField, findDistanceField } from './distance-field.ts';
import type { Fields } from './fields.ts';
import type { BitmapOptions } from './options.ts';
import {
  alphaVaries,
  brightness,
  cut,
  type Ink,
  luminance,
  opacity,
  type Picture,
  saturation,
  shareOf,
} from './sheet.ts';

/** A glyph's rectangle, and the mask of the channels that hold it. */
export type PageArea = Rect & { chnl: number };

/** A page with what is known of how to read it. */
export interface Page {
  isDistanceField: boolean;
  cut(area: PageArea): Picture;
}

// What a channel is declared to hold.
const [GLYPH, OUTLINE, GLYPH_AND_OUTLINE] = [0, 1, 2];
const ALPHA = 3;
/** The byte of a pixel that each one-channel `chnl` names. */
const BYTE_OF_MASK: Record<number, number> = { 1: 2, 2: 1, 4: 0, 8: ALPHA };

/** Where glyph and outline share a channel, the glyph is the upper half of the range. */
const upperHalf =
  (ink: Ink): Ink =>
  (rgba, at) =>
    Math.max(0, ink(rgba, at) * 2 - 255);

/** Works out where a page keeps its coverage, trusting its pixels over its descriptor. */
export function readPage(
  image: RgbaImage,
  glyphs: PageArea[],
  common: Fields,
  field: Fields | undefined,
  options: BitmapOptions,
): Page {
  const holds = ['red', 'green', 'blue', 'alpha'].map((name) => common.number(`${name}Chnl`, GLYPH));
  const hasAlpha = alphaVaries(image);
  const channel = (byte: number): Ink => {
    const ink: Ink = (rgba, at) => rgba[at + byte];
    return holds[byte] === GLYPH_AND_OUTLINE ? upperHalf(ink) : ink;
  };
  const isGrey = shareOf(image, (rgba, at) => rgba[at + 3] > 127 && saturation(rgba, at) > 32) === 0;
  const colorsAgree = holds[0] === holds[1] && holds[1] === holds[2];
  const colorByte = holds
    .slice(0, ALPHA)
    .findIndex((content) => content === GLYPH || content === GLYPH_AND_OUTLINE);

  const wholePixel = (): Ink => {
    if (!hasAlpha && !isGrey && !colorsAgree && colorByte >= 0) return channel(colorByte);
    if (!hasAlpha) return holds[ALPHA] === GLYPH_AND_OUTLINE ? upperHalf(luminance) : luminance;
    if (holds[ALPHA] !== OUTLINE || colorByte < 0) return channel(ALPHA);
    // Some writers declare this of pages that are black with the shape in alpha.
    if (shareOf(image, (rgba, at) => rgba[at + 3] > 0 && brightness(rgba, at) > 0) === 0) return opacity;
    const bare = channel(colorByte);
    return (rgba, at) => Math.min(bare(rgba, at), rgba[at + 3]);
  };
  const plain = wholePixel();
  const isDeclared = options.distanceField ?? (field ? true : undefined);
  const declared = { type: field?.text('fieldType') ?? '', range: field?.number('distanceRange', 0) ?? 0 };
  const distanceField =
    (isDeclared ?? !common.number('packed', 0))
      ? findDistanceField(image, glyphs, plain, !hasAlpha, isDeclared && declared)
      : undefined;
  const keepsColor = options.color ?? (hasAlpha && !isGrey && colorsAgree);

  return {
    isDistanceField: distanceField !== undefined,
    cut(area: PageArea): Picture {
      const byte = BYTE_OF_MASK[area.chnl];
      if (distanceField)
        return cutField(
          image,
          area,
          byte === undefined ? distanceField : { ...distanceField, distance: channel(byte) },
        );
      if (byte !== undefined && !(byte === ALPHA && !hasAlpha && isGrey))
        return cut(image, area, channel(byte));
      return keepsColor ? cut(image, area, hasAlpha ? opacity : brightness, true) : cut(image, area, plain);
    },
  };
}
