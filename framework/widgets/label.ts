import type { View } from '../ansi/view.ts';
import type { Style } from '../grid/style.ts';
import { layoutText } from '../text/layout-text.ts';
import type { TextContent, TextOptions } from '../text/options.ts';
import { themeColors } from './colors.ts';
import { type Area, rectOf } from './layout.ts';

/** How a label looks: a style, and the typesetter's options for placing it. */
export interface LabelOptions
  extends Style,
    Pick<TextOptions, 'align' | 'block' | 'verticalAlign' | 'wrap' | 'ansi'> {}

/**
 * Draws text, which may hold ANSI styles, wrapped to an area and ending in `…` if it does not fit.
 * Returns the number of rows that it took.
 */
export function drawLabel(target: View, area: Area, text: TextContent, options: LabelOptions = {}): number {
  const { align, block, verticalAlign, wrap, ansi, fg = themeColors(target).text, ...style } = options;
  const rect = rectOf(area);
  const box = { width: rect.width, height: rect.height, overflow: 'ellipsis' } as const;
  const layout = layoutText(text, {
    ...box,
    align,
    block,
    verticalAlign,
    wrap,
    ansi,
    style: { ...style, fg },
  });
  layout.draw(target.view(rect));
  return Math.min(rect.height, layout.lines.length);
}
