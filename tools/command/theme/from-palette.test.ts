import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contrastRatio } from '../../../framework/widgets/widgets.fixture.ts';
import { importTheme } from './import-theme.ts';

const themeOf = (colors) => importTheme({ name: 'my-colors.hex', bytes: Buffer.from(colors.join('\n')) });

test('each name takes its own hue, whatever the order', () => {
  const hues = ['#e04040', '#40c040', '#e0d040', '#5070f0', '#d050d0', '#40d0d0'];
  const theme = themeOf(['#f8f8f8', ...hues.toReversed(), '#101018', '#808080', '#c0c0c0']);
  expect(theme).toEqual({
    name: 'my_colors',
    background: '#101018',
    foreground: '#f8f8f8',
    palette: ['#101018', ...hues, '#c0c0c0', '#808080', ...hues, '#f8f8f8'],
  });
});

test.each([[['#f0f6f0', '#222323']], [['#0f380f', '#306230', '#8bac0f', '#9bbc0f']]])(
  'a small palette that can be read gains no color: %s',
  (colors) => {
    const { palette, foreground, background } = themeOf(colors);
    expect(colors).toEqual(expect.arrayContaining([...palette, foreground, background]));
  },
);

test.each([1, 2, 4, 16, 256])('any palette of %i colors gives a readable theme', (count) => {
  const color = fc.nat(0xffffff).map((value) => value.toString(16).padStart(6, '0'));
  const property = fc.property(fc.array(color, { minLength: count, maxLength: count }), (colors) => {
    const { palette, foreground, background } = themeOf(colors);
    expect(contrastRatio(foreground, background)).toBeGreaterThanOrEqual(4.5);
    expect(Math.min(...palette.slice(1).map((ink) => contrastRatio(ink, background)))).toBeGreaterThanOrEqual(
      3,
    );
  });
  fc.assert(property, { seed: 7, numRuns: count > 16 ? 5 : 60 });
});
