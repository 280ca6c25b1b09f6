import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bdf, bdfGlyph } from '../formats/font/samples.fixture.ts';
import { checkBdfLines } from './bdf-lines.ts';

test("bdfparser gets a tidy file's glyphs in the file's own lines", () => {
  const text = readFileSync(new URL('../../fonts/ter-u12n.bdf', import.meta.url), 'utf8');
  const fromCount = (lines) => lines.slice(lines.findIndex((line) => line.startsWith('CHARS ')));
  const used = text.split('\n').filter((line) => line !== '' && !line.startsWith('SWIDTH'));
  expect(fromCount(checkBdfLines(text, 'a.bdf').lines)).toEqual(fromCount(used));
});

test('bdfparser gets no more than the font needs, however much the file holds', () => {
  const long = '0'.repeat(10_000);
  const properties = `NOTICE "${long}"\nSPACING "${long}"\n${'DEFAULT_CHAR 1\n'.repeat(1000)}`;
  const glyph = bdfGlyph(65, '3 1 0 0', `${long} ${'00 '.repeat(1000)}00`).replace(
    'BBX',
    `${'DWIDTH 4 0\n'.repeat(1000)}BBX`,
  );
  expect(checkBdfLines(bdf(glyph, properties), 'a.bdf').lines.join('\n').length).toBeLessThan(1000);
});
