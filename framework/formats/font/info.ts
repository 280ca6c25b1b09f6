import { scaleFont } from '../../font/combine.ts';
import type { Font } from '../../font/font.ts';
import { decodeText } from '../../platform/decode-text.ts';
import { holdingTime } from '../../platform/owner.ts';
import { imageFormatOf } from '../image/image-format.ts';
import { CHARACTER_SETS } from './character-sets.ts';
import { type FontFile, type FontFolder, type FontSource, openFontSource } from './font-file.ts';
import { type FontFormat, sniffFont } from './formats.ts';
import type { Face } from './outline/face.ts';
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
  /** How many characters it has. */
  characters: number;
  /** For each named character set, how many of its characters the font has, and how many there are. */
  coverage: Record<string, { has: number; of: number }>;
  /** How many characters it has of each well-known script that it has any of. */
  scripts: Record<string, number>;
}

const SCRIPTS =
  'Latin Greek Cyrillic Armenian Georgian Hebrew Arabic Devanagari Bengali Tamil Thai Lao Khmer Myanmar Tibetan Ethiopic Hangul Hiragana Katakana Han Braille';

function mediaTypeOf(file: FontFile | FontFolder): string {
  if ('paths' in file) return 'inode/directory';
  const format = sniffFont(file.bytes);
  if (!format)
    return `image/${imageFormatOf(file.bytes)}`.replace('dds', 'vnd.ms-dds').replace('tga', 'x-tga');
  if (format === 'bdf') return 'application/x-font-bdf';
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

async function inspect(source: FontSource, options: LoadFontOptions): Promise<FontInfo> {
  const file = await openFontSource(source, () => {});
  const scaled = (font: Font): Font => scaleFont(font, options.scale ?? 1);
  if ('paths' in file || options.format || !outlineFormat(file.bytes)) {
    const { font, format } = await readFont(file, options);
    return {
      format,
      mediaType: mediaTypeOf(file),
      name: font.name,
      font: scaled(font),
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
