import type { Game } from '../game/game.ts';

/** Follows `moveStep`, whose held directions make steps without any event. */
export interface StepListener {
  /** A direction is held in this frame, and `moveStep` sets its pace. */
  onWalking(): void;
  /** A step is due. Returning true keeps it for the next frame. */
  postponesStep(): boolean;
}

/** Each game's listener. It is kept here so that neither side downloads the other. */
export const stepListeners: WeakMap<Game, StepListener> = /* @__PURE__ */ new WeakMap();
