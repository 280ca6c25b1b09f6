import { AnsiEncoder } from '../../ansi/encode.ts';
import { styleCodes } from '../../ansi/pen.ts';
import type { Frame } from '../../game/frame.ts';
import { unpackColor } from '../../grid/color.ts';
import { type Changes, copyChanges } from '../../grid/difference.ts';
import { Grid } from '../../grid/grid.ts';
import { type Palette, paletteOf } from '../../grid/palette.ts';
import { Region } from '../../grid/region.ts';
import { Surface } from '../../grid/surface.ts';
import { type ColorDepth, recolorer } from './colors.ts';

/** What the terminal is known to show. */
interface Shown {
  readonly grid: Grid;
  /** The next frame's cells with its sprites over them. */
  readonly next: Grid;
  readonly changes: Changes;
  readonly palette: Palette;
  readonly encoder: AnsiEncoder;
  cursor: number;
}

/** Turns frames into a terminal's stream, sending only the cells that have changed. */
export class Display {
  private shown: Shown | undefined;

  constructor(private readonly depth: ColorDepth) {}

  /** Has the next frame drawn whole, as after something else has written to the terminal. */
  invalidate(): void {
    this.shown = undefined;
  }

  /** What brings the terminal from the last frame to this one; nothing when they look the same. */
  update(frame: Frame): string {
    const { columns, rows } = frame.grid;
    const palette = paletteOf(frame.theme);
    const known = this.shown;
    const isKnown = known?.palette === palette && known.grid.columns === columns && known.grid.rows === rows;
    const shown = isKnown ? known : this.startOver(columns, rows, palette);
    const { grid, changes, encoder } = shown;
    copyChanges(frame.sprites.length > 0 ? withSprites(frame, shown) : frame.grid, grid, changes);
    const count = isKnown ? changes.count : columns * rows;
    for (let at = 0; at < count; at++) {
      const cell = isKnown ? changes.cells[at] : at;
      encoder.addCell(grid, cell % columns, Math.floor(cell / columns));
    }
    const { cursor } = frame;
    if (cursor >= 0 && (count > 0 || cursor !== shown.cursor))
      encoder.moveTo(cursor % columns, Math.floor(cursor / columns));
    const toggle = isKnown && cursor < 0 === shown.cursor < 0 ? '' : `\x1b[?25${cursor < 0 ? 'l' : 'h'}`;
    shown.cursor = cursor;
    const clear = isKnown ? '' : `\x1b[0${styleCodes(0, recolorer(this.depth, palette)(0, false))}m\x1b[2J`;
    return clear + encoder.take() + toggle;
  }

  private startOver(columns: number, rows: number, palette: Palette): Shown {
    this.shown = {
      grid: new Grid(columns, rows),
      next: new Grid(columns, rows),
      changes: { cells: new Int32Array(columns * rows), count: 0 },
      palette,
      encoder: new AnsiEncoder(recolorer(this.depth, palette)),
      cursor: -1,
    };
    return this.shown;
  }
}

function withSprites({ grid, sprites, cover }: Frame, { next, changes }: Shown): Grid {
  copyChanges(grid, next, changes);
  const surface = new Surface(new Region({ grid: next }));
  for (const { char, column, row, color, opacity, level } of sprites) {
    if (cover && column >= 0 && column < grid.columns && cover[row * grid.columns + column] > level) continue;
    // A space has no ink, so as a sprite it hides nothing.
    if (char.trim()) surface.print(char, column, row, { fg: unpackColor(color), dim: opacity < 0.5 });
  }
  return next;
}
