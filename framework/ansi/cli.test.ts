import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../platform/limits.ts';
import { cellsOf } from './cells.fixture.ts';
import { CLI } from './cli.ts';
import { styled } from './styled.ts';
import { terminalOf } from './view.ts';

const runs = Number(process.env.FUZZ_RUNS ?? 500);

function written(text, columns = 6, rows = 3) {
  const cli = new CLI({ columns, rows });
  cli.write(text);
  return cli;
}

describe('the stream', () => {
  test('fills the bottom-right cell without scrolling, and scrolls with the next character', () => {
    const cli = written('top\x1b[3;1Habcdef');
    expect(cli.lines()).toEqual(['top', '', 'abcdef']);
    expect(cli.cursor).toEqual({ x: 5, y: 2 });
    cli.write('g');
    expect(cli.lines()).toEqual(['', 'abcdef', 'g']);
  });

  test('returns to column 0 at a line feed unless told not to', () => {
    const raw = new CLI({ columns: 6, rows: 2, convertEol: false });
    raw.write('ab\nc');
    expect(raw.lines()).toEqual(['ab', '  c']);
    expect(written('ab\nc').lines()).toEqual(['ab', 'c', '']);
  });

  test.each([
    ['a CJK character', '中', 2],
    ['a letter with marks', 'e\u0301\u0323', 1],
    ['a joined emoji', '👩‍👩‍👧‍👦', 2],
    ['an emoji with a skin tone', '👍🏽', 2],
    ['a flag', '🇯🇵', 2],
    ['a tag flag', '🏴󠁧󠁢󠁳󠁣󠁴󠁿', 2],
    ['a heart asked for as emoji', '❤\ufe0f', 2],
    ['a heart asked for as text', '❤\ufe0e', 1],
    ['a keycap', '1\ufe0f\u20e3', 2],
    ['Hangul in parts', '\u1112\u1161\u11ab', 2],
  ])('gives %s its cells, however it is drawn', (_, char, width) => {
    const ways = [
      (cli) => cli.write(`${char}x`),
      (cli) => `${char}x`.split('').map((unit) => cli.write(unit)),
      (cli) => new TextEncoder().encode(`${char}x`).map((byte) => cli.write(Uint8Array.of(byte))),
      (cli) => cli.write(`${char}x`, 0, 0),
      (cli) => cli.print(`${char}x`, 0, 0),
    ];
    for (const draw of ways) {
      const cli = written('');
      draw(cli);
      expect(cli.cell(0, 0)).toMatchObject({ char, width });
      expect(cli.cell(width, 0).char).toBe('x');
    }
  });

  test('keeps two flags apart', () => {
    expect(cellsOf(written('🇯🇵🇫🇷', 4, 1)).map(({ char }) => char)).toEqual(['🇯🇵', '', '🇫🇷', '']);
  });

  test.each([
    ['a wide character in the last column wraps whole', 'abcde中', ['abcde', '中', '']],
    ['so does one that grows wide there', 'abcde❤\ufe0f', ['abcde', '❤\ufe0f', '']],
    ['overwriting a first half blanks the second', '中b\rx', ['x b', '', '']],
    ['overwriting a second half blanks the first', '中b\x1b[2Gx', [' xb', '', '']],
    ['deleting half a character blanks the rest', 'a中b\x1b[3G\x1b[P', ['a b', '', '']],
    ['a character pushed half off the edge goes', 'abcd中\r\x1b[@', [' abcd', '', '']],
    ['a mark joins the cell before the cursor, after a move too', 'ab\x1b[2G\u0301', ['a\u0301b', '', '']],
    [
      'restoring the cursor restores origin mode',
      '\x1b[2;3r\x1b[?6h\x1b7\x1b[?6l\x1b8\x1b[Hx',
      ['', 'x', ''],
    ],
    ['a relative move in origin mode stays relative', '\x1b[2;3r\x1b[?6h\x1b[Cx', ['', ' x', '']],
    ['a sequence cut short by text leaves the text', '\x1b[3éa', ['éa', '', '']],
    ['eight-bit controls work', 'ab\x9b1Gx\x9d0;t\x9cy', ['xy', '', '']],
  ])('%s', (_, text, lines) => expect(written(text).lines()).toEqual(lines));

  test('reads a colon colour without its colour space, and scrolls down in the background colour', () => {
    const cli = written('\x1b[48:2:1:2:3m\x1b[T');
    expect(cli.cell(5, 0).bg).toBe('#010203');
  });
});

describe('limits', () => {
  test('a huge repeat leaves what the same count would, modulo whole rows', () => {
    // 999,999,999 and 99 leave the same remainder in rows of six.
    expect(cellsOf(written('x\x1b[999999999b'))).toEqual(cellsOf(written('x'.repeat(100))));
  });

  test.each([...'@ABCDEFGILMPSTXZabde'])('CSI %s with a count past any limit acts as with 1001', (final) => {
    for (const place of [[], [1, 1]]) {
      const [huge, large] = ['9'.repeat(400), final === 'b' ? '999' : '1001'].map((count) => {
        const cli = written('');
        cli.write(`ab\ncd\x1b[${count}${final}e`, ...place);
        return cli.lines();
      });
      expect(huge).toEqual(large);
    }
  });

  test('numbers past the limit are dropped, and a string that never ends does', () => {
    expect(written(`\x1b[${'1;'.repeat(LIMITS.escapeParameters)}31mx`).cell(0, 0)).toMatchObject({
      bold: true,
      fg: null,
    });
    expect(written(`\x1b]${'a'.repeat(LIMITS.escapePayload)}ok`).lines()[0]).toBe('ok');
  });

  test('a cell keeps only so many marks, and the table of them stays small', () => {
    const cli = written(`a${'\u0301'.repeat(10_000)}b`);
    for (let mark = 0; mark < 50_000; mark++)
      cli.put(3, 0, `${String.fromCodePoint(0x4e00 + (mark % 9999))}\u0301`);
    expect(cli.cell(0, 0).char).toBe(`a${'\u0301'.repeat(LIMITS.clusterLength - 1)}`);
    expect(terminalOf(cli).grid.clusters.length).toBeLessThan(200);
  });

  test.each([
    [0, 1],
    [1.5, 1],
    [Number.NaN, 1],
    [20_000, 1],
    [3000, 3000],
  ])('a grid of %s by %s is refused', (columns, rows) => {
    expect(() => new CLI({ columns, rows })).toThrow(`A grid cannot be ${columns} by ${rows} cells`);
  });
});

describe('writing at a cell', () => {
  test('clips at every edge, and returns to its own column', () => {
    const cli = written('');
    cli.write('gone\nab中cdefgh\n\x1b[31mxyz中\n0123456789\ngone', -3, -1);
    expect(cli.lines()).toEqual([' cdefg', '中', '345678']);
    expect(cli.cell(0, 1).fg).toBe(1);
  });

  test('leaves the cursor after the text', () => {
    const cli = written('');
    cli.write('ab', 1, 1);
    cli.write('c');
    expect(cli.lines()).toEqual(['', ' abc', '']);
  });

  test('cannot leave a view, even by erasing or moving', () => {
    const cli = written('#'.repeat(18));
    cli.view(1, 1, 3, 1).write('\x1b[2J\x1b[Aup\x1b[1;2Hlong\x1bc\x1b[S');
    expect(cli.lines()).toEqual(['######', '# lo##', '######']);
  });
});

test('styled texts nest', () => {
  const cli = written(
    `${styled(`a${styled('b', { bold: true, fg: '#102030' })}c`, { fg: 'red', bg: 200 })}d`,
  );
  expect(cellsOf(cli).slice(0, 4)).toMatchObject([
    { fg: 1, bg: 200, bold: false },
    { fg: '#102030', bg: 200, bold: true },
    { fg: 1, bg: 200, bold: false },
    { fg: null, bg: null },
  ]);
});

describe('any stream', () => {
  const piece = fc.oneof(
    fc.constantFrom(
      ...'中👩🏽🇯❤\ufe0f\u200d\u0301a#\n\r\b\t\x0e\x1b[;:?0479',
      '\ud83d',
      '\x1b[4h',
      '\x1b[?7l',
      '\x1b[?6h',
      '\x1b[?1049h',
      '\x1b[?47l',
      '\x1b7',
      '\x1b8',
      '\x1b#8',
      '\x1b)0',
      '\x1b[2;3r',
      '\x1b[ @',
      '\x1b[2 A',
    ),
    fc
      .tuple(fc.nat(9), fc.constantFrom(...'@ABCDGHIJKLMPSTXZbm'))
      .map(([count, final]) => `\x1b[${count}${final}`),
    fc.constantFrom('\x1b[41m', '\x1b[38;5;200m', '\x1b[48;2;1;2;3m', '\x1b[93;104m'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const stream = fc.array(piece, { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));
  const size = fc.record({ columns: fc.integer({ min: 1, max: 7 }), rows: fc.integer({ min: 1, max: 4 }) });

  test('leaves wide characters whole, and toAnsi() redraws it over anything', () => {
    const property = fc.property(
      size,
      stream,
      stream,
      fc.integer({ min: -2, max: 6 }),
      (options, text, placed, x) => {
        const cli = new CLI(options);
        cli.write(text);
        cli.write(placed, x, 1);
        cli.print(placed, x, 0, { underline: true });
        const cells = cellsOf(cli);
        cells.forEach(({ width }, at) => {
          expect(width === 0).toBe(at % options.columns > 0 && cells[at - 1].width === 2);
        });
        const copy = new CLI(options);
        copy.write('\x1b[7;42mold text');
        copy.write(cli.toAnsi());
        expect([cellsOf(copy), copy.cursor]).toEqual([cells, cli.cursor]);
      },
    );
    fc.assert(property, { seed: 2, numRuns: runs });
  });

  test('gives the same screen wherever it is cut', () => {
    const property = fc.property(size, stream, (options, text) => {
      const [whole, cut] = [new CLI(options), new CLI(options)];
      whole.write(text);
      for (const unit of text.split('')) cut.write(unit);
      expect(cellsOf(cut)).toEqual(cellsOf(whole));
    });
    fc.assert(property, { seed: 3, numRuns: runs });
  });
});
