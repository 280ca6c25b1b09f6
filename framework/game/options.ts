import { checkFontSize, type FontSize } from '../grid/font-size.ts';
import type { Bindings } from '../input/actions.ts';
import { PixtermError, quote, unknownName } from '../platform/errors.ts';
import type { Words } from './words.ts';

/** The types that only a browser has. Its entry fills this in. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to from another module.
export interface HostTypes {}

/** One of `HostTypes`, or `Otherwise` where the entry in use does not have it. */
export type HostType<Name extends string, Otherwise> = Name extends keyof HostTypes
  ? HostTypes[Name]
  : Otherwise;

/** The settings of a `Game`. */
export interface GameOptions {
  /** The page's or the terminal's title, and the game's name for screen readers. */
  title?: string;
  /** Names the game's saves, preferences and key bindings; the title by default. */
  id?: string;
  /** The most frames a second; 60 by default. */
  targetFps?: number;
  /** The width in cells; 120 by default. */
  columns?: number;
  /** The height in cells; 40 by default. */
  rows?: number;
  /** The element to fill, or its selector. Without one the game has the window, and takes keys at once. */
  parent?: string | HostType<'element', object>;
  /** The theme's name, until the player's saved choice is applied. */
  theme?: string;
  /** The font size, unless the player has saved one; `'auto'` by default. */
  fontSize?: FontSize;
  /** `'scale'`, the default, keeps the grid's size; `'fill'` changes it with the window and the font. */
  fit?: 'scale' | 'fill';
  /** The painter. `'auto'`, the default, takes WebGL where a GPU runs it. */
  renderer?: 'auto' | 'webgl' | 'canvas';
  /** Whether the CRT look is on, unless the player has saved a choice. It needs WebGL. */
  crt?: boolean;
  /** Starts `game.random`; by default it differs in each run. */
  seed?: number | string;
  /** The game's own actions. One that has a default action's name replaces it. */
  actions?: Bindings;
  /** Replaces the English that widgets, consoles and hosts show and speak. */
  words?: Partial<Words>;
  /** Shows a direction pad and two buttons: on touch screens when true, and everywhere when `'always'`. */
  touchPad?: boolean | 'always';
  /** Whether a moving finger swipes, as it does by default. With `'hold'` a swipe lasts until the finger lifts, and with false it drags like a mouse. */
  swipes?: boolean | 'hold';
}

/** Refuses a setting that no host could follow. */
export function checkOptions({
  targetFps = 60,
  fit = 'scale',
  renderer = 'auto',
  fontSize = 'auto',
}: GameOptions): void {
  const fits = ['scale', 'fill'];
  const renderers = ['auto', 'webgl', 'canvas'];
  if (!(targetFps > 0 && targetFps <= 1000))
    throw new PixtermError(`targetFps must be above 0 and at most 1000, not ${quote(targetFps)}.`);
  if (!fits.includes(fit)) throw unknownName('fit', fit, fits);
  if (!renderers.includes(renderer)) throw unknownName('renderer', renderer, renderers);
  checkFontSize(fontSize);
}
