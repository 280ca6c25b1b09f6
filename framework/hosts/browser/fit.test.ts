import { expect, test } from 'vitest';
import { BDFFont } from '../../font/bdf-font.ts';
import { TERMINUS_SIZES } from '../../grid/font-size.ts';
import { fitGrid } from './fit.ts';

function fit(width, height, options = {}) {
  const { cell, scale, columns, rows } = fitGrid({
    room: { width, height },
    pixelRatio: 1,
    columns: 120,
    rows: 40,
    fill: false,
    font: 'auto',
    ...options,
  });
  return `${columns}x${rows} cells of ${cell.width}x${cell.height} at ${scale}`;
}

const PHONE = { fill: true, isForFingers: true };

test.each([
  [1280, 720, {}, '120x40 cells of 10x18 at 1'],
  [1920, 1080, {}, '120x40 cells of 12x24 at 1'],
  [3840, 2160, { pixelRatio: 2 }, '120x40 cells of 10x18 at 3'],
  [360, 800, {}, '120x40 cells of 6x12 at 0.5'],
  [3840, 2160, { pixelRatio: 2, font: 16 }, '120x40 cells of 8x16 at 2'],
  [1280, 720, { font: 24 }, '120x40 cells of 10x18 at 1'],
  [1920, 1080, { font: { width: 5, height: 9 } }, '120x40 cells of 5x9 at 3'],
  [1000, 700, { fill: true, font: 32 }, '62x21 cells of 8x16 at 2'],
  [1000, 700, { fill: true }, '125x43 cells of 8x16 at 1'],
  [1080, 2160, { fill: true, pixelRatio: 3 }, '60x60 cells of 6x12 at 3'],
  [1170, 2532, { ...PHONE, pixelRatio: 3 }, '48x60 cells of 8x14 at 3'],
  [1688, 780, { ...PHONE, pixelRatio: 2 }, '105x27 cells of 8x14 at 2'],
  // The 18 px face would come nearest, but at 13.7 CSS pixels it is too low.
  [1080, 2400, { ...PHONE, pixelRatio: 2.625 }, '54x60 cells of 10x20 at 2'],
  [1170, 2532, { ...PHONE, pixelRatio: 3, font: { width: 8, height: 8 } }, '24x52 cells of 8x8 at 6'],
  [1170, 2532, { ...PHONE, pixelRatio: 3, font: 12 }, '65x70 cells of 6x12 at 3'],
  [1170, 2532, { ...PHONE, pixelRatio: 3, columns: 30, rows: 10 }, '32x35 cells of 12x24 at 3'],
  [1170, 2532, { ...PHONE, pixelRatio: 3, fill: false }, '120x40 cells of 8x16 at 1'],
])('a room of %s by %s with %o shows %s', (width, height, options, expected) => {
  expect(fit(width, height, options)).toBe(expected);
});

test.each(TERMINUS_SIZES)('the cell assumed for Terminus %s is that of the font', async (font) => {
  expect(fit(9999, 9999, { font })).toContain(`of ${(await BDFFont.getFont(font)).cellWidth}x${font} at 1`);
});
