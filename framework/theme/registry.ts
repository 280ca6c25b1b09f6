import basicBlack from '../../themes/basic_black.json';
import basicWhite from '../../themes/basic_white.json';
import catppuccinLatte from '../../themes/catppuccin_latte.json';
import catppuccinMocha from '../../themes/catppuccin_mocha.json';
import dracula from '../../themes/dracula.json';
import gruvboxDark from '../../themes/gruvbox_dark.json';
import orangeSunset from '../../themes/orange_sunset.json';
import pastelPink from '../../themes/pastel_pink.json';
import solarizedDark from '../../themes/solarized_dark.json';
import solarizedLight from '../../themes/solarized_light.json';
import { unknownName } from '../platform/errors.ts';
import { parseTheme, type Theme } from './theme.ts';

/** The theme of a grid that has chosen none. */
export const DEFAULT_THEME = 'basic_black';

const bundled = [
  basicBlack,
  basicWhite,
  catppuccinMocha,
  catppuccinLatte,
  solarizedDark,
  solarizedLight,
  gruvboxDark,
  dracula,
  pastelPink,
  orangeSunset,
];
const themes = new Map<string, Theme>(bundled.map((json) => [json.name, parseTheme(json)]));

/** The names of all themes: the bundled ones, then the game's own. */
export function getThemeNames(): string[] {
  return [...themes.keys()];
}

/** The theme of that name. An unknown name throws an error that lists the known ones. */
export function getTheme(name: string): Theme {
  const theme = themes.get(name);
  if (!theme) throw unknownName('theme', name, themes.keys());
  return theme;
}

/**
 * Checks and adds a theme, given as an object or as the text or bytes of a JSON file; errors name `file`.
 * It replaces a theme of the same name, and grids that show that one are recoloured.
 */
export function registerTheme(json: object | string, file?: string): Theme {
  const theme = parseTheme(json, file);
  themes.set(theme.name, theme);
  return theme;
}
