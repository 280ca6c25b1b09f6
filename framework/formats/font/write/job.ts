import { BitmapFont, DATA, type KerningPair } from '../../../font/bitmap-font.ts';
import { checkFont } from '../../../font/combine.ts';
import type { Font, Glyph } from '../../../font/font.ts';
import { checkPixels, codePointName } from '../../../font/measure.ts';
import { PixtermError } from '../../../platform/errors.ts';
import { LIMITS } from '../../../platform/limits.ts';
import { type CharacterChoice, chosenCodePoints } from '../character-sets.ts';

/** What every writer takes. */
export interface JobOptions extends CharacterChoice {
  /** Hears how far each step of the work has come. */
  onProgress?(step: string, done: number, total: number): void;
  /** Hears a sentence for each thing that is lost. */
  onWarning?(message: string): void;
}

/** Files by their relative paths. The one that `loadFont` is given comes first. */
export type WrittenFiles = Record<string, Uint8Array>;

/** A count with a few of the characters, for a warning. */
export function someOf(codePoints: readonly number[]): string {
  const names = codePoints.slice(0, 4).map(codePointName).join(', ');
  return codePoints.length === 1
    ? `1 character (${names})`
    : `${codePoints.length} characters (${names}${codePoints.length > 4 ? ', …' : ''})`;
}

/** The glyphs that are to be written, and a way to tell what a format loses of them. */
export class Job {
  /** The characters that were asked for, in order, also those that the font lacks. */
  readonly wanted: number[];
  readonly glyphs = new Map<number, Glyph>();

  constructor(
    readonly font: Font,
    private readonly options: JobOptions,
    byDefault?: number[],
  ) {
    checkFont(font);
    const own = font.codePoints();
    const has = new Set(own);
    this.wanted = chosenCodePoints(options) ?? byDefault ?? own;
    let pixels = 0;
    for (const codePoint of this.track(
      'Drawing',
      this.wanted.filter((code) => has.has(code)).sort((a, b) => a - b),
    )) {
      const glyph = font.glyph(codePoint);
      if (glyph) this.glyphs.set(codePoint, glyph);
      pixels += glyph?.alpha.length ?? 0;
      checkPixels(pixels, font.name);
    }
    if (this.glyphs.size === 0) this.fail('it has none of the chosen characters');
    const lacking = this.wanted.filter((code) => code >= 0x20 && !this.glyphs.has(code));
    if (lacking.length > 0) this.warn(`The font lacks ${someOf(lacking)}.`);
  }

  fail(reason: string): never {
    throw new PixtermError(reason, { file: this.font.name });
  }

  warn(message: string): void {
    this.options.onWarning?.(message);
  }

  /** Steps through items, reporting progress. */
  *track<Item>(step: string, items: readonly Item[]): Generator<Item> {
    for (const [index, item] of items.entries()) {
      yield item;
      this.options.onProgress?.(step, index + 1, items.length);
    }
  }

  /** The kerning among the glyphs, in whole pixels. */
  kerningPairs(): KerningPair[] {
    const { font, glyphs } = this;
    const listed = font instanceof BitmapFont && (font[DATA].kerning ? font[DATA].kerningPairs?.() : []);
    const pairs = listed ? listed.filter(([a, b]) => glyphs.has(a) && glyphs.has(b)) : this.probeKerning();
    return pairs
      .map(([a, b, amount]): KerningPair => [a, b, Math.round(amount)])
      .filter((pair) => pair[2] !== 0);
  }

  /** Warns of whichever of these the font has and the format cannot hold. */
  loses(...features: ('greys' | 'colours' | 'kerning' | 'direction')[]): void {
    const glyphs = [...this.glyphs.values()];
    const letters = [...this.glyphs.keys()].slice(0, 128);
    const has = {
      greys: () => glyphs.some(({ alpha }) => alpha.some((value) => value % 255 !== 0)),
      colours: () => glyphs.some(({ rgba }) => rgba),
      kerning: () => letters.some((a) => letters.some((b) => Math.round(this.font.kerning(a, b)) !== 0)),
      direction: () => this.font.direction !== undefined,
    };
    const lost = this.options.onWarning ? features.filter((feature) => has[feature]()) : [];
    if (lost.length > 0) this.warn(`The format cannot hold the font's ${lost.join(' or ')}.`);
  }

  private probeKerning(): KerningPair[] {
    const probed = [...this.glyphs.keys()].slice(0, LIMITS.kernedCharacters);
    const pairs: KerningPair[] = [];
    for (const a of this.track('Kerning', probed)) {
      for (const b of probed) {
        const amount = this.font.kerning(a, b);
        if (amount !== 0) pairs.push([a, b, amount]);
      }
    }
    if (pairs.length > 0 && probed.length < this.glyphs.size)
      this.warn(`Kerning is kept only among the first ${probed.length} characters.`);
    return pairs;
  }
}

/** Whether a pixel is on in a format without greys. */
export const isInk = (alpha: number): boolean => alpha > 127;

/** Lines as a UTF-8 file. */
export const textFile = (lines: readonly string[]): Uint8Array =>
  new TextEncoder().encode(`${lines.join('\n')}\n`);

/** A name that can stand on one line of any descriptor. */
export const oneLine = (name: string): string => name.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ').slice(0, 200);

/** A name that is safe as a file's, and as a page's inside a descriptor. */
export const fileStem = (name: string): string =>
  oneLine(name).replace(/["*/:<>?\\|%#]|^[. ]+/g, '_') || 'font';
