import type { Game } from '../../../../framework/game/game.ts';
import type { PluginContext } from '../../../../framework/game/plugin.ts';
import { Screen } from '../../../../framework/game/screen.ts';
import { Generators } from './generators.ts';
import { movesBetween, type Sample, type Totals, totalsOf } from './state-sample.ts';

/** Where a game keeps state outside its screens. */
export interface GameCode {
  /** The top-level variables of each module. */
  variables(): object[];
  /** Whether an object is of a class that the game's own modules declare. */
  declares(object: object): boolean;
}

/** Looks at a game's state without changing it. */
export class Observer {
  readonly generators: Generators;
  private last: Totals = new Map();

  constructor(
    game: Game,
    private readonly context: PluginContext,
    private readonly code: GameCode,
  ) {
    this.generators = new Generators(game);
  }

  totals(): Totals {
    const screens = this.context.stack.entries.map(({ screen }) => screen).reverse();
    const isOwn = (object: object): boolean =>
      Object.getPrototypeOf(object) === Object.prototype ||
      object instanceof Screen ||
      this.code.declares(object);
    return totalsOf([...screens, ...this.code.variables()], isOwn);
  }

  /** The state now, against that of the last call. */
  sample(): Sample {
    const before = this.last;
    this.last = this.totals();
    return {
      stack: this.context.stack.entries.map(({ name }) => name).join(' > '),
      generators: this.generators
        .states()
        .map((state) => Math.round(state.reduce((sum, value) => sum + value) * 1e6) % 1e9),
      moves: movesBetween(before, this.last),
    };
  }

  /** Has the next sample report no moves, since a swap has changed values that the game did not. */
  blur(): void {
    this.last = new Map();
  }

  /** Whether the last sample found numbers under a name. */
  knows(name: string): boolean {
    return this.last.has(name);
  }
}
