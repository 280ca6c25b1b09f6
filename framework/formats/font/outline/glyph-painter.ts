import { PixtermError } from '../../../platform/errors.ts';
import { LIMITS } from '../../../platform/limits.ts';
import { decodePng } from '../../image/png.ts';
import { fitImage } from './color-glyph.ts';
import { drawOutline, type Picture } from './draw-glyph.ts';
import type { PathCommand } from './face.ts';
import type { FontSettings } from './font-options.ts';
import type { DrawableFace } from './font-program.ts';
import { LOAD } from './freetype.ts';
import type { Hinter } from './hinter.ts';
import { LayerPainter } from './paint-layers.ts';
import type { Strike } from './strikes.ts';

const PICTURE_TABLES = ['EBLC', 'CBLC', 'sbix'];

/** A glyph's picture, with its advance in pixels if hinting chose one. */
export type Painted = Picture & { advance?: number };

/** A picture's darker pixels as an outline, so that effects can be put on it. */
function tracePixels({ left, top, width, alpha }: Picture): PathCommand[] {
  const path: PathCommand[] = [];
  for (let at = 0; at < alpha.length; at++) {
    if (alpha[at] < 128) continue;
    const [x0, y] = [left + (at % width), top - Math.floor(at / width)];
    while ((at + 1) % width > 0 && alpha[at + 1] >= 128) at++;
    const x1 = left + (at % width) + 1;
    const corners = [
      [x1, y],
      [x1, y - 1],
      [x0, y - 1],
    ].map((values): PathCommand => ({ type: 'L', values }));
    path.push({ type: 'M', values: [x0, y] }, ...corners);
  }
  return path;
}

/** Turns the glyphs of a face into pictures, by whichever way suits the glyph and the settings. */
export class GlyphPainter {
  /** FreeType, where it has something to add at this size. */
  readonly hinter: Hinter | undefined;
  /** The font's ready-made pictures, where they are used. */
  readonly strike: Strike | undefined;
  private readonly scale: number;

  constructor(
    private readonly face: DrawableFace,
    private readonly settings: FontSettings,
    hinter: Hinter | undefined,
  ) {
    const { size, hinting, usesStrikes } = settings;
    this.strike = usesStrikes ? face.strikes.find((strike) => strike.size === size) : undefined;
    if (!this.strike && face.strikes.length > 0 && !face.hasOutlines) {
      const sizes = face.strikes.map((strike) => strike.size).join(', ');
      const reason = `the font has no outlines, only pictures for the sizes ${sizes}`;
      throw new PixtermError(reason, { file: face.program.file });
    }
    const { tables, file } = face.program;
    if (!face.hasOutlines && tables.has('SVG ') && !PICTURE_TABLES.some((tag) => tables.has(tag))) {
      const reason =
        'its glyphs are only SVG pictures, which cannot be drawn; use a COLR version of the font';
      throw new PixtermError(reason, { file });
    }
    this.hinter = this.strike || hinting !== 'none' ? hinter : undefined;
    this.scale = size / face.unitsPerEm;
  }

  /** Draws a glyph `offset` pixels to the right. Gives `undefined` when it is beyond the limits. */
  paint(id: number, offset: number): Painted | undefined {
    return this.inColor(id, offset) ?? this.hinted(id, offset) ?? this.plain(id, offset);
  }

  private plain(id: number, offset: number): Picture | undefined {
    return drawOutline(this.face.outline(id), this.scale, offset, this.settings);
  }

  private inColor(id: number, offset: number): Picture | undefined {
    const { face } = this;
    const png = face.colorPng(id);
    if (png) {
      try {
        const image = decodePng(png, face.program.file);
        // Our HarfBuzz does not read where a picture goes. Emoji fill their advance, in the middle of the line.
        const width = face.advance(id) || face.unitsPerEm;
        const height = (width * image.height) / image.width;
        const yMax = (face.metrics.ascent - face.metrics.descent + height) / 2;
        return fitImage(image, { xMin: 0, yMin: yMax - height, xMax: width, yMax }, this.scale);
      } catch (error) {
        // One damaged picture must not stop a game in the middle of a frame.
        if (!(error instanceof PixtermError)) throw error;
      }
    }
    if (this.settings.stroke) return undefined;
    return new LayerPainter(this.scale, offset, this.settings).paint(face.colorLayers(id));
  }

  private hinted(id: number, offset: number): Painted | undefined {
    const { size, antialias, hinting, bold, shear, stroke } = this.settings;
    if (!this.hinter) return undefined;
    const { xMin, yMin, xMax, yMax } = this.face.bounds(id);
    if (Math.max(xMax - xMin, yMax - yMin) * this.scale > LIMITS.glyphSide) return undefined;
    const isPlain = !bold && !shear && !stroke && !offset;
    const fit = { full: antialias ? 0 : LOAD.targetMono, vertical: LOAD.targetLight, none: LOAD.noHinting }[
      hinting
    ];
    const loaded = this.hinter(
      id,
      size,
      fit | (isPlain ? LOAD.render : 0) | (antialias ? 0 : LOAD.monochrome),
    );
    if (!loaded) return undefined;
    const { advance } = loaded;
    if (isPlain && 'picture' in loaded) {
      const { picture } = loaded;
      return {
        ...picture,
        advance,
        alpha: antialias ? picture.alpha : picture.alpha.map((value) => (value < 128 ? 0 : 255)),
      };
    }
    const picture = drawOutline(
      'path' in loaded ? loaded.path : tracePixels(loaded.picture),
      1,
      offset,
      this.settings,
    );
    return picture && { ...picture, advance };
  }
}
