import fc from 'fast-check';
import { parse } from 'jsonc-parser';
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

test('comments and trailing commas are allowed where jsonc-parser allows them', () => {
  const filler = fc.constantFrom('', '', ' ', '\n', ',', '// ] "\n', '/* , */', '/*/', '/');
  const edits = fc.array(fc.tuple(fc.nat(), filler), { maxLength: 3 });
  const property = fc.property(
    fc.json({ maxDepth: 2, stringUnit: fc.constantFrom(...'a/*"\\') }),
    edits,
    (json, edits) => {
      const text = edits.reduce((text, [place, added]) => {
        const at = text.length - (place % (text.length + 1));
        return text.slice(0, at) + added + text.slice(at);
      }, json);
      const errors = [];
      const value = parse(text, errors, { allowTrailingComma: true });
      if (errors.length > 0) expect(() => parseJson(text)).toThrow('not valid JSON');
      else expect(parseJson(text)).toEqual(value);
    },
  );
  fc.assert(property, settings);
});

// These are why jsonc-parser is only the judge.
test.each([
  ['a key named __proto__', '{"__proto__": {"a": 1},}', '{"__proto__":{"a":1}}'],
  ['spaces pasted from a web page', '{\u00a0"a\u00a0":\u3000true\f}', '{"a\u00a0":true}'],
  ['a comment that ends at a line separator', '{ // one\u2028"a": 1,\n"b": 2}', '{"a":1,"b":2}'],
])('%s is read in full', (_, text, expected) => {
  expect(JSON.stringify(parseJson(text))).toBe(expected);
  expect(JSON.stringify(parse(text, [], { allowTrailingComma: true }))).not.toBe(expected);
});

test('nesting is limited only where the text is not plain JSON', () => {
  const nested = (depth, inner) => '['.repeat(depth) + inner + ']'.repeat(depth);
  expect(JSON.stringify(parseJson(nested(200, '1,')))).toBe(nested(200, '1'));
  expect(JSON.stringify(parseJson(nested(300, '1')))).toBe(nested(300, '1'));
  expect(() => parseJson(nested(300, '1,'), 'a.json')).toThrow(/^a.json, line 1: .*at most 200 levels/);
});

test('legacy bytes are read as Windows-1252, and their line is reported', () => {
  const lines = [];
  expect(decodeText(Uint8Array.of(0x61, 0x0a, 0x80, 0xe9), (line) => lines.push(line))).toBe('a\n€é');
  expect(lines).toEqual([2]);
});
