import { PixtermError, quote, unknownName } from '../platform/errors.ts';
import { COLOR_MASK } from './color.ts';
import { CLUSTER, CONTENT_MASK, TAIL, WIDE } from './grid.ts';
import { REGION, type Region, toCell } from './region.ts';
import { type CellStyle, packBackground, packForeground, type Style, unpackStyle } from './style.ts';
import { CharacterReader, FIRST_COMBINING, printable, textWidth } from './width.ts';

/** A rectangle of cells. */
export interface Rect {
  /** The left column. */
  x: number;
  /** The top row. */
  y: number;
  /** The number of columns. */
  width: number;
  /** The number of rows. */
  height: number;
}

/** What one cell holds. */
export interface Cell extends CellStyle {
  /** The character with its marks; a space when blank, and empty in a wide character's second cell. */
  char: string;
  /** 1, or 2 in a wide character's first cell and 0 in its second. */
  width: number;
}

/** How a box looks. The style is the border's, and its background also fills the inside. */
export interface BoxOptions extends Style {
  /** The kind of line; `'single'` by default. */
  border?: 'single' | 'double' | 'rounded' | 'heavy' | 'ascii';
  /** Text on the top border. */
  title?: string;
}

/** How one grid is copied onto another. */
export interface BlitOptions {
  /** Whether the target shows through unwritten cells and default backgrounds. */
  transparent?: boolean;
}

const BORDERS = { single: '┌┐└┘─│', double: '╔╗╚╝═║', rounded: '╭╮╰╯─│', heavy: '┏┓┗┛━┃', ascii: '++++-|' };
const PLAIN: Style = {};
const reader = new CharacterReader();

/** Whether a cell lies in a rectangle. */
export function isInRect({ x, y, width, height }: Rect, column: number, row: number): boolean {
  return column >= x && column < x + width && row >= y && row < y + height;
}

/** Refuses what is not a grid or a view, such as art that was not awaited. */
export function checkSurface(value: Surface, call: string): void {
  if (!(value instanceof Surface))
    throw new PixtermError(`${call} takes a CLI, a view or loaded art first, not ${quote(value)}.`);
}

/**
 * A rectangle of cells to draw on, in its own coordinates, counted from 0. Fractions are rounded down,
 * and whatever falls outside, or at `NaN`, is left out.
 */
export class Surface {
  /** @internal */
  readonly [REGION]: Region;

  /** @internal */
  constructor(region: Region) {
    this[REGION] = region;
  }

  /** The width in cells. */
  get columns(): number {
    return this[REGION].columns;
  }

  /** The height in cells. */
  get rows(): number {
    return this[REGION].rows;
  }

  /** Sets one cell to the first character of `char`. Nothing is parsed. */
  put(x: number, y: number, char: string, style: Style = PLAIN): void {
    const code = char.length === 1 ? char.charCodeAt(0) : 0;
    let content = code;
    // Latin, box-drawing and block characters, which fill most games, need no look at their width.
    if (
      !(
        (code >= 0x20 && code < 0x7f) ||
        (code >= 0xa0 && code < FIRST_COMBINING) ||
        (code >= 0x2500 && code < 0x25a0)
      )
    ) {
      const text = String(char);
      if (!reader.reset(text).next() || reader.width === 0) return;
      content = this.contentAtReader(text);
    }
    this[REGION].place(
      toCell(x),
      toCell(y),
      content,
      packForeground(style),
      packBackground(style),
      style.bg === undefined,
    );
  }

  /**
   * Draws one row of text and returns its width in cells. Nothing is parsed: a control character shows as
   * a symbol, so this is safe for what players type.
   */
  print(text: string, x: number, y: number, style: Style = PLAIN): number {
    const plain = String(text);
    const fg = packForeground(style);
    const bg = packBackground(style);
    const left = toCell(x);
    const row = toCell(y);
    let width = 0;
    for (reader.reset(plain); reader.next(); width += reader.width) {
      if (reader.width > 0)
        this[REGION].place(left + width, row, this.contentAtReader(plain), fg, bg, style.bg === undefined);
    }
    return width;
  }

  /** Covers a rectangle with one character, a space by default. */
  fill(x: number, y: number, width: number, height: number, char = ' ', style: Style = PLAIN): void {
    const area = this[REGION].part(x, y, width, height);
    const fg = packForeground(style);
    const bg = packBackground(style);
    const text = textWidth(char) > 0 ? char : ' ';
    for (reader.reset(text).next(); reader.width === 0; ) reader.next();
    for (let row = area.clipTop; row < area.clipBottom; row++) {
      if (reader.width === 1 && !reader.joined) {
        area.owner.grid.fill(area.clipLeft, area.clipRight, row, printable(reader.codePoint), fg, bg);
        continue;
      }
      const start = area.clipLeft - area.originX;
      for (
        let column = start - (start % reader.width);
        column < area.clipRight - area.originX;
        column += reader.width
      ) {
        area.place(column, row - area.originY, this.contentAtReader(text), fg, bg, false);
      }
    }
  }

  /** Blanks every cell, with a background colour if the style has one. */
  clear(style: Style = PLAIN): void {
    const region = this[REGION];
    const bg = packBackground(style);
    for (let row = region.clipTop; row < region.clipBottom; row++) {
      region.owner.grid.fill(region.clipLeft, region.clipRight, row, 0, 0, bg);
    }
  }

  /** Draws a border along the edge of a rectangle, and blanks the inside. */
  box(x: number, y: number, width: number, height: number, options: BoxOptions = PLAIN): void {
    const border = options.border ?? 'single';
    if (!Object.hasOwn(BORDERS, border)) throw unknownName('border', border, Object.keys(BORDERS));
    const [topLeft, topRight, bottomLeft, bottomRight, across, down] = BORDERS[border];
    const area = new Surface(this[REGION].part(x, y, width, height));
    const right = area.columns - 1;
    const bottom = area.rows - 1;
    area.fill(0, 0, area.columns, area.rows, down, options);
    area.fill(1, 1, right - 1, bottom - 1, ' ', { bg: options.bg });
    for (const row of [bottom, 0]) {
      area.fill(0, row, area.columns, 1, across, options);
      area.put(right, row, row === 0 ? topRight : bottomRight, options);
      area.put(0, row, row === 0 ? topLeft : bottomLeft, options);
    }
    if (options.title) {
      new Surface(area[REGION].part(2, 0, right - 3, 1)).print(` ${options.title} `, 0, 0, options);
    }
  }

  /** Copies another grid, or a view of one, with its top-left corner at (x, y). */
  blit(source: Surface, x = 0, y = 0, options: BlitOptions = {}): void {
    checkSurface(source, 'blit');
    const region = this[REGION];
    const copied = source[REGION];
    const original = copied.owner.grid;
    const { grid } = region.owner;
    const from = original === grid ? grid.resized(grid.columns, grid.rows) : original;
    const shiftX = toCell(x) - copied.originX;
    const shiftY = toCell(y) - copied.originY;
    const left = Math.max(copied.clipLeft, region.clipLeft - region.originX - shiftX);
    const right = Math.min(copied.clipRight, region.clipRight - region.originX - shiftX);
    const bottom = Math.min(copied.clipBottom, region.clipBottom - region.originY - shiftY);
    const { words } = from;
    const transparent = options.transparent === true;
    for (let row = Math.max(copied.clipTop, region.clipTop - region.originY - shiftY); row < bottom; row++) {
      for (let column = left; column < right; column++) {
        const at = from.offset(column, row);
        let content = words[at] & CONTENT_MASK;
        const showsThrough = transparent && (words[at + 2] & COLOR_MASK) === 0;
        if ((content === 0 && showsThrough) || (content & TAIL && column > left)) continue;
        if (content & TAIL || (content & WIDE && column === right - 1)) content = 0x20;
        if (content & CLUSTER) content = grid.addCluster(from.textOf(content)) | (content & WIDE);
        region.place(column + shiftX, row + shiftY, content, words[at + 1], words[at + 2], showsThrough);
      }
    }
  }

  /** What a cell holds. Outside the surface, every cell is blank. */
  cell(x: number, y: number): Cell {
    const region = this[REGION];
    const column = toCell(x) + region.originX;
    const row = toCell(y) + region.originY;
    if (
      column < region.clipLeft ||
      column >= region.clipRight ||
      row < region.clipTop ||
      row >= region.clipBottom
    ) {
      return { char: ' ', width: 1, ...unpackStyle(0, 0) };
    }
    const { grid } = region.owner;
    const at = grid.offset(column, row);
    const content = grid.words[at];
    const width = content & WIDE ? 2 : content & TAIL ? 0 : 1;
    return { char: grid.textOf(content), width, ...unpackStyle(grid.words[at + 1], grid.words[at + 2]) };
  }

  /** Each row as text, without trailing spaces. A wide character appears once. */
  lines(): string[] {
    const region = this[REGION];
    const { grid } = region.owner;
    const lines: string[] = [];
    for (let row = region.clipTop; row < region.clipBottom; row++) {
      let line = '';
      let length = 0;
      for (let column = region.clipLeft; column < region.clipRight; column++) {
        const text = grid.textOf(grid.words[grid.offset(column, row)]);
        line += text;
        if (text !== ' ') length = line.length;
      }
      lines.push(line.slice(0, length));
    }
    return lines;
  }

  private contentAtReader(text: string): number {
    const first = printable(reader.codePoint);
    const isCluster = reader.joined && first === reader.codePoint;
    const content = isCluster
      ? this[REGION].owner.grid.addCluster(text.slice(reader.start, reader.end))
      : first;
    return reader.width === 2 ? content | WIDE : content;
  }
}
