import type { Font, ShapedGlyph, ShapeOptions } from '../../../font/font.ts';
import { isCodePoint } from '../../../font/measure.ts';
import { holdingTime } from '../../../platform/owner.ts';
import { reloadOnChange } from '../../../platform/reload.ts';
import { hasOutlines } from './check-tables.ts';
import { type ColorLayer, ColorLayerReader } from './color-layers.ts';
import { chooseVariations, printable, styleAt } from './describe.ts';
import type {
  Face,
  FaceMetrics,
  GlyphBounds,
  LayoutScript,
  LineMetrics,
  PathCommand,
  VariationSequence,
} from './face.ts';
import type { FaceOptions, OutlineFontOptions, Variations } from './font-options.ts';
import type { DrawableFace, FontProgram } from './font-program.ts';
import type { HarfBuzz } from './harfbuzz.ts';
import { applyKernPairs } from './kern-table.ts';
import { listCarets, listFeatures, listScripts } from './layout-lists.ts';
import { makeFont } from './outline-font.ts';
import { findPixelSize } from './pixel-grid.ts';
import { tagNumber } from './section.ts';
import { isFeatureOff, packVariations, shapeRun } from './shape.ts';
import { readStrikes, type Strike } from './strikes.ts';
import { codePointFinder, findLargestGlyph } from './survey.ts';
import { listVariationSequences } from './variation-sequences.ts';
import { placeVertically, topSideBearing, verticalAdvance, verticalMetrics } from './vertical.ts';

const MEDIA_TYPES: Record<string, string> = { ttc: 'font/collection', eot: 'application/vnd.ms-fontobject' };
/** With these on, a pair might not stay two glyphs. */
const PAIR_FEATURES = ['-liga', '-clig', '-calt', '-rlig', '-ccmp'];

let layerReader: ColorLayerReader | undefined;

/** A TrueType or OpenType face, read through HarfBuzz. */
export class OpenTypeFace implements DrawableFace {
  readonly format: Face['format'];
  readonly mediaType: string;
  readonly faceCount: number;
  readonly names: Face['names'];
  readonly weight: number;
  readonly style: Face['style'];
  readonly stretch: number;
  readonly monospaced: boolean;
  readonly unitsPerEm: number;
  readonly glyphCount: number;
  readonly metrics: FaceMetrics;
  readonly verticalMetrics: LineMetrics | undefined;
  readonly fontBounds: GlyphBounds;
  readonly axes: Face['axes'];
  readonly instances: Face['instances'];
  readonly pixelSize: number | undefined;
  readonly strikes: readonly Strike[];
  readonly hasOutlines: boolean;
  /** The file that it reloads from, and so the fonts made from it too. */
  readonly location?: string;
  private readonly packedVariations: Uint8Array;
  private readonly findCodePoints = codePointFinder(this);

  constructor(
    private readonly hb: HarfBuzz,
    readonly program: FontProgram,
    readonly variations: Variations,
  ) {
    const { format, description, tables } = program;
    this.packedVariations = packVariations(variations);
    this.format = format;
    this.mediaType = MEDIA_TYPES[format] ?? `font/${format}`;
    this.faceCount = program.faceCount;
    ({ names: this.names, axes: this.axes, instances: this.instances } = description);
    const style = styleAt(description, variations);
    ({ weight: this.weight, style: this.style, stretch: this.stretch, monospaced: this.monospaced } = style);
    this.unitsPerEm = tables.get('head')?.u16(18) ?? 0;
    this.glyphCount = tables.get('maxp')?.u16(4) ?? 0;
    const [xMin, yMin, xMax, yMax] = [36, 38, 40, 42].map((at) => tables.get('head')?.i16(at) ?? 0);
    this.fontBounds = { xMin, yMin, xMax, yMax };
    const cff = tables.get('CFF ') ?? tables.get('CFF2');
    if (cff && !hb.draw(this.font, 0)) cff.fail(`${cff.label} is damaged: its outlines cannot be read`);
    this.metrics = this.readMetrics();
    this.verticalMetrics = verticalMetrics(tables.get('vhea'));
    this.strikes = readStrikes(tables.get('EBLC'));
    const usualStrike = this.strikes.find(({ size }) => size === 16) ?? this.strikes.at(0);
    const hasPictures = this.strikes.length > 0 || tables.has('SVG ');
    this.hasOutlines = hasOutlines(tables) && (!hasPictures || this.drawsAnyGlyph());
    this.pixelSize = this.hasOutlines ? findPixelSize(this) : usualStrike?.size;
  }

  codePoints(): number[] {
    const { c, heap } = this.hb;
    const set = c.hb_set_create();
    c.hb_face_collect_unicodes(c.hb_font_get_face(this.font), set);
    const count = c.hb_set_get_population(set);
    const codes = this.hb.lend(new Uint32Array(count), (address) => {
      c.hb_set_next_many(set, -1, address, count);
      return Array.from({ length: count }, (_, index) => heap.int(address + index * 4));
    });
    c.hb_set_destroy(set);
    // A symbol font keeps its characters from U+F000 up, and answers for the first 256 code points too.
    const aliases = codes.filter((code) => code >> 8 === 0xf0).map((code) => code & 0xff);
    return [...new Set([...aliases, ...codes])].filter((code) => this.glyphId(code)).sort((a, b) => a - b);
  }

  glyphId(codePoint: number): number | undefined {
    const { c, heap, scratch } = this.hb;
    if (!isCodePoint(codePoint)) return undefined;
    const id = c.hb_font_get_nominal_glyph(this.font, codePoint, scratch) ? heap.int(scratch) : 0;
    return id && this.has(id) ? id : undefined;
  }

  glyphName(glyphId: number): string | undefined {
    const { c, heap, scratch } = this.hb;
    if (!this.has(glyphId)) return undefined;
    c.hb_font_glyph_to_string(this.font, glyphId, scratch, 256);
    const name = heap.text(scratch);
    return name === `gid${glyphId}` ? undefined : printable(name);
  }

  glyphIdByName(name: string): number | undefined {
    const { c, heap, scratch } = this.hb;
    const bytes = new TextEncoder().encode(name);
    const find = (address: number): number =>
      c.hb_font_get_glyph_from_name(this.font, address, bytes.length, scratch);
    return this.hb.lend(bytes, find) && this.has(heap.int(scratch)) ? heap.int(scratch) : undefined;
  }

  codePointsOf(glyphId: number): number[] {
    return this.findCodePoints(glyphId);
  }

  variationSequences(): VariationSequence[] {
    return listVariationSequences(this);
  }

  advance(glyphId: number): number {
    return this.has(glyphId) ? this.hb.c.hb_font_get_glyph_h_advance(this.font, glyphId) : 0;
  }

  verticalAdvance(glyphId: number): number {
    return this.has(glyphId) ? verticalAdvance(this, glyphId) : 0;
  }

  topSideBearing(glyphId: number): number {
    return this.has(glyphId) ? topSideBearing(this, glyphId) : 0;
  }

  bounds(glyphId: number): GlyphBounds {
    const { c, heap, scratch } = this.hb;
    const isKnown = this.has(glyphId) && c.hb_font_get_glyph_extents(this.font, glyphId, scratch);
    const [left, top, width, height] = [0, 4, 8, 12].map((at) => (isKnown ? heap.int(scratch + at) : 0));
    return { xMin: left, yMin: top + height, xMax: left + width, yMax: top };
  }

  largestGlyph(): { width: number; height: number } {
    return findLargestGlyph(this);
  }

  ligatureCarets(glyphId: number): number[] {
    return this.has(glyphId) ? listCarets(this.hb, this.font, glyphId) : [];
  }

  features(): string[] {
    return listFeatures(this.hb, this.font);
  }

  scripts(): LayoutScript[] {
    return listScripts(this.hb, this.font);
  }

  outline(glyphId: number): PathCommand[] {
    return (this.has(glyphId) && this.hb.draw(this.font, glyphId)) || [];
  }

  kerning(a: number, b: number): number {
    if (!this.glyphId(a) || !this.glyphId(b)) return 0;
    const width = (kern: string): number =>
      this.shape(String.fromCodePoint(a, b), { features: [...PAIR_FEATURES, kern] }).reduce(
        (sum, { xAdvance }) => sum + xAdvance,
        0,
      );
    return width('+kern') - width('-kern');
  }

  shape(text: string, options: ShapeOptions & { variations?: Variations } = {}): ShapedGlyph[] {
    const { variations } = options;
    const packed = variations ? packVariations(this.choose({ variations })) : this.packedVariations;
    const glyphs = shapeRun(this.hb, this.hb.font(this.program, packed), text, options);
    if (options.direction === 'ttb' || options.direction === 'btt') return placeVertically(this, glyphs);
    const { kernPairs } = this.program;
    if (kernPairs.size > 0 && !isFeatureOff('kern', options.features)) applyKernPairs(glyphs, kernPairs);
    return glyphs;
  }

  toFont(options: OutlineFontOptions = {}): Promise<Font> {
    const make = (): Promise<Font> => makeFont(this, options);
    const watch = (font: Font): Font => {
      if (this.location)
        reloadOnChange(this.location, font, async (stale) => void Object.assign(stale, await make()));
      return font;
    };
    return holdingTime(make().then(watch));
  }

  colorLayers(glyphId: number): ColorLayer[] {
    if (!this.program.tables.has('COLR')) return [];
    layerReader ??= new ColorLayerReader(this.hb);
    return layerReader.read(this.font, glyphId, (id) => this.outline(id));
  }

  colorPng(glyphId: number): Uint8Array | undefined {
    const { c, heap } = this.hb;
    const blob = c.hb_ot_color_glyph_reference_png(this.font, glyphId);
    const png = heap.bytes(c.hb_blob_get_data(blob, 0), c.hb_blob_get_length(blob)).slice();
    c.hb_blob_destroy(blob);
    return png.length > 0 ? png : undefined;
  }

  varied(options: FaceOptions): OpenTypeFace {
    return new OpenTypeFace(this.hb, this.program, this.choose(options));
  }

  has(glyphId: number): boolean {
    return Number.isInteger(glyphId) && glyphId >= 0 && glyphId < this.glyphCount;
  }

  /** Glyph 0, the mark for what is missing, does not count. */
  private drawsAnyGlyph(): boolean {
    for (let id = 1; id < this.glyphCount; id++) if (this.outline(id).length > 0) return true;
    return false;
  }

  private choose(options: FaceOptions): Variations {
    return chooseVariations(this.program.description, options, this.variations);
  }

  private get font(): number {
    return this.hb.font(this.program, this.packedVariations);
  }

  private metric(tag: string): number {
    const { c, heap, scratch } = this.hb;
    return c.hb_ot_metrics_get_position(this.font, tagNumber(tag), scratch) ? heap.int(scratch) : 0;
  }

  private lineMetrics(): LineMetrics {
    const [ascent, descent, lineGap] = ['hasc', 'hdsc', 'hlgp'].map((tag) => this.metric(tag));
    if (ascent || descent) return { ascent, descent: Math.abs(descent), lineGap };
    return { ascent: this.fontBounds.yMax, descent: Math.abs(this.fontBounds.yMin), lineGap };
  }

  private readMetrics(): FaceMetrics {
    const line = this.lineMetrics();
    const heightOf = (letter: string): number => this.bounds(this.glyphId(letter.charCodeAt(0)) ?? -1).yMax;
    const capHeight = this.metric('cpht') || heightOf('H') || Math.round(line.ascent * 0.75);
    return {
      ...line,
      capHeight,
      xHeight: this.metric('xhgt') || heightOf('x') || Math.round(capHeight * 0.7),
      underlinePosition: this.metric('undo'),
      underlineThickness: this.metric('unds'),
      italicAngle: this.variations.slnt ?? this.program.tables.get('post')?.fixed(4) ?? 0,
      caretSlope: { rise: this.metric('hcrs') || 1, run: this.metric('hcrn') },
    };
  }
}
