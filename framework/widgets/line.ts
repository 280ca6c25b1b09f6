import type { Style } from '../grid/style.ts';
import type { Surface } from '../grid/surface.ts';
import { CharacterReader, textWidth } from '../grid/width.ts';

/** Where text goes in a space that is wider than it. */
export type Alignment = 'left' | 'center' | 'right';

export const clamp = (value: number, min: number, max: number): number =>
  value > min ? Math.max(min, Math.min(value, max)) : min;

/** The width of the widest text. */
export const widest = (texts: readonly string[]): number =>
  texts.reduce((width, text) => Math.max(width, textWidth(text)), 0);

function shorten(text: string, width: number): string {
  if (textWidth(text) <= width) return text;
  const reader = new CharacterReader(text);
  for (let used = 0; reader.next() && used + reader.width < width; ) used += reader.width;
  return width > 0 ? `${text.slice(0, reader.start)}…` : '';
}

/** Prints plain text in `width` cells from (x, y), with an ellipsis if it does not fit. */
export function printLine(
  surface: Surface,
  text: string,
  { x, y, width, align = 'left' }: { x: number; y: number; width: number; align?: Alignment },
  style: Style,
): void {
  const shown = shorten(String(text), width);
  const spare = width - textWidth(shown);
  surface.print(shown, x + { left: 0, center: spare >> 1, right: spare }[align], y, style);
}
