import { describe, expect, test } from 'vitest';
import { CLI } from '../ansi/cli.ts';
import { BDFFont } from '../font/bdf-font.ts';
import { withFallback } from '../font/combine.ts';
import { blockFont, demoFont } from './fonts.fixture.ts';
import { layoutText } from './layout-text.ts';

const font = blockFont({ i: 3, A: 8, V: 8, ' ': 4, '.': 2, '\u0301': 3 }, { AV: -2 });
const xs = (layout) => layout.glyphs.map((glyph) => glyph.x);
const ids = (layout) => layout.glyphs.map((glyph) => glyph.glyphId);

describe('a bitmap font', () => {
  test('is measured by its advances, kerning and ink', () => {
    const layout = layoutText('AVi ', { font });
    expect(xs(layout)).toEqual([0, 6, 14, 17]);
    expect([layout.width, layout.advance, layout.height, layout.lineHeight, layout.em]).toEqual([
      17, 21, 12, 12, 10,
    ]);
    expect(layout.inkBounds).toEqual({ x: 1, y: 2, width: 16, height: 6 });
    expect(xs(layoutText('AV', { font, features: { kern: false } }))).toEqual([0, 8]);
  });

  test('takes spacing in pixels, which a scale leaves alone', () => {
    const layout = layoutText('ii i\ni', {
      font,
      scale: 2,
      letterSpacing: 1,
      wordSpacing: 5,
      lineSpacing: -4,
    });
    expect(layout.glyphs.map(({ x, y }) => [x, y])).toEqual([
      [0, 16],
      [7, 16],
      [14, 16],
      [28, 16],
      [0, 36],
    ]);
    expect([layout.width, layout.height]).toEqual([34, 44]);
  });

  test('puts a mark over its base, or uses the composed letter', async () => {
    expect(xs(layoutText('iA\u0301i', { font }))).toEqual([0, 3, 3, 11]);
    expect(ids(layoutText('e\u0301', { font: await BDFFont.getFont(16) }))).toEqual([0xe9]);
  });

  test('ends in three dots when it has no ellipsis', () => {
    expect(layoutText('AAAA', { font, width: 24, wrap: 'none', overflow: 'ellipsis' }).lines[0].text).toBe(
      'AA...',
    );
  });

  test('shows a box for what it lacks', () => {
    expect(layoutText('?', { font }).inkBounds).toEqual({ x: 0, y: 2, width: 4, height: 6 });
  });

  test('falls back, and a taller fallback makes only its own line taller', () => {
    const tall = blockFont({ Z: 20, A: 99 }, {}, 15);
    const layout = layoutText('AZ\nA', { font: withFallback(font, tall) });
    expect(layout.glyphs.map((glyph) => [glyph.font === tall, glyph.x, glyph.y])).toEqual([
      [false, 0, 15],
      [true, 8, 15],
      [false, 0, 27],
    ]);
  });

  test('fits by whole scales', () => {
    const scaleOf = (options) => layoutText('AA AA', { font, width: 50, height: 60, ...options }).scale;
    expect([
      scaleOf({ fit: 'fill' }),
      scaleOf({ fit: 'shrink' }),
      scaleOf({ fit: 'shrink', scale: 9 }),
    ]).toEqual([2, 1, 2]);
  });

  test('cannot be drawn on the grid', () => {
    expect(() => layoutText('A', { font }).draw(new CLI())).toThrow(/drawTextSprites/);
  });
});

describe('an outline font', async () => {
  const [serif, arabic, hebrew] = await Promise.all(
    ['serif', 'arabic', 'hebrew'].map((name) => demoFont(name)),
  );

  test('has ligatures that a caret can enter, and that a feature or letter spacing turns off', () => {
    const layout = layoutText('fit', { font: serif });
    expect(layout.glyphs.map(({ char, index }) => [char, index])).toEqual([
      ['fi', 0],
      ['t', 2],
    ]);
    expect(layout.pointAt(1).x).toBe(layout.glyphs[1].x / 2);
    expect(layoutText('fit', { font: serif, features: { liga: false } }).glyphs).toHaveLength(3);
    expect(layoutText('fit', { font: serif, letterSpacing: 1 }).glyphs).toHaveLength(3);
  });

  test('joins letters across a change of colour', () => {
    const joined = ids(layoutText('سلام', { font: arabic }));
    expect(ids(layoutText('س\x1b[31mلام', { font: arabic }))).toEqual(joined);
    expect(joined).not.toContain(ids(layoutText('س', { font: arabic }))[0]);
  });

  test('shapes each run of a mixed line in its own font and direction', () => {
    const layout = layoutText('to سلام שלום!', { font: withFallback(serif, arabic, hebrew) });
    const idsIn = (member) => layout.glyphs.filter((glyph) => glyph.font === member && glyph.char !== ' ');
    expect(idsIn(arabic).map((glyph) => glyph.glyphId)).toEqual(
      arabic.shape('سلام').map((glyph) => glyph.glyphId),
    );
    expect(idsIn(hebrew).map((glyph) => glyph.index)).toEqual([11, 10, 9, 8]);
    expect(idsIn(serif).map((glyph) => glyph.char)).toEqual(['t', 'o', '!']);
    expect(idsIn(hebrew)[3].x).toBeLessThan(idsIn(arabic)[0].x);
  });

  test('uses the bold font for bold runs', async () => {
    const boldFont = await demoFont('serif', { bold: true });
    const layout = layoutText('a\x1b[1mb', { font: serif, boldFont });
    expect(layout.glyphs.map((glyph) => glyph.font === boldFont)).toEqual([false, true]);
  });

  test.each(['fill', 'shrink'])('with fit %s takes the largest size that holds the text', (fit) => {
    const text = 'The quick brown fox';
    const box = fit === 'fill' ? { width: 300, height: 200 } : { width: 60, height: 40 };
    const layout = layoutText(text, { font: serif, fit, ...box });
    expect(layout.em > 20).toBe(fit === 'fill');
    expect([layout.truncated, layout.lines.map((line) => line.text).join(' ')]).toEqual([false, text]);
    const larger = layoutText(text, { font: serif, size: layout.em + 1, ...box });
    expect(larger.truncated || larger.minSize.width > box.width).toBe(true);
  });
});
