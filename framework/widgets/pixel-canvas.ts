import { type Color, packColor, unpackColor } from '../grid/color.ts';
import { cut } from '../grid/home.ts';
import { REGION } from '../grid/region.ts';
import { checkSurface, Surface } from '../grid/surface.ts';
import { PixtermError, quote, unknownName } from '../platform/errors.ts';
import { LIMITS } from '../platform/limits.ts';
import { type Area, rectOf } from './layout.ts';

/** How a cell is divided: into two pixels with a colour each, or into 2×4 dots that share one. */
export type PixelMode = 'half' | 'braille';

const CELL_SIZES = { half: [1, 2], braille: [2, 4] };
/** The bit of each dot in a braille character, row by row. */
const DOT_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];
/** Marks a pixel as set, since the default colour packs to 0. */
const SET = 1 << 26;

/**
 * A picture of square pixels, shown with half blocks or braille. Coordinates are rounded down, and whatever
 * falls outside, or at `NaN`, is left out. A colour that is left out is the theme's foreground; for the
 * widgets' own, pass those of `themeColors(cli)`.
 */
export class PixelCanvas {
  /** The width in pixels. */
  readonly width: number;
  /** The height in pixels. */
  readonly height: number;
  private readonly pixels: Int32Array;

  /** Makes a blank canvas that covers so many cells. */
  constructor(
    columns: number,
    rows: number,
    private readonly mode: PixelMode = 'half',
  ) {
    if (!Object.hasOwn(CELL_SIZES, mode)) throw unknownName('pixel mode', mode, Object.keys(CELL_SIZES));
    if (!(columns >= 0 && rows >= 0 && Math.max(columns, rows, columns * rows) <= LIMITS.gridCells)) {
      throw new PixtermError(
        `A pixel canvas covers at most ${LIMITS.gridCells} cells, not ${quote(columns)} by ${quote(rows)}.`,
      );
    }
    this.width = Math.floor(columns) * CELL_SIZES[mode][0];
    this.height = Math.floor(rows) * CELL_SIZES[mode][1];
    this.pixels = new Int32Array(this.width * this.height);
  }

  /** Unsets every pixel, so that the grid shows through. */
  clear(): void {
    this.pixels.fill(0);
  }

  /** Sets one pixel. */
  set(x: number, y: number, color?: Color): void {
    if (x >= 0 && x < this.width && y >= 0 && y < this.height)
      this.pixels[Math.floor(y) * this.width + Math.floor(x)] = packColor(color) | SET;
  }

  /** Fills a rectangle. */
  fill(x: number, y: number, width: number, height: number, color?: Color): void {
    const value = packColor(color) | SET;
    const left = Math.max(0, Math.floor(x));
    const right = Math.min(this.width, Math.floor(x) + Math.floor(width));
    const bottom = Math.min(this.height, Math.floor(y) + Math.floor(height));
    for (let row = Math.max(0, Math.floor(y)); row < bottom && left < right; row++)
      this.pixels.fill(value, row * this.width + left, row * this.width + right);
  }

  /** Draws a line, with both of its ends. */
  line(x1: number, y1: number, x2: number, y2: number, color?: Color): void {
    const ends = [x1, y1, x2, y2].map(Math.floor);
    const isSteep = Math.abs(ends[3] - ends[1]) > Math.abs(ends[2] - ends[0]);
    const [along1, across1, along2, across2] = isSteep ? [ends[1], ends[0], ends[3], ends[2]] : ends;
    // Only the steps that cross the canvas are taken, however far away the ends are.
    const last = Math.min(Math.max(along1, along2), isSteep ? this.height : this.width);
    for (let along = Math.max(0, Math.min(along1, along2)); along <= last; along++) {
      const across = Math.round(across1 + ((across2 - across1) * (along - along1)) / (along2 - along1 || 1));
      if (isSteep) this.set(across, along, color);
      else this.set(along, across, color);
    }
  }

  /** Draws the outline of a circle. */
  circle(x: number, y: number, radius: number, color?: Color): void {
    this.eachChord(x, y, radius, (row, centre, half, halfAt) => {
      // The outline is the pixels of the disc that have no neighbour in it further up or down.
      const inner = Math.min(half - 1, halfAt(row - 1), halfAt(row + 1));
      this.fill(centre - half, row, half - inner, 1, color);
      this.fill(centre + inner + 1, row, half - inner, 1, color);
    });
  }

  /** Draws a filled circle. */
  fillCircle(x: number, y: number, radius: number, color?: Color): void {
    this.eachChord(x, y, radius, (row, centre, half) =>
      this.fill(centre - half, row, 2 * half + 1, 1, color),
    );
  }

  /** Shows it on a grid, from the corner of an area and clipped by it. The grid shows through unset pixels. */
  draw(target: Surface, area: Area = target): void {
    checkSurface(target, "A pixel canvas's draw");
    const view = new Surface(cut(target, rectOf(area)));
    const [across, down] = CELL_SIZES[this.mode];
    for (let row = 0; row < Math.min(view.rows, this.height / down); row++) {
      for (let column = 0; column < Math.min(view.columns, this.width / across); column++) {
        if (this.mode === 'half') this.drawHalves(view, column, row);
        else this.drawDots(view, column, row);
      }
    }
  }

  private eachChord(
    x: number,
    y: number,
    radius: number,
    draw: (row: number, centre: number, half: number, halfAt: (row: number) => number) => void,
  ): void {
    const reach = Math.floor(radius) + 0.5;
    const halfAt = (row: number): number => {
      const rise = Math.abs(row - Math.floor(y));
      return rise < reach ? Math.floor(Math.sqrt(reach ** 2 - rise ** 2)) : -1;
    };
    for (let row = 0; row < this.height; row++)
      if (halfAt(row) >= 0) draw(row, Math.floor(x), halfAt(row), halfAt);
  }

  private drawHalves(view: Surface, column: number, row: number): void {
    const top = this.pixels[2 * row * this.width + column];
    const bottom = this.pixels[(2 * row + 1) * this.width + column];
    if (top === 0 && bottom === 0) return;
    const put = (char: string, fg: number, bg = 0): void =>
      view[REGION].place(column, row, char.charCodeAt(0), fg & ~SET, bg & ~SET, bg === 0);
    if (top === bottom) put('█', top);
    // The theme's foreground cannot be a background, so it is always the half that is drawn.
    else if (top === 0 || bottom === SET) put('▄', bottom, top);
    else put('▀', top, bottom);
  }

  private drawDots(view: Surface, column: number, row: number): void {
    let dots = 0;
    let color = 0;
    DOT_BITS.forEach((bit, index) => {
      const pixel = this.pixels[(4 * row + (index >> 1)) * this.width + 2 * column + (index & 1)];
      if (pixel !== 0) dots |= bit;
      color ||= pixel;
    });
    if (dots !== 0) view.put(column, row, String.fromCharCode(0x2800 + dots), { fg: unpackColor(color) });
  }
}
