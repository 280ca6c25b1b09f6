import type { GameEvent } from '../input/events.ts';
import type { Frame } from './frame.ts';
import type { Observer } from './loop.ts';
import type { GameOptions, HostType } from './options.ts';

/** An exception that a screen let out. */
export interface Failure {
  error: unknown;
  /** The screen's name; empty when hot reload could not load a file, which `hook` then names. */
  screen: string;
  /** The hook that was running, such as `update`. */
  hook: string;
}

/** The side of a running game that its host drives. */
export interface HostLink {
  /** What is to be shown. It can be read before the first frame, for the size, theme and font. */
  readonly frame: Frame;
  /** Whether a frame is still under way, as while a screen loads. Time that passes meanwhile is dropped. */
  readonly busy: boolean;
  /** Whoever follows the game's frames. */
  readonly observers: Set<Observer>;
  /** Queues an event for the next frame. */
  send(event: GameEvent): void;
  /** Runs one frame that is `dt` seconds long. It does nothing while `busy`. */
  step(dt: number): Promise<void>;
  /** Stops the game; with an error, `run()` rejects with it. */
  stop(error?: unknown): void;
}

/** Supplies a game's clock and input, and shows its frames. */
export interface Host {
  /** The size of a cell in the pixels of the font that is showing. */
  readonly cellSize: { readonly width: number; readonly height: number };
  /** Whether the player has asked for less motion. */
  readonly reducedMotion?: boolean;
  /** The PixiJS container above the grid, in a browser. */
  readonly stage?: HostType<'stage', unknown>;
  /** Gets ready and starts the clock. A rejection ends `run()`. */
  start(link: HostLink): Promise<void>;
  present(frame: Frame): void;
  /** Hears of a screen's exception, once. The grid shows it until the host stops the game or the code is mended. */
  fail(failure: Failure): void;
  /** Frees everything. It may come while `start` is under way. */
  stop(): void;
}

/** Decides how new games are run. */
export interface HostProvider {
  /** Changes a new game's options, as a replay does to set the seed. */
  adjust?(options: GameOptions): GameOptions;
  create(options: GameOptions): Host;
}

/** An entry sets `standard`. A test, a replay or `pixterm play` sets `override` before the game is made. */
export const hostProviders: { standard?: HostProvider; override?: HostProvider } = {};
