import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from './decode-text.ts';
import { PixtermError } from './errors.ts';
import { parseJson } from './json.ts';

const settings = { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 500) };

test('with a comment in front, any JSON reads as JSON.parse reads it', () => {
  fc.assert(
    fc.property(fc.json(), (json) => void expect(parseJson(`/**/${json}`)).toEqual(JSON.parse(json))),
    settings,
  );
});

test('any other text gives a value or our own error', () => {
  const junk = fc.string({ unit: fc.constantFrom(...'{}[]",:\\/*\n 1e-a', 'null', '"k":'), maxLength: 30 });
  const outcome = (text) => {
    try {
      parseJson(text, 'x.json');
      return 'value';
    } catch (error) {
      return error instanceof PixtermError && error.line > 0 ? 'ours' : error;
    }
  };
  fc.assert(
    fc.property(junk, (text) => void expect(['value', 'ours']).toContain(outcome(text))),
    settings,
  );
  expect(outcome('['.repeat(1_000_000))).toBe('ours');
});

test('legacy bytes are read as Windows-1252, and their line is reported', () => {
  const lines = [];
  expect(decodeText(Uint8Array.of(0x61, 0x0a, 0x80, 0xe9), (line) => lines.push(line))).toBe('a\n€é');
  expect(lines).toEqual([2]);
});
