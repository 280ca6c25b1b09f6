import { expect, test } from 'vitest';
import { bytesOf, code, fixture } from './fonts.fixture.ts';
import { loadFace } from './load-face.ts';

const text = bytesOf('metrics.afm').toString();

test.each([
  ['as it is', Buffer.from(text)],
  ['with a byte-order mark and CRLF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['in Latin-1', Buffer.from(text, 'latin1')],
  ['with stray spaces and lines', Buffer.from(`\n${text.replaceAll(' ', ' \t').replaceAll('\n', ' \n\n ')}`)],
  ['with keys in lower case', Buffer.from(text.replace(/^\w+|WX/gm, (key) => key.toLowerCase()))],
])('reads a file %s', async (_, bytes) => {
  const face = await loadFace(bytes);
  expect(face).toMatchObject({
    ...{ format: 'afm', weight: 700, style: 'oblique', unitsPerEm: 1000 },
    names: { family: 'Shapes', style: 'Bold Oblique', copyright: 'Copyright © Café Types' },
    metrics: {
      ascent: 750,
      descent: 200,
      capHeight: 700,
      italicAngle: -12.5,
      caretSlope: { rise: 1000, run: 222 },
    },
  });
  expect(String.fromCodePoint(...face.codePoints())).toBe(' AVfiÁЖﬁ');
  expect(face.bounds(face.glyphId(code('V')))).toEqual({ xMin: 5, yMin: -10, xMax: 785, yMax: 700 });
  expect(face.kerning(code('A'), code('V'))).toBe(-100);
});

test('shapes with kerning and ligatures, but cannot be drawn', async () => {
  const face = await loadFace(fixture('metrics.afm'));
  const shape = (options) =>
    face.shape('AVfi', options).map((glyph) => `${face.glyphName(glyph.glyphId)}+${glyph.xAdvance}`);
  expect(shape()).toEqual(['A+700', 'V+790', 'fi+600']);
  expect(shape({ features: { kern: false, liga: false } })).toEqual(['A+800', 'V+790', 'f+400', 'i+300']);
  await expect(face.toFont()).rejects.toThrow('metrics.afm: an AFM file holds only metrics');
});

test.each([
  [text.replace('WX 790', 'WX wide'), 'line 19: WX needs a number, but has "wide"'],
  [text.replace('-12.5', '-12,5'), 'line 7: ItalicAngle needs a number, but has "-12,5"'],
  [text.replace('WX 790 ;', ''), 'line 19: the glyph has no width'],
  [text.replace('V -100', 'V'), 'line 28: KPX needs a number'],
  [text.slice(0, text.indexOf('C 102')), 'line 19: the file is cut off'],
])('names the line of fault %#', (broken, message) =>
  expect(loadFace(Buffer.from(broken))).rejects.toThrow(message),
);
