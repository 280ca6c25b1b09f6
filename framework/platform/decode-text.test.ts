import { expect, test } from 'vitest';
import { decodeText, decodeWholeText } from './decode-text.ts';

const bytesOf = (text: string) => Buffer.from(text, 'latin1');

test('Western text is read as Windows-1252', () => {
  expect(decodeWholeText(bytesOf('\x93Ora\xe7\xe3o\x94 \x80 5\r\n\xa9 Zo\xeb'))).toBe('“Oração” € 5\n© Zoë');
});

test.each([
  ['Windows-1251', '\xcd\xee\xf7\xfc'],
  ['GBK', '\xd2\xb9\xcd\xed'],
  ['Shift JIS', '\x83\x69\x83\x43\x83\x67'],
  ['UTF-8 with a stray byte', 'Zo\xc3\xab and Zo\xeb'],
])('%s is refused by its line, and never taken for Western text', (_, text) => {
  expect(() => decodeWholeText(bytesOf(`a\n${text}`), 'a.txt')).toThrow(
    'a.txt, line 2: the text is not UTF-8',
  );
  expect(decodeText(bytesOf(text))).toContain('\ufffd');
});

test.each(['\r', '\r\n', '\r\r\n'])('%j is one line end, wherever in a long text it falls', (end) => {
  for (const indent of ['', ' ', '  ', '   ']) {
    expect(decodeText(indent + `a${end}`.repeat(50_000)) === indent + 'a\n'.repeat(50_000)).toBe(true);
  }
});
