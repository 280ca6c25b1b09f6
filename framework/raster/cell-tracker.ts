import { CELL_WORDS, type Grid, MARKED, TAIL, WIDE } from '../grid/grid.ts';
import { type Palette, paletteOf, resolveColor } from '../grid/palette.ts';
import { BLINK, DIM, HIDDEN, INVERSE } from '../grid/style.ts';
import type { Picture } from './picture.ts';
import type { Stamp, Stamps } from './stamps.ts';

/** How far `dim` fades a color, in 255ths. */
export const DIMMING = 102;

/** Whether blinking text is unseen in a picture. */
export const isBlinkedOut = ({ time }: Picture, blinks: boolean): boolean => blinks && time % 1 >= 0.5;

/** What paints single cells. Colours are 0xrrggbb, and a negative background lets the underlay show. */
export interface CellSink {
  paintCell(x: number, y: number, stamp: Stamp, fg: number, bg: number): void;
}

/** Works out which cells need painting and how each looks, so that every painter agrees on both. */
export class CellTracker {
  private grid: Grid | undefined;
  private stamps: Stamps | undefined;
  private palette: Palette | undefined;
  private cursor = -1;
  private blinkedOut = false;

  constructor(private readonly sink: CellSink) {}

  /** Has the next update paint every cell. */
  invalidate(): void {
    this.grid = undefined;
  }

  /** Paints what has changed since the last picture, and says whether anything had. */
  update(picture: Picture, stamps: Stamps, blinks: boolean): boolean {
    const { grid, changes, cursor } = picture;
    const { columns, rows, words } = grid;
    const palette = paletteOf(picture.theme);
    const blinkedOut = isBlinkedOut(picture, blinks);
    const isNew = grid !== this.grid || stamps !== this.stamps || palette !== this.palette;
    const hasBlinked = blinkedOut !== this.blinkedOut;
    const oldCursor = this.cursor;
    this.grid = grid;
    this.stamps = stamps;
    this.palette = palette;
    this.cursor = cursor;
    this.blinkedOut = blinkedOut;
    stamps.trim(columns * rows);

    if (isNew || changes.count === columns * rows) {
      this.repaint(0, 0, columns, rows);
      return true;
    }
    let painted = changes.count > 0 || cursor !== oldCursor;
    for (let at = 0; at < changes.count; at++) this.paintCharacter(changes.cells[at]);
    if (cursor !== oldCursor && cursor >= 0) this.paintCharacter(cursor);
    if (cursor !== oldCursor && oldCursor >= 0) this.paintCharacter(oldCursor);
    for (let y = 0; hasBlinked && y < rows; y++) {
      for (let x = 0, at = grid.offset(0, y); x < columns; x++, at += CELL_WORDS) {
        if (!(words[at + 2] & BLINK)) continue;
        this.paint(x, y);
        painted = true;
      }
    }
    return painted;
  }

  /** Paints a rectangle of the last picture's cells again; the right and bottom edges are outside it. */
  repaint(left: number, top: number, right: number, bottom: number): void {
    for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) this.paint(x, y);
  }

  /** One wide character can replace another and leave the tail's words as they were. */
  private paintCharacter(index: number): void {
    const grid = this.grid as Grid;
    const y = (index / grid.columns) | 0;
    const x = index - y * grid.columns;
    this.paint(x, y);
    if (grid.words[grid.offset(x, y)] & WIDE) this.paint(x + 1, y);
  }

  private paint(x: number, y: number): void {
    const grid = this.grid as Grid;
    const palette = this.palette as Palette;
    const { words } = grid;
    const at = grid.offset(x, y);
    const half = words[at] & TAIL ? 1 : 0;
    const flags = words[at + 2];
    let content = words[at - half * CELL_WORDS];
    let shape = words[at + 1];
    let fg = resolveColor(shape, palette, palette.foreground);
    let bg = resolveColor(flags, palette, palette.background);
    if (flags & INVERSE) {
      const ink = bg;
      bg = fg;
      fg = ink;
    }
    if (flags & DIM) fg = mix(fg, bg, DIMMING);
    if (words[at] & MARKED) bg = -1;
    if (bg < 0 || flags & HIDDEN || (flags & BLINK && this.blinkedOut)) {
      content = 0;
      shape = 0;
    }
    if (y * grid.columns + x - half === this.cursor && bg >= 0) {
      fg = palette.background;
      bg = palette.cursor;
    }
    this.sink.paintCell(x, y, (this.stamps as Stamps).ofCell(grid, content, shape, content && half), fg, bg);
  }
}

/** The colour `amount` 255ths of the way from one to another. Only the low three bytes count. */
export function mix(from: number, to: number, amount: number): number {
  // Red and blue are weighed together, since the byte between them has room for the products.
  const rest = 255 - amount;
  const outer = (Math.imul(from & 0xff00ff, rest) + Math.imul(to & 0xff00ff, amount) + 0x800080) | 0;
  const middle = (from & 0xff00) * rest + (to & 0xff00) * amount + 0x8000;
  return (
    (((outer + ((outer >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff) | (((middle + (middle >>> 8)) >>> 8) & 0xff00)
  );
}

/** 0xrrggbb with red lowest, which is the order of a pixel's bytes in memory. */
export function swapRedAndBlue(color: number): number {
  return ((color & 0xff) << 16) | (color & 0xff00) | ((color >> 16) & 0xff);
}
