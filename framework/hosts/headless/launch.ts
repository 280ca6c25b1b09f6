import { platform } from '#platform';
import type { Game } from '../../game/game.ts';
import { hostProviders } from '../../game/host.ts';
import type { GameEvent } from '../../input/events.ts';
import { memoryStore, useStore } from '../../storage/store.ts';
import { HeadlessHost } from './headless-host.ts';

function codeOf(key: string): string {
  if (/^[a-z]$/i.test(key)) return `Key${key.toUpperCase()}`;
  return /^\d$/.test(key) ? `Digit${key}` : key === ' ' ? 'Space' : key;
}

/** A game running headless, and the means to play it. */
export class TestGame {
  /** @internal */
  constructor(
    /** The game itself. */
    readonly game: Game,
    private readonly host: HeadlessHost,
  ) {}

  /** Everything that screen readers have been asked to say. */
  get announcements(): readonly string[] {
    return this.host.announcements;
  }

  /** Runs frames. An exception in a screen is thrown from here. */
  async step(frames = 1): Promise<void> {
    for (let frame = 0; frame < frames; frame++) {
      await this.game.loop.step(1 / (this.game.options.targetFps ?? 60));
      await platform.nextTask();
      if (this.host.failure) throw this.host.failure.error;
    }
  }

  /** Delivers events in one frame. */
  async send(...events: GameEvent[]): Promise<void> {
    for (const event of events) this.game.loop.send(event);
    await this.step();
  }

  /** Presses and releases a key. */
  async press(key: string): Promise<void> {
    const event = {
      key,
      code: codeOf(key),
      shift: false,
      ctrl: false,
      alt: false,
      meta: false,
      repeat: false,
    };
    const typed: GameEvent[] = [...key].length === 1 ? [{ type: 'text', text: key }] : [];
    await this.send({ type: 'keydown', ...event }, ...typed, { type: 'keyup', ...event });
  }

  /** Types a text, a key a frame. */
  async type(text: string): Promise<void> {
    for (const char of text) await this.press(char === '\n' ? 'Enter' : char);
  }

  /** Clicks a cell. */
  async click(x: number, y: number): Promise<void> {
    await this.send({ type: 'pointerdown', x, y, button: 0 }, { type: 'pointerup', x, y, button: 0 });
  }

  /** The screen as text. */
  text(): string {
    return this.game.cli.lines().join('\n');
  }
}

/** Makes a game with fresh storage and a fixed seed, and runs its first frame headless. */
export async function launch(createGame: () => Game | Promise<Game>): Promise<TestGame> {
  const host = new HeadlessHost();
  useStore(memoryStore());
  hostProviders.override = {
    adjust: (options) => ({ ...options, seed: options.seed ?? 1 }),
    create: () => host,
  };
  try {
    const test = new TestGame(await createGame(), host);
    void test.game.run();
    await test.step();
    return test;
  } finally {
    hostProviders.override = undefined;
  }
}
