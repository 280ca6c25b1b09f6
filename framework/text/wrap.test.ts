import { describe, expect, test } from 'vitest';
import { CLI } from '../ansi/cli.ts';
import { PixtermError } from '../platform/errors.ts';
import { LIMITS } from '../platform/limits.ts';
import { assets } from '../platform/reload.ts';
import { drawText, layoutText } from './layout-text.ts';

const linesOf = (content, options) => layoutText(content, options).lines.map((line) => line.text);

function drawn(content, options, columns = 20, rows = 8) {
  const cli = new CLI({ columns, rows });
  drawText(cli, content, 0, 0, options);
  return cli.lines().join('\n').trimEnd().split('\n');
}

describe('wrapping', () => {
  test.each([
    ['at spaces, which hang', 'one two   three', 7, ['one two', 'three']],
    ['after a hyphen', 'well-known fact', 8, ['well-', 'known', 'fact']],
    ['not at a no-break space', 'a 10\u00a0kg', 5, ['a', '10\u00a0kg']],
    ['at a zero-width space', 'abc\u200bdef', 4, ['abc\u200b', 'def']],
    ['inside an overlong word', 'a bcdefghi j', 4, ['a', 'bcde', 'fghi', 'j']],
    ['at every newline', 'a\n\nb\r\nc\u2028d\n', 9, ['a', '', 'b', 'c', 'd', '']],
    ['between ideographs, but not before a full stop', '日本語です。次', 10, ['日本語で', 'す。次']],
    ['not after an opening bracket', '彼は「犬」だ', 6, ['彼は', '「犬」', 'だ']],
    ['between Thai words', 'ภาษาไทยง่ายมาก', 8, ['ภาษาไทย', 'ง่ายมาก']],
    ['never inside an emoji', '👨‍👩‍👧🇯🇵e\u0301', 2, ['👨‍👩‍👧', '🇯🇵', 'e\u0301']],
    ['never between a consonant and its vowel', 'किकि', 3, ['कि', 'कि']],
    ['keeping an indent', '  one two', 6, ['  one', 'two']],
  ])('breaks %s', (_, text, width, expected) => {
    expect(linesOf(text, { width })).toEqual(expected);
    expect(linesOf(text, { width, ansi: false })).toEqual(expected);
  });

  test('finds Thai words all through a long run', () => {
    expect(new Set(linesOf('ภาษาไทยง่ายมาก'.repeat(200), { width: 8 }))).toEqual(
      new Set(['ภาษาไทย', 'ง่ายมาก']),
    );
  });

  test('shows a soft hyphen only where the line breaks at it', () => {
    expect(drawn('type\u00adset\u00adting', { width: 8 })).toEqual(['typeset-', 'ting']);
    expect(drawn('type\u00adset\u00adting', { width: 7 })).toEqual(['type-', 'setting']);
  });

  test('by character, spaces take room', () => {
    expect(linesOf('ab cd  ef', { width: 3, wrap: 'character' })).toEqual(['ab ', 'cd ', ' ef']);
  });

  test('reaches the edge of the surface by default, and keeps a style across the break', () => {
    const cli = new CLI({ columns: 12, rows: 3 });
    drawText(cli, 'The \x1b[31mquick brown\x1b[0m fox jumps', 2, 0);
    expect(cli.lines()).toEqual(['  The quick', '  brown fox', '  jumps']);
    expect([cli.cell(2, 1).fg, cli.cell(8, 1).fg]).toEqual([1, null]);
  });
});

describe('spacing and alignment', () => {
  test.each([
    ['a\tb\tc', {}, ['a       b       c']],
    ['a\tb\tc\td', { tabStops: [3, 5], tabSize: 4 }, ['a  b c  d']],
    ['ab c', { letterSpacing: 1 }, ['a b   c']],
    ['a b\nc', { wordSpacing: 2, lineSpacing: 1 }, ['a   b', '', 'c']],
    ['ab cde', { width: 5, align: 'center' }, [' ab', ' cde']],
    ['ab cde', { width: 5, align: 'end' }, ['   ab', '  cde']],
    ['a b c ddddd e', { width: 8, align: 'justify' }, ['a  b   c', 'ddddd e']],
    ['a b\nc d', { width: 8, align: 'justify' }, ['a b', 'c d']],
    ['一二三四', { width: 7, align: 'justify' }, ['一二 三', '四']],
    ['a', { height: 3, verticalAlign: 'middle' }, ['', 'a']],
    ['a', { height: 3, verticalAlign: 'bottom' }, ['', '', 'a']],
    ['一二三四五', { width: 4, height: 3, direction: 'ttb' }, ['四一', '五二', '  三']],
  ])('%j with %j', (text, options, expected) => expect(drawn(text, options)).toEqual(expected));
});

describe('a full box', () => {
  test.each([
    ['one two three', { width: 7, height: 1 }, ['one two']],
    ['one two three', { width: 7, height: 1, overflow: 'ellipsis' }, ['one tw…']],
    ['one two three four', { width: 9, maxLines: 1, overflow: 'ellipsis' }, ['one two…']],
    ['one\ntwo', { maxLines: 1, overflow: 'ellipsis' }, ['one…']],
    ['abcdef\nab', { width: 4, wrap: 'none', overflow: 'ellipsis' }, ['abc…', 'ab']],
    ['日本語', { width: 4, wrap: 'none', overflow: 'ellipsis' }, ['日…']],
    ['abcdef', { width: 4, wrap: 'none' }, ['abcd']],
    ['אבגדה', { width: 4, wrap: 'none', overflow: 'ellipsis' }, ['…גבא']],
  ])('%j with %j', (text, options, expected) => {
    expect(drawn(text, options)).toEqual(expected);
    expect(layoutText(text, options).truncated).toBe(true);
  });

  test('a last newline is no loss', () => {
    const layout = layoutText('one\n', { height: 1, overflow: 'ellipsis' });
    expect([layout.lines[0].text, layout.truncated]).toEqual(['one', false]);
  });
});

describe('direction', () => {
  test.each([
    ['ab אבג cd', {}, ['ab גבא cd']],
    ['אב (12) cd', { width: 11 }, [' cd (12) בא']],
    ['אב (ג)', { width: 6 }, ['(ג) בא']],
    ['אב גד הו', { width: 6 }, [' דג בא', '    וה']],
    ['abc!', { width: 5, direction: 'rtl' }, [' !abc']],
    ['אב', { width: 4, align: 'end' }, ['בא']],
    ['a \u202ebcd\u202c e', {}, ['a dcb e']],
    ['\u200fab!', { width: 3 }, ['!ab']],
    ['a \u{1e900}\u{1e901} \u{10900}', {}, ['a \u{10900} \u{1e901}\u{1e900}']],
    ['\u{1e900}😀\u{1e901}.', { width: 5 }, ['.\u{1e901}😀\u{1e900}']],
  ])('%j with %j', (text, options, expected) => expect(drawn(text, options)).toEqual(expected));
});

describe('styles', () => {
  test('spans and escapes lie over the base style and take no room', () => {
    const content = ['a\x1b[1mb\x1b[0m', { text: 'c', fg: 'red', bg: undefined }, 'd'];
    const { glyphs } = layoutText(content, { style: { fg: 2, bg: 4 } });
    expect(glyphs.map(({ char, index, x, style }) => [char, index, x, style])).toEqual([
      ['a', 0, 0, { fg: 2, bg: 4 }],
      ['b', 1, 1, { fg: 2, bg: 4, bold: true }],
      ['c', 2, 2, { fg: 'red', bg: 4 }],
      ['d', 3, 3, { fg: 2, bg: 4 }],
    ]);
  });

  test("players' text is never read as escapes", () => {
    expect(drawn('\x1b[2Ja', { ansi: false })).toEqual(['␛[2Ja']);
    expect(drawn([{ text: '\x1b[2Ja' }])).toEqual(['␛[2Ja']);
    expect(drawn('\x1b[2J\x1b]0;title\x07a')).toEqual(['a']);
  });

  test('a background covers tabs and stretched spaces, but not spaces outside the box', () => {
    const cli = new CLI({ columns: 8, rows: 2 });
    drawText(cli, 'a b   cdef', 0, 0, { width: 5, align: 'justify', style: { bg: 1 } });
    expect([0, 1, 2, 3, 4, 5].map((x) => cli.cell(x, 0).bg)).toEqual([1, 1, 1, 1, 1, null]);
  });

  test('draw scrolls, restyles and stops at an index', () => {
    const cli = new CLI({ columns: 5, rows: 2 });
    layoutText('one two three', { width: 5 }).draw(cli, 0, -1, { end: 10, style: { fg: 3 } });
    expect([cli.lines(), cli.cell(0, 0).fg]).toEqual([['two', 'th'], 3]);
  });
});

test('measures in cells', () => {
  const layout = layoutText(' ab 日本  ');
  expect([layout.width, layout.advance, layout.height, layout.lineHeight, layout.em]).toEqual([
    8, 10, 1, 1, 1,
  ]);
  expect(layout.bounds).toEqual({ x: 0, y: 0, width: 8, height: 1 });
  expect(layout.boundsWithSpaces).toEqual({ x: 0, y: 0, width: 10, height: 1 });
  expect(layout.inkBounds).toEqual({ x: 1, y: 0, width: 7, height: 1 });
  expect(layoutText('a bb longest c d').minSize).toEqual({ width: 7, height: 3 });
});

describe('the cache', () => {
  test('gives the same layout until the text, an option or a font changes', () => {
    const spans = [{ text: 'kept', bold: true }];
    const first = layoutText(spans, { width: 9 });
    expect(layoutText([{ text: 'kept', bold: true }], { width: 9 })).toBe(first);
    expect(layoutText(spans, { width: 2 }).height).toBe(2);
    spans[0].text = 'other';
    expect([first.text, layoutText(spans, { width: 9 }).text]).toEqual(['kept', 'other']);
    assets.revision++;
    expect(layoutText([{ text: 'kept', bold: true }], { width: 9 })).not.toBe(first);
  });

  test('drops what has gone unused and keeps the rest', () => {
    const [idle, busy] = [layoutText('idle'), layoutText('busy')];
    for (let count = 0; count < 320; count++) {
      layoutText(String(count).padEnd(1000, 'x'));
      expect(layoutText('busy')).toBe(busy);
    }
    expect(layoutText('idle')).not.toBe(idle);
  });
});

describe('bad input', () => {
  test.each([
    [() => layoutText('a', { align: 'centre' }), /Unknown align "centre". Known: start, center/],
    [() => layoutText(undefined), /must be a string/],
    [() => layoutText([{ text: 'a', fg: 'rouge' }]), /not a colour/],
    [() => layoutText('a', { font: Promise.resolve() }), /not a Font/],
    [() => layoutText('a', { font: 'serif' }), /not a Font/],
    [() => layoutText('a', { tabStops: 4 }), /tabStops/],
    [() => layoutText('a'.repeat(LIMITS.textLength + 1)), /250000 characters at most/],
  ])('is refused: %s', (attempt, message) => {
    expect(attempt).toThrow(PixtermError);
    expect(attempt).toThrow(message);
  });

  test('odd sizes and places are harmless', () => {
    expect(linesOf('ab', { width: Number.NaN })).toEqual(['a', 'b']);
    expect(linesOf('ab', { width: Infinity })).toEqual(['ab']);
    expect(linesOf('abc', { width: 2.9 })).toEqual(['ab', 'c']);
    expect(drawn('ab', { width: -1 })).toEqual(['']);
    expect(layoutText('ab').indexAt(Number.NaN, Number.NaN)).toBe(0);
    expect([-5, Number.NaN, 99].map((index) => layoutText('ab').pointAt(index).x)).toEqual([0, 0, 2]);
  });
});

test.each([
  ['center', [3, 3, 3]],
  ['right', [6, 6, 6]],
  ['start', [0, 0, 0]],
])('a block aligned %s keeps its rows together', (align, starts) => {
  const { lines } = layoutText('#   \n####\n #  ', { width: 10, align, wrap: 'none', block: true });
  expect(lines.map((line) => line.x)).toEqual(starts);
});

test('right-to-left lines start at the right edge of their block', () => {
  const { lines } = layoutText('אבגד\nא', { width: 10, align: 'center', block: true });
  expect(lines.map((line) => line.x)).toEqual([3, 6]);
});
