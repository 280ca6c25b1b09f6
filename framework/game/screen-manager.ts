import type { Screen } from './screen.ts';
import type { Stack } from './stack.ts';

const STACK = Symbol('stack');

/** The screens of a game, and the stack of those that are showing. */
export class ScreenManager {
  /** @internal */
  private readonly [STACK]: Stack;

  /** @internal */
  constructor(stack: Stack) {
    this[STACK] = stack;
  }

  /** The name of the screen on top. Before the game runs, that of the screen that it will start with. */
  get current(): string | undefined {
    return this[STACK].current;
  }

  /** The screen on top. */
  get top(): Screen | undefined {
    return this[STACK].top?.screen;
  }

  /** The names on the stack, from the bottom up. */
  get stack(): string[] {
    return this[STACK].entries.map((entry) => entry.name);
  }
}
