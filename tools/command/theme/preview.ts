import { styleCodes } from '../../../framework/ansi/pen.ts';
import { COLOR_NAMES } from '../../../framework/grid/color.ts';
import { paletteOf } from '../../../framework/grid/palette.ts';
import { packBackground, packForeground, type Style } from '../../../framework/grid/style.ts';
import { type ColorDepth, recolorer } from '../../../framework/hosts/terminal/colors.ts';
import type { Theme } from '../../../framework/theme/theme.ts';

type Paint = (text: string, style?: Style) => string;

const WIDTH = 60;

/** Colours text as the theme would, whatever the terminal's own colours are. */
function painter(theme: Theme, depth: ColorDepth): Paint {
  const recolor = recolorer(depth, paletteOf(theme));
  return (text, style = {}) => {
    if (depth === 1) return text;
    const codes = styleCodes(recolor(packForeground(style), true), recolor(packBackground(style), false));
    return `\x1b[0${codes}m${text}\x1b[0m`;
  };
}

/** A theme's 16 colours on its background, in a few cells. */
export function swatches(theme: Theme, depth: ColorDepth): string {
  const paint = painter(theme, depth);
  return paint(' Aa ') + theme.palette.map((_, fg) => paint('■ ', { fg })).join('');
}

/** A card that shows each colour of a theme with its name and value. */
export function preview(theme: Theme, depth: ColorDepth): string[] {
  const paint = painter(theme, depth);
  const entry = (name: string, color: string, ink?: string): string =>
    paint('  ') +
    paint('████ ', { fg: color }) +
    paint(name.padEnd(14), { fg: ink }) +
    paint(color.padEnd(9));
  const color = (index: number): string =>
    entry(COLOR_NAMES[index], theme.palette[index], theme.palette[index]);
  const blank = paint(' '.repeat(WIDTH));
  return [
    theme.name,
    blank,
    entry('foreground', theme.foreground) + entry('background', theme.background),
    entry('cursor', theme.cursor ?? theme.foreground) + paint(' '.repeat(WIDTH / 2)),
    blank,
    ...Array.from({ length: 8 }, (_, index) => color(index) + color(index + 8)),
    blank,
  ];
}
