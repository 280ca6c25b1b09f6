import { BitmapFont, inkedRows } from '../../../font/bitmap-font.ts';
import { scaleFont } from '../../../font/combine.ts';
import type { Font, Glyph } from '../../../font/font.ts';
import {
  checkGlyphCount,
  checkMeasures,
  codePointName,
  guessAscent,
  isCodePoint,
} from '../../../font/measure.ts';
import { checkChoice } from '../../../platform/check-option.ts';
import { PixtermError, quote, unknownName } from '../../../platform/errors.ts';
import { LIMITS } from '../../../platform/limits.ts';
import { decodePng } from '../../image/png.ts';
import { GLYPH_PATH } from '../folder-layout.ts';
import type { FontFolder } from '../font-file.ts';
import type { BitmapOptions } from './options.ts';
import { cut, type Picture } from './sheet.ts';

const FULL_STOP = 0x2e;
const READS_AT_ONCE = 32;

interface Entry {
  path: string;
  size: number;
  tag: string;
  codePoint: number;
}

function listEntries({ name, paths }: FontFolder, tags: readonly string[] | undefined): Entry[] {
  const entries = paths.flatMap((path) => {
    const [, , size, tag, code] = GLYPH_PATH.exec(path) ?? [];
    return isCodePoint(Number(code)) ? [{ path, size: Number(size), tag, codePoint: Number(code) }] : [];
  });
  if (entries.length === 0) {
    throw new PixtermError(
      'this folder has no glyphs, which are named SIZE/TAG/CODEPOINT.png, such as 1/en/65.png',
      { file: name },
    );
  }
  const known = new Set(entries.map(({ tag }) => tag));
  for (const tag of tags ?? []) if (!known.has(tag)) throw unknownName('tag', tag, known);
  return entries.filter(({ tag }) => tags?.includes(tag) ?? true);
}

/** The label that gives a size with the least enlarging, and by how much. */
function chooseSize(
  entries: Entry[],
  wanted: number | undefined,
  file: string,
): [label: number, factor: number] {
  const labels = [...new Set(entries.map(({ size }) => size))].sort((a, b) => a - b);
  if (wanted === undefined) return [labels[0], 1];
  for (const label of labels.toReversed()) {
    const factor = Math.round(wanted / label);
    if (factor >= 1 && Math.abs(factor * label - wanted) < 1e-6) return [label, factor];
  }
  throw new PixtermError(
    `there is no size ${quote(wanted)}; it has ${labels.join(', ')} and whole multiples of them`,
    { file },
  );
}

async function readPictures(folder: FontFolder, entries: Entry[]): Promise<Map<number, Picture>> {
  const pictures = new Map<number, Picture>();
  let first: Picture | undefined;
  for (let start = 0; start < entries.length; start += READS_AT_ONCE) {
    const batch = entries.slice(start, start + READS_AT_ONCE);
    const files = await Promise.all(batch.map(({ path }) => folder.read(path)));
    for (const [index, { bytes, name }] of files.entries()) {
      const fail = (reason: string): never => {
        throw new PixtermError(reason, { file: name });
      };
      const { codePoint } = batch[index];
      const image = decodePng(bytes, name);
      const { width, height } = image;
      checkMeasures('the glyph', [width, height], { file: name });
      if (width * height * entries.length > LIMITS.fontPixels)
        fail(`the glyphs have over ${LIMITS.fontPixels} pixels in all, which is the limit`);
      const picture = cut(image, { x: 0, y: 0, width, height }, (rgba, at) => (rgba[at + 3] > 0 ? 255 : 0));
      first ??= picture;
      if (width !== first.width || height !== first.height)
        fail(`the glyph is ${width}x${height}, but ${entries[0].path} is ${first.width}x${first.height}`);
      if (pictures.has(codePoint))
        fail(
          `${codePointName(codePoint)} is also in ${entries.find((entry) => entry.codePoint === codePoint)?.path}`,
        );
      pictures.set(codePoint, picture);
    }
  }
  return pictures;
}

function placeholderFor({ width, height }: Picture): Picture {
  const alpha = new Uint8Array(width * height);
  for (let y = 1; y < height - 1; y++) alpha.fill(255, y * width + 1, (y + 1) * width - 1);
  return { width, height, alpha };
}

function measure(pictures: Map<number, Picture>, { width, height }: Picture) {
  let originX = width;
  for (const { alpha } of pictures.values()) {
    for (let at = 0; at < alpha.length; at++) if (alpha[at] > 0) originX = Math.min(originX, at % width);
  }
  const rowsOf = (codePoint: number) =>
    inkedRows(pictures.get(codePoint) ?? { width, alpha: new Uint8Array() });
  const inkHeight = (codePoint: number): number => {
    const rows = rowsOf(codePoint);
    return rows ? rows[1] - rows[0] + 1 : 0;
  };
  const ascent = rowsOf(FULL_STOP)?.[1] ?? guessAscent(height, (codePoint) => pictures.get(codePoint));
  return {
    left: 0 - (originX % width),
    ascent,
    descent: height - ascent,
    capHeight: inkHeight(0x41),
    xHeight: inkHeight(0x78),
  };
}

/** Reads one size of a bitfontier folder, which has an image for each glyph. */
export async function readGlyphFolder(folder: FontFolder, options: BitmapOptions): Promise<Font> {
  const { missing = 'nothing' } = options;
  checkChoice('choice for missing glyphs', missing, ['nothing', 'placeholder', 'error']);
  const entries = listEntries(folder, options.tags);
  checkGlyphCount(entries.length, { file: folder.name });
  const [label, factor] = chooseSize(entries, options.size, folder.name);
  const pictures = await readPictures(
    folder,
    entries.filter(({ size }) => size === label),
  );
  const [sample] = pictures.values();
  const { left, ...metrics } = measure(pictures, sample);
  const placeholder = placeholderFor(sample);
  for (const { size, codePoint } of entries)
    if (size === 1 && !pictures.has(codePoint)) pictures.set(codePoint, placeholder);
  const codePoints = [...pictures.keys()].sort((a, b) => a - b);

  const standIn = (codePoint: number): Picture | undefined => {
    if (missing === 'nothing' || codePoint < codePoints[0] || codePoint > codePoints[codePoints.length - 1])
      return undefined;
    if (missing === 'placeholder') return placeholder;
    throw new PixtermError(`there is no glyph for ${codePointName(codePoint)}`, { file: folder.name });
  };
  const font = new BitmapFont({
    name: folder.stem,
    ...metrics,
    cellWidth: sample.width,
    keys: () => codePoints,
    decode(codePoint: number): Glyph | undefined {
      const picture = pictures.get(codePoint) ?? standIn(codePoint);
      return picture && { ...picture, left, top: metrics.ascent, advance: sample.width };
    },
    kerning: (_, next) =>
      isCodePoint(next) && /\p{Mn}/u.test(String.fromCodePoint(next)) ? -sample.width : 0,
  });
  return scaleFont(font, factor);
}
