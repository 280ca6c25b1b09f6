import { BitmapFont } from './bitmap-font.ts';
import type { Font } from './font.ts';

/** Reads a bundled face whose lines are `code:rows` in hexadecimal, with one byte for each row. */
export function hexFace(name: string, text: string, width: number, ascent: number, descent: number): Font {
  const height = ascent + descent;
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
      if (!hex) return undefined;
      const alpha = Uint8Array.from({ length: width * height }, (_, at) => {
        const row = Math.floor(at / width) * 2;
        return Number.parseInt(hex.slice(row, row + 2), 16) & (0x80 >> (at % width)) ? 255 : 0;
      });
      return { width, height, left: 0, top: ascent, advance: width, alpha };
    },
  });
  return Object.assign(font, { hasOwnBlocks: true });
}
