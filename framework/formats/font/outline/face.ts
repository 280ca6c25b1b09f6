import type { Font, ShapedGlyph, ShapeOptions } from '../../../font/font.ts';
import type { OutlineFontOptions, Variations } from './font-options.ts';
import type { OutlineFormat } from './sniff.ts';

/** What a face calls itself, in English where it can. A name that it lacks is empty. */
export interface FaceNames {
  /** Such as `DejaVu Sans`. */
  readonly family: string;
  /** Such as `Bold Oblique`. */
  readonly style: string;
  /** The family and the style together. */
  readonly full: string;
  /** The name without spaces that PostScript and PDF use. */
  readonly postScript: string;
  /** The font's version. */
  readonly version: string;
  /** The copyright notice. */
  readonly copyright: string;
  /** The terms of use. */
  readonly license: string;
  /** The web address of the terms of use. */
  readonly licenseUrl: string;
  /** The trademark notice. */
  readonly trademark: string;
  /** Who drew it. */
  readonly designer: string;
  /** The designer's web address. */
  readonly designerUrl: string;
  /** Who publishes it. */
  readonly manufacturer: string;
  /** The web address of whoever sells or offers it. */
  readonly vendorUrl: string;
  /** What its makers say about it. */
  readonly description: string;
  /** A text that its makers chose to show it in. */
  readonly sampleText: string;
}

/** How far a line of text reaches, in font units. */
export interface LineMetrics {
  /** Above the baseline or, in a column, to the right of its middle. */
  readonly ascent: number;
  /** Below the baseline or to the left, as a positive number. */
  readonly descent: number;
  /** The space between two lines. */
  readonly lineGap: number;
}

/** The measures of horizontal text, in font units. */
export interface FaceMetrics extends LineMetrics {
  /** The height of a capital letter. */
  readonly capHeight: number;
  /** The height of `x`. */
  readonly xHeight: number;
  /** The height of an underline above the baseline, so mostly negative. */
  readonly underlinePosition: number;
  /** The thickness of an underline. */
  readonly underlineThickness: number;
  /** The lean of upright strokes in degrees, negative to the right. */
  readonly italicAngle: number;
  /** The slope of the caret: it is upright when `run` is 0. */
  readonly caretSlope: { readonly rise: number; readonly run: number };
}

/** The box around a glyph's ink, in font units with y pointing up. */
export interface GlyphBounds {
  /** The left edge. */
  xMin: number;
  /** The bottom edge. */
  yMin: number;
  /** The right edge. */
  xMax: number;
  /** The top edge. */
  yMax: number;
}

/** One step of an outline, as in an SVG path but with y pointing up. */
export interface PathCommand {
  /** Move, line, quadratic curve, cubic curve or close. */
  type: 'M' | 'L' | 'Q' | 'C' | 'Z';
  /** The x and y of each control point, and then of the end. */
  values: number[];
}

/** One way in which a variable font varies. */
export interface VariationAxis {
  /** Its key in `variations`, such as `wght`. */
  readonly tag: string;
  /** Its name for people. */
  readonly name: string;
  /** The least value. */
  readonly min: number;
  /** The value when none is given. */
  readonly default: number;
  /** The greatest value. */
  readonly max: number;
}

/** A style that a variable font has a name for. */
export interface NamedInstance {
  /** Such as `Semi Bold`. */
  readonly name: string;
  /** Its value on every axis. */
  readonly variations: Variations;
}

/** A character that a variation selector follows, and the glyph that the two choose. */
export interface VariationSequence {
  /** The character. */
  codePoint: number;
  /** The selector's code point, such as 0xfe0f. */
  selector: number;
  /** The glyph, which may be the character's usual one. */
  glyphId: number;
}

/** A script or a language that a font has rules for. */
export interface LayoutTag {
  /** The font's own name for it, such as `dev2` or `TRK`. */
  tag: string;
  /** What `shape` takes for it, such as `Deva` or `tr`. The default, `DFLT`, has none. */
  code: string | undefined;
}

/** A script that a font has rules for. */
export interface LayoutScript extends LayoutTag {
  /** The languages that have rules of their own in this script. */
  languages: LayoutTag[];
}

/** What tells one face of a family from another. */
export interface FaceStyle {
  /** As in CSS: 400 is regular and 700 bold. */
  readonly weight: number;
  /** Whether and how it leans. */
  readonly style: 'normal' | 'italic' | 'oblique';
  /** Its width as a percentage of the normal one, as in CSS. */
  readonly stretch: number;
  /** Whether it says that its characters are equally wide. */
  readonly monospaced: boolean;
}

/** An outline font before it has a size. It measures in font units, `unitsPerEm` to the em. */
export interface Face extends FaceStyle {
  /** The kind of file that it came from. */
  readonly format: OutlineFormat;
  /** That file's media type, such as `font/woff2`. */
  readonly mediaType: string;
  /** How many faces that file holds. */
  readonly faceCount: number;
  /** Its names. */
  readonly names: FaceNames;
  /** The font units in an em. */
  readonly unitsPerEm: number;
  /** How many glyphs it has. Their ids count from 0. */
  readonly glyphCount: number;
  /** The measures of horizontal text. */
  readonly metrics: FaceMetrics;
  /** The measures of vertical text, if it states any. */
  readonly verticalMetrics: LineMetrics | undefined;
  /** The box around all of its glyphs, as the file states it. In a variable font, that is for the default style. */
  readonly fontBounds: Readonly<GlyphBounds>;
  /** The axes of a variable font; otherwise empty. */
  readonly axes: readonly VariationAxis[];
  /** The named styles of a variable font; otherwise empty. */
  readonly instances: readonly NamedInstance[];
  /** In a pixel font, the size at which each of its squares is one pixel. */
  readonly pixelSize: number | undefined;
  /** Every code point that it has, in rising order. */
  codePoints(): number[];
  /** The glyph of a character, or `undefined` when it has none. */
  glyphId(codePoint: number): number | undefined;
  /** The designer's name for a glyph, if the file keeps it. */
  glyphName(glyphId: number): string | undefined;
  /** The glyph that has a name, or `undefined` when none has. */
  glyphIdByName(name: string): number | undefined;
  /** The code points that have this glyph, in rising order. Most ligatures have none. */
  codePointsOf(glyphId: number): number[];
  /** The variation sequences that it has, in the order of their characters. */
  variationSequences(): VariationSequence[];
  /** How far the pen moves right after a glyph. */
  advance(glyphId: number): number;
  /** How far the pen moves down after a glyph in vertical text. */
  verticalAdvance(glyphId: number): number;
  /** How far below the pen a glyph's ink starts in vertical text. */
  topSideBearing(glyphId: number): number;
  /** The box around a glyph's ink; all 0 when it has none. */
  bounds(glyphId: number): GlyphBounds;
  /** The width of the widest glyph's ink and the height of the tallest's. It measures every glyph. */
  largestGlyph(): { width: number; height: number };
  /** How far right of the pen a caret stands between the letters of a ligature. Empty if the font does not say. */
  ligatureCarets(glyphId: number): number[];
  /** The tags of its OpenType features, such as `liga`, sorted. */
  features(): string[];
  /** The scripts that its features are for, each with its languages, sorted by tag. */
  scripts(): LayoutScript[];
  /** A glyph's outline, which is filled by the non-zero rule. Empty in an AFM file. */
  outline(glyphId: number): PathCommand[];
  /** What to add to the advance between two code points. */
  kerning(a: number, b: number): number;
  /** Chooses and places the glyphs of a run in one script and direction. They come in drawing order. */
  shape(text: string, options?: ShapeOptions & { variations?: Variations }): ShapedGlyph[];
  /** Gives the face a size. */
  toFont(options?: OutlineFontOptions): Promise<Font>;
}
