import { Terminal } from '../../../../framework/ansi/terminal.ts';
import { terminalOf } from '../../../../framework/ansi/view.ts';
import type { Game } from '../../../../framework/game/game.ts';
import { Grid, WIDE } from '../../../../framework/grid/grid.ts';
import { textWidth } from '../../../../framework/grid/width.ts';
import { type Sprite, SpriteList } from '../../../../framework/sprite/sprite-list.ts';
import type { CellPlace } from './memory.ts';

/** Deep enough to get from a widget's innermost call out to the game's `render`. */
const STACK_DEPTH = 60;

/** A call that drew at a cell. */
export interface Stroke {
  kind: 'cell' | 'sprite';
  stack: string;
}

function takeStack(): string {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = STACK_DEPTH;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return stack;
}

/**
 * Notes the stack of everything that draws at one cell, from when it is made until `stop`. It wraps the few
 * methods that all drawing ends in, so that the framework needs no hook and other frames pay nothing.
 */
export class CellWatch {
  private readonly undos: (() => void)[] = [];
  /** By where a row is stored, since scrolling may yet bring any row of the column to the cell. */
  private readonly writes = new Map<Grid, Map<number, string[]>>();
  private readonly sprites = new Map<Sprite, string>();

  constructor(
    private readonly game: Game,
    private readonly cell: CellPlace,
  ) {
    this.after(Grid.prototype, 'set', (grid, [x, y, content]) =>
      this.note(grid, x, x + (content & WIDE ? 2 : 1), y),
    );
    this.after(Grid.prototype, 'fill', (grid, [left, right, y]) => this.note(grid, left, right, y));
    this.after(Grid.prototype, 'shift', (grid, [x, y]) => this.note(grid, x, grid.columns, y));
    this.after(Grid.prototype, 'clear', (grid) => this.writes.delete(grid));
    this.after(Grid.prototype, 'scroll', (grid, [top, bottom, count]) => {
      // The rows that come in are those that left, and have lost what was drawn on them.
      for (let y = top; y < bottom; y++)
        if (count > 0 ? y >= bottom - count : y < top - count)
          this.writes.get(grid)?.delete(grid.rowStarts[y]);
    });
    this.after(Terminal.prototype, 'printPlain', ({ grid, x, y }, [codes, start], end) => {
      const width = textWidth(String.fromCodePoint(...codes.subarray(start, end)));
      this.note(grid, x - width, x, y);
    });
    // The screens have drawn by then. Layers are written into their cells next, by no line of the game's.
    this.after(SpriteList.prototype, 'sort', (list) => list === game.sprites && this.stop());
    this.after(SpriteList.prototype, 'add', (list, _, sprite) => {
      if (list !== game.sprites || !sprite) return;
      // Sprites are reused, and `put` moves one after adding it, so which cover the cell is known only at the end.
      this.sprites.set(sprite, takeStack());
    });
  }

  stop(): void {
    for (const undo of this.undos.splice(0)) undo();
  }

  /** What was drawn at the cell, the topmost first. */
  strokes(): Stroke[] {
    const { grid } = terminalOf(this.game.cli);
    const writes = this.writes.get(grid)?.get(grid.rowStarts[this.cell.y]) ?? [];
    const sprites = this.game.sprites.items.filter((sprite) => this.isCoveredBy(sprite));
    return [
      ...writes.map((stack): Stroke => ({ kind: 'cell', stack })),
      ...sprites.map((sprite): Stroke => ({ kind: 'sprite', stack: this.sprites.get(sprite) ?? '' })),
    ].reverse();
  }

  private after<Name extends string, Owner extends Record<Name, (...values: never[]) => unknown>>(
    prototype: Owner,
    name: Name,
    listener: (owner: Owner, values: Parameters<Owner[Name]>, result: ReturnType<Owner[Name]>) => unknown,
  ): void {
    const original = prototype[name];
    function wrapped(this: Owner, ...values: Parameters<Owner[Name]>): unknown {
      const result = original.apply(this, values) as ReturnType<Owner[Name]>;
      listener(this, values, result);
      return result;
    }
    Object.assign(prototype, { [name]: wrapped });
    this.undos.push(() => Object.assign(prototype, { [name]: original }));
  }

  private note(grid: Grid, left: number, right: number, y: number): void {
    if (this.cell.x < left || this.cell.x >= right || grid !== terminalOf(this.game.cli).grid) return;
    const rows = this.writes.get(grid) ?? new Map<number, string[]>();
    const stacks = rows.get(grid.rowStarts[y]) ?? [];
    stacks.push(takeStack());
    this.writes.set(grid, rows.set(grid.rowStarts[y], stacks));
  }

  private isCoveredBy({ glyph, scale, char, x, y, offsetX, offsetY }: Sprite): boolean {
    const { cell } = this;
    const { width, height } = this.game.cellSize;
    const [left, top] = [x + offsetX / width, y + offsetY / height];
    const right = left + scale * (glyph ? glyph.width / width : textWidth(char));
    const bottom = top + scale * (glyph ? glyph.height / height : 1);
    return left < cell.x + 1 && right > cell.x && top < cell.y + 1 && bottom > cell.y;
  }
}
