import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CLI } from '../ansi/cli.ts';
import { terminalOf } from '../ansi/view.ts';
import { BDFFont } from '../font/bdf-font.ts';
import { copyChanges } from '../grid/difference.ts';
import { Grid } from '../grid/grid.ts';
import { ITALIC, STRIKE, UNDERLINE } from '../grid/style.ts';
import { SpriteList } from '../sprite/sprite-list.ts';
import { mix } from './cell-tracker.ts';
import { Raster } from './raster.ts';
import { Stamps } from './stamps.ts';
import { drawCharacter } from './typeface.ts';

const normal = await BDFFont.getFont(16);
const emptyFont = (cellWidth, ascent) => ({
  cellWidth,
  metrics: { ascent, descent: 0 },
  glyph: () => undefined,
});

function rowsOf(char, font = normal, style = 0, cells = 1) {
  const { alpha, width, height } = drawCharacter({ normal: font }, char, cells, style);
  return Array.from({ length: height }, (_, y) =>
    [...alpha.subarray(y * width, (y + 1) * width)].map((ink) => (ink ? '#' : '.')).join(''),
  );
}

/** The same character as Terminus itself draws it. */
const terminusRows = (char) =>
  rowsOf('x', { cellWidth: 8, metrics: normal.metrics, glyph: () => normal.glyph(char.codePointAt(0)) });

test.each([...'─│┌┐└┘├┤┬┴┼▀▄█▌▐▂▆▎▊'])("%s drawn in code equals Terminus's own", (char) => {
  expect(rowsOf(char)).toEqual(terminusRows(char));
});

test.each([
  ['╔', ['.....', '.####', '.#...', '.#.##', '.#.#.']],
  ['╬', ['.#.#.', '##.##', '.....', '##.##', '.#.#.']],
  ['╤', ['.....', '#####', '.....', '#####', '..#..']],
  ['╟', ['.#.#.', '.#.#.', '.#.##', '.#.#.', '.#.#.']],
  ['╒', ['.....', '..###', '..#..', '..###', '..#..']],
  ['╭', ['.....', '.....', '...##', '..#..', '..#..']],
  ['╲', ['#....', '.#...', '..#..', '...#.', '....#']],
])('%s has its shape', (char, rows) => expect(rowsOf(char, emptyFont(5, 5))).toEqual(rows));

test.each([
  ['\u{1fb00}', ['#.', '..', '..']],
  ['\u{1fb13}', ['..', '#.', '#.']],
  ['\u{1fb14}', ['.#', '#.', '#.']],
  ['\u{1fb27}', ['#.', '.#', '.#']],
  ['\u{1fb28}', ['##', '.#', '.#']],
  ['\u{1fb3b}', ['.#', '##', '##']],
  ['▚', ['#.', '.#']],
  ['▙', ['#.', '##']],
  ['▜', ['##', '.#']],
])('%s inks the parts that its Unicode name lists', (char, rows) => {
  expect(rowsOf(char, emptyFont(2, rows.length))).toEqual(rows);
});

test('styles change the picture, marks are composed, and a missing character is a visible box', () => {
  expect(rowsOf(' ', normal, UNDERLINE).indexOf('########')).toBeGreaterThanOrEqual(12);
  expect(rowsOf(' ', normal, STRIKE).indexOf('########')).toBe(8);
  const slanted = rowsOf('|', normal, ITALIC);
  expect(slanted[2].indexOf('#')).toBeGreaterThan(slanted[11].indexOf('#'));
  expect(rowsOf('e\u0301')).toEqual(terminusRows('é'));
  expect(rowsOf('中', normal, 0, 2)[2]).toBe('.##############.');
});

test('mixing rounds each channel as plain arithmetic does', () => {
  const color = fc.nat(0xffffff);
  const property = fc.property(color, color, fc.nat(255), (from, to, amount) => {
    const channel = (shift) =>
      Math.round((((from >> shift) & 255) * (255 - amount) + ((to >> shift) & 255) * amount) / 255) << shift;
    return mix(from, to, amount) === (channel(16) | channel(8) | channel(0));
  });
  fc.assert(property, { seed: 5, numRuns: 20_000 });
});

test('painting only the changes gives the pixels of painting everything', () => {
  const wide = (code) => ({
    width: 16,
    height: 16,
    left: 0,
    top: 12,
    advance: 16,
    alpha: new Uint8Array(256).fill(code & 255),
  });
  const stamps = new Stamps({
    normal: { cellWidth: 8, metrics: normal.metrics, glyph: (code) => normal.glyph(code) ?? wide(code) },
  });
  const frame = fc.record({
    text: fc.string({
      unit: fc.constantFrom(...'ab中文\u0301\n', '\x1b[5m', '\x1b[7;32m', '\x1b[m', '\x1b[D'),
      maxLength: 10,
    }),
    sprites: fc.array(fc.tuple(fc.integer({ min: -12, max: 40 }), fc.constantFrom('@', '中')), {
      maxLength: 2,
    }),
    time: fc.constantFrom(0, 0.75),
    theme: fc.constantFrom('dracula', 'dracula', 'dracula', 'basic_white'),
  });
  const property = fc.property(fc.array(frame, { maxLength: 8 }), (frames) => {
    const cli = new CLI({ columns: 4, rows: 2 });
    const shown = { grid: new Grid(4, 2), changes: { cells: new Int32Array(8), count: 0 } };
    const running = new Raster();
    for (const { text, sprites, time, theme } of frames) {
      const list = new SpriteList();
      for (const [x, char] of sprites) list.put(x / 8, x / 30, char, { opacity: 0.5 });
      cli.reset();
      cli.setTheme(theme);
      cli.write(text);
      copyChanges(terminalOf(cli).grid, shown.grid, shown.changes);
      const picture = {
        ...shown,
        cursor: cli.cursor.y * 4 + cli.cursor.x,
        sprites: list.items,
        theme: cli.theme,
        time,
      };
      const fresh = new Raster();
      running.paint(picture, stamps);
      fresh.paint(picture, stamps);
      expect(Buffer.from(running.rgba).equals(Buffer.from(fresh.rgba))).toBe(true);
      expect(running.paint({ ...picture, changes: { count: 0 } }, stamps)).toBe(false);
    }
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});

test('a braille dot fills its eighth of the cell but for a gap, whatever the font has', () => {
  // Dots 1 and 8 are the top-left and the bottom-right one.
  const rows = (count, row) => Array(count).fill(row);
  expect(rowsOf('\u2881')).toEqual([
    ...rows(3, '###.....'),
    ...rows(9, '........'),
    ...rows(3, '....###.'),
    '........',
  ]);
});
