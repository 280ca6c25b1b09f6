import type { Font } from '../font/font.ts';
import { toCell } from '../grid/region.ts';
import type { Style } from '../grid/style.ts';
import type { Rect, Surface } from '../grid/surface.ts';
import { PixtermError } from '../platform/errors.ts';
import { alignRows, lengthOf, stackRows } from './compose.ts';
import { overlay } from './content.ts';
import { indexAt, pointAt, type TextPoint } from './hit-test.ts';
import type { TextLine } from './line.ts';
import { penAfter } from './line-end.ts';
import type { Paragraph } from './paragraph.ts';
import type { TextPen } from './pen.ts';
import type { PlacedGlyph } from './placed.ts';
import { type TextWord, wordsOf } from './words.ts';
import { Wrapper } from './wrap.ts';

/** How a layout is drawn on the grid. */
export interface DrawOptions {
  /** The style of whatever the layout leaves unstyled. */
  style?: Style;
  /** Only characters before this index are drawn, so a text can be revealed without its words moving. */
  end?: number;
}

function union(rects: readonly Rect[]): Rect {
  if (rects.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of rects) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/**
 * A text that has been set. It never changes. Positions count from the top-left corner of its box, in cells
 * or in the font's pixels, and indices count UTF-16 units of `text`.
 */
export class TextLayout {
  /** The whole text, without its escapes. */
  readonly text: string;
  /** The lines that fit the box; always at least one. */
  readonly lines: readonly TextLine[];
  /** The width of the text, without trailing spaces. */
  readonly width: number;
  /** The height that the lines take. */
  readonly height: number;
  /** Whether some of the text was left out. */
  readonly truncated: boolean;
  /** The whole characters in `text`, newlines among them: what a typewriter has to reveal. */
  readonly characterCount: number;
  /** The whole characters that fit the box, with trailing spaces and the newlines between its lines. */
  readonly shownCount: number;
  /** The `start` of the next page, or `undefined` if this is the last. */
  readonly next: number | undefined;
  /** The font that it was given. On the grid there is none. */
  readonly font: Font | undefined;
  /** The factor by which the font's pixels are enlarged. */
  readonly scale: number;
  /** From one line of the main font to the next. */
  readonly lineHeight: number;
  /** The side of the font's em square, at the size that `fit` chose. */
  readonly em: number;
  /** @internal */
  readonly vertical: boolean;
  private readonly isFull: boolean;
  private knownGlyphs: PlacedGlyph[] | undefined;
  private knownWords: TextWord[] | undefined;

  /** @internal */
  constructor(
    private readonly paragraphs: readonly Paragraph[],
    /** @internal */
    readonly wrapper: Wrapper,
  ) {
    const { source, ruler, settings } = wrapper;
    const stack = stackRows(paragraphs, wrapper);
    this.text = source.text;
    this.lines = alignRows(stack, wrapper);
    this.vertical = settings.direction === 'ttb';
    const length = this.lines.reduce(
      (most, line) => Math.max(most, lengthOf(line.row) + line.place.slack),
      0,
    );
    this.width = this.vertical ? stack.depth : length;
    this.height = this.vertical ? length : stack.depth;
    this.truncated = stack.truncated;
    const last = paragraphs[paragraphs.length - 1];
    this.characterCount = last.order + last.characters.length;
    const newlines = new Set(stack.rows.map(({ row }) => row.paragraph)).size - 1;
    this.shownCount = stack.rows.reduce((count, { row }) => count + row.to - row.from, newlines);
    this.next = stack.next;
    this.isFull = stack.isFull;
    this.font = settings.font;
    this.scale = settings.scale;
    this.lineHeight = ruler.extent([]).thickness + settings.lineSpacing;
    this.em = ruler.em;
  }

  /** Every glyph, line by line. */
  get glyphs(): readonly PlacedGlyph[] {
    this.knownGlyphs ??= this.lines.flatMap((line) => line.glyphs);
    return this.knownGlyphs;
  }

  /** Every word, in reading order. One that is broken over lines comes as a part for each. */
  get words(): readonly TextWord[] {
    this.knownWords ??= this.lines.flatMap(wordsOf);
    return this.knownWords;
  }

  /** Where the text ends, after any trailing spaces. Pass it as the `pen` of a text that goes on from there. */
  get pen(): TextPen {
    return penAfter(this.lines, this.wrapper, this.isFull);
  }

  /** How far the pen moves along the longest line, trailing spaces included. */
  get advance(): number {
    return this.linesWithSpaces().reduce(
      (most, rect) => Math.max(most, this.vertical ? rect.height : rect.width),
      0,
    );
  }

  /** The rectangle around the lines, without trailing spaces. */
  get bounds(): Rect {
    return union(this.lines);
  }

  /** The rectangle around the lines with their trailing spaces, which may hang outside the box. */
  get boundsWithSpaces(): Rect {
    return union(this.linesWithSpaces());
  }

  /** The smallest rectangle that holds every cell or pixel that the glyphs cover. */
  get inkBounds(): Rect {
    return union(this.glyphs.flatMap((glyph) => this.wrapper.ruler.inkOf(glyph) ?? []));
  }

  /** The narrowest box in which no word is broken, and the height that the text then needs. */
  get minSize(): { width: number; height: number } {
    const { source, ruler, settings } = this.wrapper;
    const stackIn = (room: number) => {
      const box = this.vertical ? { width: Infinity, height: room } : { width: room, height: Infinity };
      return stackRows(
        this.paragraphs,
        new Wrapper(source, ruler, { ...settings, ...box, maxLines: Infinity, pen: undefined }),
        false,
      );
    };
    const { length } = stackIn(settings.wrap === 'none' ? Infinity : 0);
    const { depth } = stackIn(length);
    return this.vertical ? { width: depth, height: length } : { width: length, height: depth };
  }

  /** The index of the character at a point, or of the nearest one. Past the end of a line, it is that end. */
  indexAt(x: number, y: number): number {
    return indexAt(this.lines, this.vertical, x, y, false);
  }

  /** The index at which a click at a point puts the caret: the nearest gap between whole characters. */
  caretAt(x: number, y: number): number {
    return indexAt(this.lines, this.vertical, x, y, true);
  }

  /** Where the character at an index lies. The index may be the text's length. */
  pointAt(index: number): TextPoint {
    return pointAt(this.lines, this.wrapper.ruler.space, index);
  }

  /** Draws on a grid or a view, with the box's corner at (x, y). Lines outside of it cost nothing. */
  draw(surface: Surface, x = 0, y = 0, options: DrawOptions = {}): void {
    if (this.font)
      throw new PixtermError('Text in a font is measured in pixels: draw it with drawTextSprites.');
    const { style: base, end = Infinity } = options;
    const { width, height } = this.wrapper.settings;
    if (width === 0 || height === 0) return;
    const [left, top] = [toCell(x), toCell(y)];
    let own: Style | undefined;
    let style: Style = {};
    for (const line of this.lines) {
      if (top + line.y >= surface.rows || top + line.y + line.height <= 0) continue;
      for (const glyph of line.glyphs) {
        if (glyph.index >= end) continue;
        if (glyph.style !== own) style = base ? overlay(base, glyph.style) : glyph.style;
        own = glyph.style;
        const { slot } = glyph;
        // A stretched space or a tab covers more cells than its one glyph.
        if (slot.length > slot.character.advance && slot.character.kind !== 'ink') {
          const gap = line.stretchOf(slot.position, slot.length);
          surface.print(' '.repeat(gap.width), left + gap.x, top + gap.y, style);
        }
        surface.put(left + glyph.x, top + glyph.y, glyph.char, style);
      }
    }
  }

  private linesWithSpaces(): Rect[] {
    return this.lines.map((line) =>
      line.stretchOf(
        line.slots[0]?.position ?? 0,
        line.slots.reduce((sum, slot) => sum + slot.length, 0),
      ),
    );
  }
}
