import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CLI } from '../ansi/cli.ts';
import { BDFFont } from '../font/bdf-font.ts';
import { withFallback } from '../font/combine.ts';
import { demoFont } from './fonts.fixture.ts';
import { layoutText } from './layout-text.ts';

const RUNS = { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 200) };
const WORDS =
  `a office AVATAR unbreakablewordhere well-known 3.14 (x) , ! e\u0301 日本語。 「犬」 한글 ภาษาไทยง่าย שלום
עִבְרִית مرحبا سلام ١٢٣ \u{1e900}\u{1e901} नमस्ते हिन्दी 👨‍👩‍👧 🇯🇵 ❤️ soft\u00adly a\u200bb \u2067אב\u2069`.split(
    /\s/,
  );
const texts = fc
  .array(fc.oneof(fc.constantFrom(...WORDS), fc.constantFrom(' ', ' ', ' ', '  ', '\t', '\n')), {
    size: 'medium',
  })
  .map((parts) => parts.join(''));
const inkOf = (text) => [...text.replace(/[\s\p{Cf}]/gu, '')];
const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' });

const outlines = withFallback(
  ...(await Promise.all(
    ['serif', 'arabic', 'hebrew', 'devanagari', 'thai', 'cjk'].map((name) =>
      demoFont(name, { subpixel: true }),
    ),
  )),
);

describe.each([
  ['cells', undefined, 1],
  ['a bitmap font', await BDFFont.getFont(16), 8],
  ['shaped fonts', outlines, 13.7],
])('in %s', (_, font, unit) => {
  const options = fc
    .record({
      room: fc.integer({ min: 6, max: 40 }),
      wrap: fc.constantFrom('word', 'word', 'character'),
      align: fc.constantFrom('start', 'center', 'end', 'justify'),
      direction: fc.constantFrom('auto', 'ltr', 'rtl', 'ttb'),
      tabSize: fc.integer({ min: 1, max: 4 }),
      letterSpacing: fc.constantFrom(0, 0, 1),
      wordSpacing: fc.constantFrom(0, 0, 2),
      lineSpacing: fc.constantFrom(0, 1),
    })
    .map(({ room, ...rest }) => {
      const size = rest.direction === 'ttb' ? { height: room * unit * 2 } : { width: room * unit };
      return { ...rest, ...size, ansi: false };
    });
  const holds = (check) =>
    fc.assert(
      fc.property(texts, options, (text, given) => check(text, { ...given, font })),
      RUNS,
    );

  test('no line passes the box, even with an ellipsis', () =>
    holds((text, given) => {
      for (const more of [
        {},
        { maxLines: 2, overflow: 'ellipsis' },
        { wrap: 'none', overflow: 'ellipsis' },
      ]) {
        for (const line of layoutText(text, { ...given, ...more }).lines) {
          const [start, length] = given.height ? [line.y, line.height] : [line.x, line.width];
          expect(start).toBeGreaterThanOrEqual(0);
          expect(start + length).toBeLessThanOrEqual((given.height ?? given.width) + 1e-5);
          // The characters themselves must add up to the length that the line claims.
          const taken = line.slots.reduce(
            (sum, slot) => sum + (slot.role === 'hanging' ? 0 : slot.length),
            0,
          );
          expect(taken).toBeCloseTo(length, 5);
        }
      }
    }));

  test('no character is lost or doubled', () =>
    holds((text, given) => {
      const { lines, glyphs } = layoutText(text, given);
      expect(lines.map((line) => text.slice(line.start, line.end)).join('')).toBe(text.replaceAll('\n', ''));
      const shown = glyphs.filter((glyph) => glyph.slot.role !== 'suffix').sort((a, b) => a.index - b.index);
      const unmirrored = (chars) => chars.join('').replaceAll(')', '(').replaceAll('」', '「');
      expect(unmirrored(inkOf(shown.map((glyph) => glyph.char).join('')))).toBe(unmirrored(inkOf(text)));
    }));

  test('pages hold the lines of the whole text, and words hold its ink', () =>
    holds((text, given) => {
      const whole = layoutText(text, given);
      const paged = [];
      for (let start = 0; start !== undefined; ) {
        const page = layoutText(text, { ...given, start, maxLines: 2 });
        paged.push(...page.lines);
        start = page.next;
      }
      const inked = (lines) => lines.filter((line) => line.text.trim()).map(({ text, rtl }) => [text, rtl]);
      expect(inked(paged)).toEqual(inked(whole.lines));
      expect(inkOf(whole.words.map((word) => word.text).join(''))).toEqual(inkOf(text));
    }));

  test('a text that goes on from a pen loses nothing, stays in the box and covers no earlier word', () =>
    holds((text, given) => {
      const first = layoutText(text, given);
      const { words } = layoutText(text, { ...given, pen: first.pen });
      expect(inkOf(words.map((word) => word.text).join(''))).toEqual(inkOf(text));
      // A taller font may reach up into the lines above, which were set without it.
      const before = first.words.filter(({ line }) => line === first.lines.length - 1);
      const shared = (a, b, start, size) =>
        Math.min(a[start] + a[size], b[start] + b[size]) - Math.max(a[start], b[start]) > 1e-5;
      for (const word of words) {
        const [start, length] = given.height ? [word.y, word.height] : [word.x, word.width];
        expect(Math.min(start, (given.height ?? given.width) - start - length)).toBeGreaterThan(-1e-5);
        const covered = before.filter(
          (old) => shared(old, word, 'x', 'width') && shared(old, word, 'y', 'height'),
        );
        expect(covered).toEqual([]);
      }
    }));

  test('hit-testing round-trips, and never stops inside a character', () =>
    holds((text, given) => {
      const layout = layoutText(text, given);
      const boundaries = [...graphemes.segment(text)].map(({ index }) => index).concat(text.length);
      for (const index of boundaries) {
        const { x, y, width, height } = layout.pointAt(index);
        const found = layout.indexAt(x + width / 2, y + height / 2);
        // What takes no room has the place of its neighbour.
        if (/\p{Cf}/u.test(text.slice(Math.max(0, index - 1), index + 1))) continue;
        expect(found).toBe(index);
        expect(layout.indexAt(x, y)).toBe(index);
        expect(boundaries).toContain(layout.caretAt(x + width * 0.9, y + height * 0.9));
      }
    }));

  test('a text fits a box of its own measured size, and its smallest box breaks no word', () =>
    holds((text, { width, height, ...given }) => {
      const free = layoutText(text, given);
      const boxed = layoutText(text, { ...given, width: free.width, height: free.height });
      expect(boxed.lines.map((line) => line.text)).toEqual(free.lines.map((line) => line.text));
      expect(layoutText(text, { ...given, ...free.minSize }).truncated).toBe(false);
    }));

  test('any string and any numbers give a layout', () => {
    const strings = fc.array(
      fc.oneof(
        fc.string({ unit: 'binary', maxLength: 4 }),
        texts,
        fc.constantFrom('\x1b[', '\ud83d', '\u00ad', '\u0301', '\r', '\u202e'),
      ),
    );
    const numbers = fc.oneof(fc.double(), fc.integer({ min: -3, max: 30 }));
    const keys = [
      'width',
      'height',
      'maxLines',
      'start',
      'tabSize',
      'letterSpacing',
      'wordSpacing',
      'lineSpacing',
      'scale',
    ];
    const wild = fc.dictionary(fc.constantFrom(...keys), numbers);
    const property = fc.property(strings, options, wild, fc.boolean(), (parts, given, odd, ansi) => {
      const layout = layoutText(parts.join(''), { ...given, ...odd, font, ansi, overflow: 'ellipsis' });
      if (!font) layout.draw(new CLI({ columns: 9, rows: 9 }));
      const { x, y } = layout.pointAt(layout.caretAt(3, 3));
      const sum = layout.glyphs.reduce((total, glyph) => total + glyph.x + glyph.y, x + y + layout.advance);
      expect(Number.isFinite(sum + layout.inkBounds.width + layout.minSize.height)).toBe(true);
    });
    fc.assert(property, { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 4) });
  });
});

test('what is drawn on the grid is what the glyphs say, cell for cell', () => {
  const property = fc.property(texts, fc.integer({ min: 4, max: 30 }), (text, width) => {
    const layout = layoutText(text, { width, align: 'justify' });
    const cli = new CLI({ columns: width, rows: layout.height });
    layout.draw(cli);
    expect(layout.glyphs.map(({ x, y }) => cli.cell(x, y).char)).toEqual(
      layout.glyphs.map((glyph) => glyph.char),
    );
  });
  fc.assert(property, RUNS);
});
