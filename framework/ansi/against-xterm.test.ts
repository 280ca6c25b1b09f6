import xterm from '@xterm/headless';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellsOf } from './cells.fixture.ts';
import { CLI } from './cli.ts';

const COLUMNS = 12;
const ROWS = 7;
const runs = Number(process.env.FUZZ_RUNS ?? 600);

const number = fc.oneof(fc.constant(''), fc.integer({ min: 0, max: 14 }));
const byte = fc.integer({ min: 0, max: 255 });
const csi = (finals) =>
  fc.tuple(number, fc.constantFrom(...finals)).map(([count, final]) => `\x1b[${count}${final}`);
const sgr = fc
  .array(
    fc.oneof(
      fc.constantFrom(
        '',
        0,
        1,
        2,
        3,
        4,
        5,
        7,
        8,
        9,
        21,
        22,
        23,
        24,
        25,
        27,
        28,
        29,
        39,
        49,
        53,
        '4:0',
        '4:3',
      ),
      fc.constantFrom(30, 33, 37, 40, 44, 47, 90, 97, 100, 107),
      fc.tuple(fc.constantFrom('38;5;', '48;5;', '38:5:', '58;5;'), byte).map((parts) => parts.join('')),
      fc.tuple(fc.constantFrom('38;2', '48;2', '58;2'), byte, byte, byte).map((parts) => parts.join(';')),
      fc.tuple(fc.constantFrom('38:2:', '48:2:'), byte, byte, byte).map((parts) => parts.join(':')),
    ),
    { maxLength: 3 },
  )
  .map((codes) => `\x1b[${codes.join(';')}m`);
const text = fc.string({ unit: fc.constantFrom(...'abjqx #é─'), minLength: 1, maxLength: 15 });
const pair = (final) => fc.tuple(number, number).map(([a, b]) => `\x1b[${a};${b}${final}`);
const swallowed = fc.constantFrom(
  '\x1b]0;title\x07',
  '\x1b]2;x\x1b\\',
  '\x1bP+q544e\x1b\\',
  '\x1b_x\x1b\\',
  '\x1b[>4;2m',
  '\x1b[?2004h',
  '\x1b[6n',
  '\x1b[2 q',
  '\x1b[3\x18',
  '\x1b=',
  '\x1b[?u',
);

const common = [
  { arbitrary: text, weight: 5 },
  sgr,
  pair('H'),
  swallowed,
  fc.constantFrom('\n', '\r', '\b', '\t', '\v', '\x07', '\x1bD', '\x1bE', '\x1bM'),
  csi('ABCDEFGd`ae'),
];

// docs/ansi.md lists where we differ on purpose. Each mix leaves out only what would run into one of those.
const mixes = {
  'editing, scrolling and margins': [
    ...common,
    csi('@PXLMSJK'),
    pair('r'),
    fc.tuple(text, csi('b')).map((parts) => parts.join('')),
    fc.constantFrom(
      '\x1b[4h',
      '\x1b[4l',
      '\x1b[?7h',
      '\x1b[?7l',
      '\x1b[20h',
      '\x1b[20l',
      '\x1b[49m\x1b[2T',
      '\x1b[!p',
    ),
  ],
  'tabs and character sets': [
    ...common,
    fc.tuple(csi('G'), fc.oneof(csi('IZg'), fc.constant('\x1bH'))).map((parts) => parts.join('')),
    fc.constantFrom('\x1b(0', '\x1b(B', '\x1b)0', '\x1b(A', '\x0e', '\x0f', '\x1bc'),
  ],
  'saved cursors and the alternate screen': [
    ...common,
    csi('JK'),
    fc.constantFrom('\x1b7', '\x1b8', '\x1b[s', '\x1b[u', '\x1b[?1049h', '\x1b[?1049l'),
  ],
  'origin mode': [
    text,
    sgr,
    pair('H'),
    pair('r'),
    csi('LMJK'),
    fc.constantFrom('\x1b[?6h', '\x1b[?6l', '\n', '\r', '\x1bM'),
  ],
  'wide and combining characters': [
    text,
    csi('G'),
    pair('H'),
    csi('JKX'),
    fc.constantFrom('中', '文字', 'e\u0301', '中\u0308', '\r', '\n'),
  ],
};

function cellsOfXterm(terminal) {
  const buffer = terminal.buffer.active;
  const color = (isDefault, isRgb, value) =>
    isDefault ? null : isRgb ? `#${value.toString(16).padStart(6, '0')}` : value;
  return Array.from({ length: COLUMNS * ROWS }, (_, at) => {
    const cell = buffer.getLine(buffer.baseY + Math.floor(at / COLUMNS)).getCell(at % COLUMNS);
    return {
      char: cell.getChars() || (cell.getWidth() ? ' ' : ''),
      width: cell.getWidth(),
      fg: color(cell.isFgDefault(), cell.isFgRGB(), cell.getFgColor()),
      bg: color(cell.isBgDefault(), cell.isBgRGB(), cell.getBgColor()),
      bold: !!cell.isBold(),
      dim: !!cell.isDim(),
      italic: !!cell.isItalic(),
      underline: !!cell.isUnderline(),
      blink: !!cell.isBlink(),
      inverse: !!cell.isInverse(),
      hidden: !!cell.isInvisible(),
      strike: !!cell.isStrikethrough(),
    };
  });
}

test.each(Object.keys(mixes))('random %s leave the same screen as in xterm.js', async (mix) => {
  const streams = fc.array(fc.oneof(...mixes[mix]), { maxLength: 40, size: 'max' });
  const property = fc.asyncProperty(streams, async (pieces) => {
    const theirs = new xterm.Terminal({
      cols: COLUMNS,
      rows: ROWS,
      scrollback: 0,
      allowProposedApi: true,
      logLevel: 'off',
    });
    const ours = new CLI({ columns: COLUMNS, rows: ROWS, convertEol: false });
    await new Promise((resolve) => theirs.write(pieces.join(''), resolve));
    for (const piece of pieces) ours.write(piece);
    const { cursorX, cursorY } = theirs.buffer.active;
    expect(JSON.stringify(cellsOf(ours))).toBe(JSON.stringify(cellsOfXterm(theirs)));
    expect(ours.cursor).toEqual({ x: Math.min(cursorX, COLUMNS - 1), y: cursorY });
  });
  await fc.assert(property, { seed: 1, numRuns: runs });
});
