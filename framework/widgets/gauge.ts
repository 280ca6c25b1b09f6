import type { View } from '../ansi/view.ts';
import { RULES } from '../game/environment.ts';
import type { Color } from '../grid/color.ts';
import { textWidth } from '../grid/width.ts';
import { currentOwner } from '../platform/owner.ts';
import { readableColor, themeColors } from './colors.ts';
import { type Area, rectOf } from './layout.ts';
import { type AnsiOption, clamp, printLine, roundInside } from './line.ts';

/** What a gauge shows. */
export interface GaugeOptions extends AnsiOption {
  /** How full it is, from 0 to `max`. */
  value: number;
  /** The value that fills it; 1 by default. */
  max?: number;
  /** Text over the middle of the bar. */
  label?: string;
  /** The colour of the bar; the accent by default. */
  color?: Color;
}

const EIGHTHS = ' ▏▎▍▌▋▊▉';

/** Draws a bar that fills from the left, to an eighth of a cell. It looks empty or full only when it is. */
export function drawGauge(
  target: View,
  area: Area,
  { value, max = 1, label = '', color, ansi }: GaugeOptions,
): void {
  const colors = themeColors(target);
  const bar = color === undefined ? colors.accent : readableColor(target, color);
  const view = target.view(rectOf(area));
  const { columns, rows } = view;
  const { rules = RULES } = currentOwner();
  const exact = clamp(value / max, 0, 1) * columns * 8;
  const eighths = rules >= 4 ? roundInside(exact, columns * 8) : Math.round(exact);
  const full = eighths >> 3;
  view.clear({ bg: colors.raised });
  view.fill(0, 0, full, rows, ' ', { bg: bar });
  view.fill(full, 0, 1, rows, EIGHTHS[eighths & 7], { fg: bar, bg: colors.raised });
  if (textWidth(label) === 0) return;
  const place = { x: 0, y: (rows - 1) >> 1, width: columns, align: 'center', ansi } as const;
  printLine(view, label, place, { fg: colors.text, bold: true });
  printLine(
    view.view(0, 0, full, rows),
    label,
    { ...place, isRecolored: true },
    { fg: colors.onAccent, bold: true },
  );
}
