import type { Font, FontMetrics, Glyph } from './font.ts';

/** Two code points, and the pixels to add between them. */
export type KerningPair = [first: number, second: number, amount: number];

/** Where a glyph's picture lies. */
export type GlyphBox = Pick<Glyph, 'width' | 'height' | 'left' | 'top'>;

/** What a file says of itself, under its own keys. */
export type FontProperties = Readonly<Record<string, string | number | boolean | readonly number[]>>;

/** What a format's reader knows of a font. Glyphs are decoded only when they are first asked for. */
export interface BitmapData {
  name: string;
  ascent: number;
  descent: number;
  lineHeight?: number;
  capHeight?: number;
  xHeight?: number;
  cellWidth: number;
  direction?: Font['direction'];
  /** The key of the glyph that stands for missing characters. */
  defaultKey?: number;
  properties?: FontProperties;
  /** Code points; a negative key is a glyph that has none. */
  keys(): Iterable<number>;
  /** The glyphs' boxes, or one that holds them all, found without drawing. */
  boxes?(): Iterable<GlyphBox>;
  decode(key: number): Glyph | undefined;
  kerning?(a: number, b: number): number;
  kerningPairs?(): KerningPair[];
  /** The glyph of a name, in a format that names them. */
  named?(name: string): Glyph | undefined;
}

/** The first and the last row of a glyph that have ink, or `undefined` for a blank one. */
export function inkedRows({
  alpha,
  width,
}: Pick<Glyph, 'alpha' | 'width'>): [first: number, last: number] | undefined {
  const first = alpha.findIndex((value) => value > 0);
  if (first < 0) return undefined;
  return [Math.floor(first / width), Math.floor(alpha.findLastIndex((value) => value > 0) / width)];
}

/** The key of a font's data. It is a symbol, so that a game's subclass of `BDFFont` may use any name. */
export const DATA = Symbol('data');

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
  /** The way that the font says it is written, unless that is left to right. */
  readonly direction?: 'rtl' | 'ttb';
  /** @internal */
  readonly [DATA]: BitmapData;
  private readonly decoded = new Map<number, Glyph>();

  /** @internal */
  constructor(data: BitmapData) {
    this[DATA] = data;
    this.direction = data.direction;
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
      capHeight: data.capHeight ?? (heightOf('H') || heightOf('A')),
      xHeight: data.xHeight ?? heightOf('x'),
    };
    this.defaultGlyph = defaultKey === undefined ? undefined : data.decode(defaultKey);
  }

  /** The glyph of a character, or `undefined` when the font lacks it. */
  glyph(codePoint: number): Glyph | undefined {
    let glyph = this.decoded.get(codePoint);
    if (!glyph && codePoint >= 0) {
      glyph = this[DATA].decode(codePoint);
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
    return this[DATA].kerning?.(a, b) ?? 0;
  }

  /** Every code point that the font has, in rising order. */
  codePoints(): number[] {
    return [...this[DATA].keys()].filter((key) => key >= 0).sort((a, b) => a - b);
  }
}
