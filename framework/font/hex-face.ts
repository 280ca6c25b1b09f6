import { BitmapFont } from './bitmap-font.ts';
import { unpackBits } from './bits.ts';
import type { Font, Glyph } from './font.ts';

/** The pixels of a glyph whose rows are whole bytes in hexadecimal. */
export function hexPicture(
  hex: string,
  width: number,
  height: number,
): Pick<Glyph, 'width' | 'height' | 'alpha'> {
  return unpackBits(width, height, (column, row) => {
    const at = (row * hex.length) / height + column * 2;
    return Number.parseInt(hex.slice(at, at + 2), 16);
  });
}

/** Reads a bundled face, whose lines are `code:rows` and need no checks. */
export function hexFace(name: string, text: string, width: number, ascent: number, descent: number): Font {
  const rows = new Map(
    text
      .trim()
      .split(/\s+/)
      .map((line) => [Number.parseInt(line, 16), line.slice(5)]),
  );
  const font = new BitmapFont({
    name,
    ascent,
    descent,
    cellWidth: width,
    keys: () => rows.keys(),
    decode(code) {
      const hex = rows.get(code);
      return hex
        ? { ...hexPicture(hex, width, ascent + descent), left: 0, top: ascent, advance: width }
        : undefined;
    },
  });
  return Object.assign(font, { hasOwnBlocks: true });
}
