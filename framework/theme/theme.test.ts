import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { getTheme, getThemeNames, registerTheme } from './registry.ts';
import { parseTheme } from './theme.ts';

const clean = {
  name: 'café',
  foreground: '#aabbcc',
  background: '#001122',
  palette: Array(16).fill('#ff8800'),
};
const text = JSON.stringify(clean, null, 2);

function contrast(a, b) {
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
      const level = Number.parseInt(hex.slice(1 + at * 2, 3 + at * 2), 16) / 255;
      return sum + weight * (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  return Math.max(luminance(a) / luminance(b), luminance(b) / luminance(a));
}

test('ten themes are bundled, the default first', () => {
  expect(getThemeNames().slice(0, 10).join(' ')).toBe(
    'basic_black basic_white catppuccin_mocha catppuccin_latte solarized_dark solarized_light gruvbox_dark dracula pastel_pink orange_sunset',
  );
});

test.each(['basic_white', 'pastel_pink', 'orange_sunset'])(
  "%s meets WCAG's contrast for text in every colour but black",
  (name) => {
    const { foreground, background, palette } = getTheme(name);
    expect(contrast(foreground, background)).toBeGreaterThan(7);
    expect(palette.slice(1).filter((color) => contrast(color, background) < 4.5)).toEqual([]);
  },
);

describe('a theme file', () => {
  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
    ['a legacy code page', Buffer.from(text, 'latin1')],
    ['CRLF and blank lines', `\r\n ${text.replaceAll('\n', ' \r\n\r\n')}`],
    ['comments and trailing commas', `// mine\n${text.replace('"\n  ]', '", /* last */ ],')}`],
    ['short and upper-case colours', text.replace('#aabbcc', ' #ABC').replace('"palette"', '"Palette"')],
  ])('reads the same with %s', (_, source) => expect(parseTheme(source)).toEqual(clean));

  test.each([
    [
      { ...clean, background: 'navy' },
      'my.json: theme key "background" must be a colour such as "#ff8800", but is "navy"',
    ],
    [
      { ...clean, palette: clean.palette.with(3, 7) },
      'theme key "palette[3]" must be a colour such as "#ff8800", but is 7',
    ],
    [{ ...clean, palette: ['#000'] }, 'the length of theme key "palette" must be 16, but is 1'],
    [{ ...clean, name: undefined }, 'theme key "name" must be a line of text, but is missing'],
    [{ ...clean, version: 2 }, 'theme key "version" must be 1'],
    [text.replace('"#001122",', '"#001122"'), 'my.json, line 5: not valid JSON: expected "," or "}"'],
    [
      Buffer.from(text.replace('café', '\xcd\xee\xf7\xfc'), 'latin1'),
      'my.json, line 2: the text is not UTF-8',
    ],
    ['[]', 'a theme must be an object'],
  ])('is refused with the place and the cause: %#', (source, message) => {
    expect(() => registerTheme(source, 'my.json')).toThrow(message);
  });

  test('of version 1 opens', () => {
    const theme = parseTheme(readFileSync(new URL('fixtures/version-1.json', import.meta.url)));
    expect(theme).toMatchObject({ name: 'slate', foreground: '#d0d4dc', cursor: '#ffcc00' });
    expect(theme.palette[15]).toBe('#ffffff');
  });
});
