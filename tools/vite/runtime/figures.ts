import type { Game } from '../../../framework/game/game.ts';
import type { PluginContext } from '../../../framework/game/plugin.ts';
import { quote } from '../../../framework/platform/errors.ts';

/** Measures a game's frames, and puts what it finds into words. */
export class Figures {
  private frames = 0;
  private milliseconds = 0;
  private changed = 0;
  private since = performance.now();

  constructor(
    private readonly game: Game,
    context: PluginContext,
  ) {
    let start = 0;
    context.listen({
      onStep: () => {
        start = performance.now();
      },
      onShown: () => {
        this.milliseconds += performance.now() - start;
        this.changed += context.frame.changes.count;
        this.frames++;
      },
    });
  }

  /** The averages since the last call, the stack and the cell under the pointer. */
  take(): string {
    const { game, frames } = this;
    const mean = (sum: number): number => sum / Math.max(frames, 1);
    const rate = (frames * 1000) / Math.max(performance.now() - this.since, 1);
    const lines = [
      `frame    ${mean(this.milliseconds).toFixed(2)} ms, ${Math.round(rate)} fps`,
      `changed  ${Math.ceil(mean(this.changed))} of ${game.width * game.height} cells`,
      `stack    ${game.screens.stack.join(' > ')}`,
      `pointer  ${this.describePointer()}`,
    ];
    this.frames = this.milliseconds = this.changed = 0;
    this.since = performance.now();
    return lines.join('\n');
  }

  private describePointer(): string {
    const { input, cli } = this.game;
    const { x, y } = input.pointer;
    const cell = x >= 0 && y >= 0 && x < cli.columns && y < cli.rows && cli.cell(x, y);
    if (!cell) return 'not on the grid';
    const styles = Object.entries(cell).flatMap(([name, value]) => (value === true ? [name] : []));
    return [
      `${x}, ${y}`,
      quote(cell.char),
      `fg ${cell.fg ?? 'default'}`,
      `bg ${cell.bg ?? 'default'}`,
      ...styles,
    ].join('  ');
  }
}
