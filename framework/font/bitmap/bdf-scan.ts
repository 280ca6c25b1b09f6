import { PixtermError, quote } from '../../platform/errors.ts';
import { LIMITS } from '../../platform/limits.ts';
import { numberedLines } from './lines.ts';
import { checkGlyphCount, checkMeasures } from './measure.ts';

/** One glyph of a BDF file, checked. */
export interface BdfRecord {
  name: string;
  /** In the font's own encoding; negative when it has none. */
  code: number;
  advance: number;
  /** Width, height, and the offsets of the bottom-left corner. */
  box: number[];
  /** The hex rows, each of the right length, parted by line ends. */
  rows: string;
}

/** A BDF file with all that real files vary in evened out. */
export interface BdfScan {
  /** The header's lines and the properties, by keyword, without quotes. */
  fields: Map<string, string>;
  bitsPerPixel: number;
  records: BdfRecord[];
}

const GLYPH_KEYWORDS = /^(ENCODING|DWIDTH|BBX|BITMAP|ENDCHAR)$/;

class Scanner {
  private readonly lines: Iterator<[string, number]>;
  private readonly fields = new Map<string, string>();
  private bitsPerPixel = 1;
  private box: number[] | undefined;
  private advance: number | undefined;
  private rowCount = 0;
  private line = 1;
  private keyword = '';
  private value = '';

  constructor(
    text: string,
    private readonly file: string,
  ) {
    this.lines = numberedLines(text);
  }

  scan(): BdfScan {
    const records: BdfRecord[] = [];
    while (this.next() && this.keyword !== 'ENDFONT') {
      if (this.keyword === 'STARTCHAR') checkGlyphCount(records.push(this.glyph()), this.place());
      else if (GLYPH_KEYWORDS.test(this.keyword) && records.length > 0) this.expected('STARTCHAR');
      else if (records.length === 0) this.headerLine();
      else if (!'ENDFONT'.startsWith(this.keyword) && 'STARTCHAR'.startsWith(this.keyword))
        this.expected('STARTCHAR');
    }
    if (records.length === 0)
      this.fail(
        this.keyword === 'ENDFONT' ? 'the font has no glyphs' : 'the file is cut off before its first glyph',
      );
    return { fields: this.fields, bitsPerPixel: this.bitsPerPixel, records };
  }

  private place(): { file: string; line: number } {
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
      const { done, value } = this.lines.next();
      if (done) return false;
      const content: string = value[0];
      const gap = content.search(/\s/);
      this.line = value[1];
      this.keyword = (gap < 0 ? content : content.slice(0, gap)).toUpperCase();
      this.value = gap < 0 ? '' : content.slice(gap).trimStart();
    } while (this.keyword === 'COMMENT');
    return true;
  }

  private numbers(count: number): number[] {
    const numbers = this.value
      .split(/\s+/, count)
      .map((word) => (word ? Math.round(Number(word)) : Number.NaN));
    if (numbers.length === count && numbers.every(Number.isFinite)) return numbers;
    return this.fail(
      `${this.keyword} needs ${count > 1 ? `${count} numbers` : 'a number'}, not ${quote(this.value)}`,
    );
  }

  private measures(count: number): number[] {
    const numbers = this.numbers(count);
    checkMeasures(this.keyword, numbers, this.place());
    if (count === 4 && Math.min(numbers[0], numbers[1]) < 0) this.fail(`${this.keyword} has a negative size`);
    return numbers;
  }

  private headerLine(): void {
    const { keyword } = this;
    this.value = this.value.replace(/^"(.*)"$/s, '$1').replaceAll('""', '"');
    if (this.fields.size < 1000) this.fields.set(keyword, this.value);
    if (keyword === 'FONTBOUNDINGBOX') this.box = this.measures(4);
    else if (keyword === 'DWIDTH') [this.advance] = this.measures(1);
    else if (keyword === 'FONT_ASCENT' || keyword === 'FONT_DESCENT')
      this.fields.set(keyword, `${this.measures(1)}`);
    else if (keyword === 'SIZE') this.bitsPerPixel = Number(this.value.split(/\s+/, 4)[3] ?? 1);
    else if (GLYPH_KEYWORDS.test(keyword)) this.expected('STARTCHAR');
    if (![1, 2, 4, 8].includes(this.bitsPerPixel)) this.fail('a pixel has 1, 2, 4 or 8 bits');
  }

  private glyph(): BdfRecord {
    const name = this.value;
    const step = (): string =>
      this.next() ? this.keyword : this.fail(`the file is cut off in the glyph ${quote(name)}`);
    let { advance, box } = this;
    let code: number | undefined;
    for (let keyword = step(); keyword !== 'BITMAP' && keyword !== 'ENDCHAR'; keyword = step()) {
      if (keyword === 'ENCODING') [code] = this.numbers(1);
      else if (keyword === 'DWIDTH') [advance] = this.measures(1);
      else if (keyword === 'BBX') box = this.measures(4);
      else if (keyword === 'STARTCHAR' || keyword === 'ENDFONT') this.expected('BITMAP');
    }
    if (code === undefined || !box) this.fail(`the glyph ${quote(name)} has no ${box ? 'ENCODING' : 'BBX'}`);
    const digits = Math.ceil((box[0] * this.bitsPerPixel) / 8) * 2;
    const height = digits > 0 ? box[1] : 0;
    this.rowCount += height;
    if (this.rowCount > LIMITS.bdfRows)
      this.fail(`the glyphs have over ${LIMITS.bdfRows} rows in all, which is the limit`);
    const rows: string[] = [];
    while (this.keyword !== 'ENDCHAR' && step() !== 'ENDCHAR') {
      const row = this.value ? this.keyword + this.value.replace(/\s/g, '') : this.keyword;
      if (/[^\da-f]/i.test(row)) this.expected('a row of hexadecimal digits or ENDCHAR');
      // A short row needs no padding: what is missing decodes as blank.
      if (rows.length < height) rows.push(row.length % 2 ? `${row}0`.slice(0, digits) : row.slice(0, digits));
    }
    if (rows.length < height)
      this.fail(`the glyph ${quote(name)} has ${rows.length} rows, but its BBX says ${height}`);
    return { name, code, advance: advance ?? box[0], box, rows: rows.join('\n') };
  }
}

/** Checks a BDF file line by line, which bdfparser does not, so that an error can name its line. */
export function scanBdf(text: string, file: string): BdfScan {
  return new Scanner(text, file).scan();
}
