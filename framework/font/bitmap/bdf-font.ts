import { Font as ParsedFont } from 'bdfparser';
import { PixtermError, quote } from '../../platform/errors.ts';
import type { Glyph } from '../font.ts';
import { TERMINUS_SIZES } from '../font-size.ts';
import { type BitmapData, BitmapFont } from './bitmap-font.ts';
import { TERMINUS_FACES } from './terminus.ts';

/** Which of a size's bundled faces to take. */
export interface TerminusOptions {
  /** The bold face. */
  bold?: boolean;
  /** The "CRT VGA bold" face, which exists at 14 and 16 pixels. It is bold whatever `bold` says. */
  vga?: boolean;
}

type ParsedGlyph = ParsedFont['glyphs'] extends Map<number, infer Fields> ? Fields : never;

// From the hex rows, because bdfparser's own bitmaps lose pixels in rows of more than 53.
function decodeGlyph(fields: ParsedGlyph, depth: number): Glyph {
  const [, , width, height, left, bottom, , , advance] = fields;
  const full = (1 << depth) - 1;
  const alpha = new Uint8Array(width * height);
  for (const [y, row] of fields[16].entries()) {
    for (let x = 0; x < width; x++) {
      const bit = x * depth;
      const byte = Number.parseInt(row.slice((bit >> 3) * 2, (bit >> 3) * 2 + 2), 16);
      alpha[y * width + x] = (((byte >> (8 - depth - (bit & 7))) & full) * 255) / full;
    }
  }
  return { width, height, left, top: bottom + height, advance: advance ?? 0, alpha };
}

/** Reads the lines of a tidy BDF file in Unicode: a bundled face, or what `readBdf` makes of any other. */
export async function parseTidyBdf(lines: IterableIterator<string>, depth = 1): Promise<BitmapData> {
  // bdfparser awaits each line, which an ordinary iterator satisfies.
  const source = lines as unknown as AsyncIterableIterator<string>;
  const { props, glyphs, headers } = await new ParsedFont().load_filelines(source);
  return {
    name: String(props.family_name),
    ascent: Number(props.font_ascent),
    descent: Number(props.font_descent),
    cellWidth: headers?.fbbx ?? 1,
    defaultKey: Number(props.default_char),
    keys: () => glyphs.keys(),
    decode(key: number): Glyph | undefined {
      const fields = glyphs.get(key);
      return fields && decodeGlyph(fields, depth);
    },
  };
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
      font = load().then(async (file) => new BDFFont(await parseTidyBdf(file.default.split('\n').values())));
      loaded.set(face, font);
      font.catch(() => loaded.delete(face));
    }
    return font;
  }

  /** In a file that `loadFont` read, the glyph of a `STARTCHAR` name, which need not have a code point. The bundled Terminus ships without names. */
  glyphByName(name: string): Glyph | undefined {
    return this.data.named?.(name);
  }
}
