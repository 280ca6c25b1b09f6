import type { Font, FontMetrics, Glyph } from '../font/font.ts';

const fonts = new WeakMap<Font, Map<number, Font>>();

/** How much of the pixel at `to` is covered by the one at `from`, once that is scaled. */
function overlap(from: number, to: number, factor: number): number {
  return Math.min((from + 1) * factor, to + 1) - Math.max(from * factor, to);
}

/** Averages a glyph's pixels. Its origin stays on a corner of a pixel, so the baseline stays sharp. */
function shrinkGlyph(glyph: Glyph, across: number, down: number): Glyph {
  const [left, top] = [Math.floor(glyph.left * across), Math.ceil(glyph.top * down)];
  const width = glyph.width && Math.ceil((glyph.left + glyph.width) * across) - left;
  const height = glyph.height && top + Math.ceil((glyph.height - glyph.top) * down);
  // Red, green and blue weighed by coverage, and then the coverage.
  const sums = new Float32Array(width * height * 4);
  glyph.alpha.forEach((coverage, at) => {
    if (coverage === 0) return;
    const [x, y] = [glyph.left + (at % glyph.width), Math.floor(at / glyph.width) - glyph.top];
    for (let row = Math.floor(y * down); row < (y + 1) * down; row++) {
      for (let column = Math.floor(x * across); column < (x + 1) * across; column++) {
        const weight = coverage * overlap(x, column, across) * overlap(y, row, down);
        const to = ((row + top) * width + column - left) * 4;
        for (let part = 0; part < 3; part++) sums[to + part] += weight * (glyph.rgba?.[at * 4 + part] ?? 0);
        sums[to + 3] += weight;
      }
    }
  });
  const covered = sums.filter((_, at) => at % 4 === 3);
  // A stroke that has become thinner than a pixel would fade, so a letter is made as bright again as it was.
  const [before, after] = [glyph.alpha, covered].map((values) =>
    [...values].reduce((most, value) => Math.max(most, value), 0),
  );
  const alpha = Uint8Array.from(covered, (sum) =>
    Math.round(glyph.rgba ? sum : before * (sum / after) ** 0.85),
  );
  const rgba =
    glyph.rgba &&
    Uint8Array.from(sums, (sum, at) => (at % 4 === 3 ? alpha[at >> 2] : Math.round(sum / sums[at | 3])));
  return { width, height, left, top, advance: Math.round(glyph.advance * across), alpha, rgba };
}

/** A font that has no other sizes, made smaller. It keeps no measures of its own, so it follows a reload. */
class ShrunkFont implements Font {
  private readonly glyphs = new WeakMap<Glyph, Glyph>();
  readonly shape?: Font['shape'];

  constructor(
    private readonly font: Font,
    private readonly factor: number,
  ) {
    if (!font.shape) return;
    this.shape = (text, options) =>
      (font.shape?.(text, options) ?? []).map(({ glyphId, cluster, ...measures }) => ({
        glyphId,
        cluster,
        ...this.times(measures),
      }));
  }

  get name(): string {
    return this.font.name;
  }

  get metrics(): FontMetrics {
    const { ascent, descent, lineHeight, capHeight, xHeight } = this.font.metrics;
    const { em, ...small } = this.times({ em: ascent + descent, ascent, lineHeight, capHeight, xHeight });
    return { ...small, descent: em - small.ascent };
  }

  get cellWidth(): number {
    return Math.max(1, Math.round(this.font.cellWidth * this.factor));
  }

  get size(): number | undefined {
    return this.font.size && this.font.size * this.factor;
  }

  get direction(): Font['direction'] {
    return this.font.direction;
  }

  get defaultGlyph(): Glyph | undefined {
    return this.shrunk(this.font.defaultGlyph);
  }

  glyph(codePoint: number): Glyph | undefined {
    return this.shrunk(this.font.glyph(codePoint));
  }

  glyphById(id: number): Glyph | undefined {
    return this.shrunk(this.font.glyphById(id));
  }

  kerning(a: number, b: number): number {
    return Math.round(this.font.kerning(a, b) * this.factor);
  }

  codePoints(): number[] {
    return this.font.codePoints();
  }

  private times<Key extends string>(measures: Record<Key, number>): Record<Key, number> {
    for (const key in measures) measures[key] = Math.round(measures[key] * this.factor);
    return measures;
  }

  private shrunk(glyph: Glyph | undefined): Glyph | undefined {
    if (!glyph) return undefined;
    const { factor } = this;
    // Each glyph fills a whole advance, so that letters are evenly spaced and lines drawn of them still join.
    const across = Math.round(glyph.advance * factor) / glyph.advance || factor;
    const small = this.glyphs.get(glyph) ?? shrinkGlyph(glyph, across, factor);
    this.glyphs.set(glyph, small);
    return small;
  }
}

/** A font at a factor below 1. Painters know pictures by identity, so each size is made once. */
export function shrinkFont(font: Font, factor: number): Font {
  if (font.atSize && font.size) return font.atSize(Math.max(1, font.size * factor));
  const sizes = fonts.get(font) ?? new Map<number, Font>();
  const small = sizes.get(factor) ?? new ShrunkFont(font, factor);
  fonts.set(font, sizes.set(factor, small));
  return small;
}
