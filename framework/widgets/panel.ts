import type { View } from '../ansi/view.ts';
import type { Color } from '../grid/color.ts';
import { homeWithin, laidOutIn } from '../grid/home.ts';
import type { BoxOptions, Rect } from '../grid/surface.ts';
import { readableColor, themeColors } from './colors.ts';
import { type Area, inset, rectOf } from './layout.ts';
import { type AnsiOption, printLine } from './line.ts';

/** How a panel looks. */
export interface PanelOptions extends AnsiOption {
  /** Text on the top border. */
  title?: string;
  /** Text at the right of the bottom border, such as the keys to press. */
  footer?: string;
  /** The kind of line; `'rounded'` by default. */
  border?: BoxOptions['border'];
  /** The colour of the line and the title, in place of the theme's. */
  color?: Color;
}

/** Draws a filled box, and returns the rectangle inside it, with a column of padding at each side. */
export function drawPanel(target: View, area: Area, options: PanelOptions = {}): Rect {
  const { title, footer, border = 'rounded' } = options;
  const colors = themeColors(target);
  const color = options.color === undefined ? undefined : readableColor(target, options.color);
  const rect = rectOf(area);
  const view = target.view(rect);
  const space = { x: 2, width: view.columns - 4, ansi: options.ansi };
  view.box(0, 0, view.columns, view.rows, { border, fg: color ?? colors.border, bg: colors.surface });
  if (footer)
    printLine(view, ` ${footer} `, { ...space, y: view.rows - 1, align: 'right' }, { fg: colors.muted });
  if (title) printLine(view, ` ${title} `, { ...space, y: 0 }, { fg: color ?? colors.accent, bold: true });
  return inset(laidOutIn(homeWithin(target, rect), { ...rect }), 2, 1);
}
