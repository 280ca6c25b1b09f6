import type { Font, ShapedGlyph, ShapeOptions } from '../../../font/font.ts';
import { PixtermError } from '../../../platform/errors.ts';
import type { SourceFile } from '../../../platform/files.ts';
import { type Afm, type AfmGlyph, parseAfm } from './afm.ts';
import { otherNames } from './describe.ts';
import type { Face, FaceMetrics, GlyphBounds, LayoutScript, PathCommand, VariationSequence } from './face.ts';
import { glyphNameReader } from './glyph-names.ts';
import { isFeatureOff, runOf } from './shape.ts';
import { styleOfWords } from './style-words.ts';
import { codePointFinder, findLargestGlyph } from './survey.ts';

const EM = 1000;
const NO_INK: GlyphBounds = { xMin: 0, yMin: 0, xMax: 0, yMax: 0 };

/** The face of an AFM file: it measures and shapes, but has nothing to draw. */
export class AfmFace implements Face {
  readonly format = 'afm';
  readonly mediaType = 'application/x-font-afm';
  readonly faceCount = 1;
  readonly unitsPerEm = EM;
  readonly verticalMetrics = undefined;
  readonly pixelSize = undefined;
  readonly axes = [];
  readonly instances = [];
  readonly names: Face['names'];
  readonly weight: number;
  readonly style: Face['style'];
  readonly stretch: number;
  readonly monospaced: boolean;
  readonly glyphCount: number;
  readonly metrics: FaceMetrics;
  readonly fontBounds: GlyphBounds;
  private readonly findCodePoints = codePointFinder(this);
  private readonly file: string;
  private readonly afm: Afm;
  private readonly glyphs: AfmGlyph[];
  private readonly idsByCode = new Map<number, number>();
  private readonly idsByName: Map<string | undefined, number>;

  constructor(source: SourceFile) {
    this.file = source.name;
    this.afm = parseAfm(source);
    const { texts, numbers, glyphs } = this.afm;
    // Glyph 0 stands for a missing character, as in every other face.
    const notdef = glyphs.find(({ name }) => name === '.notdef') ?? {
      code: -1,
      name: '.notdef',
      bounds: NO_INK,
    };
    this.glyphs = [notdef, ...glyphs.filter((glyph) => glyph !== notdef)];
    this.glyphCount = this.glyphs.length;
    this.idsByName = new Map(this.glyphs.map(({ name }, id) => [name ?? '', id]));
    this.mapCharacters();

    const text = (key: string): string => texts.get(key) ?? '';
    const postScript = text('fontname');
    const family = text('familyname') || postScript.split('-')[0];
    const full = text('fullname') || postScript;
    const style =
      (full.startsWith(family) && full.slice(family.length).replace(/^[\s-]+/, '')) || text('weight');
    this.names = {
      ...otherNames(() => ''),
      family,
      style,
      full,
      postScript,
      version: text('version'),
      copyright: text('notice'),
    };
    const named = styleOfWords(`${full} ${postScript}`);
    this.weight = styleOfWords(text('weight') || style).weight;
    this.style = named.style === 'normal' && numbers.get('italicangle') ? 'italic' : named.style;
    this.stretch = named.stretch;
    this.monospaced = /^true$/i.test(text('isfixedpitch')) || numbers.has('charwidth');
    this.fontBounds = { ...(this.afm.box ?? NO_INK) };
    this.metrics = this.readMetrics();
  }

  codePoints(): number[] {
    return [...this.idsByCode.keys()].sort((a, b) => a - b);
  }

  glyphId(codePoint: number): number | undefined {
    return this.idsByCode.get(codePoint);
  }

  glyphName(glyphId: number): string | undefined {
    return this.glyphs[glyphId]?.name;
  }

  glyphIdByName(name: string): number | undefined {
    return name ? this.idsByName.get(name) : undefined;
  }

  codePointsOf(glyphId: number): number[] {
    return this.findCodePoints(glyphId);
  }

  variationSequences(): VariationSequence[] {
    return [];
  }

  advance(glyphId: number): number {
    return this.glyphs[glyphId]?.advance ?? 0;
  }

  verticalAdvance(glyphId: number): number {
    return this.glyphs[glyphId] ? (this.glyphs[glyphId].verticalAdvance ?? EM) : 0;
  }

  topSideBearing(glyphId: number): number {
    return this.glyphs[glyphId] ? this.metrics.ascent - this.bounds(glyphId).yMax : 0;
  }

  bounds(glyphId: number): GlyphBounds {
    return { ...(this.glyphs[glyphId]?.bounds ?? NO_INK) };
  }

  largestGlyph(): { width: number; height: number } {
    return findLargestGlyph(this);
  }

  ligatureCarets(): number[] {
    return [];
  }

  features(): string[] {
    const hasLigatures = this.glyphs.some(({ ligatures }) => ligatures);
    return [...(this.afm.kerning.size > 0 ? ['kern'] : []), ...(hasLigatures ? ['liga'] : [])];
  }

  scripts(): LayoutScript[] {
    return [];
  }

  outline(): PathCommand[] {
    return [];
  }

  kerning(a: number, b: number): number {
    return this.pairKerning(this.glyphId(a) ?? 0, this.glyphId(b) ?? 0);
  }

  shape(text: string, options: ShapeOptions = {}): ShapedGlyph[] {
    const { direction = 'ltr', features } = options;
    const isVertical = direction === 'ttb' || direction === 'btt';
    const run = this.chooseGlyphs(text, options, !isVertical && !isFeatureOff('liga', features));
    if (direction === 'rtl' || direction === 'btt') run.reverse();
    const kerns = !isFeatureOff('kern', features);
    return run.map(({ glyphId, cluster }, index) => {
      const kerning = kerns ? this.pairKerning(glyphId, run[index + 1]?.glyphId ?? 0) : 0;
      const across = { xAdvance: this.advance(glyphId) + kerning, yAdvance: 0, xOffset: 0, yOffset: 0 };
      const down = {
        xAdvance: 0,
        yAdvance: -this.verticalAdvance(glyphId),
        xOffset: -this.advance(glyphId) / 2,
        yOffset: -this.metrics.ascent,
      };
      return { glyphId, cluster, ...(isVertical ? down : across) };
    });
  }

  async toFont(): Promise<Font> {
    const reason = 'an AFM file holds only metrics, so it cannot be drawn; loadFace can measure with it';
    throw new PixtermError(reason, { file: this.file });
  }

  private chooseGlyphs(
    text: string,
    options: ShapeOptions,
    joins: boolean,
  ): { glyphId: number; cluster: number }[] {
    const run: { glyphId: number; cluster: number }[] = [];
    let [cluster, end] = runOf(text, options);
    for (const char of text.slice(cluster, end)) {
      const glyphId = this.glyphId(char.codePointAt(0) ?? 0) ?? 0;
      const last = run.at(-1);
      const ligature =
        last && joins && this.glyphs[last.glyphId].ligatures?.get(this.glyphName(glyphId) ?? '');
      const joined = ligature && this.idsByName.get(ligature);
      if (last && joined) last.glyphId = joined;
      else run.push({ glyphId, cluster });
      cluster += char.length;
    }
    return run;
  }

  private pairKerning(left: number, right: number): number {
    return this.afm.kerning.get(`${this.glyphName(left)} ${this.glyphName(right)}`) ?? 0;
  }

  private mapCharacters(): void {
    const codeOf = glyphNameReader();
    const isOwnEncoding = /fontspecific/i.test(this.afm.texts.get('encodingscheme') ?? '');
    for (const [id, { code, name }] of this.glyphs.entries()) {
      const codePoint = codeOf(name ?? '') ?? (isOwnEncoding || !name ? code : -1);
      if (id > 0 && codePoint >= 0 && !this.idsByCode.has(codePoint)) this.idsByCode.set(codePoint, id);
    }
  }

  private readMetrics(): FaceMetrics {
    const { numbers } = this.afm;
    const box = this.fontBounds;
    const number = (key: string): number => numbers.get(key) ?? 0;
    const inkOf = (letter: string): GlyphBounds => this.bounds(this.glyphId(letter.charCodeAt(0)) ?? -1);
    const italicAngle = number('italicangle');
    const run = Math.round(Math.tan((-italicAngle * Math.PI) / 180) * EM) + 0;
    return {
      ascent: number('ascender') || inkOf('d').yMax || box.yMax,
      descent: Math.abs(number('descender') || inkOf('p').yMin || box.yMin),
      lineGap: 0,
      capHeight: number('capheight') || inkOf('H').yMax,
      xHeight: number('xheight') || inkOf('x').yMax,
      underlinePosition: number('underlineposition'),
      underlineThickness: number('underlinethickness'),
      italicAngle,
      caretSlope: { rise: run ? EM : 1, run },
    };
  }
}
