import type { Controls, HostEvent } from '../input/controls.ts';
import type { KeyEvent } from '../input/events.ts';
import type { Frame } from './frame.ts';
import type { Failure } from './guard.ts';
import type { HostType } from './options.ts';

/** The side of a running game that its host drives. */
export interface HostLink {
  /** What is to be shown. It can be read before the first frame, for the size, theme and font. */
  readonly frame: Frame;
  /** Whether a frame is still under way, as while a screen loads. Time that passes meanwhile is dropped. */
  readonly busy: boolean;
  /** Whether the game wants a key that the host might otherwise keep, such as Tab or F1. */
  claimsKey(event: KeyEvent): boolean;
  /** Queues an event for the next frame. */
  send(event: HostEvent): void;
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
  /** The player's device and analog input, unless a recording supplies them. */
  readonly controls?: Controls;
  /** The PixiJS container above the grid, in a browser. */
  readonly stage?: HostType<'stage', unknown>;
  /** Gets ready and starts the clock. A rejection ends `run()`. */
  start(link: HostLink): Promise<void>;
  present(frame: Frame): void;
  /** Hears of a screen's exception, once. The grid shows it until the host stops the game or the code is fixed. */
  fail(failure: Failure): void;
  /** Frees everything. It may come while `start` is under way. */
  stop(): void;
}
