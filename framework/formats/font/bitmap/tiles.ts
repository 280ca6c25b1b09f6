import { CP437 } from '../../../font/cp437.ts';
import { applyTable } from '../../../font/encodings.ts';
import type { Font, Glyph } from '../../../font/font.ts';
import { checkMeasures } from '../../../font/measure.ts';
import { checkChoice, checkWhole } from '../../../platform/check-option.ts';
import { PixtermError } from '../../../platform/errors.ts';
import { LIMITS } from '../../../platform/limits.ts';
import type { RgbaImage } from '../../../raster/rgba-image.ts';
import type { FontFile } from '../font-file.ts';
import type { BitmapOptions } from './options.ts';
import { boxedFont, brightness, cut, type Ink, luminance, opacity, type Picture, shareOf } from './sheet.ts';

type Key = NonNullable<BitmapOptions['key']>;

/** The tiles across a sheet, unless the caller says otherwise. */
export const SHEET_COLUMNS = 16;
/** No letter fits in less, so an image that would give smaller tiles is not a sheet. */
const SMALLEST_GUESS = 3;

const isMagenta = (rgba: Uint8Array, at: number): boolean =>
  rgba[at] > 247 && rgba[at + 1] < 8 && rgba[at + 2] > 247;

const VISIBLE: Record<Key, Ink> = {
  alpha: opacity,
  magenta: (rgba, at) => (isMagenta(rgba, at) ? 0 : rgba[at + 3]),
  black: (rgba, at) => (brightness(rgba, at) === 0 ? 0 : rgba[at + 3]),
  white: (rgba, at) => (luminance(rgba, at) === 255 ? 0 : rgba[at + 3]),
};

function guessKey(image: RgbaImage, blankTile: number): Key {
  const magenta = shareOf(image, (rgba, at) => rgba[at + 3] > 0 && isMagenta(rgba, at));
  const clear = shareOf(image, (rgba, at) => rgba[at + 3] < 255);
  if (clear > 0 && clear >= magenta) return 'alpha';
  if (magenta > 0.05 || isMagenta(image.rgba, blankTile)) return 'magenta';
  const isPaper = (rgba: Uint8Array, at: number): boolean => luminance(rgba, at) > 240;
  return isPaper(image.rgba, blankTile) && shareOf(image, isPaper) > 0.5 ? 'white' : 'black';
}

/** In a mask, shades of grey are partial coverage, unless all of the ink is dark. */
function maskOf(image: RgbaImage, key: Key): Ink {
  const visible = VISIBLE[key];
  if (key === 'white')
    return (rgba, at) => Math.round(((255 - luminance(rgba, at)) * visible(rgba, at)) / 255);
  const hasLightInk = shareOf(image, (rgba, at) => visible(rgba, at) > 0 && brightness(rgba, at) > 64) > 0;
  return hasLightInk || key === 'black'
    ? (rgba, at) => Math.round((brightness(rgba, at) * visible(rgba, at)) / 255)
    : visible;
}

function layOut(image: RgbaImage, order: string[][], options: BitmapOptions, file: string) {
  const { tileWidth, tileHeight, gap = 0 } = options;
  for (const [name, value] of Object.entries({ tileWidth, tileHeight, columns: options.columns })) {
    checkWhole(name, value, 1, LIMITS.imageSide);
  }
  checkWhole('gap', gap, 0, LIMITS.glyphSide);
  const fit = (side: number, tile: number): number => Math.floor((side + gap) / (tile + gap));
  const longestLine =
    order.length > 1 ? order.reduce((most, line) => Math.max(most, line.length), 0) : SHEET_COLUMNS;
  const columns = tileWidth ? fit(image.width, tileWidth) : (options.columns ?? longestLine);
  const neededRows = order.length > 1 ? order.length : Math.ceil(order[0].length / columns);
  const rows = tileHeight ? fit(image.height, tileHeight) : neededRows;
  const width = tileWidth ?? (image.width + gap) / columns - gap;
  const height = tileHeight ?? (image.height + gap) / rows - gap;
  const least = tileWidth || tileHeight || options.columns ? 1 : SMALLEST_GUESS;
  if (![width, height].every((side) => Number.isInteger(side) && side >= least) || columns < 1 || rows < 1) {
    const tiles = tileWidth && tileHeight ? `tiles of ${width}x${height}` : `${columns} by ${rows} tiles`;
    throw new PixtermError(
      `an image of ${image.width}x${image.height} is not a sheet of ${tiles}. Give its tile size or, if it is a page of a BMFont or gltext font, load that font's descriptor.`,
      { file },
    );
  }
  checkMeasures('a tile', [width, height], { file });
  return { columns, rows, width, height, gap };
}

/** Reads a sheet of equal tiles, in the order of code page 437 or in the caller's. */
export function readTiles(file: FontFile, image: RgbaImage, options: BitmapOptions): Font {
  checkChoice('key', options.key, Object.keys(VISIBLE));
  const text = typeof options.characters === 'string' ? options.characters : CP437;
  const order = text
    .replace(/^\r?\n|\r?\n$/g, '')
    .split(/\r?\n/)
    .map((line) => [...line]);
  const { columns, rows, width, height, gap } = layOut(image, order, options, file.name);
  const slotAt = (slot: number): number | undefined =>
    Number.isInteger(slot) && slot >= 0 && slot < columns * rows ? slot : undefined;
  const slots = new Map<number, number>();
  for (const [row, line] of order.entries()) {
    for (const [index, char] of line.entries()) {
      const [codePoint, slot] = [char.codePointAt(0) as number, slotAt(row * columns + index)];
      if (slot !== undefined && !slots.has(codePoint)) slots.set(codePoint, slot);
    }
  }
  applyTable(slots, options, slotAt, file.name);

  const areaOf = (slot: number) => ({
    x: (slot % columns) * (width + gap),
    y: Math.floor(slot / columns) * (height + gap),
    width,
    height,
  });
  const blank = areaOf(slots.get(0x20) ?? 0);
  const key = options.key ?? guessKey(image, (blank.y * image.width + blank.x) * 4);
  const ink = options.color ? VISIBLE[key] : maskOf(image, key);
  const picture = (slot: number): Picture => cut(image, areaOf(slot), ink, options.color);
  const font = boxedFont({ name: file.stem, width, height, slots, picture });
  const tiles = new Map<number, Glyph>();
  const tile = (index: number): Glyph | undefined => {
    if (slotAt(index) !== undefined && !tiles.has(index))
      tiles.set(index, { left: 0, top: font.metrics.ascent, advance: width, ...picture(index) });
    return tiles.get(index);
  };
  return Object.assign(font, { hasOwnBlocks: true, tile });
}
