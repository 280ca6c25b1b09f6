import { BitmapFont } from '../../../font/bitmap-font.ts';
import type { Font, Glyph } from '../../../font/font.ts';
import { cellWidthOf, checkMeasures } from '../../../font/measure.ts';
import type { Rect } from '../../../grid/surface.ts';
import { PixtermError, quote } from '../../../platform/errors.ts';
import type { RgbaImage } from '../../../raster/rgba-image.ts';
import type { FontFile } from '../font-file.ts';
import { findText } from './guess-layout.ts';
import type { BitmapOptions } from './options.ts';
import { cut, type Ink } from './sheet.ts';

const ROWS = [
  'ABCDEFGHIJKLMNOPQRSTUVWXYZ',
  'abcdefghijklmnopqrstuvwxyz',
  '0123456789:;<=>?@',
  '!"#$%&\'()*+,-./[\\]^_`{|}~',
];

/** A rectangle of the key colour with a glyph in it. */
interface Cell extends Rect {
  /** The rows that it reaches below its row's baseline. */
  descender: number;
  /** The clear columns before its ink. */
  margin: number;
}

/** Finds the cells by the key colour, which is the top-left pixel's. */
class CellFinder {
  constructor(private readonly image: RgbaImage) {}

  readonly isKeyAt = (at: number): boolean => {
    const { rgba } = this.image;
    return (
      rgba[at] === rgba[0] && rgba[at + 1] === rgba[1] && rgba[at + 2] === rgba[2] && rgba[at + 3] === rgba[3]
    );
  };

  find(): Map<number, Cell> {
    const { width, height } = this.image;
    const cells = new Map<number, Cell>();
    // The marker is a single pixel. A corner that goes on is only a background.
    if (this.isKey(1, 0) || this.isKey(0, 1)) return cells;
    let first = 1;
    while (first < width * height && !this.isKeyAt(first * 4)) first++;
    const left = first % width;
    let top = Math.floor(first / width);
    for (const row of ROWS) {
      const rowHeight = this.run(left, top, 0, 1);
      for (let x = left, index = 0; x < width && index < row.length; x++) {
        if (!this.isKey(x, top)) continue;
        const area = { x, y: top, width: this.run(x, top, 1, 0), height: this.run(x, top, 0, 1) };
        let margin = 0;
        while (margin < area.width && this.run(x + margin, top, 0, 1) >= area.height) margin++;
        // A blank cell uses up no character.
        if (margin < area.width)
          cells.set(row.charCodeAt(index++), { ...area, margin, descender: area.height - rowHeight });
        x += area.width;
      }
      top += rowHeight;
      while (top < height && !this.isKey(left, top)) top++;
    }
    return cells;
  }

  /** Whether a cell is as the format demands, with a clear last column. */
  isClosed({ x, y, width, height }: Cell): boolean {
    return this.run(x + width - 1, y, 0, 1) >= height;
  }

  private isKey(x: number, y: number): boolean {
    return x < this.image.width && y < this.image.height && this.isKeyAt((y * this.image.width + x) * 4);
  }

  private run(x: number, y: number, right: number, down: number): number {
    let length = 0;
    while (this.isKey(x + length * right, y + length * down)) length++;
    return length;
  }
}

/** Whether an image starts as an image-only font does: a lone marker pixel, then a proper cell for `A`. A sheet of text may do so by chance. */
export function isImageFont(image: RgbaImage): boolean {
  const finder = new CellFinder(image);
  const first = finder.find().get(0x41);
  return first !== undefined && finder.isClosed(first) && !findText(image, {});
}

/** Reads an ingenten font: one image, in which each glyph stands in a rectangle of a key colour. */
export function readImageFont(file: FontFile, image: RgbaImage, options: BitmapOptions): Font {
  const { tightness = 2, color = true } = options;
  if (!(tightness >= 0.1))
    throw new PixtermError(`tightness must be a number from 0.1 up, not ${quote(tightness)}.`);
  const finder = new CellFinder(image);
  const cells = finder.find();
  if (cells.size === 0) {
    throw new PixtermError(
      'no glyph stands in a cell of the key colour, which a single pixel in the top-left corner must give',
      { file: file.name },
    );
  }
  const most = (measure: (cell: Cell) => number): number => Math.max(...[...cells.values()].map(measure));
  const [widest, lineHeight, descent] = [
    most((cell) => cell.width),
    most((cell) => cell.height),
    most((cell) => cell.descender),
  ];
  checkMeasures('a cell', [widest, lineHeight], { file: file.name });

  const ink: Ink = (rgba, at) => (finder.isKeyAt(at) ? 0 : rgba[at + 3]);
  const glyphs = new Map<number, Glyph>();
  for (const [codePoint, cell] of cells) {
    const place = {
      left: Math.max(1, cell.margin - 1),
      top: cell.height - cell.descender,
      advance: cell.width,
    };
    glyphs.set(codePoint, { ...cut(image, cell, ink, color), ...place });
  }
  const space = Math.floor((cells.get(0x6d)?.width ?? widest) / tightness) + 1;
  glyphs.set(0x20, { width: 0, height: 0, left: 0, top: 0, advance: space, alpha: new Uint8Array() });
  return new BitmapFont({
    name: file.stem,
    ascent: lineHeight - descent,
    descent,
    cellWidth: cellWidthOf(glyphs),
    defaultKey: 0x20,
    keys: () => glyphs.keys(),
    boxes: () => glyphs.values(),
    decode: (codePoint) => glyphs.get(codePoint),
  });
}
