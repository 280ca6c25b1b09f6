import { platform } from '#platform';
import type { CLI } from '../ansi/cli.ts';
import { terminalOf } from '../ansi/view.ts';
import { copyChanges } from '../grid/difference.ts';
import { CELL_WORDS, Grid, UNTOUCHED } from '../grid/grid.ts';
import type { Input } from '../input/input.ts';
import { composed, type SpriteList } from '../sprite/sprite-list.ts';
import { drawFailure } from './failure-screen.ts';
import type { Frame, GridFont } from './frame.ts';
import type { Guard } from './guard.ts';
import { scopeOf } from './screen.ts';
import type { StackEntry } from './stack.ts';

function blankCells({ columns, rows }: CLI): Pick<Frame, 'grid' | 'changes'> {
  return { grid: new Grid(columns, rows), changes: { cells: new Int32Array(columns * rows), count: 0 } };
}

/** Has the screens draw, and turns what they drew into the frame that a host shows. */
export class Composer {
  readonly frame: Frame;
  private checksStrayWrites = platform.development;

  constructor(
    private readonly cli: CLI,
    private readonly sprites: SpriteList,
    readonly input: Input,
    private readonly guard: Guard,
    font: GridFont,
    private readonly rules: number,
  ) {
    this.frame = {
      ...blankCells(cli),
      cursor: -1,
      caret: undefined,
      dragAreas: input.dragAreas,
      sprites: sprites.items,
      announcements: [],
      captions: sprites.captions,
      theme: cli.theme,
      font,
      time: 0,
    };
    // A layer is given only the grid to draw on.
    Object.assign(terminalOf(cli), { composer: this });
  }

  resize(columns: number, rows: number): void {
    const { cli } = this;
    if (columns === cli.columns && rows === cli.rows) return;
    cli.resize(columns, rows);
    cli.reset();
    Object.assign(this.frame, blankCells(cli));
  }

  /** Draws the screens from the highest opaque one up, or else the exception that has paused them. */
  compose(entries: readonly StackEntry[], time: number): void {
    const { cli, frame, guard } = this;
    if (this.checksStrayWrites) this.warnOfStrayWrites();
    this.wipe();
    let lowest = entries.length - 1;
    while (lowest > 0 && entries[lowest].screen.transparent) lowest--;
    for (let at = Math.max(0, lowest); at < entries.length && !guard.failure; at++)
      this.renderOver(entries[at], at - lowest);
    if (guard.failure) {
      this.wipe();
      drawFailure(cli, guard.failure);
    }
    this.sprites.sort();
    frame.underlay?.finish(terminalOf(cli).grid, cli.theme);
    copyChanges(terminalOf(cli).grid, frame.grid, frame.changes);
    frame.cursor = cli.cursorVisible ? terminalOf(cli).y * cli.columns + terminalOf(cli).column : -1;
    frame.caret = this.input.caret;
    frame.theme = cli.theme;
    frame.time = time;
  }

  /** Notes the cells that a screen writes, since they cover the sprites of those below it. */
  private renderOver(entry: StackEntry, level: number): void {
    const { frame, sprites } = this;
    const { grid } = terminalOf(this.cli);
    const { words, columns, rows } = grid;
    const covers = sprites.items.length > 0 && this.rules >= 5;
    sprites.level = this.rules >= 5 ? level : 0;
    for (let at = 0; covers && at < words.length; at += CELL_WORDS) words[at] |= UNTOUCHED;
    this.render(entry);
    if (!covers) return;
    frame.cover ??= new Uint16Array(columns * rows);
    for (let cell = 0; cell < columns * rows; cell++) {
      const at = grid.offset(cell % columns, Math.floor(cell / columns));
      if (!(words[at] & UNTOUCHED)) frame.cover[cell] = Math.max(frame.cover[cell], level);
      words[at] &= ~UNTOUCHED;
    }
  }

  private render({ name, screen }: StackEntry): void {
    // Only the top screen takes input, so a caret or a style left by one below must not carry over.
    this.input.beginRender();
    terminalOf(this.cli).softReset();
    this.cli.cursorVisible = false;
    this.guard.call(name, 'render', () => {
      const result = screen.render();
      for (const part of scopeOf(screen).parts) part.render?.();
      return result;
    });
  }

  private wipe(): void {
    this.cli.reset();
    this.cli.cursorVisible = false;
    this.sprites.clear();
    this.frame.cover = undefined;
    this.frame.underlay?.clear();
    composed.frames++;
    this.input.beginRender();
  }

  private warnOfStrayWrites(): void {
    const { cli, frame } = this;
    copyChanges(terminalOf(cli).grid, frame.grid, frame.changes);
    if (frame.changes.count === 0) return;
    this.checksStrayWrites = false;
    // The comparison took in cells that were never shown, so the host must start over.
    Object.assign(frame, blankCells(cli));
    platform.warn(
      'Something wrote to game.cli outside render(), and will not be seen: the grid is wiped before each render(). Draw in render(), or write to a CLI of your own and blit that.',
    );
  }
}
