import { BitmapFont, DATA, type GlyphBox } from '../../font/bitmap-font.ts';
import { scaleFont } from '../../font/combine.ts';
import type { Font, Glyph } from '../../font/font.ts';
import { decodeText } from '../../platform/decode-text.ts';
import { holdingTime } from '../../platform/owner.ts';
import { imageFormatOf } from '../image/image-format.ts';
import { CHARACTER_SETS } from './character-sets.ts';
import { type FontFile, type FontFolder, type FontSource, openFontSource } from './font-file.ts';
import { type FontFormat, sniffFont } from './formats.ts';
import type { Face, GlyphBounds } from './outline/face.ts';
import { outlineFormat } from './outline/sniff.ts';
import { type LoadFontOptions, readFont } from './read-font.ts';

/** What a font file is and holds. */
export interface FontInfo {
  /** The format that its content has. */
  format: FontFormat;
  /** The media type of its main file. */
  mediaType: string;
  /** The family's name. */
  name: string;
  /** The font with its measures in pixels. An AFM file has no pictures, and so none. */
  font?: Font;
  /** Of an outline format, the face with all its names, its style and its axes. */
  face?: Face;
  /** What a BDF, PCF, FON, FNT or BMFont file says of itself, under its own keys. Of a BMFont, its `info` record. */
  properties?: Readonly<Record<string, string | number | boolean | readonly number[]>>;
  /** Of a bitmap format, the box in pixels that holds every glyph's picture. The y axis points up from the baseline. */
  bounds?: GlyphBounds;
  /** Of a FON file or a BIOS, the height in pixels of each of its fonts, in the order of `index`. */
  sizes?: number[];
  /** How many characters it has. */
  characters: number;
  /** For each named character set, how many of its characters the font has, and how many there are. */
  coverage: Record<string, { has: number; of: number }>;
  /** How many characters it has of each well-known script that it has any of. */
  scripts: Record<string, number>;
}

const SCRIPTS =
  'Latin Greek Cyrillic Armenian Georgian Hebrew Arabic Devanagari Bengali Tamil Thai Lao Khmer Myanmar Tibetan Ethiopic Hangul Hiragana Katakana Han Braille';

const MEDIA_TYPES: Partial<Record<FontFormat, string>> = {
  bdf: 'application/x-font-bdf',
  pcf: 'application/x-font-pcf',
  psf: 'application/x-font-linux-psf',
  fon: 'application/octet-stream',
  fnt: 'application/octet-stream',
  rom: 'application/octet-stream',
};

function mediaTypeOf(file: FontFile | FontFolder, format: FontFormat): string {
  if ('paths' in file) return 'inode/directory';
  if (MEDIA_TYPES[format]) return MEDIA_TYPES[format];
  if (!sniffFont(file.bytes) && imageFormatOf(file.bytes))
    return `image/${imageFormatOf(file.bytes)}`.replace('dds', 'vnd.ms-dds').replace('tga', 'x-tga');
  const byFirst: Record<string, string> = {
    B: 'application/octet-stream',
    '<': 'application/xml',
    '{': 'application/json',
  };
  return byFirst[decodeText(file.bytes.subarray(0, 1024)).trimStart()[0]] ?? 'text/plain';
}

function coverageOf(codePoints: number[]): Pick<FontInfo, 'characters' | 'coverage' | 'scripts'> {
  const own = new Set(codePoints);
  const text = codePoints.map((code) => String.fromCodePoint(code)).join(' ');
  const coverage = Object.entries(CHARACTER_SETS).map(([name, makeSet]) => {
    const set = makeSet();
    return [name, { has: set.filter((code) => own.has(code)).length, of: set.length }];
  });
  const scripts = SCRIPTS.split(' ').map((name) => [
    name,
    text.match(new RegExp(`\\p{sc=${name}}`, 'gu'))?.length,
  ]);
  return {
    characters: own.size,
    coverage: Object.fromEntries(coverage),
    scripts: Object.fromEntries(scripts.filter(([, count]) => count)),
  };
}

function boundsOf(font: Font, scale: number): GlyphBounds | undefined {
  // A format that lists no boxes has one size for all its glyphs.
  const listed = font instanceof BitmapFont ? font[DATA].boxes?.() : undefined;
  const boxes = [...(listed ?? [font.glyph(font.codePoints()[0]) as Glyph])].filter(
    (box) => box.width * box.height > 0,
  );
  if (boxes.length === 0) return undefined;
  const edge = (pick: typeof Math.min, edgeOf: (box: GlyphBox) => number): number =>
    boxes.map(edgeOf).reduce((a, b) => pick(a, b)) * scale + 0;
  return {
    xMin: edge(Math.min, ({ left }) => left),
    yMin: edge(Math.min, ({ top, height }) => top - height),
    xMax: edge(Math.max, ({ left, width }) => left + width),
    yMax: edge(Math.max, ({ top }) => top),
  };
}

async function inspect(source: FontSource, options: LoadFontOptions): Promise<FontInfo> {
  const file = await openFontSource(source, () => {});
  const scaled = (font: Font): Font => scaleFont(font, options.scale ?? 1);
  if ('paths' in file || options.format || !outlineFormat(file.bytes)) {
    const { font, format, sizes } = await readFont(file, options);
    return {
      format,
      mediaType: mediaTypeOf(file, format),
      name: font.name,
      font: scaled(font),
      properties: font instanceof BitmapFont ? font[DATA].properties : undefined,
      bounds: boundsOf(font, options.scale ?? 1),
      sizes,
      ...coverageOf(font.codePoints()),
    };
  }
  const face = await (await import('./outline/load-face.ts')).readFace(file, options);
  const { format, mediaType, names } = face;
  const font = format === 'afm' ? undefined : scaled(await face.toFont(options));
  return { format, mediaType, name: names.family || file.stem, font, face, ...coverageOf(face.codePoints()) };
}

/** Reads a font in any format, and tells what it is and which characters it covers. */
export function fontInfo(source: FontSource, options: LoadFontOptions = {}): Promise<FontInfo> {
  return holdingTime(inspect(source, options));
}
