import { type Game, rgb } from 'pixterm';
import type { Rgb } from '../content/tiles.ts';

export const toColor = ([red, green, blue]: Rgb): number => rgb(red, green, blue);

export const scale = ([red, green, blue]: Rgb, factor: number): Rgb => [
  red * factor,
  green * factor,
  blue * factor,
];

export const sum = (a: Rgb, b: Rgb): Rgb => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];

/** The colour at a place, from 0 to 1, along a gradient. */
export function gradient(stops: readonly Rgb[], place: number): Rgb {
  const at = Math.max(0, Math.min(0.9999, place)) * (stops.length - 1);
  const index = Math.floor(at);
  return sum(scale(stops[index], 1 - (at - index)), scale(stops[index + 1], at - index));
}

/** A number from 0 to 1 that is always the same for a place. Drawing must leave the game's random numbers alone. */
export function noise(x: number, y: number): number {
  const mixed = Math.imul(x * 7919 + y * 104729 + 1, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 8) / 2 ** 24;
}

/** The time that flames go by. It ticks ten times a second, which spares a terminal, or not at all on request. */
export const flameTime = (game: Game): number => (game.reducedMotion ? 0 : Math.floor(game.time * 10) / 10);
