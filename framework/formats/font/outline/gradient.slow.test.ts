import { expect, test } from 'vitest';
import { useBrowser } from '../../../../tools/repo/test-support/browser.ts';
import { bytesOf } from './fonts.fixture.ts';
import { loadFace } from './load-face.ts';

const SIZE = 60;
const pages = useBrowser();
const bytes = bytesOf('gradients.ttf');
const face = await loadFace(bytes);
const font = await face.toFont({ size: SIZE });
const codes = face.codePoints();

/** A glyph's pixels in its em square. */
function inSquare({ rgba, left, top, width, height }) {
  const square = new Uint8Array(SIZE * SIZE * 4);
  for (let y = 0; y < height; y++)
    square.set(rgba.subarray(y * width * 4, (y + 1) * width * 4), ((SIZE - top + y) * SIZE + left) * 4);
  return square;
}

const premultiplied = (rgba, at) => (at % 4 === 3 ? rgba[at] : (rgba[at] * rgba[at | 3]) / 255);

test("every gradient, transform, clip and composite mode looks as Chromium's own text does", async () => {
  const page = await pages.open('', { wait: false });
  const pictures = await page.evaluate(
    async ([data, points, size]) => {
      document.fonts.add(await new FontFace('gradients', Uint8Array.from(data)).load());
      const context = new OffscreenCanvas(size, size).getContext('2d', { willReadFrequently: true });
      context.font = `${size}px gradients`;
      return points.map((point) => {
        context.clearRect(0, 0, size, size);
        context.fillText(String.fromCodePoint(point), 0, size);
        return btoa(String.fromCharCode(...context.getImageData(0, 0, size, size).data));
      });
    },
    [[...bytes], codes, SIZE],
  );
  expect(pictures).toHaveLength(72);
  for (const [index, point] of codes.entries()) {
    const [ours, theirs] = [inSquare(font.glyph(point)), Buffer.from(pictures[index], 'base64')];
    const off = ours.filter((_, at) => Math.abs(premultiplied(ours, at) - premultiplied(theirs, at)) > 4);
    // A pixel whose center lies on a seam may fall to either side, and Chromium blends in 8 bits.
    expect.soft(off.length / ours.length, face.glyphName(face.glyphId(point))).toBeLessThan(0.005);
  }
});

test('our pixels are the same in a browser as in Node', async () => {
  const script = `
    import { loadFont } from 'pixterm/fonts';
    const font = await loadFont(Uint8Array.from(${JSON.stringify([...bytes])}), { size: ${SIZE} });
    window.pictures = font.codePoints().map((code) => font.glyph(code).rgba.join());`;
  const page = await pages.open(script, { wait: false });
  const pictures = await (await page.waitForFunction('window.pictures')).jsonValue();
  expect(codes.filter((point, index) => font.glyph(point).rgba.join() !== pictures[index])).toEqual([]);
});
