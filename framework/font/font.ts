/** The picture of one character, in pixels. */
export interface Glyph {
  /** The picture's width. */
  readonly width: number;
  /** The picture's height. */
  readonly height: number;
  /** How far right of the pen the picture starts. */
  readonly left: number;
  /** How many of its rows lie above the baseline. */
  readonly top: number;
  /** How far the pen then moves. */
  readonly advance: number;
  /** Coverage from 0 to 255: a byte a pixel, row by row. */
  readonly alpha: Uint8Array;
  /** In a colour font, also four bytes a pixel, not premultiplied. These keep their own colours. */
  readonly rgba?: Uint8Array;
}

/** A font's vertical measures, in pixels. */
export interface FontMetrics {
  /** Rows above the baseline. */
  readonly ascent: number;
  /** Rows below the baseline, as a positive number. */
  readonly descent: number;
  /** From one baseline to the next. */
  readonly lineHeight: number;
  /** The height of a capital letter. */
  readonly capHeight: number;
  /** The height of `x`. */
  readonly xHeight: number;
}

/** A font of any format at one size. */
export interface Font {
  /** The family's name, or the file's when the format has none. */
  readonly name: string;
  /** The vertical measures. */
  readonly metrics: FontMetrics;
  /** The width in pixels of a cell when this is the grid's font. */
  readonly cellWidth: number;
  /** What the font itself wants drawn for a character that it lacks, once every fallback has failed too. */
  readonly defaultGlyph?: Glyph;
  /** In a fallback chain, its members in the order in which they are asked. None of them is a chain. */
  readonly members?: readonly Font[];
  /** The glyph of a character, or `undefined` when the font lacks it. */
  glyph(codePoint: number): Glyph | undefined;
  /** The glyph that shaping chose. A bitmap font's ids are its code points. */
  glyphById(id: number): Glyph | undefined;
  /** Pixels to add to the advance between two code points. */
  kerning(a: number, b: number): number;
  /** Every code point that the font has, in rising order. */
  codePoints(): number[];
}
