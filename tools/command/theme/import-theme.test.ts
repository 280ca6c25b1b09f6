import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PixtermError } from '../../../framework/platform/errors.ts';
import { importTheme, slugOf } from './import-theme.ts';
import { parseColor } from './parse-color.ts';
import { BASE16, COLORS, PALETTE, SCHEMES, windowsScheme } from './schemes.fixture.ts';

const read = (content, name = 'file', options = {}) =>
  importTheme({ name, bytes: Buffer.from(content) }, options);

describe.each(Object.entries(SCHEMES))('%s', (name, text) => {
  test.each([
    ['as it is', text],
    ['with a mark, CRLF and stray blanks', `\ufeff\n${text.replaceAll('\n', '  \r\n\r\n')}`],
    ['with no-break spaces', text.replace(/([:=]) /g, '$1\u00a0')],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in upper-case hex', text.replace(/#[\da-f]{6}\b/g, (color) => color.toUpperCase())],
  ])('imports %s', (_, content) => {
    expect(read(content, name)).toEqual({ name: 'night', ...COLORS });
  });
});

test.each([
  ['flat and unquoted', `scheme: Night Owl\n${BASE16.join('\n')}`],
  [
    'with a palette',
    `name: "Night Owl"\npalette:\n${BASE16.map((row) => row.replace(/(.*): (.*)/, '  $1: "#$2" # ok')).join('\n')}`,
  ],
])('base16, %s, fills the palette as its shell templates do', (_, text) => {
  const hues = ['#880000', '#12e456', '#aaaa00', '#0000dd', '#ee00ee', '#00cccc'];
  expect(read(text)).toEqual({
    name: 'night_owl',
    foreground: '#555555',
    background: '#000000',
    cursor: '#555555',
    palette: ['#000000', ...hues, '#555555', '#333333', ...hues, '#777777'],
  });
  expect(read(`${BASE16.join('\n')}\nbase12: ff0001`).palette[9]).toBe('#ff0001');
});

test('an unknown code page is refused only where it would spoil the name', () => {
  // "Ночь" in Windows-1251.
  const kitty = (from, to) => Buffer.from(SCHEMES['kitty.conf'].replace(from, to), 'latin1');
  const named = kitty('Night', '\xcd\xee\xf7\xfc');
  expect(() => read(named)).toThrow('file, line 1: the text is not UTF-8');
  expect(read(named, 'file', { name: 'night' })).toEqual({ name: 'night', ...COLORS });
  expect(read(kitty('font_size', '# \xcd\xee\xf7\xfc'))).toEqual({ name: 'night', ...COLORS });
  expect(read(kitty('Night', 'Soirée')).name).toBe('soirée');
});

test('one of several schemes is chosen by name', () => {
  const text = JSON.stringify({
    schemes: [windowsScheme('Dark'), { ...windowsScheme('Dark+'), red: '#f00' }],
  });
  expect(() => read(text)).toThrow('file: holds 2 schemes. Choose with --scheme from: "Dark", "Dark+"');
  expect(read(text, 'file', { scheme: 'dark+' })).toMatchObject({
    name: 'dark_plus',
    palette: { 1: '#ff0000' },
  });
  expect(() => read(text, 'file', { scheme: 'x' })).toThrow('has no scheme "x"');
});

test('missing bright colours are the plain ones, and a cursor may have no colour', () => {
  const theme = read(SCHEMES['kitty.conf'].replace(/color8[\s\S]*/, 'cursor none'));
  expect(theme.palette).toEqual([...PALETTE.slice(0, 8), ...PALETTE.slice(0, 8)]);
  expect(theme.cursor).toBeUndefined();
});

test("iTerm2's Display P3 becomes sRGB", () => {
  // sRGB's pure red in Display P3, from the CSS Color 4 conversion.
  const red = Object.entries({ Red: 0.9175, Green: 0.2003, Blue: 0.1386 }).map(
    ([hue, value]) => `<key>${hue} Component</key><real>${value}</real>`,
  );
  const entry = `<key>Ansi 1 Color</key><dict><key>Color Space</key><string>P3</string>${red.join('')}</dict>`;
  expect(read(SCHEMES['Night.itermcolors'].replace('</dict></plist>', `${entry}$&`)).palette[1]).toBe(
    '#ff0000',
  );
});

test.each([
  ['red3', '#cd0000'],
  ['Gray90', '#e5e5e5'],
  ['gray30', '#4d4d4d'],
  ['white', '#ffffff'],
  ['#ffff80800000', '#ff8000'],
  ['#11223380', '#112233'],
  ['#12345', undefined],
  ['constructor', undefined],
])('the colour %s is %s', (text, hex) => expect(parseColor(text)).toBe(hex));

test.each(
  [
    ['', 'file: found no terminal colours'],
    ['bplist00', 'plutil -convert xml1'],
    [
      SCHEMES['kitty.conf'].replace('#12e456', '#12e45'),
      'file, line 10: "color2" must be a colour such as "#ff8800", but is "#12e45"',
    ],
    [SCHEMES['kitty.conf'].replace('color3', 'colour3'), 'file: the colour "color3" is missing'],
    ['base00: #101010', 'a colour needs quotes'],
    ['base00: "1\nbase01: [', 'not valid YAML'],
    ['[colors]\na = = 1', 'file, line 2: Invalid TOML'],
    ['<plist>\n<dict>\n<key a=>x</key>', 'not valid XML'],
    ['{\n"red": }', 'file, line 2: not valid JSON'],
    ['{ "profiles": {} }', 'holds no colour scheme'],
    [' '.repeat(500_001), 'the limit is 500000'],
  ].map(([text, message]) => [message, text]),
)('a bad file is told: %s', (message, text) => {
  expect(() => read(text)).toThrow(message);
});

test('a name cannot lead a file out of its folder', () => {
  expect(['../../x', 'C:\\a b', 'CON', '', 'Café 夜'].map(slugOf)).toEqual([
    'x',
    'c_a_b',
    'con_theme',
    'imported',
    'café_夜',
  ]);
});

test('any damage ends in a theme or in an error of ours', () => {
  const edit = fc.tuple(fc.nat(), fc.nat(40), fc.stringMatching(/^[\n #"'<>/:=*&[\]{},.!a-f0-9-]{0,6}$/));
  const samples = fc.constantFrom(...Object.values(SCHEMES), BASE16.join('\n'));
  const property = fc.property(samples, fc.array(edit, { maxLength: 4 }), (sample, edits) => {
    const text = edits.reduce(
      (old, [at, cut, added]) => old.slice(0, at % old.length) + added + old.slice((at % old.length) + cut),
      sample,
    );
    try {
      expect(read(text).palette).toHaveLength(16);
    } catch (error) {
      if (!(error instanceof PixtermError)) throw error;
    }
  });
  fc.assert(property, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 400) });
});
