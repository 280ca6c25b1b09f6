import { onFirstUse } from '../game/plugin.ts';

/** What a host with pixels does to the finished picture. */
export interface EffectsFrame {
  /** How far the picture is moved, both in cell widths. */
  shakeX: number;
  shakeY: number;
  /** From 0, the picture, to 1, only the background. */
  fade: number;
  crt: boolean;
  fullScreen: boolean;
}

declare module '../game/frame.ts' {
  interface Frame {
    effects?: EffectsFrame;
  }
}

/** The effects' part of a frame. A page needs it for the CRT look even in a game that never calls `effectsOf`. */
export const effectsFrameOf = /* @__PURE__ */ onFirstUse((_, { frame, choices, options }): EffectsFrame => {
  const crt = choices.get('crt', options.crt === true);
  frame.effects = { shakeX: 0, shakeY: 0, fade: 0, crt, fullScreen: false };
  return frame.effects;
});
