import type { Font } from '../../font/font.ts';
import type { Game } from '../../game/game.ts';
import { contextOf } from '../../game/plugin.ts';
import type { Point } from '../../grid/point.ts';
import type { Style } from '../../grid/style.ts';
import { Surface } from '../../grid/surface.ts';
import type { LayerSpriteOptions } from '../../layer/layer-sprites.ts';
import { PixtermError, quote } from '../../platform/errors.ts';

/** The options of any target's `put`. Each target uses the ones that it knows. */
export interface DrawStyle extends Style, LayerSpriteOptions {
  /** For `game.sprites`, the font or tile sheet. */
  font?: Font;
}

/** Where animations and particles are drawn: `layer.sprites`, `game.sprites`, `cli`, a view, or an object of your own. */
export interface DrawTarget {
  /** Draws one character or named tile. */
  put(x: number, y: number, char: string, style?: DrawStyle): void;
}

/** Whether the player has turned motion off. A replay holds both settings, so it may decide what is drawn. */
export function isStill(game: Game): boolean {
  return game.reducedMotion || !contextOf(game).choices.get('motion', true);
}

export function checkTarget(target: DrawTarget, call: string): void {
  if (typeof target?.put !== 'function')
    throw new PixtermError(`${call} takes layer.sprites, game.sprites or cli first, not ${quote(target)}.`);
}

export function checkChar(char: string, call: string): void {
  if (typeof char !== 'string')
    throw new PixtermError(`${call} takes a character or a tile's name, not ${quote(char)}.`);
}

/** A copy of where something is now. */
export function placeOf(thing: Point, call: string): Point {
  if (Number.isFinite(thing?.x) && Number.isFinite(thing.y)) return { x: thing.x, y: thing.y };
  const given =
    typeof thing === 'object' && thing ? `x: ${quote(thing.x)}, y: ${quote(thing.y)}` : quote(thing);
  throw new PixtermError(`${call} takes an object whose x and y are numbers, not ${given}.`);
}

/** Draws on any target. Cells have neither fractions nor opacity, so they get the nearest cell and `dim`. */
export function putOn(target: DrawTarget, x: number, y: number, char: string, style: DrawStyle): void {
  // What is put on a layer itself stays there, and would leave a trail.
  const { sprites } = target as { sprites?: DrawTarget };
  if (!(target instanceof Surface)) target.put(x, y, char, style);
  else if (sprites?.put) sprites.put(x, y, char, style);
  else
    target.put(
      Math.round(x),
      Math.round(y),
      char,
      (style.opacity ?? 1) < 0.5 ? { ...style, dim: true } : style,
    );
}
