import type { Font } from '../../../font/font.ts';
import { checkGlyphCount, checkMeasures } from '../../../font/measure.ts';
import { decodeText, lineAt } from '../../../platform/decode-text.ts';
import { PixtermError, quote } from '../../../platform/errors.ts';
import type { FontFile } from '../font-file.ts';
import { boxedFont } from './sheet.ts';

/** Only ASCII's whitespace parts symbols, so the other kinds of space can name glyphs. */
export const isTxtfSpace = (codePoint: number): boolean =>
  codePoint === 0x20 || (codePoint >= 9 && codePoint <= 13);

class TxtfReader {
  private readonly text: string;
  private isUnicode = true;
  private at: number;

  constructor(private readonly file: FontFile) {
    this.text = decodeText(file.bytes, () => {
      this.isUnicode = false;
    });
    this.at = Math.max(0, this.text.search(/\S/));
  }

  read(): Font {
    const { width, height, comments, off, on } = this.header();
    for (let line = 0; line <= comments; line++) {
      this.at =
        this.text.indexOf('\n', this.at) + 1 ||
        this.fail('the file is cut off before its first glyph', this.text.length);
    }
    const slots = new Map<number, Uint8Array>();
    for (let name = this.symbol(); name !== undefined; name = this.symbol()) {
      const label = quote(String.fromCodePoint(name));
      if (name > 0x7f && !this.isUnicode)
        this.fail(`the file is not UTF-8, so the glyph ${label} may be another; save it as UTF-8`);
      const alpha = new Uint8Array(width * height);
      for (let pixel = 0; pixel < alpha.length; pixel++) {
        const symbol =
          this.symbol() ??
          this.fail(`the file is cut off: the glyph ${label} has ${pixel} of its ${alpha.length} symbols`);
        if (symbol === on) alpha[pixel] = 255;
        else if (symbol !== off) {
          this.fail(
            `${quote(String.fromCodePoint(symbol))} in the glyph ${label} is not in the alphabet ${quote(String.fromCodePoint(off, on))}`,
          );
        }
      }
      checkGlyphCount(slots.set(name, alpha).size, { file: this.file.name });
    }
    if (slots.size === 0) this.fail('the font has no glyphs');
    slots.set(0x20, new Uint8Array(width * height));
    return boxedFont({
      name: this.file.stem,
      width,
      height,
      slots,
      picture: (alpha) => ({ width, height, alpha }),
    });
  }

  private fail(reason: string, at = this.at): never {
    throw new PixtermError(reason, { file: this.file.name, line: lineAt(this.text, at) });
  }

  private header(): Record<'width' | 'height' | 'comments' | 'off' | 'on', number> {
    const [line] = this.text.slice(this.at, this.at + 1000).split('\n', 1);
    const fields = line.trim().split(/[ \t]+/);
    if (fields.length > 1 && Number(fields[1]) !== 1)
      this.fail(`the TXTF mode is ${quote(fields[1])}, but only 1 is defined`);
    const [comments, width, height] = fields
      .slice(2, 5)
      .map((field) => (/^\d+$/.test(field) ? Number(field) : -1));
    if (fields.length !== 6 || comments < 0 || width < 1 || height < 1) {
      this.fail(`expected "TXTF 1 comments width height alphabet" but found ${quote(line)}`);
    }
    checkMeasures('a glyph', [width, height], { file: this.file.name, line: lineAt(this.text, this.at) });
    const [off, on, ...more] = [...fields[5]].map((char) => char.codePointAt(0) as number);
    if (on === undefined || on === off || more.length > 0)
      this.fail(`the alphabet ${quote(fields[5])} is not two different characters`);
    return { width, height, comments, off, on };
  }

  /** The next code point that is not whitespace. At the end, the place stays on the last one. */
  private symbol(): number | undefined {
    for (let at = this.at; at < this.text.length; at++) {
      const codePoint = this.text.codePointAt(at) as number;
      if (isTxtfSpace(codePoint)) continue;
      this.at = at + (codePoint > 0xffff ? 2 : 1);
      return codePoint;
    }
    return undefined;
  }
}

/** Reads a TXTF font: a header, comments, and each glyph drawn in two symbols. */
export function readTxtf(file: FontFile): Font {
  return new TxtfReader(file).read();
}
