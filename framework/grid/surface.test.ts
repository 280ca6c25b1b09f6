import { expect, test } from 'vitest';
import { CLI } from '../ansi/cli.ts';
import { terminalOf } from '../ansi/view.ts';
import { rgb } from './color.ts';
import { copyChanges } from './difference.ts';
import { Grid } from './grid.ts';

const blank = (columns = 8, rows = 4) => new CLI({ columns, rows });

test("print shows a player's escapes instead of obeying them", () => {
  const cli = blank(12);
  expect(cli.print('\x1b[2J\n\x9b\ud800', 0, 0)).toBe(7);
  expect(cli.lines()[0]).toBe('␛[2J␊\ufffd\ufffd');
});

test.each([
  [null, null],
  [0, 0],
  [255, 255],
  ['brightBlue', 12],
  ['#A0b1C2', '#a0b1c2'],
  ['#f80', '#ff8800'],
  [rgb(300, -4, 15.6), '#ff0010'],
])('the colour %s reads back as %s', (fg, expected) => {
  const cli = blank();
  cli.put(0, 0, 'x', { fg });
  expect(cli.cell(0, 0).fg).toBe(expected);
});

test.each(['reddish', '#12345', '#gggggg', 256, -1, Number.NaN, true])('%s is refused as a colour', (fg) => {
  expect(() => blank().put(0, 0, 'x', { fg })).toThrow(/is not a colour/);
});

test('put and print keep the background unless given one; fill replaces it', () => {
  const cli = blank();
  cli.clear({ bg: 'blue' });
  cli.put(0, 0, 'a');
  cli.print('中', 1, 0, { bg: null, bold: true });
  cli.fill(3, 0, 1, 1);
  expect([0, 1, 2, 3, 4].map((x) => cli.cell(x, 0).bg)).toEqual([4, null, null, null, 4]);
  expect(cli.cell(2, 0)).toMatchObject({ char: '', width: 0, bold: true });
});

test('fractions round down, and NaN, infinite and negative places draw nothing', () => {
  const cli = blank(4, 2);
  for (const bad of [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, -0.5, 2 ** 32]) {
    cli.put(bad, 0, 'x');
    cli.print('x', 0, bad);
    cli.write('x', bad, bad);
    cli.fill(bad, 0, 1, 1, 'x');
    cli.box(bad, bad, 1, 1);
    cli.view(bad, 0, 1, 1).put(0, 0, 'x');
    expect(cli.cell(bad, 0).char).toBe(' ');
  }
  cli.fill(0, 0, Number.NaN, -3, 'x');
  cli.put(1.9, 1.2, 'o');
  expect(cli.lines()).toEqual(['', ' o']);
  cli.fill(-5, 0, Number.POSITIVE_INFINITY, 1, '中');
  expect(cli.lines()[0]).toBe(' 中');
});

test('a box has corners, a clipped title and a blank inside', () => {
  const cli = blank(10);
  cli.fill(0, 0, 10, 4, '.');
  cli.box(1, 0, 9, 3, { border: 'double', title: 'Inventory' });
  expect(cli.lines()).toEqual(['.╔═ Inve═╗', '.║       ║', '.╚═══════╝', '..........']);
});

test('a view has its own coordinates and stays within all its parents', () => {
  const cli = blank();
  const inner = cli.view(2, 1, 4, 2).view({ x: 1, y: 1, width: 9, height: 9 });
  inner.fill(-9, -9, 99, 99, '#');
  inner.print('ab中', 0, 0);
  expect(cli.lines()).toEqual(['', '', '   ab', '']);
  expect(inner.cell(1, 0).char).toBe('b');
});

test('blit copies, clips, and can leave unwritten cells out', () => {
  const sprite = blank(5, 1);
  sprite.print('e\u0301', 0, 0);
  sprite.print(' 中', 2, 0);
  const cli = blank(6, 3);
  cli.fill(0, 0, 6, 3, '.', { bg: 2 });
  cli.blit(sprite, 0, 0);
  cli.blit(sprite, 0, 1, { transparent: true });
  cli.blit(sprite.view(2, 0, 3, 1), -2, 2);
  expect(cli.lines()).toEqual(['e\u0301  中.', 'e\u0301. 中.', ' .....']);
  expect([cli.cell(0, 0).bg, cli.cell(0, 1).bg]).toEqual([null, 2]);
});

test('a grid can be blitted onto itself', () => {
  const cli = blank(5, 1);
  cli.print('abcd', 0, 0);
  cli.blit(cli, 1, 0);
  expect(cli.lines()).toEqual(['aabcd']);
});

test('the comparison finds exactly the cells that differ, joined characters included', () => {
  const cli = blank(4, 2);
  const shown = new Grid(4, 2);
  const changed = (...marks) => {
    const changes = { cells: new Int32Array(8), count: 0 };
    cli.reset();
    for (const [x, y, char, style] of marks) cli.put(x, y, char, style);
    copyChanges(terminalOf(cli).grid, shown, changes);
    return [...changes.cells.subarray(0, changes.count)];
  };
  expect(changed([0, 0, 'a\u0301'], [1, 1, 'b\u0301'])).toEqual([0, 5]);
  expect(changed([1, 1, 'b\u0301'], [0, 0, 'a\u0301'])).toEqual([]);
  expect(changed([1, 1, 'b\u0302'], [0, 0, 'a\u0301'])).toEqual([5]);
  expect(changed([1, 1, 'b\u0302', { dim: true }])).toEqual([0, 5]);
});

test('swapped arguments and a forgotten await are named', () => {
  const cli = new CLI();
  for (const slip of [() => cli.put('@', 2, 2), () => cli.print(1, 1, 'hi'), () => cli.write(1, 1, 'hi')])
    expect(slip).toThrow(/is not a coordinate.*put\(x, y, char\)/);
  expect(() => cli.blit(Promise.resolve(cli))).toThrow(/blit takes a CLI.*await/);
});
