import type { GameEvent } from '../input/events.ts';
import type { Failure } from './host.ts';
import { type Screen, scopeOf } from './screen.ts';

/** A screen with the name that it goes by. */
export interface NamedScreen {
  name: string;
  screen: Screen;
}

/** Calls screens' hooks, so that an exception in any of them, thrown or rejected, becomes a `Failure`. */
export class ScreenRunner {
  /** The exception that holds the game, until hot reload clears it. */
  failure: Failure | undefined;
  /** How many hooks are running. */
  depth = 0;

  constructor(private readonly onFailure: (failure: Failure) => void) {}

  /** Runs a hook and returns its result, or `undefined` if it threw. */
  call<Result>(name: string, hook: string, run: () => Result): Result | undefined {
    this.depth++;
    try {
      const result = run();
      if (result instanceof Promise)
        result.catch((error: unknown) => this.fail({ error, screen: name, hook }));
      return result;
    } catch (error) {
      this.fail({ error, screen: name, hook });
      return undefined;
    } finally {
      this.depth--;
    }
  }

  /** Returns whether the event was taken. */
  handleEvent({ name, screen }: NamedScreen, event: GameEvent): boolean {
    const taken = this.call(name, 'handleEvent', () => {
      for (const part of [...scopeOf(screen).parts]) if (part.handleEvent?.(event) === true) return true;
      return screen.handleEvent(event);
    });
    return taken === true;
  }

  update({ name, screen }: NamedScreen, dt: number): void {
    this.call(name, 'update', () => {
      for (const part of scopeOf(screen).parts) part.update?.(dt);
      return screen.update(dt);
    });
  }

  render({ name, screen }: NamedScreen): void {
    this.call(name, 'render', () => {
      const result = screen.render();
      for (const part of scopeOf(screen).parts) part.render?.();
      return result;
    });
  }

  private fail(failure: Failure): void {
    if (this.failure) return;
    this.failure = failure;
    this.onFailure(failure);
  }
}
