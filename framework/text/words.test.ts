import { expect, test } from 'vitest';
import { demoFont } from './fonts.fixture.ts';
import { layoutText } from './layout-text.ts';

const wordsOf = (text, options) =>
  layoutText(text, options).words.map(({ text, x, y, width }) => `${text} ${x},${y} ${width}`);

test.each([
  ['punctuation and hyphens', 'Hi,  well-known\tx!', {}, ['Hi, 0,0 3', 'well-known 5,0 10', 'x! 16,0 2']],
  ['a change of style', 'a\x1b[31mb c', {}, ['ab 0,0 2', 'c 3,0 1']],
  ['a broken word', 'abcdef', { width: 4 }, ['abcd 0,0 4', 'ef 0,1 2']],
  ['an ellipsis', 'ab cdef', { width: 6, wrap: 'none', overflow: 'ellipsis' }, ['ab 0,0 2', 'cd 3,0 2']],
  ['justification', 'a b cccc', { width: 5, align: 'justify' }, ['a 0,0 1', 'b 4,0 1', 'cccc 0,1 4']],
  ['Hebrew with spacing', 'אב גד', { letterSpacing: 1 }, ['אב 6,0 3', 'גד 0,0 3']],
  ['Japanese and Korean', '日本。한글', {}, ['日 0,0 2', '本。 2,0 4', '한글 6,0 4']],
  ['Thai', 'ภาษาไทย', {}, ['ภาษา 0,0 4', 'ไทย 4,0 3']],
  ['columns', 'a b', { direction: 'ttb' }, ['a 0,0 1', 'b 0,2 1']],
])('words with %s', (_, text, options, words) => expect(wordsOf(text, options)).toEqual(words));

test('a shaped word is as wide as its glyphs, and knows its indices and its line', async () => {
  const font = await demoFont('arabic');
  const width = font.shape('سلام').reduce((sum, glyph) => sum + glyph.xAdvance, 0);
  const [, word] = layoutText('مرحبا\nسلام', { font, width: 100 }).words;
  expect(word).toMatchObject({ text: 'سلام', start: 6, end: 10, line: 1, width, x: 100 - width });
});

test("with wrap: 'wholeWord' a long word has a line to itself, and passes the edge where that line ends", () => {
  const options = { width: 4, wrap: 'wholeWord' };
  expect(wordsOf('a b unbroken c', options)).toEqual(['a 0,0 1', 'b 2,0 1', 'unbroken 0,1 8', 'c 0,2 1']);
  expect(wordsOf('א אבגדהו', options)).toEqual(['א 3,0 1', 'אבגדהו -2,1 6']);
  expect(layoutText('日本語', options).lines.map((line) => line.text)).toEqual(['日本', '語']);
  expect(layoutText('unbroken', options)).toMatchObject({ width: 8, truncated: false });
});
