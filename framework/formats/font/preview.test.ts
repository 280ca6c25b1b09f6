import { expect, test } from 'vitest';
import { blockFont } from '../../text/fonts.fixture.ts';
import { loadFont } from './load-font.ts';
import { previewFont } from './preview.ts';
import { SAMPLES } from './samples.fixture.ts';

function rowsOf({ width, height, rgba }): string[] {
  const pixel = (x, y) => (rgba[(y * width + x) * 4] === 255 ? '#' : '.');
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => pixel(x, y)).join(''),
  );
}

/** One row of pixels from each line, without the margins. */
const linesOf = (image): string[] =>
  rowsOf(image)
    .filter((row, y, rows) => row.includes('#') && row !== rows[y - 1])
    .map((row) => row.replace(/^\.+|\.+$/g, ''));

test('a preview sets its text with offsets and kerning', async () => {
  const rows = rowsOf(previewFont(await loadFont(SAMPLES['bmfont text']), { text: 'AV' }));
  expect(rows.slice(2, 6)).toEqual(['...#.....', '..###.#..', '..#.#.#..', '.....#...']);
});

test('a preview breaks lines and orders mixed directions as the typesetter does', () => {
  const font = blockFont({ a: 2, '-': 3, א: 4, ב: 5 });
  // Twelve pixels lie between the margins: "aa-" takes 7, and the next three letters 6 more.
  expect(linesOf(previewFont(font, { text: 'aa-aaa', width: 16 }))).toEqual(['#.#.##', '#.#.#']);
  expect(linesOf(previewFont(font, { text: 'aאב' }))).toEqual(['#.####.###']);
});

test('the table of glyphs fills each row before it starts the next', () => {
  // Each takes a cell of 5 pixels and a gap of 2.
  const image = previewFont(blockFont({ a: 2, b: 3, c: 4 }), { width: 18 });
  expect(linesOf(image)).toEqual(['#......##', '###']);
});
