import { Font as ParsedFont } from 'bdfparser';
import { TERMINUS_SIZES } from '../grid/font-size.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import { BitmapFont, DATA } from './bitmap-font.ts';
import type { Glyph } from './font.ts';
import { TERMINUS_FACES } from './terminus.ts';

/** Which of a size's bundled faces to take. */
export interface TerminusOptions {
  /** The bold face. */
  bold?: boolean;
  /** The "CRT VGA bold" face, which exists at 14 and 16 pixels. It is bold whatever `bold` says. */
  vga?: boolean;
}

/** bdfparser reads a row as one number, which is exact only up to 53 bits. So wide glyphs are drawn in strips. */
const STRIP_DIGITS = 12;

/** Has bdfparser read the lines of a file: a bundled face, or any other once it is checked. */
export function parseBdf(lines: readonly string[]): Promise<ParsedFont> {
  // bdfparser awaits each line, which an ordinary iterator satisfies.
  return new ParsedFont().load_filelines(lines.values() as unknown as AsyncIterableIterator<string>);
}

/** Has bdfparser draw the glyph of one of the file's own codes. What a short row lacks is blank. */
export function drawGlyph(font: ParsedFont, code: number | undefined, bitsPerPixel = 1): Glyph | undefined {
  // Asking for a missing glyph would print a warning.
  const glyph = code !== undefined && font.glyphs.has(code) && font.glyphbycp(code);
  if (!glyph) return undefined;
  const { bbw: width, bbh: height, bbxoff: left, bbyoff: bottom, dwx0, hexdata } = glyph.meta;
  const alpha = new Uint8Array(width * height);
  const step = 255 / (2 ** bitsPerPixel - 1);
  const stripWidth = (STRIP_DIGITS * 4) / bitsPerPixel;
  for (let start = 0, digit = 0; start < width; start += stripWidth, digit += STRIP_DIGITS) {
    glyph.meta.hexdata = hexdata.map((row) => row.slice(digit, digit + STRIP_DIGITS));
    for (const [y, bits] of glyph.draw(2).bindata.entries()) {
      for (let x = 0; x < Math.min(stripWidth, width - start); x++) {
        const level = bits.slice(x * bitsPerPixel, (x + 1) * bitsPerPixel).padEnd(bitsPerPixel, '0');
        alpha[y * width + start + x] = Number.parseInt(level, 2) * step;
      }
    }
  }
  return { width, height, left, top: bottom + height, advance: dwx0 ?? font.headers?.dwx0 ?? width, alpha };
}

async function readTerminus(text: string): Promise<BDFFont> {
  const font = await parseBdf(text.split('\n'));
  const { props, glyphs, headers } = font;
  return new BDFFont({
    name: String(props.family_name),
    ascent: Number(props.font_ascent),
    descent: Number(props.font_descent),
    cellWidth: Number(headers?.fbbx),
    defaultKey: Number(props.default_char),
    keys: () => glyphs.keys(),
    decode: (code) => drawGlyph(font, code),
  });
}

const loaded = new Map<string, Promise<BDFFont>>();

/** A font from a BDF file: the bundled Terminus, or any that `loadFont` reads. */
export class BDFFont extends BitmapFont {
  /** The bundled Terminus that is `size` pixels high. Each face is downloaded once, when it is first asked for. */
  static async getFont(size = 16, { bold, vga }: TerminusOptions = {}): Promise<BDFFont> {
    const face = `${size}${vga ? 'v' : bold ? 'b' : 'n'}`;
    const load = TERMINUS_FACES[face];
    if (!load) {
      const known = vga ? 'its VGA faces are 14 and 16' : `its sizes are ${TERMINUS_SIZES.join(', ')}`;
      throw new PixtermError(`Terminus has no such face of size ${quote(size)}: ${known}.`);
    }
    let font = loaded.get(face);
    if (!font) {
      font = load().then((file) => readTerminus(file.default));
      loaded.set(face, font);
      font.catch(() => loaded.delete(face));
    }
    return font;
  }

  /** In a file that `loadFont` read, the glyph of a `STARTCHAR` name, which need not have a code point. The bundled Terminus ships without names. */
  glyphByName(name: string): Glyph | undefined {
    return this[DATA].named?.(name);
  }
}
