import { CP437 } from '../../../font/cp437.ts';
import { chooseDecoder } from '../../../font/encodings.ts';
import type { Font } from '../../../font/font.ts';
import { isCodePoint } from '../../../font/measure.ts';
import { decodeText } from '../../../platform/decode-text.ts';
import { messageOf } from '../../../platform/errors.ts';
import { LIMITS } from '../../../platform/limits.ts';
import { decodeImage } from '../../image/decode-image.ts';
import type { FontFile } from '../font-file.ts';
import { Fields } from './fields.ts';
import type { BitmapOptions } from './options.ts';
import { orderOf, readingOf, tilesAlong } from './tile-layout.ts';
import { checkSheetOptions, sheetFont } from './tiles.ts';

/** Reads SadConsole's `.font`: JSON that names a tile sheet, and says how it is cut. */
export async function readSadConsole(file: FontFile, options: BitmapOptions): Promise<Font> {
  checkSheetOptions(options);
  const place = { file: file.name };
  const root = Fields.ofJson(decodeText(file.bytes), file.name);
  const whole = (key: string, least: number, fallback?: number): number => {
    const value = root.number(key, fallback);
    if (Number.isInteger(value) && value >= least && value <= LIMITS.imageSide) return value;
    return root.fail(`${key} must be a whole number from ${least} to ${LIMITS.imageSide}, not ${value}`);
  };
  const [width, height, gap] = [whole('GlyphWidth', 1), whole('GlyphHeight', 1), whole('GlyphPadding', 0, 0)];
  const sheet =
    options.sheet === undefined
      ? await file
          .readBeside(root.text('FilePath'))
          .catch((error) => root.fail(`FilePath: ${messageOf(error)}`))
      : await file.readOther(options.sheet);
  const image = decodeImage(sheet.bytes, sheet.name);
  const [across, down] = [
    tilesAlong(image.width, width, gap, gap),
    tilesAlong(image.height, height, gap, gap),
  ];
  const [columns, rows] = [whole('Columns', 0, 0) || across, Math.min(whole('Rows', 0, 0) || down, down)];
  if (columns < 1 || columns > across || rows < 1)
    root.fail(
      `${sheet.name} is ${image.width}x${image.height}, which is too small for ${Math.max(1, columns)} columns of ${width}x${height} with a padding of ${gap}`,
    );
  const reading = readingOf({ columns, rows, width, height, gap, margin: gap }, orderOf(options));
  const decoder =
    options.encoding === undefined
      ? (code: number) => CP437.codePointAt(code)
      : chooseDecoder(options.encoding, '');
  const moved = new Map<number, number>();
  for (const [index, item] of root.list('Mapping').entries()) {
    const fields = Fields.of(`Mapping[${index}]`, item, place);
    const [from, to] = [fields.number('From'), fields.number('To')];
    if (!isCodePoint(from)) fields.fail(`From is ${from}, which is no character`);
    if (!(Number.isInteger(to) && to >= 0 && to < columns * rows))
      fields.fail(`the sheet has no glyph ${to}`);
    moved.set(decoder(from) ?? from, to);
  }
  return sheetFont(
    { ...sheet, stem: root.text('Name') || file.stem },
    image,
    reading,
    options,
    !options.color,
    moved,
  );
}
