import type { Font, FontMetrics, Glyph } from '../../../font/font.ts';
import { checkWhole } from '../../../platform/check-option.ts';
import { LIMITS } from '../../../platform/limits.ts';
import type { RgbaImage } from '../../../raster/rgba-image.ts';
import { Job, type JobOptions } from './job.ts';
import { pack } from './pack.ts';

/** How an atlas is packed. Without a choice of characters it takes all that the font has. */
export interface AtlasOptions extends JobOptions {
  /** The clear pixels around each glyph; 1 by default. */
  padding?: number;
  /** The longest side that a page may have; 2048 by default. */
  pageSize?: number;
}

/** A glyph's measures, and its place in an atlas. */
export interface AtlasGlyph extends Omit<Glyph, 'alpha' | 'rgba'> {
  /** The index of its page. */
  readonly page: number;
  /** Its left edge on the page. */
  readonly x: number;
  /** Its top edge on the page. */
  readonly y: number;
}

/** A font's glyphs packed into images. */
export interface Atlas {
  /** The font's name. */
  readonly name: string;
  /** The font's vertical measures. */
  readonly metrics: FontMetrics;
  /** Images of one size: white with the coverage in alpha, or a colour font's own colours. */
  readonly pages: readonly RgbaImage[];
  /** The glyphs by code point, in rising order. */
  readonly glyphs: ReadonlyMap<number, AtlasGlyph>;
  /** Pairs of code points, with the whole pixels to add between them. */
  readonly kerning: readonly (readonly [first: number, second: number, amount: number])[];
}

/** Packs the glyphs of a job. */
export function atlasOf(job: Job, { padding = 1, pageSize = 2048 }: AtlasOptions): Atlas {
  checkWhole('padding', padding, 0, 64);
  checkWhole('pageSize', pageSize, 8, Math.sqrt(LIMITS.imagePixels));
  const { pages, placeOf } = pack(job, job.glyphs, padding, pageSize);
  const glyphs = new Map<number, AtlasGlyph>();
  for (const [codePoint, { width, height, left, top, advance }] of job.glyphs) {
    glyphs.set(codePoint, { ...placeOf(codePoint), width, height, left, top, advance });
  }
  return { name: job.font.name, metrics: job.font.metrics, pages, glyphs, kerning: job.kerningPairs() };
}

/** Packs any font's glyphs into images. `saveAtlas` turns the result into files. */
export function createAtlas(font: Font, options: AtlasOptions = {}): Atlas {
  return atlasOf(new Job(font, options), options);
}
