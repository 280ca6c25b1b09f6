import type { Mask } from './mask.ts';

// For each character from U+2500: its left, up, right and down arm. 1 is light, 2 heavy and 3 double.
const ARMS = [
  '1010 2020 0101 0202 1010 2020 0101 0202 1010 2020 0101 0202 0011 0021 0012 0022',
  '1001 2001 1002 2002 0110 0120 0210 0220 1100 2100 1200 2200 0111 0121 0211 0112',
  '0212 0221 0122 0222 1101 2101 1201 1102 1202 2201 2102 2202 1011 2011 1021 2021',
  '1012 2012 1022 2022 1110 2110 1120 2120 1210 2210 1220 2220 1111 2111 1121 2121',
  '1211 1112 1212 2211 1221 2112 1122 2221 2122 2212 1222 2222 1010 2020 0101 0202',
  '3030 0303 0031 0013 0033 3001 1003 3003 0130 0310 0330 3100 1300 3300 0131 0313',
  '0333 3101 1303 3303 3031 1013 3033 3130 1310 3330 3131 1313 3333 0011 1001 1100',
  '0110 0000 0000 0000 1000 0100 0010 0001 2000 0200 0020 0002 1020 0102 2010 0201',
].join(' ');
const DOUBLE = 3;

/** Draws the character with this index in the Box Drawing block, with lines that meet its neighbours'. */
export function drawBoxCharacter(mask: Mask, index: number): void {
  const arms = [...ARMS.slice(index * 5, index * 5 + 4)].map(Number);
  const stroke = mask.stroke;
  if (index >= 0x71 && index <= 0x73) drawDiagonals(mask, index !== 0x72, index !== 0x71);
  else if (index >= 0x6d && index <= 0x70) drawArc(mask, arms[2] ? 1 : -1, arms[3] ? 1 : -1);
  else drawArms(mask, arms);

  const dashes = index >= 4 && index < 12 ? 2 + (index >> 2) : index >= 0x4c && index < 0x50 ? 2 : 0;
  for (let dash = 1; dash <= dashes; dash++) {
    if (arms[0]) mask.fill(Math.round((mask.width * dash) / dashes) - stroke, 0, stroke, mask.height, 0);
    else mask.fill(0, Math.round((mask.height * dash) / dashes) - 2 * stroke, mask.width, 2 * stroke, 0);
  }
}

const centred = (size: number, thickness: number): number => (size - thickness) >> 1;

function drawArms(mask: Mask, arms: number[]): void {
  const { stroke } = mask;
  /** A band from one edge to the far side of a centred crossing band; a negative one stops at its near side. */
  const band = (side: number, thickness: number, crossing: number, coverage: number): void => {
    const [along, across] = side % 2 ? [mask.height, mask.width] : [mask.width, mask.height];
    const edge = centred(along, crossing);
    const [start, length] = side < 2 ? [0, edge + crossing] : [edge, along - edge];
    if (side % 2) mask.fill(centred(across, thickness), start, thickness, length, coverage);
    else mask.fill(start, centred(across, thickness), length, thickness, coverage);
  };
  const crossingOf = (side: number): number =>
    stroke * Math.max(1, arms[(side + 1) % 4], arms[(side + 3) % 4]);
  const sides = [0, 1, 2, 3].filter((side) => arms[side]);
  const doubles = sides.filter((side) => arms[side] === DOUBLE);

  // A double line is a thick one with its middle carved out, which gets every junction right.
  for (const side of doubles) band(side, 3 * stroke, crossingOf(side), 255);
  for (const side of doubles) band(side, stroke, stroke, 0);
  for (const side of sides.filter((side) => arms[side] !== DOUBLE)) {
    const endsAtDouble = doubles.length === 2 && !arms[(side + 2) % 4];
    band(side, arms[side] * stroke, endsAtDouble ? -stroke : crossingOf(side), 255);
  }
}

/** A rounded corner whose arms run toward the signs of `towardX` and `towardY`. */
function drawArc(mask: Mask, towardX: number, towardY: number): void {
  const { width, height, stroke } = mask;
  const radius = Math.max(1, centred(Math.min(width, height), stroke));
  const centreX = centred(width, stroke) + (stroke - 1) / 2 + towardX * radius;
  const centreY = centred(height, stroke) + (stroke - 1) / 2 + towardY * radius;
  mask.plot((x, y) => {
    const distance = Math.hypot(Math.max(0, (centreX - x) * towardX), Math.max(0, (centreY - y) * towardY));
    return Math.abs(distance - radius) < stroke / 2;
  });
}

function drawDiagonals(mask: Mask, rising: boolean, falling: boolean): void {
  const { width, height } = mask;
  const reach = (mask.stroke / 2) * Math.max(1, width / height);
  mask.plot((x, y) => {
    const across = ((y + 0.5) * width) / height;
    return (
      (falling && Math.abs(x + 0.5 - across) <= reach) ||
      (rising && Math.abs(width - x - 0.5 - across) <= reach)
    );
  });
}
