import { boundsOf, clipOf } from '../grid/home.ts';
import type { Style } from '../grid/style.ts';
import type { Surface } from '../grid/surface.ts';
import { textWidth } from '../grid/width.ts';
import { layoutText } from '../text/layout-text.ts';
import { withSymbols } from '../text/ruler.ts';

/** Where text goes in a space that is wider than it. */
export type Alignment = 'left' | 'center' | 'right';

export const clamp = (value: number, min: number, max: number): number =>
  value > min ? Math.max(min, Math.min(value, max)) : min;

/** The cell of the grid that is nearest to one of a surface's, among those that are not clipped away. */
export function nearestShown(surface: Surface, column: number, row: number): [x: number, y: number] {
  const corner = boundsOf(surface);
  const { x, y, width, height } = clipOf(surface);
  return [clamp(corner.x + column, x, x + width - 1), clamp(corner.y + row, y, y + height - 1)];
}

/** The width of the widest text. */
export const widest = (texts: readonly string[]): number =>
  texts.reduce((width, text) => Math.max(width, textWidth(text)), 0);

/** Prints plain text in `width` cells from (x, y), with an ellipsis if it does not fit. */
export function printLine(
  surface: Surface,
  text: string,
  { x, y, width, align = 'left' }: { x: number; y: number; width: number; align?: Alignment },
  style: Style,
): void {
  if (!(width >= 1)) return;
  const line = layoutText(withSymbols(String(text)), {
    width,
    align,
    wrap: 'character',
    maxLines: 1,
    overflow: 'ellipsis',
  });
  line.draw(surface, x, y, { style });
}
