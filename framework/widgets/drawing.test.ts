import { CLI, getThemeNames, registerTheme } from 'pixterm';
import { drawGauge, drawLabel, drawPanel, readableColor, themeColors } from 'pixterm/widgets';
import { describe, expect, test } from 'vitest';
import { contrastRatio } from './widgets.fixture.ts';

const grid = (columns, rows) => new CLI({ columns, rows });

describe('a panel', () => {
  test('has a title and a footer, hides what was under it, and gives its inside', () => {
    const cli = grid(16, 3);
    cli.print('old', 3, 1);
    expect(drawPanel(cli, cli, { title: 'Bag', footer: 'Esc' })).toEqual({
      x: 2,
      y: 1,
      width: 12,
      height: 1,
    });
    expect(cli).toMatchScreen(['╭─ Bag ────────╮', '│              │', '╰──────── Esc ─╯']);
  });

  test('shortens a long title, and takes a kind of line and a colour', () => {
    const cli = grid(10, 2);
    drawPanel(cli, cli, { title: 'Inventory', border: 'double', color: 'danger' });
    expect(cli).toMatchScreen(['╔═ Inve…═╗', '╚════════╝']);
    expect(cli.cell(0, 0).fg).toBe(themeColors(cli).danger);
  });
});

describe('a label', () => {
  test('wraps, and says how many rows it took', () => {
    const cli = grid(9, 3);
    expect(drawLabel(cli, cli, 'one two three', { align: 'right' })).toBe(2);
    expect(cli).toMatchScreen(['  one two', '    three', '']);
  });

  test('ends in an ellipsis where it is cut', () => {
    const cli = grid(9, 2);
    expect(drawLabel(cli, { x: 0, y: 0, width: 9, height: 1 }, 'one two three')).toBe(1);
    expect(cli.lines()).toEqual([expect.stringMatching(/^one two.*…$/), '']);
  });

  test('obeys ANSI styles unless told not to', () => {
    const cli = grid(20, 2);
    drawLabel(cli, cli, '\x1b[31mred');
    drawLabel(cli, { x: 0, y: 1, width: 20, height: 1 }, '\x1b[31mplain', { ansi: false });
    expect(cli).toShow('red', { fg: 'red' });
    expect(cli).toShow('plain', { fg: themeColors(cli).text });
  });
});

describe('a gauge', () => {
  const filled = (cli) =>
    Array.from({ length: cli.columns }, (_, x) => Number(cli.cell(x, 0).bg === themeColors(cli).accent)).join(
      '',
    );

  test.each([
    [{ value: 0.5 }, '1100', ''],
    [{ value: 5, max: 8 }, '1100', '  ▌'],
    [{ value: 1, max: 32 }, '0000', '▏'],
    [{ value: 7 }, '1111', ''],
    [{ value: -1 }, '0000', ''],
    [{ value: Number.NaN }, '0000', ''],
    [{ value: 0, max: 0 }, '0000', ''],
  ])('of %j fills the cells %s', (options, cells, text) => {
    const cli = grid(4, 1);
    drawGauge(cli, cli, options);
    expect([filled(cli), cli.lines()[0]]).toEqual([cells, text]);
  });

  test('keeps its label readable on both sides of the edge', () => {
    const cli = grid(8, 1);
    drawGauge(cli, cli, { value: 0.5, label: 'Life', color: 'red' });
    expect(cli).toMatchScreen(['  Life']);
    expect(cli.cell(3, 0).bg).not.toBe(cli.cell(4, 0).bg);
    for (const x of [3, 4]) expect(contrastRatio(cli.cell(x, 0).fg, cli.cell(x, 0).bg)).toBeGreaterThan(4.49);
  });
});

test.each([Number.NaN, -5, 0, 0.5, 1, Number.POSITIVE_INFINITY])('an area of %d is harmless', (value) => {
  for (const side of ['x', 'y', 'width', 'height']) {
    const cli = grid(8, 3);
    const area = { x: 0, y: 0, width: 8, height: 3, [side]: value };
    drawPanel(cli, area, { title: 'a', footer: 'b' });
    drawLabel(cli, area, 'text');
    drawGauge(cli, area, { value: 0.5, label: 'c' });
    if (Number.isNaN(value)) expect(cli.lines().join('')).toBe('');
  }
});

registerTheme({
  name: 'murky',
  foreground: '#555555',
  background: '#444444',
  palette: Array(16).fill('#484848'),
});

test.each(getThemeNames())('in the theme %s, every colour for text meets WCAG AA', (name) => {
  const cli = grid(1, 1);
  cli.setTheme(name);
  const colors = themeColors(cli);
  const bars = ['accent', 'good', 'warning', 'danger'].map((role) => colors[role]);
  const own = ['blue', '#000000', '#ffffff', 244].map((color) => readableColor(cli, color));
  const pairs = [
    ...[colors.text, colors.muted, ...bars, ...own].flatMap((ink) =>
      [colors.background, colors.surface, colors.raised].map((paper) => [ink, paper]),
    ),
    ...bars.map((bar) => [colors.onAccent, bar]),
  ];
  expect(pairs.filter(([ink, paper]) => contrastRatio(ink, paper) < 4.495)).toEqual([]);
  expect(colors.background).toBe(cli.theme.background);
});

test('a colour that is readable already is left as it is', () => {
  const cli = grid(1, 1);
  expect(readableColor(cli, '#ffee00')).toBe('#ffee00');
  expect(readableColor(cli, 'muted')).toBe(themeColors(cli).muted);
});
