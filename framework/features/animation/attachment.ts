import type { Game } from '../../game/game.ts';
import { contextOf } from '../../game/plugin.ts';
import type { ScreenPart } from '../../game/scope.ts';
import { Screen, scopeOf } from '../../game/screen.ts';
import { PixtermError, quote } from '../../platform/errors.ts';

/** Runs a part with the screens that it was attached to. The part may outlive them, as a top-level variable does. */
export class Attachment {
  private readonly screens = new WeakSet<Screen>();
  private latest: Screen | undefined;

  constructor(
    private readonly name: 'Animations' | 'Particles',
    private readonly part: ScreenPart,
  ) {}

  /** The game of the latest screen. */
  get game(): Game | undefined {
    return this.latest?.game;
  }

  /** Whether one of its screens is on the stack, or about to join it. */
  get isLive(): boolean {
    if (!this.latest) return false;
    const { entries } = contextOf(this.latest.game).stack;
    const isLive = (screen: Screen): boolean => this.screens.has(screen) && !scopeOf(screen).isOver;
    return isLive(this.latest) || entries.some(({ screen }) => isLive(screen));
  }

  add(screen: Screen): void {
    if (!(screen instanceof Screen))
      throw new PixtermError(
        `${this.name} take their screen, as in new ${this.name}(this), not ${quote(screen)}.`,
      );
    if (this.game && this.game !== screen.game) {
      // A test may launch a game without stopping the last one.
      for (const entry of contextOf(this.game).stack.entries) scopeOf(entry.screen).parts.delete(this.part);
      this.part.onExit?.();
    }
    this.screens.add(screen);
    this.latest = screen;
    scopeOf(screen).parts.add(this.part);
  }

  /** The game, for a call that draws. Without a screen nothing would ever move, and the cause would be hard to find. */
  gameFor(call: string): Game {
    if (this.game) return this.game;
    throw new PixtermError(
      `${call} needs a screen. Write new ${this.name}(this), or call attach(this) in the screen's onEntry.`,
    );
  }
}
