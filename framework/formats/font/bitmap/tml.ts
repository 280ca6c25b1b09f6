import { applyTable } from '../../../font/encodings.ts';
import type { Font } from '../../../font/font.ts';
import { checkMeasures } from '../../../font/measure.ts';
import { PixtermError } from '../../../platform/errors.ts';
import { decodePng, pngLength } from '../../image/png.ts';
import type { FontFile } from '../font-file.ts';
import type { BitmapOptions } from './options.ts';
import { boxedFont, cut, type Ink, luminance } from './sheet.ts';

/** The slots that hold U+0020 to U+007E. */
export const ASCII_SLOTS = 95;
/** The cell width that the last byte's 0 stands for. */
export const NARROWEST = 4;
/** Slots that nobody has named are kept from here on, in the private use area. */
const UNNAMED = 0xe000;

const darkness: Ink = (rgba, at) => Math.round(((255 - luminance(rgba, at)) * rgba[at + 3]) / 255);

/** Reads a tml `.font`: a PNG strip of equal cells, with one more byte that gives their width. */
export function readTml({ bytes, name, stem }: FontFile, options: BitmapOptions): Font {
  const offset = pngLength(bytes, name);
  const fail = (reason: string): never => {
    throw new PixtermError(reason, { file: name, offset });
  };
  const extra = bytes.length - offset;
  if (extra !== 1)
    fail(`a tml font has one byte after its PNG, for the cell width, but this has ${extra || 'none'}`);
  if (bytes[offset] & 7) fail(`the tml configuration is ${bytes[offset] & 7}, but only 0 is defined`);
  const image = decodePng(bytes, name);
  const width = (bytes[offset] >> 3) + NARROWEST;
  const { height } = image;
  const count = image.width / width;
  if (!Number.isInteger(count))
    fail(`the strip is ${image.width} pixels wide, which is no multiple of its cell width, ${width}`);
  checkMeasures('a cell', [height], { file: name });

  const slots = new Map<number, number>();
  const named = typeof options.characters === 'string' ? [...options.characters] : [];
  for (let slot = 0; slot < count; slot++) {
    const past = slot - ASCII_SLOTS;
    if (past < 0) slots.set(0x20 + slot, slot);
    else if (past < named.length) slots.set(named[past].codePointAt(0) as number, slot);
    else if (options.characters === undefined) slots.set(UNNAMED + past, slot);
  }
  applyTable(
    slots,
    options,
    (slot) => (Number.isInteger(slot) && slot >= 0 && slot < count ? slot : undefined),
    name,
  );
  const picture = (slot: number) =>
    cut(image, { x: slot * width, y: 0, width, height }, darkness, options.color);
  return boxedFont({ name: stem, width, height, slots, picture });
}
