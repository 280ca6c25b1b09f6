import { expect, test } from 'vitest';
import { BDFFont } from '../font/bdf-font.ts';
import { scaleFont, withFallback } from '../font/combine.ts';
import { blockFont, demoFont } from './fonts.fixture.ts';
import { layoutText } from './layout-text.ts';
import { shrinkFont } from './shrink.ts';

const terminus = await BDFFont.getFont(24);

test.each(['shrink', 'fill'])('fit %s scales a bitmap font down to the largest size that fits', (fit) => {
  // Nine letters of 12 by 24 fit 72 pixels at 8 each. At a height of 17 each would take 9.
  const layout = layoutText('GAME OVER', { font: terminus, width: 72, height: 20, fit });
  expect(layout).toMatchObject({ truncated: false, em: 16, width: 72, height: 16, scale: 1 });
  const ink = layout.inkBounds;
  expect([ink.x >= 0, ink.y >= 0, ink.x + ink.width <= 72, ink.y + ink.height <= 16]).not.toContain(false);
  expect(ink.width).toBeGreaterThan(68);
});

test('a font that fits is untouched, and none goes below 6 pixels', () => {
  const glyphsAt = (width) => layoutText('abc', { font: terminus, width, fit: 'shrink' });
  expect(glyphsAt(36).glyphs[0].font).toBe(terminus);
  expect(glyphsAt(1).em).toBe(6);
});

test('halving undoes doubling, pixel for pixel', () => {
  const halved = shrinkFont(scaleFont(terminus, 2), 0.5);
  expect(halved.metrics).toEqual(terminus.metrics);
  for (const code of [0x41, 0x67, 0x2554]) expect(halved.glyph(code)).toEqual(terminus.glyph(code));
});

test('colors are averaged without those of clear pixels', () => {
  const rgba = Uint8Array.of(200, 0, 0, 255, 0, 100, 0, 255, 9, 9, 9, 0, 9, 9, 9, 0);
  const glyph = {
    width: 2,
    height: 2,
    left: 0,
    top: 2,
    advance: 2,
    alpha: Uint8Array.of(255, 255, 0, 0),
    rgba,
  };
  const small = shrinkFont({ ...blockFont({}), glyph: () => glyph }, 0.5).glyph(0x41);
  expect([...small.rgba]).toEqual([100, 50, 0, 128]);
});

test('texts of one size share their pictures', () => {
  const pictureIn = (text) =>
    layoutText(text, { font: terminus, height: 20, fit: 'shrink' }).glyphs[0].font.glyph(0x31);
  expect(pictureIn('10')).toBe(pictureIn('11'));
});

test('shaped fallbacks shrink too, and still join', async () => {
  const arabic = await demoFont('arabic', { size: 16 });
  for (const fallback of [arabic.atSize(24), scaleFont(arabic, 2)]) {
    const font = withFallback(terminus, fallback);
    const layout = layoutText('Hi سلام', { font, width: 50, maxLines: 1, fit: 'shrink' });
    const ids = layout.glyphs.filter(({ index }) => index > 2).map(({ glyphId }) => glyphId);
    expect(ids).toEqual(arabic.shape('سلام').map(({ glyphId }) => glyphId));
    expect(layout.width).toBeLessThanOrEqual(50);
    expect(layout.width).toBeGreaterThan(42);
  }
});
