import { boundsOf, clipOf } from '../grid/home.ts';
import type { Style } from '../grid/style.ts';
import type { Surface } from '../grid/surface.ts';
import { textWidth } from '../grid/width.ts';
import { StyledText, toSpans } from '../text/content.ts';
import { layoutText } from '../text/layout-text.ts';
import type { TextSpan } from '../text/options.ts';
import { withSymbols } from '../text/ruler.ts';

/** Where text goes in a space that is wider than it. */
export type Alignment = 'left' | 'center' | 'right';

/** The setting that lets a widget's texts have styles. */
export interface AnsiOption {
  /** Whether its texts obey ANSI styles, such as those from `styled()`. Leave it off for what players write. */
  ansi?: boolean;
}

interface LineOptions extends AnsiOption {
  x: number;
  y: number;
  width: number;
  align?: Alignment;
  /** Whether the text's own colors give way, as they must on a highlight or when it is grayed out. */
  isRecolored?: boolean;
}

export const clamp = (value: number, min: number, max: number): number =>
  value > min ? Math.max(min, Math.min(value, max)) : min;

/** Rounds a value between 0 and `end`, but not to either of them, so that nearly full never looks full. */
export const roundInside = (value: number, end: number): number =>
  value > 0 && value < end && end > 1 ? clamp(Math.round(value), 1, end - 1) : Math.round(value);

/** The cell of the grid that is nearest to one of a surface's, among those that are not clipped away. */
export function nearestShown(surface: Surface, column: number, row: number): [x: number, y: number] {
  const corner = boundsOf(surface);
  const { x, y, width, height } = clipOf(surface);
  return [clamp(corner.x + column, x, x + width - 1), clamp(corner.y + row, y, y + height - 1)];
}

/** The width of the widest text. */
export const widest = (texts: readonly string[]): number =>
  texts.reduce((width, text) => Math.max(width, textWidth(text)), 0);

/** The characters of a text, to measure or to speak. */
export const plainText = (text: string, ansi: boolean | undefined): string =>
  ansi && String(text).includes('\x1b') ? new StyledText(text, true, {}).text : text;

function spansOf(text: string, isRecolored: boolean | undefined): TextSpan[] {
  return toSpans(text, {}).map(({ fg, bg, inverse, dim, ...span }) => ({
    ...span,
    ...(isRecolored ? {} : { fg, bg, inverse, dim }),
    text: withSymbols(span.text),
  }));
}

/** Prints a text in `width` cells from (x, y), with an ellipsis if it does not fit. */
export function printLine(
  surface: Surface,
  text: string,
  { x, y, width, align = 'left', ansi, isRecolored }: LineOptions,
  style: Style,
): void {
  if (!(width >= 1)) return;
  const line = layoutText(ansi ? spansOf(text, isRecolored) : withSymbols(String(text)), {
    width,
    align,
    wrap: 'character',
    maxLines: 1,
    overflow: 'ellipsis',
  });
  line.draw(surface, x, y, { style });
}
