import { STANDARD_HEIGHT, STANDARD_WIDTH } from '../grid/grid.ts';
import { toCell } from '../grid/surface.ts';
import { getTheme } from '../theme/registry.ts';
import type { Theme } from '../theme/theme.ts';
import { Commands } from './commands.ts';
import { gridToAnsi } from './encode.ts';
import { Terminal } from './terminal.ts';
import { View } from './view.ts';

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
    super(new Terminal(columns, rows, convertEol));
    this.commands = new Commands(this.owner);
  }

  /** Where the cursor is, counted from 0. */
  get cursor(): { x: number; y: number } {
    return { x: this.owner.column, y: this.owner.y };
  }

  /** Whether the cursor is drawn. A game hides it before each `render()`. */
  get cursorVisible(): boolean {
    return this.owner.cursorVisible;
  }

  set cursorVisible(visible: boolean) {
    this.owner.cursorVisible = visible;
  }

  /** The theme that gives the palette indices and the default colours their look. */
  get theme(): Theme {
    return getTheme(this.owner.themeName);
  }

  /** Chooses a theme by name. */
  setTheme(name: string): void {
    this.owner.themeName = getTheme(name).name;
  }

  /**
   * Writes a terminal's stream, as text or as UTF-8 bytes, at the cursor, wrapping and scrolling. A sequence
   * may be split across calls. Given a cell, it starts there instead, is clipped at every edge and never
   * wraps or scrolls, and `\n` returns to column x. Either way the cursor ends after the text.
   */
  override write(text: string | Uint8Array, x?: number, y?: number): void {
    if (x === undefined && y === undefined) {
      this.owner.parser.parse(text, this.commands);
      return;
    }
    const end = this.writeAt(text, x ?? this.owner.column, y ?? this.owner.y);
    this.owner.moveTo(end.x, end.y);
  }

  /** Moves the cursor to a cell, or to the nearest one inside the grid. */
  moveCursor(x: number, y: number): void {
    this.owner.moveTo(toCell(x), toCell(y));
  }

  /** Returns to the state of a new grid: cells, style, cursor, modes and parser. The theme stays. */
  reset(): void {
    this.owner.reset();
    this.owner.parser.reset();
  }

  /** Changes the size, keeping the cells that still fit. Views made earlier must be made again. */
  resize(columns: number, rows: number): void {
    this.owner.resize(columns, rows);
    this.coverGrid();
  }

  /** Text with escapes that redraws the grid, in a terminal or another `CLI` of the same size. */
  toAnsi(): string {
    return gridToAnsi(this.owner.grid, this.owner.column, this.owner.y);
  }
}
