import { type ErrorPlace, PixtermError, quote } from '../platform/errors.ts';
import { LIMITS } from '../platform/limits.ts';
import type { FontProperties } from './bitmap-font.ts';
import { numberedLines } from './lines.ts';
import { checkGlyphCount, checkMeasures, MOST_PROPERTIES } from './measure.ts';

/** The lines of a BDF file that bdfparser needs, and the two facts that it would lose. */
export interface CheckedBdf {
  lines: string[];
  /** bdfparser ignores this fourth number of `SIZE`. */
  bitsPerPixel: number;
  /** bdfparser strips every quote mark and apostrophe from the ends of a property. `FONT` is among these. */
  properties: FontProperties;
}

const HEADERS = /^(FONT|FONTBOUNDINGBOX|DWIDTH)$/;
const NOT_PROPERTIES =
  /^(STARTFONT|SIZE|FONTBOUNDINGBOX|(START|END)PROPERTIES|CHARS|[SD]WIDTH1?|VVECTOR|METRICSSET|CONTENTVERSION)$/;
const PROPERTIES = /^(FONT_ASCENT|FONT_DESCENT|DEFAULT_CHAR)$/;
const GLYPH_KEYWORDS = /^(ENCODING|DWIDTH|BBX|BITMAP|ENDCHAR)$/;
const PLAIN_NUMBERS = /^[A-Z_]+( (0|-?[1-9]\d{0,8})){1,4}$/;
/** bdfparser's time to trim a property grows with the square of its length. */
const LONGEST_PROPERTY = 200;

class LineChecker {
  private readonly source: Iterator<[string, number]>;
  private readonly head = new Map<string, string>();
  private readonly body: string[] = [];
  /** Where in `body` each code's `ENCODING` line is. */
  private readonly encodings = new Map<number, number>();
  private bitsPerPixel = 1;
  private readonly properties = new Map<string, string | number>();
  private fontBox: number[] | undefined;
  private glyphCount = 0;
  private rowCount = 0;
  private line = 1;
  private text = '';
  private keyword = '';
  private value = '';

  constructor(
    text: string,
    private readonly file: string,
  ) {
    this.source = numberedLines(text);
  }

  check(): CheckedBdf {
    while (this.next() && this.keyword !== 'ENDFONT') {
      if (this.keyword === 'STARTCHAR') this.glyph();
      else if (this.glyphCount === 0) this.headerLine();
      else if (GLYPH_KEYWORDS.test(this.keyword) || 'STARTCHAR'.startsWith(this.keyword))
        this.expected('STARTCHAR');
    }
    if (this.glyphCount === 0)
      this.fail(
        this.keyword === 'ENDFONT' ? 'the font has no glyphs' : 'the file is cut off before its first glyph',
      );
    const section = (keywords: RegExp): string[] =>
      [...this.head].filter(([keyword]) => keywords.test(keyword)).map(([, line]) => line);
    // Files omit or miscount these markers, and bdfparser would then write warnings over a terminal game.
    const lines = section(HEADERS).concat(
      ['STARTPROPERTIES 0', ...section(PROPERTIES), 'ENDPROPERTIES', `CHARS ${this.glyphCount}`],
      this.body,
      'ENDFONT',
    );
    return { lines, bitsPerPixel: this.bitsPerPixel, properties: Object.fromEntries(this.properties) };
  }

  private place(): ErrorPlace {
    return { file: this.file, line: this.line };
  }

  private fail(reason: string): never {
    throw new PixtermError(reason, this.place());
  }

  private expected(what: string): never {
    this.fail(`expected ${what} but found ${quote(`${this.keyword} ${this.value}`.trim())}`);
  }

  private next(): boolean {
    do {
      const { done, value } = this.source.next();
      if (done) return false;
      [this.text, this.line] = value;
      const gap = this.text.search(/\s/);
      this.keyword = (gap < 0 ? this.text : this.text.slice(0, gap)).toUpperCase();
      this.value = gap < 0 ? '' : this.text.slice(gap).trimStart();
    } while (this.keyword === 'COMMENT');
    return true;
  }

  /** The line's first numbers. bdfparser reads only whole ones with one space between, so others are respelled. */
  private numbers(count: number): number[] {
    const numbers = this.value.split(/\s+/, count).map((word) => Math.round(Number(word || Number.NaN)));
    if (numbers.length < count || !numbers.every(Number.isFinite))
      this.fail(
        `${this.keyword} needs ${count > 1 ? `${count} numbers` : 'a number'}, not ${quote(this.value)}`,
      );
    if (!PLAIN_NUMBERS.test(this.text)) this.text = `${this.keyword} ${numbers.join(' ')}`;
    return numbers;
  }

  private measures(count: number): number[] {
    const numbers = this.numbers(count);
    checkMeasures(this.keyword, numbers, this.place());
    if (count === 4 && Math.min(numbers[0], numbers[1]) < 0) this.fail(`${this.keyword} has a negative size`);
    return numbers;
  }

  private headerLine(): void {
    const { keyword } = this;
    const isNumber = keyword !== 'FONT' && /^-?\d{1,15}$/.test(this.value);
    this.value = this.value.replace(/^"(.*)"$/s, '$1').replaceAll('""', '"');
    this.text = `${keyword} ${PROPERTIES.test(keyword) ? this.value.slice(0, LONGEST_PROPERTY) : this.value}`;
    if (keyword === 'FONTBOUNDINGBOX') this.fontBox = this.measures(4);
    else if (keyword === 'DWIDTH') this.measures(1);
    else if (keyword === 'FONT_ASCENT' || keyword === 'FONT_DESCENT')
      this.text = `${keyword} ${this.measures(1)}`;
    else if (keyword === 'SIZE') this.bitsPerPixel = Number(this.value.split(/\s+/, 4)[3] ?? 1);
    else if (GLYPH_KEYWORDS.test(keyword)) this.expected('STARTCHAR');
    if (![1, 2, 4, 8].includes(this.bitsPerPixel)) this.fail('a pixel has 1, 2, 4 or 8 bits');
    if (!NOT_PROPERTIES.test(keyword) && this.properties.size < MOST_PROPERTIES)
      this.properties.set(keyword, isNumber ? Number(this.value) : this.value);
    if (HEADERS.test(keyword) || PROPERTIES.test(keyword)) this.head.set(keyword, this.text);
  }

  /** bdfparser keeps one glyph for each code, so a glyph that has none, or loses it, gets a negative one of its own. */
  private addEncoding(code: number, line: string): void {
    const at = this.body.push(line) - 1;
    const unencoded = code >= 0 && Number.isSafeInteger(code) ? this.encodings.get(code) : at;
    if (unencoded !== undefined) this.body[unencoded] = `ENCODING -${unencoded}`;
    this.encodings.set(code, at);
  }

  private glyph(): void {
    const name = this.value;
    const step = (): string =>
      this.next() ? this.keyword : this.fail(`the file is cut off in the glyph ${quote(name)}`);
    let box = this.fontBox;
    let code: number | undefined;
    const own: Record<string, string> = {};
    for (let keyword = step(); keyword !== 'BITMAP' && keyword !== 'ENDCHAR'; keyword = step()) {
      if (keyword === 'ENCODING') [code] = this.numbers(1);
      else if (keyword === 'DWIDTH') this.measures(1);
      else if (keyword === 'BBX') box = this.measures(4);
      else if (keyword === 'STARTCHAR' || keyword === 'ENDFONT') this.expected('BITMAP');
      else continue;
      own[keyword] = this.text;
    }
    if (code === undefined || !box) this.fail(`the glyph ${quote(name)} has no ${box ? 'ENCODING' : 'BBX'}`);
    // Without a name or a BITMAP line, bdfparser would write over the previous glyph or reuse its rows.
    this.body.push(`STARTCHAR ${name || 'unnamed'}`);
    this.addEncoding(code, own.ENCODING);
    if (own.DWIDTH) this.body.push(own.DWIDTH);
    this.body.push(own.BBX ?? `BBX ${box.join(' ')}`, 'BITMAP');

    const digits = Math.ceil((box[0] * this.bitsPerPixel) / 8) * 2;
    const height = digits > 0 ? box[1] : 0;
    this.rowCount += height;
    if (this.rowCount > LIMITS.bdfRows)
      this.fail(`the glyphs have over ${LIMITS.bdfRows} rows in all, which is the limit`);
    let rows = 0;
    while (this.keyword !== 'ENDCHAR' && step() !== 'ENDCHAR') {
      const row = this.value ? this.keyword + this.value.replace(/\s/g, '') : this.keyword;
      if (/[^\da-f]/i.test(row)) this.expected('a row of hexadecimal digits or ENDCHAR');
      if (rows++ < height) this.body.push(row.slice(0, digits));
    }
    if (rows < height) this.fail(`the glyph ${quote(name)} has ${rows} rows, but its BBX says ${height}`);
    this.body.push('ENDCHAR');
    checkGlyphCount(++this.glyphCount, this.place());
  }
}

/**
 * Checks a BDF file's lines, because bdfparser has no limits and names no line at fault. Lines pass as they are,
 * unless bdfparser would misread their case, spacing or numbers. Those that nothing uses are left out.
 */
export function checkBdfLines(text: string, file: string): CheckedBdf {
  return new LineChecker(text, file).check();
}
