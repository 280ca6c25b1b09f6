import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytesOf, findTable, fixture } from './fonts.fixture.ts';
import { loadFace } from './load-face.ts';

// Each glyph is a square of one em, as fixtures/make-gradients.py describes it.
const face = await loadFace(fixture('gradients.ttf'));

/** The color of a pixel, counted from the pen with y pointing up. At this size, a pixel is 50 units. */
async function colorAt(name, x, y, options = {}) {
  const font = await face.toFont({ size: 20, ...options });
  const { rgba, left, top, width } = font.glyphById(face.glyphIdByName(name));
  return [...rgba.subarray(((top - 1 - y) * width + x - left) * 4).subarray(0, 4)];
}

const redToBlue = (share) => [Math.round(255 * (1 - share)), 0, Math.round(255 * share), 255];

test.each([
  // From 400 to 600: the centers of these pixels are at 425, 625 and 375.
  ['linear.pad', 8, 3, 1 / 8],
  ['linear.pad', 12, 3, 1],
  ['linear.pad', 7, 3, 0],
  ['linear.repeat', 12, 3, 1 / 8],
  ['linear.repeat', 7, 3, 7 / 8],
  ['linear.reflect', 12, 3, 7 / 8],
  ['linear.reflect', 7, 3, 1 / 8],
  // The stops are at 300 and 600, and are listed backward. This pixel is at 675.
  ['inner.repeat', 13, 3, 1 / 4],
  // The radius is 4 pixels, around the pixel at (10, 10). The last two are 5 pixels from it.
  ['radial.pad', 10, 13, 3 / 4],
  ['radial.repeat', 13, 14, 1 / 4],
  ['radial.reflect', 13, 14, 3 / 4],
  // A full turn, counterclockwise from the right.
  ['turn', 15, 15, 1 / 8],
  ['turn', 4, 4, 5 / 8],
])('%s at (%i, %i) is %f of the way from red to blue', async (name, x, y, share) => {
  expect(await colorAt(name, x, y)).toEqual(redToBlue(share));
});

test('nothing is painted outside the cone of a radial gradient', async () => {
  expect((await colorAt('cone.pad', 1, 18))[3]).toBe(0);
});

test('a gradient leans and moves with its glyph', async () => {
  // At 45 degrees, the center of this pixel comes from 8 pixels, or 400 units, and the next from 450.
  expect(await colorAt('linear.pad', 19, 10, { slant: 45 })).toEqual(redToBlue(1 / 4));
  const font = await face.toFont({ size: 20, subpixel: true });
  const { rgba } = font.glyphById(face.glyphIdByName('linear.pad'), 0.5);
  expect([...rgba.subarray(9 * 4, 10 * 4)]).toEqual(redToBlue(1 / 4));
});

test('a damaged COLR table draws something or nothing, and never throws', async () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 20, maxLength: 60 });
  const property = fc.asyncProperty(edits, async (changes) => {
    const bytes = bytesOf('gradients.ttf');
    const { offset, length } = findTable(bytes, 'COLR');
    for (const [place, value] of changes) bytes[offset + 34 + (place % (length - 34))] = value;
    const font = await (await loadFace(bytes)).toFont({ size: 4 });
    const glyphs = font.codePoints().flatMap((code) => font.glyph(code) ?? []);
    expect(glyphs.filter(({ alpha, width, height }) => alpha.length !== width * height)).toEqual([]);
  });
  await fc.assert(property, { seed: 6, numRuns: Number(process.env.FUZZ_RUNS ?? 30) });
});
