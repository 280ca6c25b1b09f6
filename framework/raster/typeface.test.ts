import { expect, test } from 'vitest';
import { withFallback } from '../font/combine.ts';
import { BOLD, ITALIC } from '../grid/style.ts';
import { drawCharacter } from './typeface.ts';

/** A font of 4 by 2 pixels that has one character. */
function fontWith(char, alpha, hasOwnBlocks) {
  const glyph = { width: 4, height: 2, left: 0, top: 2, advance: 4, alpha: Uint8Array.from(alpha) };
  return {
    cellWidth: 4,
    metrics: { ascent: 2, descent: 0 },
    hasOwnBlocks,
    glyph: (code) => (code === char.codePointAt(0) ? glyph : undefined),
  };
}

const BRICKS = [255, 0, 255, 0, 0, 0, 0, 255];
const FULL = Array(8).fill(255);
const drawn = (normal, style = 0) => [...drawCharacter({ normal }, '█', 1, style).alpha];

test.each([0, BOLD, ITALIC])("a sheet's own wall is kept as it is, in the style %s", (style) => {
  expect(drawn(fontWith('█', BRICKS, true), style)).toEqual(BRICKS);
});

test('a wall that a sheet leaves blank, or that another font has, is drawn to fill the cell', () => {
  expect(drawn(fontWith('█', Array(8).fill(0), true))).toEqual(FULL);
  expect(drawn(withFallback(fontWith('a', BRICKS, true), fontWith('█', BRICKS)))).toEqual(FULL);
  expect(drawn(withFallback(fontWith('a', BRICKS), fontWith('█', BRICKS, true)))).toEqual(BRICKS);
});
