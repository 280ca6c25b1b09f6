import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { corpusPath } from '../../../tools/repo/test-support/corpus.ts';
import { encodeXp, loadAnsi, loadXp } from '../../entries/art.ts';
import { toHex } from '../../grid/color.ts';

function reference(path: string) {
  const { width, height, data, palette, channels, depth } = decode(readFileSync(path));
  const rowBytes = Math.ceil((width * channels * depth) / 8);
  const colorAt = (x: number, y: number) => {
    const byte = y * rowBytes + ((x * channels * depth) >> 3);
    const index = (data[byte] >> (8 - depth - ((x * depth) & 7))) & ((1 << depth) - 1);
    const [r, g, b] = palette ? palette[index] : data.subarray(byte, byte + 3);
    return toHex((r << 16) | (g << 8) | b);
  };
  return { columns: width / 8, rows: height / 16, colorAt };
}

/** Which colour a block character shows at the top left and at the bottom right of its cell. */
const CORNERS = { ' ': 'bb', '\u00a0': 'bb', '█': 'ff', '▀': 'fb', '▄': 'bf', '▌': 'fb', '▐': 'bf' };

describe('ANSI art has the colours of its reference picture', () => {
  const names = readdirSync(corpusPath('art/ans')).filter((name) => name.endsWith('.ans'));
  test.each(names)('%s', async (name) => {
    const art = await loadAnsi(corpusPath('art/ans', name));
    const picture = reference(corpusPath('art/ans', name.replace(/ans$/, 'png')));
    expect([art.columns, art.rows]).toEqual([picture.columns, picture.rows]);
    const wrong: string[] = [];
    for (let y = 0; y < art.rows; y++) {
      for (let x = 0; x < art.columns; x++) {
        const { char, fg, bg } = art.cell(x, y);
        const pixels = Array.from({ length: 128 }, (_, i) =>
          picture.colorAt(x * 8 + (i % 8), y * 16 + (i >> 3)),
        );
        const corners = [...(CORNERS[char] ?? '')].map((side) => (side === 'f' ? fg : bg));
        const expected = [...new Set(corners.length > 0 ? corners : [fg, bg])].sort();
        const found = [...new Set(pixels)].sort();
        const isPlaced = corners.length === 0 || (pixels[0] === corners[0] && pixels[127] === corners[1]);
        if (`${expected}` !== `${found}` || !isPlaced)
          wrong.push(`${x},${y} ${char} ${expected}, not ${found}`);
      }
    }
    expect(wrong.slice(0, 10)).toEqual([]);
  });
});

describe('REXPaint files', () => {
  test.each([
    ['mltest.xp', 8, 4, [0, 24]],
    ['zircon_logo.xp', 59, 27, [1173, 1368]],
    ['glyphs_w_transp_bg.xp', 10, 10, [0, 96]],
    ['cp437_table.xp', 16, 16, [0]],
    ['wfc-populated.xp', 80, 43, [0]],
  ])('%s loads, and is saved as it was', async (name, columns, rows, holes) => {
    const path = corpusPath('art/xp', name);
    const art = await loadXp(path);
    const cellsOf = (grid) =>
      Array.from({ length: columns * rows }, (_, i) => grid.cell(i % columns, Math.floor(i / columns)));
    expect([art.columns, art.rows]).toEqual([columns, rows]);
    expect(art.layers.map((layer) => cellsOf(layer).filter(({ bg }) => bg === null).length)).toEqual(holes);

    const expected = gunzipSync(readFileSync(path));
    for (let cell = 0; cell < holes.length * columns * rows; cell++) {
      const at = 16 + 8 * Math.floor(cell / (columns * rows)) + cell * 10;
      // To a grid, glyph 0 is a space, and a transparent cell has no text colour.
      expected[at] ||= 32;
      if (expected.readUIntBE(at + 7, 3) === 0xff00ff) expected.fill(0, at + 4, at + 7);
    }
    expect(gunzipSync(encodeXp(art.layers)).equals(expected)).toBe(true);
  });

  test('the CP437 table reads row by row', async () => {
    const lines = (await loadXp(corpusPath('art/xp/cp437_table.xp'))).lines();
    expect([lines[4], lines[11]]).toEqual(['@ABCDEFGHIJKLMNO', '░▒▓│┤╡╢╖╕╣║╗╝╜╛┐']);
  });
});
