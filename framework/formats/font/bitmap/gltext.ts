import type { Font } from '../../../font/font.ts';
import { cellWidthOf, checkGlyphCount, checkMeasures, isCodePoint } from '../../../font/measure.ts';
import type { Rect } from '../../../grid/surface.ts';
import { decodeText } from '../../../platform/decode-text.ts';
import { PixtermError } from '../../../platform/errors.ts';
import type { SourceFile } from '../../../platform/files.ts';
import { decodeImage } from '../../image/decode-image.ts';
import type { FontFile } from '../font-file.ts';
import { Fields } from './fields.ts';
import type { BitmapOptions } from './options.ts';
import { alphaVaries, boxedFont, cut, luminance, opacity } from './sheet.ts';

/** What each number in `direction` means. */
export const DIRECTIONS = [undefined, 'rtl', 'ttb'] as const;

async function findSheet(file: FontFile, { sheet }: BitmapOptions): Promise<SourceFile> {
  if (sheet !== undefined) return file.readOther(sheet);
  if (file.onlyImage !== undefined) return file.readBeside(file.onlyImage);
  for (const extension of ['png', 'gif', 'jpg', 'jpeg']) {
    const found = await file.readBeside(`${file.stem}.${extension}`).catch(() => undefined);
    if (found) return found;
  }
  const reason = `its sheet, ${file.stem}.png (or .gif or .jpg), is not beside it. Put it there, or give it as "sheet".`;
  throw new PixtermError(reason, { file: file.name });
}

/** Reads a gltext font: a JSON list of rectangles, and the sheet that they are cut from. */
export async function readGltext(file: FontFile, options: BitmapOptions): Promise<Font> {
  const place = { file: file.name };
  const root = Fields.ofJson(decodeText(file.bytes), file.name);
  if (root.get('atlas')) root.fail("msdf-atlas-gen's distance-field JSON is not read; export it as BMFont");
  const direction = root.number('direction', 0);
  if (!(direction in DIRECTIONS)) root.fail(`direction is ${direction}, but only 0, 1 and 2 are defined`);
  const low = root.number('rune_low', 0);
  const list = root.list('glyphs');
  checkGlyphCount(list.length, place);
  if (!isCodePoint(low) || !isCodePoint(low + list.length - 1))
    root.fail(`rune_low ${low} puts glyphs outside Unicode`);

  const slots = new Map<number, Rect & { advance: number }>();
  const box = { width: 1, height: 1 };
  for (const [index, item] of list.entries()) {
    const fields = Fields.of(`glyphs[${index}]`, item, place);
    const [x, y, width, height, advance] = ['x', 'y', 'width', 'height', 'advance'].map((key) =>
      Math.round(fields.number(key, 0)),
    );
    if (width < 0 || height < 0) fields.fail('its size is negative');
    checkMeasures(fields.label, [width, height, advance], place);
    // The range can have no holes, so an entry with neither a picture nor an advance stands for one.
    if (width * height > 0 || advance !== 0) slots.set(low + index, { x, y, width, height, advance });
    box.width = Math.max(box.width, width);
    box.height = Math.max(box.height, height);
  }
  const sheet = await findSheet(file, options);
  const image = decodeImage(sheet.bytes, sheet.name);
  const ink = alphaVaries(image) ? opacity : luminance;
  return boxedFont({
    name: file.stem,
    ...box,
    cellWidth: DIRECTIONS[direction] === 'ttb' ? box.width : cellWidthOf(slots),
    direction: DIRECTIONS[direction],
    slots,
    picture: (slot) => ({ ...cut(image, slot, ink, options.color), advance: slot.advance }),
  });
}
