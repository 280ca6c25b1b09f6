import { applyTable } from '../../../font/encodings.ts';
import type { Font, Glyph } from '../../../font/font.ts';
import { checkMeasures } from '../../../font/measure.ts';
import { checkChoice, checkWhole } from '../../../platform/check-option.ts';
import { PixtermError } from '../../../platform/errors.ts';
import type { SourceFile } from '../../../platform/files.ts';
import { LIMITS } from '../../../platform/limits.ts';
import type { RgbaImage } from '../../../raster/rgba-image.ts';
import { imageFormatOf } from '../../image/image-format.ts';
import { checkKey, inkOf } from './color-key.ts';
import { findByBlanks, findText, isUsualShape, SMALLEST_GUESS } from './guess-layout.ts';
import { Lettering } from './lettering.ts';
import { cutsPictures, isSFont } from './not-tiles.ts';
import type { BitmapOptions } from './options.ts';
import { FAINT, isSpecks } from './paper.ts';
import { boxedFont, cut, type Picture } from './sheet.ts';
import { encodedSlots } from './sheet-encoding.ts';
import { areaOf, divides, geometryOf, ORDERS, orderOf, type Reading, readingOf } from './tile-layout.ts';

/** The file of a sheet's picture, and the name for its font. */
type SheetFile = SourceFile & { stem: string };

const ADVICE = [
  'Give tileWidth and tileHeight, and margin and gap if it has them.',
  "If its order is not code page 437 along the rows, give layout ('columns' or 'tcod') or characters.",
  "If it is a page of a BMFont or gltext font, load that font's descriptor.",
].join(' ');

const ODD_SHAPE = 'tiles seldom have that shape';

/** Refuses options that no sheet could have. */
export function checkSheetOptions(options: BitmapOptions): void {
  checkKey(options.key);
  checkChoice('layout', options.layout, Object.keys(ORDERS));
  for (const name of ['tileWidth', 'tileHeight', 'columns'] as const)
    checkWhole(name, options[name], 1, LIMITS.imageSide);
  for (const name of ['gap', 'margin'] as const) checkWhole(name, options[name], 0, LIMITS.glyphSide);
}

/** The font of a sheet that is read in one way. `isFont` says that its space is background, and not a picture. `moved` gives code points other tiles. */
export function sheetFont(
  file: SheetFile,
  image: RgbaImage,
  reading: Reading,
  options: BitmapOptions,
  isFont: boolean,
  moved?: ReadonlyMap<number, number>,
): Font {
  const { columns, rows, width, height } = reading;
  checkMeasures('a tile', [width, height], { file: file.name });
  const lettering = new Lettering(image, reading);
  const slots = new Map([...encodedSlots(reading, lettering, options.encoding, file.stem), ...(moved ?? [])]);
  const slotAt = (slot: number): number | undefined =>
    Number.isInteger(slot) && slot >= 0 && slot < columns * rows ? slot : undefined;
  applyTable(slots, options, slotAt, file.name);
  const space = areaOf(reading, slots.get(0x20) ?? 0);
  const isSpacePaper = isFont && lettering.hasFlatSpace;
  const letters = [...slots]
    .filter(([code]) => /[a-z\d]/i.test(String.fromCodePoint(code)))
    .map(([, slot]) => areaOf(reading, slot));
  const isJpeg = imageFormatOf(file.bytes) === 'jpeg';
  const ink = inkOf({ image, isJpeg, space, isSpacePaper, letters }, options);
  const picture = (slot: number): Picture => cut(image, areaOf(reading, slot), ink, options.color);
  const font = boxedFont({ name: file.stem, width, height, slots, picture });
  const tiles = new Map<number, Glyph>();
  const tile = (index: number): Glyph | undefined => {
    if (slotAt(index) !== undefined && !tiles.has(index))
      tiles.set(index, { left: 0, top: font.metrics.ascent, advance: width, ...picture(index) });
    return tiles.get(index);
  };
  return Object.assign(font, { hasOwnBlocks: true, tile });
}

/** What shows that a guess is wrong. Square tiles that run into each other may well be pictures. */
function flawOf(font: Font, lettering: Lettering): string | undefined {
  const space = font.glyph(0x20)?.alpha ?? new Uint8Array();
  if (!isSpecks(space.map((coverage) => Number(coverage > FAINT)))) return 'the space would have ink in it';
  if (font.cellWidth !== font.metrics.lineHeight && lettering.isScraps)
    return 'that would cut its letters apart';
  return undefined;
}

/** Whether enough was said of a sheet that ink in its space is meant. Flat tiles come of guessing too many rows. */
function mayBePictures({ width, height }: Reading, options: BitmapOptions): boolean {
  const { tileWidth, tileHeight, columns, characters, layout, color } = options;
  if (tileHeight || layout || characters) return true;
  if (tileWidth || columns) return width <= 5 * height;
  return color === true && width <= height;
}

/** What shows that tiles of a size that nobody gave are not the picture's own. */
function misfitOf(
  image: RgbaImage,
  plain: Reading,
  lettering: Lettering,
  options: BitmapOptions,
): string | undefined {
  const { tileWidth, tileHeight, columns, characters, layout, color } = options;
  if (tileHeight || layout || characters || (color && plain.width === plain.height)) return undefined;
  if (tileWidth || columns) return plain.height > 5 * plain.width ? ODD_SHAPE : undefined;
  if (!isUsualShape(plain)) return ODD_SHAPE;
  return cutsPictures(image, plain, lettering.paper) ? 'that would cut its pictures apart' : undefined;
}

/** Reads a sheet of equal tiles. What the options leave open is found from the picture, and checked against it. */
export function readTiles(file: SheetFile, image: RgbaImage, options: BitmapOptions): Font {
  checkSheetOptions(options);
  const { tileWidth, tileHeight, columns, characters, layout, color } = options;
  const order = orderOf(options);
  const plain = readingOf(geometryOf(image, order, options), order);
  const isMeasured = Boolean(tileWidth || tileHeight || columns);
  const lettering = divides(plain, isMeasured ? 1 : SMALLEST_GUESS) ? new Lettering(image, plain) : undefined;
  const isOrdered = typeof characters === 'string';
  const text = lettering?.isText ? plain : isOrdered ? undefined : findText(image, options);
  if (text) return sheetFont(file, image, text, options, true);
  if (!isMeasured && !isOrdered && isSFont(image)) {
    throw new PixtermError(
      'the image is an SFont, whose top row marks glyphs of different widths. It is not read, so use a BMFont, BDF or TTF version of it',
      { file: file.name },
    );
  }

  const size = `tiles of ${plain.width}x${plain.height}`;
  const count = `${plain.columns} by ${plain.rows}`;
  let fault = `is not a sheet of ${tileWidth && tileHeight ? size : `${plain.columns} columns and ${plain.rows} rows`}`;
  if (lettering) {
    const font = sheetFont(file, image, plain, options, isOrdered || !(isMeasured && color));
    const flaw =
      (mayBePictures(plain, options) ? undefined : flawOf(font, lettering)) ??
      misfitOf(image, plain, lettering, options);
    if (!flaw) return font;
    fault = `does not read as ${count} ${size}, since ${flaw}`;
  }
  const runes = isOrdered || layout ? undefined : findByBlanks(image, options);
  if (runes) return sheetFont(file, image, runes, options, true);
  throw new PixtermError(`an image of ${image.width}x${image.height} ${fault}. ${ADVICE}`, {
    file: file.name,
  });
}
