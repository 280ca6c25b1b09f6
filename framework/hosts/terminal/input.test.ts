import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../platform/limits.ts';
import { InputDecoder } from './input-decoder.ts';
import { KeyTracker } from './key-tracker.ts';

function decode(...chunks) {
  const reports = [];
  const decoder = new InputDecoder((report) => reports.push(report));
  for (const chunk of chunks) decoder.write(chunk);
  decoder.flush();
  return reports;
}

function spell(report) {
  if (report.type !== 'key') return Object.values(report).join(' ');
  const { stroke, phase } = report;
  const held = ['ctrl', 'alt', 'shift', 'meta'].filter((name) => stroke[name]);
  return [[...held, stroke.key].join('+'), stroke.code, phase].filter(Boolean).join(' ');
}

// From xterm's "Control Sequences", the Linux console's terminfo entry, rxvt's manual, and kitty's keyboard protocol.
const SEQUENCES = [
  ['a', 'a KeyA'],
  ['A', 'shift+A KeyA'],
  ['😀', '😀'],
  ['\r', 'Enter Enter'],
  ['\t', 'Tab Tab'],
  ['\x7f', 'Backspace Backspace'],
  ['\x13', 'ctrl+s KeyS'],
  ['\0', 'ctrl+  Space'],
  ['\x1bx', 'alt+x KeyX'],
  ['\x1b[A', 'ArrowUp ArrowUp'],
  ['\x1bOD', 'ArrowLeft ArrowLeft'],
  ['\x1b[1;6C', 'ctrl+shift+ArrowRight ArrowRight'],
  ['\x1b[Z', 'shift+Tab Tab'],
  ['\x1b[3~', 'Delete Delete'],
  ['\x1b[6;3~', 'alt+PageDown PageDown'],
  ['\x1bOP', 'F1 F1'],
  ['\x1b[15~', 'F5 F5'],
  ['\x1b[24~', 'F12 F12'],
  ['\x1b[[B', 'F2 F2'],
  ['\x1b[27;5;13~', 'ctrl+Enter Enter'],
  ['\x1b[27u', 'Escape Escape'],
  ['\x1b[97;;97u', 'a KeyA'],
  ['\x1b[49:33;2;33u', 'shift+! Digit1'],
  ['\x1b[97;2:3u', 'shift+A KeyA release'],
  ['\x1b[1089::99;5u', 'ctrl+с KeyC'],
  ['\x1b[1;1:2B', 'ArrowDown ArrowDown repeat'],
  ['\x1b[57441;2u', 'shift+Shift ShiftLeft'],
  ['\x1b[57448;1:3u', 'Control ControlRight release'],
  ['\x1b[57407;129u', '8 Numpad8'],
  ['\x1b[57419u', 'ArrowUp Numpad8'],
  ['\x1b[57427~', 'Clear Numpad5'],
  ['\x1b[57427;1:3~', 'Clear Numpad5 release'],
  ['\x1b[57427u', 'Clear Numpad5'],
  ['\x1b[1;129:1E', 'Clear Numpad5 press'],
  ['\x1b[57404;129;53u', '5 Numpad5'],
  ['\x1b[57416u', ', NumpadComma'],
  ['\x1b[1096::105;;1096u', 'ш KeyI'],
  ['\x1b[1078:1046:59;2;1046u', 'shift+Ж Semicolon'],
  ['\x1b[1607::105u', 'ه KeyI'],
  ['ш', 'ш KeyI'],
  ['Ю', 'shift+Ю Period'],
  ['ґ', 'ґ Backslash'],
  ['μ', 'μ KeyM'],
  ['ץ', 'ץ Period'],
  ['\x1b[E', 'Clear Numpad5'],
  ['\x1b[G', 'Clear Numpad5'],
  ...[...'pqrstuvwxy'].map((letter, digit) => [`\x1bO${letter}`, `${digit} Numpad${digit}`]),
  ['\x1bOj', '* NumpadMultiply'],
  ['\x1bOk', '+ NumpadAdd'],
  ['\x1bOm', '- NumpadSubtract'],
  ['\x1bOn', '. NumpadDecimal'],
  ['\x1bOo', '/ NumpadDivide'],
  ['\x1bOM', 'Enter NumpadEnter'],
  ['\x1bO5r', 'ctrl+2 Numpad2'],
  ['\x1bO1;2P', 'shift+F1 F1'],
  ['\x1b\x7f', 'alt+Backspace Backspace'],
  ['\x1b\x1b[D', 'alt+ArrowLeft ArrowLeft'],
  ['\x1b\x1bOC', 'alt+ArrowRight ArrowRight'],
  ['\x1b\x1b[3~', 'alt+Delete Delete'],
  ['\x1b\x1b[1;2D', 'alt+shift+ArrowLeft ArrowLeft'],
  ['\x1b\x1b[Z', 'alt+shift+Tab Tab'],
  ['\x1b\x1b[[A', 'alt+F1 F1'],
  ['\x1b[d', 'shift+ArrowLeft ArrowLeft'],
  ['\x1bOa', 'ctrl+ArrowUp ArrowUp'],
  ['\x1b\x1bOd', 'ctrl+alt+ArrowLeft ArrowLeft'],
  ['\x1b[7$', 'shift+Home Home'],
  ['\x1b[3^', 'ctrl+Delete Delete'],
  ['\x1b[8@', 'ctrl+shift+End End'],
  ['\x1b[0;;26085:26412u', 'text 日本'],
  ['\x1b[?31u', 'releases'],
  ['\x1b[<0;1;1M', 'pointerdown 0 0 0'],
  ['\x1b[<2;300;7m', 'pointerup 299 6 2'],
  ['\x1b[<17;2;2M', 'pointerdown 1 1 1'],
  ['\x1b[<35;5;6M', 'pointermove 4 5 0'],
  ['\x1b[<64;5;6M', 'wheel 4 5 -3'],
  ['\x1b[<65;5;6M', 'wheel 4 5 3'],
  ['\x1b[M #$', 'pointerdown 2 3 0'],
  ['\x1b[I', 'focus'],
  ['\x1b[O', 'blur'],
  ['\x1b[200~a\r\x03\x1b[Ab\x1b[201~', 'text a\n\x03\x1b[Ab'],
];

describe('the decoder', () => {
  test.each(SEQUENCES)('reads %j, whole or a character at a time', (sequence, expected) => {
    expect(decode(sequence).map(spell)).toEqual([expected]);
    expect(decode(...`${sequence}z`).map(spell)).toEqual([expected, 'z KeyZ']);
  });

  test('takes what stays unfinished for Escape or Alt, and a paste that never ends for what came of it', () => {
    expect(decode('\x1b\x1b').map(spell)).toEqual(['Escape Escape', 'Escape Escape']);
    expect(decode('\x1b[').map(spell)).toEqual(['alt+[ BracketLeft']);
    expect(decode('\x1b[1;')).toEqual([]);
    expect(decode('\x1b[200~abc').map(spell)).toEqual(['text abc']);
  });

  test.each([
    ['\x1b\x1b[D', 'alt+ArrowLeft ArrowLeft'],
    ['\x1b[<0;1;1M', 'pointerdown 0 0 0'],
    ['\x1b[O', 'blur'],
    ['\x1b[200~a\x1b[201~', 'text a'],
    ['\x1b[1;3D', 'alt+ArrowLeft ArrowLeft'],
    ['\x1bx', 'alt+x KeyX'],
    ['\x1b[', 'alt+[ BracketLeft'],
  ])('keeps an Escape that comes just before %j', (sequence, expected) => {
    expect(decode(`\x1b${sequence}`).map(spell)).toEqual(['Escape Escape', expected]);
  });

  test('drops answers and keys that it does not know', () => {
    expect(
      decode('\x1b[?62;4c\x1b[4;1$y\x1b[1;2c\x1b[?0u\x1b[99~\x1b[57430u\x1b[99999999999u\x1b[<66;1;1M'),
    ).toEqual([]);
  });

  test('cuts a paste at the limit and reads on after it', () => {
    const [paste, key] = decode('\x1b[200~', ...Array(80).fill('x'.repeat(65_536)), '\x1b[201~q');
    expect(paste.text).toHaveLength(LIMITS.escapePayload);
    expect(spell(key)).toBe('q KeyQ');
  });

  test('gives the same reports for any input, wherever it is split', () => {
    const pieces = [
      ...SEQUENCES.map(([sequence]) => sequence),
      '\x1b[',
      '\x1b[200~',
      '\x1b[201~',
      '55296',
      '1114112',
    ];
    const piece = fc.oneof(fc.constantFrom(...pieces), fc.constantFrom(...'\x1b[O<?;:019~uMm \x9b'));
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 30 }), (parts) => {
        const reports = decode(parts.join(''));
        expect(decode(...parts.join(''))).toEqual(reports);
        for (const { stroke, x = 0, y = 0 } of reports) {
          expect(stroke?.key ?? 'none').toMatch(/^\P{Cc}+$/u);
          expect([x, y].every((value) => Number.isInteger(value) && value >= 0)).toBe(true);
        }
      }),
      { seed: 6, numRuns: Number(process.env.FUZZ_RUNS ?? 300) },
    );
  });
});

describe('key releases', () => {
  function track(...steps) {
    const events = [];
    const keys = new KeyTracker(
      ({ type, key, repeat }) => key && events.push(`${repeat ? 'repeat' : type} ${key}`),
    );
    for (const [now, input] of steps) {
      keys.tick(now);
      for (const report of decode(input)) keys.take(report, now);
    }
    return events;
  }

  test('come 150 ms after the last repeat', () => {
    expect(track([0, 'a'], [30, 'a'], [179, ''])).toEqual(['keydown a', 'repeat a']);
    expect(track([0, 'a'], [30, 'a'], [180, ''])).toEqual(['keydown a', 'repeat a', 'keyup a']);
  });

  test('come at once before another key, or the same key typed twice in one read', () => {
    expect(track([0, 'aa'], [20, 'b'])).toEqual([
      'keydown a',
      'keyup a',
      'keydown a',
      'keyup a',
      'keydown b',
    ]);
  });

  test('are the terminal’s own where it sends them, even if Shift came up first', () => {
    expect(track([0, '\x1b[233;2:1u\x1b[97u'], [5000, '\x1b[233;1:3u'])).toEqual([
      'keydown É',
      'keydown a',
      'keyup É',
    ]);
  });
});
