import type { Font, FontMetrics, Glyph, ShapedGlyph, ShapeOptions } from '../../../font/font.ts';
import type { Reach } from '../../../font/hold-ascii.ts';
import { BoundedCache } from '../../../platform/bounded-cache.ts';
import { outlineReach, pictureReach } from './cell-reach.ts';
import { type FontSettings, fontSettings, type OutlineFontOptions, optionsAtSize } from './font-options.ts';
import type { DrawableFace } from './font-program.ts';
import { GlyphPainter } from './glyph-painter.ts';
import { type Hinter, loadHinter } from './hinter.ts';

/** The places within a pixel at which a glyph can be drawn. */
const SUBPIXELS = 4;
/** What the objects around a glyph's pixels are reckoned to take. */
const GLYPH_OVERHEAD = 256;
const KERNING_PAIRS = 8192;
const OTHER_SIZES = 16;

/** A face at one size. */
class OutlineFont implements Font {
  readonly name: string;
  readonly size: number;
  readonly subpixel: boolean;
  readonly metrics: FontMetrics;
  readonly cellWidth: number;
  private readonly settings: FontSettings;
  private readonly painter: GlyphPainter;
  private readonly scale: number;
  private readonly glyphs: BoundedCache<number, Glyph>;
  private readonly pairs = new BoundedCache<number, number>(KERNING_PAIRS);
  private readonly sizes = new BoundedCache<number, Font>(OTHER_SIZES);

  constructor(
    private readonly face: DrawableFace,
    private readonly options: OutlineFontOptions,
    private readonly hinter: Hinter | undefined,
    private readonly reach: Reach = outlineReach(face),
  ) {
    const settings = fontSettings(options, face.pixelSize);
    this.settings = settings;
    this.painter = new GlyphPainter(face, settings, hinter);
    this.name = face.names.family || face.program.file.replace(/.*[\\/]/, '');
    this.size = settings.size;
    this.subpixel = settings.subpixel;
    this.scale = settings.size / face.unitsPerEm;
    this.glyphs = new BoundedCache(settings.cacheBytes);
    this.metrics = this.scaledMetrics();
    this.cellWidth = this.widestLetter();
  }

  glyph(codePoint: number): Glyph | undefined {
    const id = this.face.glyphId(codePoint);
    return id === undefined ? undefined : this.glyphById(id);
  }

  glyphById(id: number, offset: number = 0): Glyph | undefined {
    if (!this.face.has(id)) return undefined;
    const step = this.subpixel ? Math.round((offset - Math.floor(offset) || 0) * SUBPIXELS) : 0;
    const key = id * (SUBPIXELS + 1) + step;
    const kept = this.glyphs.get(key);
    if (kept) return kept;
    const picture = this.painter.paint(id, step / SUBPIXELS);
    if (!picture) return undefined;
    return this.glyphs.add(
      key,
      {
        ...picture,
        advance: this.widened((!this.subpixel && picture.advance) || this.face.advance(id) * this.scale),
      },
      picture.alpha.length + (picture.rgba?.length ?? 0) + GLYPH_OVERHEAD,
    );
  }

  kerning(a: number, b: number): number {
    const key = a * 0x110000 + b;
    return this.pairs.get(key) ?? this.pairs.add(key, this.toPixels(this.face.kerning(a, b)), 1);
  }

  codePoints(): number[] {
    return this.face.codePoints();
  }

  shape(text: string, options?: ShapeOptions): ShapedGlyph[] {
    return this.face
      .shape(text, options)
      .map(({ glyphId, cluster, xAdvance, yAdvance, xOffset, yOffset }) => ({
        glyphId,
        cluster,
        // The glyph's own advance and the change to it are rounded apart, as `glyph` and `kerning` round them.
        xAdvance: xAdvance && this.advance(glyphId) + this.toPixels(xAdvance - this.face.advance(glyphId)),
        yAdvance: this.toPixels(yAdvance),
        xOffset: this.toPixels(xOffset),
        yOffset: this.toPixels(yOffset),
      }));
  }

  atSize(size: number): Font {
    if (size === this.size) return this;
    const { face, options } = this;
    return (
      this.sizes.get(size) ??
      this.sizes.add(size, new OutlineFont(face, optionsAtSize(options, size), this.hinter, this.reach), 1)
    );
  }

  private toPixels(units: number): number {
    return this.rounded(units * this.scale);
  }

  private rounded(pixels: number): number {
    return this.subpixel ? pixels : Math.round(pixels) + 0;
  }

  private advance(id: number): number {
    const hinted = this.painter.hinter && !this.subpixel ? this.glyphById(id) : undefined;
    return hinted?.advance ?? this.widened(this.face.advance(id) * this.scale);
  }

  private widened(advance: number): number {
    return advance && this.rounded(advance + this.settings.bold + this.settings.stroke);
  }

  private scaledMetrics(): FontMetrics {
    const { metrics } = this.face;
    const { strike } = this.painter;
    // A strike's lines are as high as its pictures, which the scaled measures seldom are.
    const line = strike?.ascent
      ? { ascent: strike.ascent / this.scale, descent: strike.descent / this.scale, lineGap: 0 }
      : metrics;
    // Rounding up keeps tall letters whole; the allowance keeps a pixel font from gaining a row.
    const rows = (units: number): number =>
      Math.ceil(units * this.scale + this.settings.stroke / 2 - 0.06) + 0;
    const reach = strike ? line : this.reach;
    const cell = { ascent: rows(reach.ascent), descent: rows(reach.descent) };
    const { ascent, descent } = strike ? pictureReach(this, cell) : cell;
    const lineHeight = Math.round((line.ascent + line.descent + line.lineGap) * this.scale);
    return {
      ascent,
      descent,
      lineHeight: Math.max(1, ascent + descent, lineHeight),
      capHeight: Math.round(metrics.capHeight * this.scale),
      xHeight: Math.round(metrics.xHeight * this.scale),
    };
  }

  /** A cell must hold any letter or digit; a font with none gets cells of an em. */
  private widestLetter(): number {
    const ids = [...'0MWmw'].flatMap((letter) => this.face.glyphId(letter.charCodeAt(0)) ?? []);
    const widest = Math.max(0, ...ids.map((id) => this.advance(id)));
    return Math.max(1, Math.round(widest || this.size));
  }
}

/** Gives a face a size. */
export async function makeFont(face: DrawableFace, options: OutlineFontOptions): Promise<Font> {
  const varied = face.varied(options);
  const { size, hinting, usesStrikes } = fontSettings(options, face.pixelSize);
  const needsFreeType =
    hinting !== 'none' || (usesStrikes && face.strikes.some((strike) => strike.size === size));
  return new OutlineFont(varied, { ...options }, needsFreeType ? await loadHinter(varied) : undefined);
}
