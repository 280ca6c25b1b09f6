import { drawBoxCharacter } from './box-drawing.ts';
import type { Mask } from './mask.ts';

// For U+2596 to U+259F, the quarters that are inked, as bits in reading order.
const QUADRANTS = [4, 8, 1, 13, 9, 7, 11, 2, 6, 14];
// The bit of each braille dot, in reading order.
const BRAILLE_BITS = [0, 3, 1, 4, 2, 5, 6, 7];
// Octant patterns that Unicode has under other names, and the characters of the first eight.
const NAMED_OCTANTS = [1, 2, 3, 20, 40, 63, 64, 128, 192, 252];
const NAMED_OCTANT_CODES = [0x1cea8, 0x1ceab, 0x1fb82, 0x1fbe6, 0x1fbe7, 0x1fb85, 0x1cea3, 0x1cea0];
// The run from U+1CD00 has every pattern in order, but for those and the quadrants, whose rows come in equal pairs.
const OCTANTS = [...Array(256).keys()].filter(
  (bits) => bits !== (bits & 0x33) * 5 && !NAMED_OCTANTS.includes(bits),
);

/** Draws a box, block, quadrant, sextant, octant or braille character to fill the mask, and says whether it was one. */
export function drawCellFilling(mask: Mask, codePoint: number): boolean {
  const octant = OCTANTS[codePoint - 0x1cd00] ?? NAMED_OCTANTS[NAMED_OCTANT_CODES.indexOf(codePoint)];
  if (octant) {
    drawParts(mask, 4, octant);
  } else if (codePoint >= 0x2500 && codePoint < 0x2580) {
    drawBoxCharacter(mask, codePoint - 0x2500);
  } else if (codePoint >= 0x2580 && codePoint < 0x25a0) {
    drawBlock(mask, codePoint - 0x2580);
  } else if (codePoint >= 0x1fb00 && codePoint <= 0x1fb3b) {
    // The run of sextants leaves out the empty cell and the two half blocks, patterns 21 and 42.
    const index = codePoint - 0x1fb00;
    drawParts(mask, 3, index + 1 + Math.floor(index / 20));
  } else if (codePoint >> 8 === 0x28) {
    drawBraille(mask, codePoint);
  } else {
    return false;
  }
  return true;
}

/** Games use braille as pixels, for which a font's dots are too faint and too unevenly spaced. */
function drawBraille(mask: Mask, codePoint: number): void {
  const size = Math.max(1, Math.min(mask.width >> 1, mask.height >> 2) - mask.stroke);
  BRAILLE_BITS.forEach((bit, dot) => {
    const x = Math.floor((mask.width * ((dot % 2) + 0.5)) / 2 - size / 2);
    const y = Math.floor((mask.height * ((dot >> 1) + 0.5)) / 4 - size / 2);
    if ((codePoint >> bit) & 1) mask.fill(x, y, size, size);
  });
}

function drawBlock(mask: Mask, index: number): void {
  const { width, height } = mask;
  const across = (eighths: number): number => Math.round((width * eighths) / 8);
  const down = (eighths: number): number => Math.round((height * eighths) / 8);
  if (index === 0) drawParts(mask, 2, 3);
  else if (index <= 8) mask.fill(0, Math.min(height - 1, down(8 - index)), width, height);
  else if (index <= 15) mask.fill(0, 0, Math.max(1, across(16 - index)), height);
  else if (index === 16) drawParts(mask, 2, 10);
  else if (index === 17) mask.plot((x, y) => (x + 2 * y) % 4 === 0);
  else if (index === 18) mask.plot((x, y) => (x + y) % 2 === 0);
  else if (index === 19) mask.plot((x, y) => (x + 2 * y) % 4 !== 0);
  else if (index === 20) mask.fill(0, 0, width, Math.max(1, down(1)));
  else if (index === 21) mask.fill(Math.min(width - 1, across(7)), 0, width, height);
  else drawParts(mask, 2, QUADRANTS[index - 22]);
}

/** Inks the parts of a cell, two across and `rows` down, whose bits are set. */
function drawParts(mask: Mask, rows: number, bits: number): void {
  const middle = Math.round(mask.width / 2);
  for (let part = 0; part < rows * 2; part++) {
    const top = Math.round((mask.height * (part >> 1)) / rows);
    const bottom = Math.round((mask.height * ((part >> 1) + 1)) / rows);
    if ((bits >> part) & 1)
      mask.fill(part % 2 ? middle : 0, top, part % 2 ? mask.width : middle, bottom - top);
  }
}
