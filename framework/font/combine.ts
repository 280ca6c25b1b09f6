import { checkWhole } from '../platform/check-option.ts';
import { PixtermError } from '../platform/errors.ts';
import { LIMITS } from '../platform/limits.ts';
import type { Font, FontMetrics, Glyph, ShapedGlyph, ShapeOptions } from './font.ts';
import { checkMeasures } from './measure.ts';

/** Refuses what is not a font, which is mostly the promise of one. */
export function checkFont(font: Font): void {
  if (typeof font?.glyph !== 'function')
    throw new PixtermError('This takes a Font. Did you forget to await loadFont()?');
}

/** Rows of pixels, of `channels` bytes each, with every pixel repeated across and down. */
function enlarge(pixels: Uint8Array, width: number, channels: number, factor: number): Uint8Array {
  const large = new Uint8Array(pixels.length * factor * factor);
  const rowBytes = width * channels * factor;
  for (let from = 0, to = 0; from < pixels.length; from += width * channels) {
    for (let at = 0; at < rowBytes; at++) {
      large[to + at] = pixels[from + Math.floor(at / channels / factor) * channels + (at % channels)];
    }
    for (let copy = 1; copy < factor; copy++) large.copyWithin(to + copy * rowBytes, to, to + rowBytes);
    to += rowBytes * factor;
  }
  return large;
}

/** Another font with each pixel repeated. It keeps no measures of its own, so it follows a reload. */
class ScaledFont implements Font {
  private readonly glyphs = new WeakMap<Glyph, Glyph>();
  readonly shape?: Font['shape'];
  readonly tile?: Font['tile'];

  constructor(
    private readonly font: Font,
    private readonly factor: number,
  ) {
    if (font.shape) this.shape = (text, options) => this.scaledRun(text, options);
    if (font.tile) this.tile = (index) => this.scaled(font.tile?.(index));
  }

  get name(): string {
    return this.font.name;
  }

  get metrics(): FontMetrics {
    const { ascent, descent, lineHeight, capHeight, xHeight } = this.font.metrics;
    return this.times({ ascent, descent, lineHeight, capHeight, xHeight });
  }

  get cellWidth(): number {
    return this.font.cellWidth * this.factor;
  }

  get size(): number | undefined {
    return this.font.size && this.font.size * this.factor;
  }

  get direction(): Font['direction'] {
    return this.font.direction;
  }

  get hasOwnBlocks(): boolean | undefined {
    return this.font.hasOwnBlocks;
  }

  get defaultGlyph(): Glyph | undefined {
    return this.scaled(this.font.defaultGlyph);
  }

  glyph(codePoint: number): Glyph | undefined {
    return this.scaled(this.font.glyph(codePoint));
  }

  glyphById(id: number): Glyph | undefined {
    return this.scaled(this.font.glyphById(id));
  }

  kerning(a: number, b: number): number {
    return this.font.kerning(a, b) * this.factor;
  }

  codePoints(): number[] {
    return this.font.codePoints();
  }

  private times<Key extends string>(measures: Record<Key, number>): Record<Key, number> {
    for (const key in measures) measures[key] *= this.factor;
    return measures;
  }

  private scaledRun(text: string, options?: ShapeOptions): ShapedGlyph[] {
    const run = this.font.shape?.(text, options) ?? [];
    return run.map(({ glyphId, cluster, ...measures }) => ({ glyphId, cluster, ...this.times(measures) }));
  }

  private scaled(glyph: Glyph | undefined): Glyph | undefined {
    if (!glyph) return undefined;
    let result = this.glyphs.get(glyph);
    if (!result) {
      const { width, height, left, top, advance, alpha, rgba } = glyph;
      const measures = this.times({ width, height, left, top, advance });
      checkMeasures('a scaled glyph', [measures.width, measures.height], { file: this.name });
      result = {
        ...measures,
        alpha: enlarge(alpha, width, 1, this.factor),
        ...(rgba && { rgba: enlarge(rgba, width, 4, this.factor) }),
      };
      this.glyphs.set(glyph, result);
    }
    return result;
  }
}

/** Fonts that are asked in turn. The first gives the measures. */
class FontChain implements Font {
  private readonly moved = new WeakMap<Glyph, Glyph>();
  readonly tile?: Font['tile'];

  constructor(readonly members: readonly Font[]) {
    const sheet = members.find((font) => font.tile);
    if (sheet) this.tile = (index) => this.fitted(sheet.tile?.(index), sheet.metrics);
  }

  get name(): string {
    return this.members[0].name;
  }

  get metrics(): FontMetrics {
    return this.members[0].metrics;
  }

  get cellWidth(): number {
    return this.members[0].cellWidth;
  }

  get direction(): Font['direction'] {
    return this.members[0].direction;
  }

  get defaultGlyph(): Glyph | undefined {
    return this.members[0].defaultGlyph;
  }

  glyph(codePoint: number): Glyph | undefined {
    for (const font of this.members) {
      const glyph = font.glyph(codePoint);
      if (glyph) return this.fitted(glyph, font.metrics);
    }
    return undefined;
  }

  glyphById(id: number): Glyph | undefined {
    return this.glyph(id);
  }

  kerning(a: number, b: number): number {
    const [first, second] = [a, b].map((codePoint) => this.members.find((font) => font.glyph(codePoint)));
    return first && first === second ? first.kerning(a, b) : 0;
  }

  codePoints(): number[] {
    return [...new Set(this.members.flatMap((font) => font.codePoints()))].sort((a, b) => a - b);
  }

  /** A member whose line would fit in the first's but for its baseline is moved, so that a cell does not clip it. */
  private fitted(glyph: Glyph | undefined, { ascent, descent }: FontMetrics): Glyph | undefined {
    const [above, below] = [ascent - this.metrics.ascent, descent - this.metrics.descent];
    const shift = Math.max(0, below) - Math.max(0, above);
    if (!glyph || shift === 0 || above + below > 0) return glyph;
    if (this.moved.get(glyph)?.top !== glyph.top + shift)
      this.moved.set(glyph, { ...glyph, top: glyph.top + shift });
    return this.moved.get(glyph);
  }
}

/** A font enlarged by a whole factor, with each pixel repeated. */
export function scaleFont(font: Font, factor: number): Font {
  checkFont(font);
  checkWhole("A font's scale", factor ?? Number.NaN, 1, LIMITS.fontScale);
  if (factor === 1) return font;
  const { ascent, descent } = font.metrics;
  checkMeasures('a scaled cell', [font.cellWidth * factor, (ascent + descent) * factor], { file: font.name });
  return font.members
    ? new FontChain(font.members.map((member) => scaleFont(member, factor)))
    : new ScaledFont(font, factor);
}

/** A font that takes what it lacks from the next one that has it. Its measures are those of the first. */
export function withFallback(font: Font, ...fallbacks: Font[]): Font {
  const fonts = [font, ...fallbacks];
  fonts.forEach(checkFont);
  return new FontChain(fonts.flatMap((member) => member.members ?? [member]));
}
