import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { withFallback } from '../font/combine.ts';
import { DEBIAN, hbShape } from '../formats/font/outline/debian.fixture.ts';
import { loadFace } from '../formats/font/outline/load-face.ts';
import { decodePng } from '../formats/image/png.ts';
import { Game } from '../game/game.ts';
import { Screen } from '../game/screen.ts';
import { launch } from '../hosts/headless/launch.ts';
import { drawTextSprites } from './draw-sprites.ts';
import { layoutText } from './layout-text.ts';

const noto = (script) => `/usr/share/fonts/truetype/noto/NotoSans${script}-Regular.ttf`;
const SAMPLES = [
  ['Arabic', noto('Arabic'), 'السَّلَامُ عَلَيْكُمْ يا أصدقاء'],
  ['Hebrew', noto('Hebrew'), 'שָׁלוֹם עֲלֵיכֶם חברים'],
  ['Devanagari', noto('Devanagari'), 'हिन्दी क्षत्रिय कीर्ति द्वार'],
  ['Bengali', noto('Bengali'), 'বাংলা কৌতুক শ্রদ্ধা ক্ষেত্র'],
  ['Tamil', noto('Tamil'), 'தமிழ் மொழி ஸ்ரீ கௌரவம்'],
  ['Khmer', noto('Khmer'), 'ភាសាខ្មែរ ស្ត្រី សួស្តី'],
  ['Myanmar', noto('Myanmar'), 'မင်္ဂလာပါ မြန်မာ ကျွန်ုပ်'],
  ['Thai', noto('Thai'), 'น้ำที่ปู่ซื้อ ญู ฐุ กำลัง'],
  ['Hangul', DEBIAN.cjk, '한글 \u1112\u1161\u11ab\u1100\u1173\u11af \u1112\u119e\u11ab'],
  ['Javanese', noto('Javanese'), 'ꦲꦏ꧀ꦱꦫꦏꦿꦸꦗꦮꦏꦺꦴ'],
  ['Adlam', noto('Adlam'), '𞤀𞤣𞤤𞤢𞤥 𞤆𞤵𞤤𞤢𞤪'],
  ['Latin', noto(''), 'office AVATAR q\u0323\u0307 Tokyo'],
];
// A font unit is then a sixteenth of a pixel, so hb-view's 64ths of a pixel lose nothing.
const SIZE = 62.5;
const MARGIN = 32;

const fontAt = async (file, size) => (await loadFace(readFileSync(file))).toFont({ size, subpixel: true });

const expectedGlyphs = (...call) => hbShape(...call).map(([id, x, y]) => [id, x, 0 - y]);

const placed = (glyphs, x, y) =>
  glyphs.map((glyph) => [
    glyph.glyphId,
    ...[glyph.x - x, glyph.y - y].map((n) => Math.round(n * 100) / 100 + 0),
  ]);

function inkOf({ width, height, rgba }) {
  return (x, y) => (x >= 0 && y >= 0 && x < width && y < height ? rgba[(y * width + x) * 4 + 1] : 0);
}

/** The part of their ink in which two pictures differ, with ours moved down by `shift`. */
function difference(ours, theirs, shift) {
  const [a, b] = [inkOf(ours), inkOf(theirs)];
  let [differing, total] = [0, 0];
  for (let y = 0; y < ours.height; y++) {
    for (let x = 0; x < ours.width; x++) {
      differing += Math.abs(a(x, y - shift) - b(x, y));
      total += b(x, y);
    }
  }
  return differing / total;
}

async function draw(text, font) {
  class Page extends Screen {
    render() {
      this.cli.clear({ bg: '#000000' });
      drawTextSprites(this.game, text, 0, 0, { font, fg: '#ffffff', offsetX: MARGIN, offsetY: MARGIN });
    }
  }
  const run = await launch(() => {
    const game = new Game({ columns: 130, rows: 14 });
    game.switchScreen(Page);
    return game;
  });
  const picture = decodePng(run.png(), 'ours');
  run.stop();
  return picture;
}

describe.each(SAMPLES)('%s', (_, file, text) => {
  test("has hb-shape's glyphs and positions", async () => {
    // These fonts have 1000 units to the em, so a pixel is a unit.
    const font = await fontAt(file, 1000);
    const expected = expectedGlyphs(file, text);
    expect(expected.map(([id]) => id)).not.toContain(0);
    expect(placed(layoutText(text, { font }).glyphs, 0, font.metrics.ascent)).toEqual(expected);
  });

  test("looks like hb-view's picture", async () => {
    const font = await fontAt(file, SIZE);
    const { ascent, descent } = font.metrics;
    const flags = [`--font-size=${SIZE}`, `--margin=${MARGIN}`, `--font-extents=${ascent},${descent},0`];
    const colours = ['--background=000000', '--foreground=ffffff', '--output-format=png'];
    const theirs = decodePng(
      execFileSync('hb-view', [file, ...flags, ...colours, `--text=${text}`]),
      'hb-view',
    );
    // Cairo starts each glyph on a whole pixel. Drawn so, the two differ only in their smoothing.
    const snapped = Object.assign(Object.create(font), { subpixel: false, shape: font.shape.bind(font) });
    const ours = await draw(text, snapped);
    expect(difference(ours, theirs, 0)).toBeLessThan(0.03);
    expect(difference(await draw(text, font), theirs, 0)).toBeLessThan(0.12);
    // The measure must be able to fail: one pixel out of place is over both allowances.
    expect(difference(ours, theirs, 1)).toBeGreaterThan(0.15);
  });
});

test.each([
  ['origins of its own', DEBIAN.cjk, '「縦書き」、ラーメン。〱a'],
  ['vertical bearings', '/usr/share/fonts/truetype/wqy/wqy-microhei.ttc', '縦書a'],
  ['no vertical tables', noto(''), 'Taq\u0323x'],
])("vertical text in a font with %s has hb-shape's forms and positions", async (_, file, text) => {
  const face = await loadFace(readFileSync(file));
  const font = await face.toFont({ size: 1000, subpixel: true });
  const layout = layoutText(text, { font, direction: 'ttb' });
  const toUnits = face.unitsPerEm / 1000;
  const inUnits = layout.glyphs.map(({ glyphId, x, y }) => ({ glyphId, x: x * toUnits, y: y * toUnits }));
  expect(placed(inUnits, (layout.width / 2) * toUnits, 0)).toEqual(
    expectedGlyphs(file, text, '--direction=ttb'),
  );
});

test('in one line of every script, each run is shaped as it is alone', async () => {
  const samples = SAMPLES.slice(0, 8);
  const fonts = await Promise.all(samples.map(([, file]) => fontAt(file, 1000)));
  const words = samples.map(([, , text]) => text.split(' ')[0]);
  const { glyphs } = layoutText(words.join(''), { font: withFallback(...fonts), direction: 'ltr' });
  samples.forEach(([, file], at) => {
    const own = glyphs.filter((glyph) => glyph.font === fonts[at]);
    const expected = expectedGlyphs(file, words[at]);
    expect(placed(own, own[0].x - expected[0][1], own[0].y - expected[0][2])).toEqual(expected);
  });
});

test('two scripts in one font are shaped apart', async () => {
  const file = DEBIAN.dejaVu;
  const { glyphs } = layoutText('שלוםسلام', { font: await fontAt(file, 16) });
  const expected = [...expectedGlyphs(file, 'سلام'), ...expectedGlyphs(file, 'שלום')];
  expect(glyphs.map((glyph) => glyph.glyphId)).toEqual(expected.map(([id]) => id));
});
