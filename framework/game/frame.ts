import type { Font } from '../font/font.ts';
import type { FontSize } from '../font/font-size.ts';
import type { KeyEvent } from '../input/events.ts';
import type { Picture } from '../raster/picture.ts';
import type { Caption } from '../sprite/sprite-list.ts';

/** The grid's font: Terminus at a size, or the game's own with an optional bold face. */
export type GridFont = FontSize | { readonly normal: Font; readonly bold?: Font };

/** A sound to play: a file's path, or zzfx parameters with `null` for each gap. */
export interface SoundCue {
  source: string | (number | null)[];
  volume: number;
  rate: number;
  pan: number;
}

/** What a host with speakers plays. */
export interface SoundFrame {
  /** To be played once, new in this frame. */
  readonly cues: SoundCue[];
  /** To be fetched ahead of need. The list only grows. */
  readonly preloads: SoundCue['source'][];
  /** What should be looping now. */
  music: SoundCue | undefined;
  volume: number;
  musicVolume: number;
  muted: boolean;
}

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

/** What a host shows, as plain data. The loop reuses one of these, so a host copies what it keeps. */
export interface Frame extends Picture {
  /** The cell at which the player is typing, if they are. */
  caret: { x: number; y: number } | undefined;
  /** Whether the game wants a key that the host might otherwise keep, such as Tab or F1. */
  claimsKey?(event: KeyEvent): boolean;
  /** Whether a finger that lands on this cell drags, rather than swipes. */
  claimsDrag?(x: number, y: number): boolean;
  /** What a screen reader should say, new in this frame. */
  readonly announcements: string[];
  /** The texts among the sprites. */
  readonly captions: readonly Caption[];
  /** Absent until the game first uses sound. */
  sound?: SoundFrame;
  readonly effects: EffectsFrame;
  font: GridFont;
}
