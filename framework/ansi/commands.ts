import type { Handler, Parameters } from './parser.ts';
import type { Terminal } from './terminal.ts';

/** The prefix of DEC's private sequences, `CSI ?`. */
export const PRIVATE = 0x3f;
const SPACE = 0x20;
const EXCLAMATION = 0x21;
const HASH = 0x23;
/** `ESC (` designates the first of four character sets; `)`, `*` and `+` the others. */
const DESIGNATE = 0x28;

/** Carries out a stream's controls and sequences on a terminal. docs/ansi.md lists them. */
export class Commands implements Handler {
  constructor(private readonly terminal: Terminal) {}

  printPlain(codes: Int32Array, start: number, end: number): number {
    return this.terminal.printPlain(codes, start, end);
  }

  print(codes: Int32Array, start: number, end: number): void {
    this.terminal.print(codes, start, end);
  }

  control(code: number): void {
    const { terminal } = this;
    terminal.last.width = 0;
    switch (String.fromCharCode(code)) {
      case '\n':
      case '\v':
      case '\f':
        terminal.index(1);
        if (terminal.convertEol || terminal.newlineMode) terminal.x = 0;
        break;
      case '\r':
        terminal.x = 0;
        break;
      case '\b':
        terminal.moveTo(terminal.column - 1, terminal.y);
        break;
      case '\t':
        terminal.tab(1);
        break;
      case '\x0e':
        terminal.shift = 1;
        break;
      case '\x0f':
        terminal.shift = 0;
        break;
    }
  }

  escape(prefix: number, final: string): void {
    const { terminal } = this;
    terminal.last.width = 0;
    if (prefix >= DESIGNATE && prefix < DESIGNATE + 4) terminal.charsets[prefix - DESIGNATE] = final;
    if (prefix === HASH && final === '8') this.fillWithAlignmentPattern();
    if (prefix !== 0) return;
    switch (final) {
      case '7':
        terminal.saveCursor();
        break;
      case '8':
        terminal.restoreCursor();
        break;
      case 'D':
        terminal.index(1);
        break;
      case 'E':
        terminal.index(1);
        terminal.x = 0;
        break;
      case 'H':
        terminal.tabStops[terminal.column] = 1;
        break;
      case 'M':
        terminal.index(-1);
        break;
      case 'c':
        terminal.reset();
        break;
      case 'n':
      case 'o':
        terminal.shift = final === 'n' ? 2 : 3;
        break;
    }
  }

  sequence(prefix: number, final: string, parameters: Parameters): void {
    const { terminal } = this;
    if (prefix === 0 && final === 'm') {
      terminal.pen.apply(parameters);
      return;
    }
    if (prefix === 0) {
      if (!this.move(final, parameters)) this.edit(final, parameters);
    } else if (prefix === PRIVATE && (final === 'h' || final === 'l')) {
      for (let i = 0; i < parameters.length; i++) this.setPrivateMode(parameters.at(i), final === 'h');
    } else if (prefix === PRIVATE && (final === 'J' || final === 'K')) {
      this.edit(final, parameters);
    } else if (prefix === EXCLAMATION && final === 'p') {
      terminal.softReset();
    } else if (prefix === SPACE && (final === '@' || final === 'A') && this.isInRegion()) {
      const count = final === 'A' ? parameters.count() : -parameters.count();
      for (let y = terminal.top; y < terminal.bottom; y++) terminal.grid.shift(0, y, count, terminal.erasing);
    }
    terminal.last.width = 0;
  }

  /** Carries out a sequence if it is one that only moves the cursor, and says whether it was. */
  private move(final: string, parameters: Parameters): boolean {
    const { terminal } = this;
    const count = parameters.count();
    const firstRow = terminal.originMode ? terminal.top : 0;
    switch (final) {
      case 'H':
      case 'f':
        terminal.moveTo(parameters.count(1) - 1, firstRow + count - 1);
        break;
      case 'A':
      case 'B':
        terminal.moveDown(final === 'B' ? count : -count);
        break;
      case 'C':
      case 'a':
      case 'D':
        terminal.moveTo(terminal.column + (final === 'D' ? -count : count), terminal.y);
        break;
      case 'E':
      case 'F':
        terminal.moveDown(final === 'E' ? count : -count);
        terminal.x = 0;
        break;
      case 'G':
      case '`':
        terminal.moveTo(count - 1, terminal.y);
        break;
      case 'd':
      case 'e':
        terminal.moveTo(terminal.x, final === 'd' ? firstRow + count - 1 : terminal.y + count);
        break;
      case 'I':
      case 'Z':
        terminal.tab(final === 'I' ? count : -count);
        break;
      case 's':
        terminal.saveCursor();
        break;
      case 'u':
        terminal.restoreCursor();
        break;
      default:
        return false;
    }
    return true;
  }

  private edit(final: string, parameters: Parameters): void {
    const { terminal } = this;
    const { grid, erasing } = terminal;
    const count = parameters.count();
    switch (final) {
      case 'J':
      case 'K':
        this.erase(parameters.at(0), final === 'J');
        break;
      case 'X':
        terminal.x = terminal.column;
        terminal.erase(terminal.x, terminal.x + count);
        break;
      case '@':
      case 'P':
        terminal.x = terminal.column;
        grid.shift(terminal.x, terminal.y, final === '@' ? count : -count, erasing);
        break;
      case 'L':
      case 'M':
        terminal.x = this.isInRegion() ? 0 : terminal.column;
        if (this.isInRegion())
          grid.scroll(terminal.y, terminal.bottom, final === 'M' ? count : -count, erasing);
        break;
      case 'S':
      case 'T':
        // With more numbers, `T` starts mouse tracking.
        if (parameters.length === 1)
          grid.scroll(terminal.top, terminal.bottom, final === 'S' ? count : -count, erasing);
        break;
      case 'b':
        terminal.repeat(count);
        break;
      case 'g':
        if (parameters.at(0) === 0) terminal.tabStops[terminal.column] = 0;
        if (parameters.at(0) === 3) terminal.tabStops.fill(0);
        break;
      case 'h':
      case 'l':
        for (let i = 0; i < parameters.length; i++) {
          if (parameters.at(i) === 4) terminal.insertMode = final === 'h';
          if (parameters.at(i) === 20) terminal.newlineMode = final === 'h';
        }
        break;
      case 'r':
        this.setRegion(count - 1, Math.min(parameters.at(1) || grid.rows, grid.rows));
        break;
    }
  }

  /** Erases from the cursor on (0), up to it (1) or everything (2), in its row or on the whole screen. */
  private erase(part: number, wholeScreen: boolean): void {
    const { terminal } = this;
    const { columns, rows } = terminal.grid;
    if (part > 2) return;
    terminal.erase(part === 0 ? terminal.x : 0, part === 1 ? terminal.x + 1 : columns);
    if (!wholeScreen) return;
    const end = part === 1 ? terminal.y : rows;
    for (let y = part === 0 ? terminal.y + 1 : 0; y < end; y++) terminal.erase(0, columns, y);
  }

  private setPrivateMode(mode: number, on: boolean): void {
    const { terminal } = this;
    if (mode === 6) {
      terminal.originMode = on;
      terminal.moveTo(0, 0);
    }
    if (mode === 7) terminal.autowrap = on;
    if (mode === 25) terminal.cursorVisible = on;
    const keepsCursor = mode === 1048 || mode === 1049;
    if (keepsCursor && on) terminal.saveCursor();
    if (mode === 47 || mode === 1047 || mode === 1049) terminal.useAlternateScreen(on);
    if (keepsCursor && !on) terminal.restoreCursor();
  }

  private setRegion(top: number, bottom: number): void {
    if (bottom - top < 2) return;
    this.terminal.top = top;
    this.terminal.bottom = bottom;
    this.terminal.moveTo(0, 0);
  }

  private isInRegion(): boolean {
    return this.terminal.y >= this.terminal.top && this.terminal.y < this.terminal.bottom;
  }

  private fillWithAlignmentPattern(): void {
    const { grid } = this.terminal;
    for (let y = 0; y < grid.rows; y++) grid.fill(0, grid.columns, y, 0x45, 0, 0);
    this.setRegion(0, grid.rows);
    this.terminal.moveTo(0, 0);
  }
}
