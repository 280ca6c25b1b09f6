import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PixtermError } from '../../../framework/platform/errors.ts';
import { importTheme, slugOf } from './import-theme.ts';
import { parseColor } from './parse-color.ts';
import { BASE16, COLORS, PALETTE, SCHEMES, vsCodeColors, windowsScheme } from './schemes.fixture.ts';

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

describe('of several schemes, the one that its program shows is taken unless another is chosen', () => {
  const redOf = (text, scheme) => read(text, 'file', { scheme }).palette[1];

  test('in foot', () => {
    const dark = SCHEMES['night.ini'].replaceAll('[colors]', '[colors-dark]');
    const text = `${dark}\n${dark.replaceAll('-dark', '-light').replace('aa1122', 'ff0000')}`;
    expect([redOf(text), redOf(text, 'light'), redOf(`initial-color-theme=light\n${text}`)]).toEqual([
      '#aa1122',
      '#ff0000',
      '#ff0000',
    ]);
    expect(read(text, 'day.ini', { scheme: 'light' }).name).toBe('day_light');
  });

  test('in VS Code', () => {
    const scoped = { '[A]': { 'terminal.ansiRed': '#f00' }, '[B][C]': { 'terminal.ansiRed': '#e00' } };
    const settings = (theme) =>
      JSON.stringify({
        'workbench.colorTheme': theme,
        'workbench.colorCustomizations': { ...vsCodeColors, ...scoped },
      });
    expect([redOf(settings('C')), redOf(settings('C'), 'a'), redOf(settings('D'))]).toEqual([
      '#ee0000',
      '#ff0000',
      '#aa1122',
    ]);
  });

  test('in WezTerm, whose names are those of CSS', () => {
    const scheme = (red) =>
      `{ foreground = 'white', background = 'black', ansi = { ${`'${red}',`.repeat(8)} } }`;
    const text = `return { color_scheme = 'B b', color_schemes = { A = ${scheme('maroon')}, ['B b'] = ${scheme('green')} } }`;
    expect([redOf(text), redOf(text, 'a')]).toEqual(['#008000', '#800000']);
  });
});

test("what a VS Code theme leaves out comes from its editor's colours and VS Code's own", () => {
  const theme = (behind) =>
    read(
      JSON.stringify({
        colors: {
          'terminal.background': '#00000000',
          'editor.background': behind,
          'editor.foreground': '#888',
        },
      }),
    );
  expect(theme('#111')).toMatchObject({
    background: '#111111',
    foreground: '#888888',
    palette: { 4: '#2472c8' },
  });
  expect(theme('#eee').palette[4]).toBe('#0451a5');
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
  ['Dark Slate Gray', '#2f4f4f'],
  ['purple', '#a020f0'],
  ['#f808', '#ff8800'],
  ['transparent', undefined],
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
    ['{ "name": "my-game" }', 'found no terminal colours in it'],
    ['<note></note>', 'found no terminal colours in it'],
    ['<svg></svg>', 'this is an SVG image'],
    ['0041:0000000018242442427E424242420000\n'.repeat(20_000), 'this is a Unifont .hex font'],
    ['[colors]\nbackground=1d2021', 'the colour "regular0" is missing'],
    ['background = #1d2021', /"palette = 0" is missing\. .*Add it, or import a complete theme/],
    ['{ "use-theme-colors": true, "palette": ["#000"] }', 'the colour "palette[1]" is missing'],
    ['[Color0]\nColor=0,0,0', 'a scheme for Konsole'],
    ['font-size = 13\ntheme = Rose Pine', 'not set here, but in "Rose Pine"'],
    ['[main]\ninclude=/usr/share/foot/themes/nord', 'but in "/usr/share/foot/themes/nord"'],
    ['return {\n  color_scheme = "Batman",\n}', 'but in "Batman"'],
    ['{ "workbench.colorTheme": "Monokai" }', 'but in "Monokai"'],
    ['{ "include": "./dark_vs.json", "tokenColors": [] }', 'but in "./dark_vs.json"'],
    [SCHEMES['night.ini'].replace('12e456', '12e45'), 'file, line 11: "regular2" must be'],
    [SCHEMES.night.replace('#aa1122', 'reddish'), 'file, line 10: "palette = 1" must be'],
    [
      SCHEMES['night.lua'].replace('= ink,', '= ink:lighten(0.1),'),
      'line 10: "foreground" must be a colour such as "#ff8800", but is "ink…" (a script is not run',
    ],
    ['{ "profiles": {} }', 'holds no colour scheme'],
    [' '.repeat(500_001), 'the limit is 500000'],
  ].map(([text, message]) => [message, text]),
)('a bad file is told: %s', (message, text) => {
  expect(() => read(text)).toThrow(message);
});

test('a Tilix scheme has its cursor color only if it uses it', () => {
  const scheme = {
    name: 'Night',
    'foreground-color': COLORS.foreground,
    'background-color': COLORS.background,
    'cursor-background-color': '#123456',
    palette: PALETTE,
  };
  const used = JSON.stringify({ ...scheme, 'use-cursor-color': true });
  expect(read(used)).toEqual({ name: 'night', ...COLORS, cursor: '#123456' });
  expect(read(JSON.stringify(scheme)).cursor).toBeUndefined();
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
