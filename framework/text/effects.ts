import type { Color } from '../grid/color.ts';
import type { PlacedGlyph } from './placed.ts';

/** A glyph that is about to be drawn. An effect changes its last four members. */
export interface GlyphSprite {
  /** The glyph, with its `char`, `index`, position and style. */
  readonly glyph: PlacedGlyph;
  /** How many whole characters come before its own. */
  readonly order: number;
  /** The height of the text's em in pixels, so that a movement can suit its size. */
  readonly em: number;
  /** Seconds of game time. */
  readonly time: number;
  /** Whether the player has asked for less motion. */
  readonly reducedMotion: boolean;
  /** Pixels to the right of its place. */
  offsetX: number;
  /** Pixels below its place. */
  offsetY: number;
  /** Its colour. */
  fg: Color | undefined;
  /** From 0, unseen, to 1. */
  opacity: number;
}

/** Called for each glyph of a text that is drawn as sprites. */
export type TextEffect = (sprite: GlyphSprite) => void;

/** What every built-in effect takes. */
export interface EffectOptions {
  /** The index of the first character that it acts on. */
  from?: number;
  /** The index before which it stops. */
  to?: number;
  /** Waves, shakes, colours or characters a second. */
  speed?: number;
}

// The theme's red, yellow, green, cyan, blue and magenta, so that they suit its background.
const HUES = [1, 3, 2, 6, 4, 5];
const CHARACTERS_PER_WAVE = 10;

function within({ from = 0, to = Infinity }: EffectOptions, effect: TextEffect): TextEffect {
  return (sprite) => {
    if (sprite.glyph.index >= from && sprite.glyph.index < to) effect(sprite);
  };
}

/** A number from -1 to 1 that looks random. Drawing must not use up the game's own random numbers. */
function noise(a: number, b: number): number {
  let hash = Math.imul(a + 1, 0x9e3779b1) ^ Math.imul(b + 1, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return Math.imul(hash ^ (hash >>> 13), 0x297a2d39) / 2 ** 31;
}

/** Bobs the characters up and down by `amplitude` pixels, a sixth of an em by default, once a second. */
export function wave(options: EffectOptions & { amplitude?: number } = {}): TextEffect {
  const { amplitude, speed = 1 } = options;
  return within(options, (sprite) => {
    if (sprite.reducedMotion) return;
    const turns = sprite.order / CHARACTERS_PER_WAVE - sprite.time * speed;
    sprite.offsetY += Math.sin(2 * Math.PI * turns) * (amplitude ?? sprite.em / 6);
  });
}

/** Jolts each character by up to `amplitude` pixels, a twelfth of an em by default, 20 times a second. */
export function shake(options: EffectOptions & { amplitude?: number } = {}): TextEffect {
  const { amplitude, speed = 20 } = options;
  return within(options, (sprite) => {
    if (sprite.reducedMotion) return;
    const jolt = Math.floor(sprite.time * speed);
    const reach = amplitude ?? sprite.em / 12;
    sprite.offsetX += noise(sprite.order, 2 * jolt) * reach;
    sprite.offsetY += noise(sprite.order, 2 * jolt + 1) * reach;
  });
}

/** Runs `colors`, the theme's six hues by default, along the text at 6 steps a second. */
export function rainbow(options: EffectOptions & { colors?: readonly Color[] } = {}): TextEffect {
  const { colors = HUES, speed = 6 } = options;
  return within(options, (sprite) => {
    const step = sprite.reducedMotion ? 0 : Math.floor(sprite.time * speed);
    sprite.fg = colors.at((sprite.order - step) % colors.length);
  });
}

/** Reveals 30 characters a second, from the game time `since`. Under reduced motion, all show at once. */
export function typewriter(options: EffectOptions & { since?: number } = {}): TextEffect {
  const { since = 0, speed = 30 } = options;
  return within(options, (sprite) => {
    if (!sprite.reducedMotion && sprite.order >= (sprite.time - since) * speed) sprite.opacity = 0;
  });
}
