import { rotMeeting } from '../../../../framework/features/replay/rot.ts';
import type { Game } from '../../../../framework/game/game.ts';

interface Generator {
  get(): number[];
  set(state: number[]): void;
  next(): void;
}

/** More than `render` would take in a frame. Past it, the generator was seeded anew rather than stepped. */
const MOST_DRAWS = 200_000;

/** The generators whose state lasts from frame to frame: `game.random`, and rot.js's once it is imported. */
export class Generators {
  private readonly list: Generator[];

  constructor({ random }: Game) {
    const get = (): number[] => [random.state];
    this.list = [{ get, set: ([state]) => Object.assign(random, { state }), next: () => random.next() }];
  }

  states(): number[][] {
    const rot = rotMeeting().generator;
    if (rot)
      this.list[1] ??= {
        get: () => rot.getState(),
        set: (to) => rot.setState(to),
        next: () => rot.getUniform(),
      };
    return this.list.map((generator) => generator.get());
  }

  /** Puts the generators where they are after so many numbers from some states. */
  restore(states: number[][], counts: number[] = []): void {
    states.forEach((state, at) => {
      this.list[at].set(state);
      for (let left = counts[at] ?? 0; left > 0; left--) this.list[at].next();
    });
  }

  /** How many numbers each has given since it had some state; -1 if that cannot be told. */
  drawsSince(states: number[][]): number[] {
    return states.map((state, at) => {
      const generator = this.list[at];
      const end = generator.get();
      const isAtEnd = (): boolean => generator.get().every((value, part) => Object.is(value, end[part]));
      let count = 0;
      for (generator.set(state); count < MOST_DRAWS && !isAtEnd(); count++) generator.next();
      generator.set(end);
      return count < MOST_DRAWS ? count : -1;
    });
  }
}
