import type { Font } from '../font/font.ts';
import type { Style } from '../grid/style.ts';
import { checkChoice } from '../platform/check-option.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import { wholeScale } from '../sprite/sprite-list.ts';
import { checkPen, kindOf, type TextPen } from './pen.ts';

/** A piece of text in one style. Its text is never read as escapes. */
export interface TextSpan extends Style {
  /** The characters. */
  text: string;
}

/** What the typesetter sets: a string, which may hold ANSI styles, or a list of strings and spans. */
export type TextContent = string | readonly (string | TextSpan)[];

/** How a text is set. Lengths are in cells, or in pixels when there is a `font`. */
export interface TextOptions {
  /** The box's width; unbounded by default. */
  width?: number;
  /** The box's height; unbounded by default. Lines that would pass it are left out, but for the first. */
  height?: number;
  /** The most lines to keep. */
  maxLines?: number;
  /** Set this to false for players' text: escapes then show as symbols. */
  ansi?: boolean;
  /** The style of whatever the content leaves unstyled. */
  style?: Style;
  /**
   * Where lines break: by the Unicode rules (the default), after any character, or only at newlines.
   * `'wholeWord'` is `'word'`, except that a word longer than a line passes the edge unbroken.
   */
  wrap?: 'word' | 'wholeWord' | 'character' | 'none';
  /** The index in the text at which the box starts. For the next page, pass the `next` of this one. */
  start?: number;
  /** The `pen` of an earlier layout in the same box. The text then starts where that one ended. */
  pen?: TextPen;
  /** Whether text that does not fit is just left out (the default) or ends in `…`. */
  overflow?: 'clip' | 'ellipsis';
  /** Where each line lies along the box. `'start'`, the default, and `'end'` follow the paragraph's direction. */
  align?: 'start' | 'center' | 'end' | 'justify' | 'left' | 'right';
  /** Whether `align` moves all the lines as one piece, as a banner or a picture needs. */
  block?: boolean;
  /** Where the lines lie in a box that has room to spare. In vertical text, `'top'` is the right edge. */
  verticalAlign?: 'top' | 'middle' | 'bottom';
  /** `'auto'`, the default, follows each paragraph's first letter, or a font's own direction. `'ttb'` sets columns from the right. */
  direction?: 'auto' | 'ltr' | 'rtl' | 'ttb';
  /** Spaces from one tab stop to the next; 8 by default. */
  tabSize?: number;
  /** The first tab stops, from the start of the line. `tabSize` takes over after them. */
  tabStops?: readonly number[];
  /** Room added between characters. */
  letterSpacing?: number;
  /** Room added to each space. */
  wordSpacing?: number;
  /** Room added between lines. */
  lineSpacing?: number;
  /** Measures in this font's pixels instead of cells. */
  font?: Font;
  /** The font for bold text. Without one, `font` is thickened. */
  boldFont?: Font;
  /** Sets outline fonts at this many pixels to the em, whatever size they were loaded at. */
  size?: number;
  /** A whole factor from 1 to 64 by which the font's pixels are enlarged. */
  scale?: number;
  /** Picks the largest size at which the text fits its box in whole words; `'shrink'` never enlarges it. */
  fit?: 'shrink' | 'fill';
  /** A BCP 47 tag, for fonts that shape some languages in their own way. */
  language?: string;
  /** OpenType features to turn on or off, such as `{ liga: false, smcp: true }`. */
  features?: Readonly<Record<string, boolean | number>>;
}

type Optional = 'start' | 'pen' | 'font' | 'boldFont' | 'size' | 'fit' | 'language' | 'features';

/** Options that have been checked, with their defaults in place. */
export interface Settings extends Required<Omit<TextOptions, Optional>>, Pick<TextOptions, Optional> {
  /** The factor below 1 by which `fit` has scaled a bitmap font down. */
  shrink?: number;
}

const MAX_SPACING = 10_000;
/** A box beyond this is as good as unbounded, and arithmetic on it would lose whole pixels. */
const LONGEST = 1e9;

function checkFont(font: Font | undefined): Font | undefined {
  if (font === undefined || typeof font?.glyphById === 'function') return font;
  throw new PixtermError(`${quote(font)} is not a Font. Pass what "await loadFont(...)" gives.`);
}

/** Checks options. On the grid lengths are rounded down; a negative or `NaN` size counts as 0. */
export function settle(options: TextOptions): Settings {
  const font = checkFont(options.font);
  const { tabStops = [] } = options;
  const direction = (options.direction ?? 'auto') === 'auto' ? font?.direction : options.direction;
  if (!Array.isArray(tabStops))
    throw new PixtermError(`tabStops is a list of positions, not ${quote(tabStops)}.`);
  const snap = font ? Number : Math.floor;
  const size = (value = Infinity): number => (value > LONGEST ? Infinity : value > 0 ? snap(value) : 0);
  const spacing = (value = 0): number =>
    snap(Math.min(MAX_SPACING, Math.max(font ? -MAX_SPACING : 0, value))) || 0;
  return {
    width: size(options.width),
    height: size(options.height),
    maxLines: Math.max(1, Math.floor(size(options.maxLines))),
    ansi: options.ansi !== false,
    style: { ...options.style },
    wrap: checkChoice('wrap', options.wrap, ['word', 'wholeWord', 'character', 'none']),
    start: options.start === undefined ? undefined : size(options.start),
    pen: checkPen(options.pen, kindOf(font, direction)),
    overflow: checkChoice('overflow', options.overflow, ['clip', 'ellipsis']),
    align: checkChoice('align', options.align, ['start', 'center', 'end', 'justify', 'left', 'right']),
    block: options.block === true,
    verticalAlign: checkChoice('verticalAlign', options.verticalAlign, ['top', 'middle', 'bottom']),
    direction: checkChoice('direction', direction, ['auto', 'ltr', 'rtl', 'ttb']),
    tabSize: Math.max(1, spacing(options.tabSize ?? 8)),
    tabStops: tabStops.map(spacing).sort((a, b) => a - b),
    letterSpacing: spacing(options.letterSpacing),
    wordSpacing: spacing(options.wordSpacing),
    lineSpacing: spacing(options.lineSpacing),
    font,
    boldFont: font && checkFont(options.boldFont),
    size: size(options.size ?? 0) || undefined,
    scale: font ? wholeScale(options.scale) : 1,
    fit: options.fit === undefined ? undefined : checkChoice('fit', options.fit, ['shrink', 'fill']),
    language: options.language,
    features: options.features && { ...options.features },
  };
}
