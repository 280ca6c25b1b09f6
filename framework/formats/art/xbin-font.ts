import { BitmapFont } from '../../font/bitmap-font.ts';
import type { Font } from '../../font/font.ts';

const WIDTH = 8;
/** As in REXPaint files, glyph `n` is this plus `n` when it has no character of its own. */
const PRIVATE_USE = 0xe000;

/** The font of an XBin's bitmaps, and the character that draws each of them in it. */
export function xbinFont(
  name: string,
  bitmaps: Uint8Array,
  height: number,
  plain: string,
): { font: Font; characters: string[] } {
  const rowsOf = (index: number): Uint8Array => bitmaps.subarray(index * height, (index + 1) * height);
  const indices = new Map<number, number>([[0x20, -1]]);
  const characters = Array.from({ length: bitmaps.length / height }, (_, index) => {
    const rows = rowsOf(index);
    const usual = plain.charCodeAt(index % 256) || 0x20;
    const isBlank = !rows.some(Boolean);
    // Painters never draw a space, and draw a blank box or block character in code.
    if (isBlank && (usual === 0x20 || usual >> 8 === 0x25)) return ' ';
    const holder = indices.get(usual);
    const isSame = holder !== undefined && holder >= 0 && rowsOf(holder).every((row, y) => row === rows[y]);
    const code = holder === undefined || isSame ? usual : PRIVATE_USE + index;
    indices.set(code, index);
    return String.fromCharCode(code);
  });
  const ascent = height - (height >> 2);
  const font = new BitmapFont({
    name,
    ascent,
    descent: height - ascent,
    cellWidth: WIDTH,
    keys: () => indices.keys(),
    decode(code) {
      const index = indices.get(code);
      if (index === undefined) return undefined;
      const alpha = Uint8Array.from({ length: WIDTH * height }, (_, at) =>
        index >= 0 && bitmaps[index * height + (at >> 3)] & (0x80 >> (at & 7)) ? 255 : 0,
      );
      return { width: WIDTH, height, left: 0, top: ascent, advance: WIDTH, alpha };
    },
  });
  return { font: Object.assign(font, { hasOwnBlocks: true }), characters };
}
