import { describe, expect, test } from 'vitest';
import { CLI } from '../ansi/cli.ts';
import { blockFont, demoFont } from './fonts.fixture.ts';
import { drawText, layoutText } from './layout-text.ts';

const textsOf = (layout) => layout.lines.map((line) => line.text);

function pagesOf(text, options) {
  const pages = [layoutText(text, options)];
  while (pages.at(-1).next !== undefined && pages.length < 99)
    pages.push(layoutText(text, { ...options, start: pages.at(-1).next }));
  return pages;
}

describe('pages', () => {
  test('carry a style over, and count whole characters', () => {
    const pages = pagesOf('👨‍👩‍👧 is \x1b[31mso e\u0301\n日本語\x1b[0m!', { width: 6, height: 1 });
    expect(pages.map(textsOf)).toEqual([['👨‍👩‍👧 is'], ['so e\u0301'], ['日本'], ['語!']]);
    expect(pages.map((page) => page.shownCount)).toEqual([5, 4, 2, 2]);
    expect(pages[3].glyphs.map(({ x, style }) => [x, style.fg])).toEqual([
      [0, 1],
      [2, undefined],
    ]);
  });

  test('a text that fits shows every character', () => {
    expect(layoutText('ab\n\ncd ef', { width: 3 })).toMatchObject({ shownCount: 9, next: undefined });
  });

  test('skip blank lines at their top, and keep an indent', () => {
    expect(pagesOf('a\r\n\r\n \r\n  b\n\n', { maxLines: 1 }).map(textsOf)).toEqual([['a'], ['  b']]);
  });

  test('keep the direction of a paragraph that goes on with a Latin word', () => {
    const [, second] = pagesOf('שלום עולם abc!', { width: 9, height: 1 });
    expect(second.glyphs.map(({ char, x }) => char + x)).toEqual(['!5', 'a6', 'b7', 'c8']);
  });

  test('go on with what an ellipsis pushed out, and end even if it leaves no room', () => {
    const box = { height: 1, overflow: 'ellipsis' };
    expect(pagesOf('ab cd ef', { ...box, width: 5 }).map(textsOf)).toEqual([['ab c…'], ['d ef']]);
    expect(pagesOf('abc', { ...box, width: 1 })).toHaveLength(3);
  });

  test('without wrapping go on at the next line', () => {
    const pages = pagesOf('abcdef\nghi', { width: 4, height: 1, wrap: 'none' });
    expect(pages.map((page) => [page.lines[0].text, page.shownCount])).toEqual([
      ['abcd', 4],
      ['ghi', 3],
    ]);
  });

  test('start at a whole character or ligature, whatever the index', async () => {
    expect([2, 99, -1].map((start) => textsOf(layoutText('a😀b', { start })))).toEqual([
      ['😀b'],
      [''],
      ['a😀b'],
    ]);
    expect(textsOf(layoutText('a fit', { font: await demoFont('serif'), start: 3 }))).toEqual(['fit']);
  });
});

describe('a pen', () => {
  function written(parts, options = {}, columns = 10) {
    const cli = new CLI({ columns, rows: 3 });
    parts.reduce((pen, part) => drawText(cli, part, 0, 0, { ...options, pen }).pen, undefined);
    return cli.lines();
  }

  test.each([
    ['wraps back to the edge', ['ab ', 'cd efghi jk'], {}, ['ab cd', 'efghi jk', '']],
    ['moves a word that does not fit', ['abcdefg ', 'hij', '!'], {}, ['abcdefg', 'hij!', '']],
    ['follows a newline and an empty text', ['ab\n', '', 'cd', '', 'e'], {}, ['ab', 'cde', '']],
    ['keeps the tab stops', ['abc', '\td'], { tabSize: 4 }, ['abc d', '', '']],
    ['counts wide characters', ['日本語', 'の本です'], {}, ['日本語の本', 'です', '']],
    ['breaks anywhere if asked', ['abcdefgh', 'ijk'], { wrap: 'character' }, ['abcdefghij', 'k', '']],
    [
      'is cut at the edge',
      ['abcdefg', 'hijk'],
      { wrap: 'none', overflow: 'ellipsis' },
      ['abcdefghi…', '', ''],
    ],
    ['aligns only new lines', ['ab', 'c\n', 'de'], { align: 'center' }, ['    abc', '    de', '']],
    ['keeps letter spacing', ['ab', 'c'], { letterSpacing: 1 }, ['a b c', '', '']],
    ['counts earlier lines', ['a\nb', 'c\nd', 'e'], { maxLines: 2 }, ['a', 'bc', '']],
    ['adds nothing to a full box', ['a\nb\nc\n', 'd', 'e'], {}, ['a', 'b', 'c']],
    ['runs right to left', ['אב ', 'cd!'], {}, ['    !cd בא', '', '']],
    [
      'runs down columns',
      ['ab', 'cd'],
      { direction: 'ttb', wrap: 'character' },
      ['        da', '         b', '         c'],
    ],
  ])('%s', (_, parts, options, lines) => expect(written(parts, options)).toEqual(lines));

  test('leads to the next page when nothing fits', () => {
    const box = { width: 4, height: 1 };
    const layout = layoutText('de', { ...box, pen: layoutText('abc', box).pen });
    expect(layout).toMatchObject({ shownCount: 0, next: 0, truncated: true });
    expect(layoutText('de', { width: 4, pen: layoutText('abc').pen }).indexAt(3, 0)).toBe(0);
  });

  test('puts fonts of two sizes on one baseline, and the next line below both', () => {
    const font = blockFont({ a: 5, ' ': 4 });
    const large = layoutText('a', { font, scale: 3, width: 30 });
    expect(large.pen).toMatchObject({ x: 15, y: 0 });
    const small = layoutText('aa aa', { font, width: 30, pen: large.pen });
    const places = small.glyphs.filter(({ char }) => char === 'a').map(({ x, y }) => [x, y]);
    // The large line has its baseline at 3 × 8, and is 3 × 12 high.
    expect(places.flat()).toEqual([15, 24, 20, 24, 0, 44, 5, 44]);
    expect(small.height).toBe(48);
  });

  test('sets shaped words where one text would have them', async () => {
    const box = { font: await demoFont('arabic'), width: 300 };
    const { pen } = layoutText('مرحبا ', box);
    const [, whole] = layoutText('مرحبا سلام', box).words;
    expect(layoutText('سلام', { ...box, pen }).words).toMatchObject([{ x: whole.x, width: whole.width }]);
  });

  test('of another kind is refused', () => {
    const { pen } = layoutText('a');
    expect(() => layoutText('a', { pen, font: blockFont({}) })).toThrow('from horizontal text in cells');
    expect(() => layoutText('a', { pen: { x: 1, y: 0 } })).toThrow('{ pen: layout.pen }');
  });
});
