import type { Game } from '../../game/game.ts';
import { contextOf } from '../../game/plugin.ts';
import { PixtermError, quote } from '../../platform/errors.ts';
import { isStill } from './drawing.ts';

/** The settings of `frameOf`. */
export interface FrameOptions {
  /** Frames a second; 8 by default. */
  fps?: number;
  /** The `game.time` at which the first frame shows; 0 by default. */
  since?: number;
  /** Whether it starts again after the last frame, as it does by default. */
  loop?: boolean;
}

/** Sums of frame lengths come out a little short. */
const SLACK = 1e-6;

/**
 * The frame of an animation that shows now, from a list of characters, tile names or anything else. It follows from game
 * time alone. Under reduced motion it is always the first.
 */
export function frameOf<Frame>(
  game: Game,
  frames: readonly Frame[],
  options?: FrameOptions & { loop?: true },
): Frame;
/** With `loop: false` it plays once, and gives `undefined` before and after. */
export function frameOf<Frame>(
  game: Game,
  frames: readonly Frame[],
  options: FrameOptions,
): Frame | undefined;
export function frameOf<Frame>(
  game: Game,
  frames: readonly Frame[],
  options: FrameOptions = {},
): Frame | undefined {
  contextOf(game);
  if (!Array.isArray(frames) || frames.length === 0)
    throw new PixtermError(`frameOf takes a list of frames, such as ['|', '/', '-'], not ${quote(frames)}.`);
  if (typeof options !== 'object')
    throw new PixtermError(`frameOf takes options last, such as { fps: 8 }, not ${quote(options)}.`);
  const { fps = 8, since = 0, loop = true } = options;
  if (!(Number.isFinite(fps) && fps >= 0))
    throw new PixtermError(`fps must be 0 or more, not ${quote(fps)}.`);
  // An infinity is a handy start for what has not happened.
  if (typeof since !== 'number' || Number.isNaN(since) || (loop && !Number.isFinite(since)))
    throw new PixtermError(`since must be a game.time, not ${quote(since)}.`);
  const index = Math.floor((game.time - since) * fps + SLACK);
  if (!loop && !(index >= 0 && index < frames.length)) return undefined;
  return frames[isStill(game) ? 0 : ((index % frames.length) + frames.length) % frames.length];
}
