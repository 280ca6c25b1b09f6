import { CLI, styled } from 'pixterm';
import { expect, test } from 'vitest';

function shown(fg) {
  const cli = new CLI({ columns: 2, rows: 1 });
  cli.put(0, 0, 'x', { fg });
  return cli.cell(0, 0).fg;
}

// The values are those of CSS Color 4. color.slow.test.ts compares many more with Chromium.
test.each([
  ['orange', '#ffa500'],
  ['gray', '#808080'],
  [' DarkSlateGrey ', '#2f4f4f'],
  ['REBECCAPURPLE', '#663399'],
  ['#F80F', '#ff8800'],
  ['#ff8800ff', '#ff8800'],
  ['rgb(255, 136, 0)', '#ff8800'],
  ['rgba(100% 20% 300 / 100%)', '#ff33ff'],
  ['hsl(120, 100%, 25%)', '#008000'],
  ['HSL(-0.5turn 100 50)', '#00ffff'],
  ['hwb(240 20% 40%)', '#333399'],
])('%j is %s', (color, expected) => {
  expect([shown(color), shown(color)]).toEqual([expected, expected]);
});

test('the names of the palette mean the palette, in any case', () => {
  expect(['red', 'Green', 'WHITE', 'brightBlue', 'brightblue'].map(shown)).toEqual([1, 2, 7, 12, 12]);
});

test('styled takes them too', () => {
  expect(styled('x', { fg: 'orange' })).toBe('\x1b[38;2;255;165;0mx\x1b[0m');
});

test.each(['transparent', '#ff880080', '#f800', 'rgba(1, 2, 3, 0.5)', 'hsl(0 0% 0% / 99%)'])(
  '%s is refused, since a cell is opaque',
  (color) => expect(() => shown(color)).toThrow('it is not opaque'),
);

test.each(['', 'constructor', 'currentcolor', 'light blue', 'rgb(1, 2)', 'oklch(70% 0.1 30)'])(
  '%j is refused with the kinds that there are',
  (color) => expect(() => shown(color)).toThrow('is not a colour. Use a CSS name'),
);

test('a hex number is refused with the string to write', () => {
  expect(() => shown(0xff8800)).toThrow("Write '#ff8800'");
  expect(() => shown(0x00ff00)).toThrow("Write '#00ff00'");
  expect(shown(0xff)).toBe(255);
});
