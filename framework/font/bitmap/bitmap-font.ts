import type { Font, FontMetrics, Glyph } from '../font.ts';

/** What a format's reader knows of a font. Glyphs are decoded only when they are first asked for. */
export interface BitmapData {
  name: string;
  ascent: number;
  descent: number;
  lineHeight?: number;
  cellWidth: number;
  /** The key of the glyph that stands for missing characters. */
  defaultKey?: number;
  /** Code points; a negative key is a glyph that has none. */
  keys(): Iterable<number>;
  decode(key: number): Glyph | undefined;
  kerning?(a: number, b: number): number;
}

/** The first and the last row of a glyph that have ink, or `undefined` for a blank one. */
export function inkedRows({ alpha, width }: Glyph): [first: number, last: number] | undefined {
  const first = alpha.findIndex((value) => value > 0);
  if (first < 0) return undefined;
  return [Math.floor(first / width), Math.floor(alpha.findLastIndex((value) => value > 0) / width)];
}

/** The advance that most glyphs have, leaving out marks. */
export function commonestAdvance(advances: Iterable<number>): number {
  const counts = new Map<number, number>();
  for (const advance of advances) if (advance > 0) counts.set(advance, (counts.get(advance) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 1;
}

/** A font whose glyphs are ready-made pictures. */
export class BitmapFont implements Font {
  /** The family's name. */
  readonly name: string;
  /** The vertical measures. */
  readonly metrics: FontMetrics;
  /** The width in pixels of a cell when this is the grid's font. */
  readonly cellWidth: number;
  /** What the font wants drawn for a character that it lacks. */
  readonly defaultGlyph?: Glyph;
  private readonly decoded = new Map<number, Glyph>();

  /** @internal */
  constructor(private readonly data: BitmapData) {
    const { ascent, descent, lineHeight = ascent + descent, defaultKey } = data;
    const heightOf = (letter: string): number => {
      const glyph = this.glyph(letter.charCodeAt(0));
      const rows = glyph && inkedRows(glyph);
      return rows ? glyph.top - rows[0] : 0;
    };
    this.name = data.name;
    this.cellWidth = data.cellWidth;
    this.metrics = {
      ascent,
      descent,
      lineHeight,
      capHeight: heightOf('H') || heightOf('A'),
      xHeight: heightOf('x'),
    };
    this.defaultGlyph = defaultKey === undefined ? undefined : data.decode(defaultKey);
  }

  /** The glyph of a character, or `undefined` when the font lacks it. */
  glyph(codePoint: number): Glyph | undefined {
    let glyph = this.decoded.get(codePoint);
    if (!glyph && codePoint >= 0) {
      glyph = this.data.decode(codePoint);
      if (glyph) this.decoded.set(codePoint, glyph);
    }
    return glyph;
  }

  /** The same as `glyph`: a bitmap font's ids are its code points. */
  glyphById(id: number): Glyph | undefined {
    return this.glyph(id);
  }

  /** Pixels to add to the advance between two code points. */
  kerning(a: number, b: number): number {
    return this.data.kerning?.(a, b) ?? 0;
  }

  /** Every code point that the font has, in rising order. */
  codePoints(): number[] {
    return [...this.data.keys()].filter((key) => key >= 0).sort((a, b) => a - b);
  }
}
