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

/** How to shape a run of text. What is left out is guessed from the text. */
export interface ShapeOptions {
  /** The way that the run is written. */
  direction?: 'ltr' | 'rtl' | 'ttb' | 'btt';
  /** An ISO 15924 code, such as `'Arab'`. */
  script?: string;
  /** A BCP 47 tag, such as `'tr'`. */
  language?: string;
  /** OpenType features: `{ liga: false, salt: 2 }`, or in HarfBuzz's spelling `['-liga', 'salt=2']`. */
  features?: Readonly<Record<string, boolean | number>> | readonly string[] | string;
  /** The index at which the run starts. Text outside the run only decides how its ends join. */
  start?: number;
  /** The index before which the run ends. */
  end?: number;
}

/** A glyph that shaping chose and placed. The y axis points up. */
export interface ShapedGlyph {
  /** The glyph's number in its font; 0 stands for a character that the font lacks. */
  glyphId: number;
  /** The index in the text of the first character that it stands for. */
  cluster: number;
  /** How far right the pen then moves. */
  xAdvance: number;
  /** How far up the pen then moves: negative in text that runs down. */
  yAdvance: number;
  /** How far right of the pen it is drawn. */
  xOffset: number;
  /** How far above the pen it is drawn. */
  yOffset: number;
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
  /** The way that the font says it is written, unless that is left to right. Advances run that way. */
  readonly direction?: 'rtl' | 'ttb';
  /** In a fallback chain, its members in the order in which they are asked. None of them is a chain. */
  readonly members?: readonly Font[];
  /** Whether its own box-drawing and block characters are shown in cells, as a tile sheet's are. Otherwise those are drawn to fit. */
  readonly hasOwnBlocks?: boolean;
  /** In a tile sheet, the tile at a place counted from 0 along the rows, or `undefined` past the last. */
  tile?(index: number): Glyph | undefined;
  /** The glyph of a character, or `undefined` when the font lacks it. */
  glyph(codePoint: number): Glyph | undefined;
  /**
   * The glyph that shaping chose. A bitmap font's ids are its code points.
   * A `subpixel` font draws it further right by `offset`, a fraction of a pixel.
   */
  glyphById(id: number, offset?: number): Glyph | undefined;
  /** In an outline font, the pixels to the em. */
  readonly size?: number;
  /** In an outline font, the same font with another number of pixels to the em. */
  atSize?(size: number): Font;
  /** Whether advances keep their fractions and glyphs can be drawn between pixels. */
  readonly subpixel?: boolean;
  /** In an outline font, shapes a run of text. The glyphs come in drawing order, measured in pixels. */
  shape?(text: string, options?: ShapeOptions): ShapedGlyph[];
  /** Pixels to add to the advance between two code points. */
  kerning(a: number, b: number): number;
  /** Every code point that the font has, in rising order. */
  codePoints(): number[];
}
