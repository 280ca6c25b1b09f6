import { decodeText } from '../../../platform/decode-text.ts';
import { PixtermError, quote } from '../../../platform/errors.ts';
import { checkFileSize } from '../../../platform/file-size.ts';
import type { SourceFile } from '../../../platform/files.ts';
import { LIMITS } from '../../../platform/limits.ts';
import { printable } from './describe.ts';
import type { GlyphBounds } from './face.ts';

const NUMBER_KEYS =
  /^(charwidth|italicangle|underline(position|thickness)|capheight|xheight|ascender|descender)$/;
const TEXT_KEYS = /^(fontname|fullname|familyname|weight|version|notice|isfixedpitch|encodingscheme)$/;
/** The format allows 255 characters. Only a long notice ever has more, and it is cut short. */
const LONGEST_LINE = 8192;

/** One glyph of an AFM file. */
export interface AfmGlyph {
  /** Its code in the font's own encoding, or -1. */
  code: number;
  name?: string;
  advance?: number;
  verticalAdvance?: number;
  bounds: GlyphBounds;
  /** The name of the glyph that it makes together with each next one. */
  ligatures?: Map<string, string>;
}

/** What an AFM file says. Keys are in lower case. */
export interface Afm {
  texts: Map<string, string>;
  numbers: Map<string, number>;
  box?: GlyphBounds;
  glyphs: AfmGlyph[];
  /** By the two glyph names, with a space between. */
  kerning: Map<string, number>;
}

class AfmReader {
  private readonly afm: Afm = { texts: new Map(), numbers: new Map(), glyphs: [], kerning: new Map() };
  private line = 0;
  private hasGlyphList = false;

  constructor(private readonly file: string) {}

  read(text: string): Afm {
    for (let start = 0; start < text.length; ) {
      const end = (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
      const line = text.slice(start, Math.min(end, start + LONGEST_LINE)).trim();
      start = end + 1;
      this.line++;
      if (!/^EndFontMetrics/i.test(line)) this.readLine(line);
      else if (this.afm.glyphs.length === 0) this.fail('the file lists no glyphs');
      else return this.afm;
    }
    return this.fail('the file is cut off: EndFontMetrics is missing');
  }

  private fail(reason: string): never {
    throw new PixtermError(reason, { file: this.file, line: this.line });
  }

  private numbers(key: string, words: string[], count: number): number[] {
    // Some files put commas between numbers; a comma inside one could be a decimal point, and is refused.
    const values = words.slice(0, count).map((word) => Number(word.replace(/,$/, '') || 'none'));
    if (values.length === count && values.every((value) => Math.abs(value) < 1e6)) return values;
    return this.fail(
      `${key} needs ${count === 1 ? 'a number' : `${count} numbers`}, but has ${quote(words.join(' '))}`,
    );
  }

  private box(key: string, words: string[]): GlyphBounds {
    const [xMin, yMin, xMax, yMax] = this.numbers(key, words, 4);
    return { xMin, yMin, xMax, yMax };
  }

  private readLine(line: string): void {
    const { afm } = this;
    const [key, ...words] = line.split(/\s+/, 64);
    const lower = key.toLowerCase();
    if (lower === 'startcharmetrics' || lower === 'endcharmetrics') this.hasGlyphList = lower[0] === 's';
    else if (this.hasGlyphList && line && lower !== 'comment') afm.glyphs.push(this.readGlyph(line));
    else if (lower === 'kpx' || lower === 'kp')
      afm.kerning.set(`${words[0]} ${words[1]}`, this.numbers(key, words.slice(2), 1)[0]);
    else if (lower === 'fontbbox') afm.box = this.box(key, words);
    else if (NUMBER_KEYS.test(lower)) afm.numbers.set(lower, this.numbers(key, words, 1)[0]);
    else if (TEXT_KEYS.test(lower))
      afm.texts.set(lower, printable(line.slice(key.length).replace(/\s+/g, ' ')));
  }

  private readGlyph(line: string): AfmGlyph {
    if (!/^CH?\s/i.test(line)) this.fail(`expected a glyph or EndCharMetrics but found ${quote(line)}`);
    if (this.afm.glyphs.length === LIMITS.afmGlyphs) this.fail(`the limit is ${LIMITS.afmGlyphs} glyphs`);
    const glyph: AfmGlyph = { code: -1, bounds: { xMin: 0, yMin: 0, xMax: 0, yMax: 0 } };
    for (const field of line.split(';', 256)) {
      const [written, ...words] = field.trim().split(/\s+/, 8);
      const key = written.toUpperCase();
      if (key === 'C') [glyph.code] = this.numbers(key, words, 1);
      else if (key === 'CH')
        [glyph.code] = this.numbers(
          key,
          words.map((word) => word.replace(/^<(.*)>$/, '0x$1')),
          1,
        );
      else if (/^W0?X?$/.test(key)) [glyph.advance] = this.numbers(key, words, 1);
      else if (key === 'W1Y' || key === 'W1')
        glyph.verticalAdvance = Math.abs(this.numbers(key, words.slice(-1), 1)[0]);
      else if (key === 'N') glyph.name = printable(words[0] ?? '');
      else if (key === 'B') glyph.bounds = this.box(key, words);
      else if (key === 'L') glyph.ligatures = (glyph.ligatures ?? new Map()).set(words[0], words[1]);
    }
    glyph.advance ??= this.afm.numbers.get('charwidth') ?? this.fail('the glyph has no width (WX)');
    return glyph;
  }
}

/** Reads Adobe Font Metrics. */
export function parseAfm({ name, bytes }: SourceFile): Afm {
  checkFileSize(bytes.length, name, LIMITS.afmBytes);
  return new AfmReader(name).read(decodeText(bytes));
}
