import type { HostEvent } from '../input/controls.ts';
import type { GameEvent } from '../input/events.ts';
import type { Failure } from './guard.ts';

/** How a plugin follows a game, in the order of a frame. */
export interface FrameHooks {
  /** A frame is about to run on these events from the host. The game may stop before it is drawn. */
  onStep?(events: readonly HostEvent[], dt: number): void;
  /** Hears each event before the top screen, and consumes it by returning true. */
  onEvent?(event: GameEvent): boolean;
  /** The screens are about to draw. Returning true skips that and the host, for a frame that nobody will see. */
  onRender?(): unknown;
  /** The screens have drawn the frame. */
  onDrawn?(): void;
  /** The frame is about to be shown: the moment for a plugin to fill in its part. */
  onFrame?(): void;
  /** The frame is over, whether the host has shown it or it was skipped. */
  onShown?(): void;
  onFailure?(failure: Failure): void;
  onStop?(): void;
}
