import { expect, test } from 'vitest';
import { useBrowser } from '../../tools/repo/test-support/browser.ts';
import { Random } from '../game/random.ts';
import NAMES_SOURCE from '../platform/node-colors.ts?raw';
import { packColor, toHex } from './color.ts';

const { open } = useBrowser();

/** For each text, `#rrggbb` if Chromium reads it as an opaque colour. */
async function judge(texts) {
  const page = await open('', { wait: false });
  return page.evaluate((all) => {
    const context = document.createElement('canvas').getContext('2d');
    return all.map((text) => {
      context.fillStyle = '#0000';
      context.fillStyle = text;
      return /^#/.test(context.fillStyle) ? context.fillStyle : 'refused';
    });
  }, texts);
}

function ours(text) {
  try {
    return toHex(packColor(text));
  } catch {
    return 'refused';
  }
}

const listed = /NAMES =([^;]*)/.exec(NAMES_SOURCE)[1].match(/[a-z]+/g);
const names = [...new Set(listed.flatMap((name) => [name, name.replace('gray', 'grey')]))];

test('a page, which asks the browser, takes the same names as Node and no system color', async () => {
  // From CSS Color 4, with the deprecated ones and the keywords that every property takes.
  const others =
    `AccentColor AccentColorText ActiveText ButtonBorder ButtonFace ButtonText Canvas CanvasText Field
    FieldText GrayText Highlight HighlightText LinkText Mark MarkText SelectedItem SelectedItemText VisitedText
    ActiveBorder ActiveCaption AppWorkspace Background ButtonHighlight ButtonShadow CaptionText InactiveBorder
    InactiveCaption InactiveCaptionText InfoBackground InfoText Menu MenuText Scrollbar ThreeDDarkShadow ThreeDFace
    ThreeDHighlight ThreeDLightShadow ThreeDShadow Window WindowFrame WindowText currentColor transparent inherit
    initial unset revert -webkit-link ornage`.split(/\s+/);
  const page = await open(
    `import { packColor } from './framework/grid/color.ts'; window.packColor = packColor;`,
    { wait: false },
  );
  await page.waitForFunction('window.packColor');
  const known = [...names, 'red', 'Green'];
  const packed = await page.evaluate(
    (texts) =>
      texts.map((text) => {
        try {
          return window.packColor(text);
        } catch {
          return 'refused';
        }
      }),
    [...known, ...others],
  );
  expect(packed).toEqual([...known.map(packColor), ...others.map(ours)]);
  expect(new Set(others.map(ours))).toEqual(new Set(['refused']));
});

test("with the palette's 8, there are the 148 names of CSS, and each has Chromium's value", async () => {
  expect(names).toHaveLength(140);
  const texts = [...names, ...names.map((name) => name.toUpperCase())];
  expect(texts.map(ours)).toEqual(await judge(texts));
  expect(texts.map(ours)).not.toContain('refused');
});

test('functions, well and badly written, are read as Chromium reads them', async () => {
  const random = new Random(1);
  const number = () =>
    random.pick([random.int(0, 100), random.int(0, 100), random.int(-99, 400), '.5', '1e1', '+7.25']);
  const value = (units) =>
    random.int(0, 40) === 0 ? random.pick(['none', '', '1.', 'x']) : number() + random.pick(units);
  const texts = Array.from({ length: 20_000 }, () => {
    const name = random.pick(['rgb', 'rgba', 'hsl', 'HSLA', 'hwb']);
    const units = random.pick([[''], ['%'], ['%'], ['', '%']]);
    const first = value(name[0] === 'r' ? units : ['', '', 'deg', 'rad', 'grad', 'turn', '%']);
    const gaps = random.pick([[','], [' , ', ', '], [' ', '\n '], [' '], [' ', ',']]);
    const alpha = random.pick([
      '',
      '',
      '',
      ',1',
      ' / 1',
      '/100%',
      ', 2',
      ' / 0.5',
      ',50%',
      ' 1',
      ',1,1',
      ' /',
    ]);
    return `${name}(${first}${random.pick(gaps)}${value(units)}${random.pick(gaps)}${value(units)}${alpha} )`;
  })
    // Past 100%, Chromium clamps an hsl() without commas or not, depending on how the text is spelled.
    .filter((text) => !/^hsl[^,]*\s\d{3}[^,]*$/i.test(text));
  const expected = await judge(texts);
  const channels = (hex) => hex.match(/\w\w/g).map((pair) => Number.parseInt(pair, 16));
  // Chromium works in 32-bit floats, so a channel that lies on a half may round the other way.
  const isNear = (a, b) =>
    a[0] === '#' && b[0] === '#' && channels(a).every((each, at) => Math.abs(each - channels(b)[at]) <= 1);
  const different = texts.map((text, at) => [text, ours(text), expected[at]]).filter(([, a, b]) => a !== b);
  expect(different.filter(([, a, b]) => !isNear(a, b)).slice(0, 20)).toEqual([]);
  expect(different.length).toBeLessThan(texts.length / 200);
  expect(expected.filter((each) => each !== 'refused').length).toBeGreaterThan(3000);
});
