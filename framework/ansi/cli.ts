import { STANDARD_HEIGHT, STANDARD_WIDTH } from '../grid/grid.ts';
import { REGION, Region, toCell } from '../grid/region.ts';
import { getTheme } from '../theme/registry.ts';
import type { Theme } from '../theme/theme.ts';
import { Commands } from './commands.ts';
import { gridToAnsi } from './encode.ts';
import { Terminal } from './terminal.ts';
import { terminalOf, View, writeAt } from './view.ts';

/** The settings of a `CLI`. */
export interface CLIOptions {
  /** The width in cells; 120 by default. */
  columns?: number;
  /** The height in cells; 40 by default. */
  rows?: number;
  /** Whether `\n` also returns to column 0, as it does by default. Turn it off for a program's raw output. */
  convertEol?: boolean;
}

/** A grid of cells that understands ANSI escapes. It works by itself, with no game and no browser. */
export class CLI extends View {
  private readonly commands: Commands;

  constructor({ columns = STANDARD_WIDTH, rows = STANDARD_HEIGHT, convertEol = true }: CLIOptions = {}) {
    super(new Region(new Terminal(columns, rows, convertEol)));
    this.commands = new Commands(terminalOf(this));
  }

  /** Where the cursor is, counted from 0. */
  get cursor(): { x: number; y: number } {
    const { column, y } = terminalOf(this);
    return { x: column, y };
  }

  /** Whether the cursor is drawn. A game hides it before each `render()`. */
  get cursorVisible(): boolean {
    return terminalOf(this).cursorVisible;
  }

  set cursorVisible(visible: boolean) {
    terminalOf(this).cursorVisible = visible;
  }

  /** The theme that gives the palette indices and the default colours their look. */
  get theme(): Theme {
    return getTheme(terminalOf(this).themeName);
  }

  /** Chooses a theme by name. */
  setTheme(name: string): void {
    terminalOf(this).themeName = getTheme(name).name;
  }

  /**
   * Writes a terminal's stream, as text or as UTF-8 bytes, at the cursor, wrapping and scrolling. A sequence
   * may be split across calls. Given a cell, it starts there instead, is clipped at every edge and never
   * wraps or scrolls, and `\n` returns to column x. Either way the cursor ends after the text.
   */
  override write(text: string | Uint8Array, x?: number, y?: number): void {
    const terminal = terminalOf(this);
    if (x === undefined && y === undefined) {
      terminal.parser.parse(text, this.commands);
      return;
    }
    const end = writeAt(this, text, x ?? terminal.column, y ?? terminal.y);
    terminal.moveTo(end.x, end.y);
  }

  /** Moves the cursor to a cell, or to the nearest one inside the grid. */
  moveCursor(x: number, y: number): void {
    terminalOf(this).moveTo(toCell(x), toCell(y));
  }

  /** Returns to the state of a new grid: cells, style, cursor, modes and parser. The theme stays. */
  reset(): void {
    terminalOf(this).reset();
    terminalOf(this).parser.reset();
  }

  /** Changes the size, keeping the cells that still fit. Views made earlier must be made again. */
  resize(columns: number, rows: number): void {
    terminalOf(this).resize(columns, rows);
    this[REGION].coverGrid();
  }

  /** Text with escapes that redraws the grid, in a terminal or another `CLI` of the same size. */
  toAnsi(): string {
    const { grid, column, y } = terminalOf(this);
    return gridToAnsi(grid, column, y);
  }
}
