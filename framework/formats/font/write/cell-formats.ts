import { CP437 } from '../../../font/cp437.ts';
import { joinBytes } from '../../../platform/join-bytes.ts';
import { LIMITS } from '../../../platform/limits.ts';
import { encodePng } from '../../../raster/encode-png.ts';
import type { RgbaImage } from '../../../raster/rgba-image.ts';
import { createImage } from '../../image/image.ts';
import { DIRECTIONS } from '../bitmap/gltext.ts';
import { SHEET_COLUMNS } from '../bitmap/tile-layout.ts';
import { ASCII_SLOTS, NARROWEST } from '../bitmap/tml.ts';
import { isTxtfSpace } from '../bitmap/txtf.ts';
import { CHARACTER_SETS, codePointsOf } from '../character-sets.ts';
import { flatten, paintGlyph } from '../paint-glyph.ts';
import { type Cells, drawCells, drawEqualCells } from './cells.ts';
import { isInk, type Job, oneLine, someOf, textFile, type WrittenFiles } from './job.ts';
import { pack } from './pack.ts';

const TML_WIDEST = NARROWEST + 31;

const textOf = (codePoints: number[]): string =>
  codePoints.map((code) => String.fromCodePoint(code)).join('');

function drawSheet(
  job: Job,
  { width, height, pictures }: Cells,
  order: number[],
  columns: number,
  grey: number,
): RgbaImage {
  const image = createImage(columns * width, Math.ceil(order.length / columns) * height, job.font.name);
  for (const [slot, codePoint] of order.entries()) {
    const picture = pictures.get(codePoint);
    if (picture)
      paintGlyph(
        image,
        grey === 0 ? { ...picture, rgba: undefined } : picture,
        (slot % columns) * width,
        Math.floor(slot / columns) * height,
        grey,
      );
  }
  return image;
}

/** Writes a TXTF file, with the font's name as its one comment. */
export function writeTxtf(job: Job, stem: string): WrittenFiles {
  job.loses('greys', 'colours');
  const { width, height, pictures } = drawEqualCells(job);
  const isNameable = (code: number): boolean =>
    !isTxtfSpace(code) && !/[\p{Cc}\p{Cs}]/u.test(String.fromCodePoint(code));
  const dropped = [...pictures.keys()].filter((code) => code !== 0x20 && !isNameable(code));
  if (dropped.length > 0) job.warn(`The format cannot name controls, so it leaves out ${someOf(dropped)}.`);
  const records = [...pictures]
    .filter(([code]) => isNameable(code))
    .map(([codePoint, { alpha }]) => {
      const symbols = Array.from(
        alpha,
        (value, at) => `${at % width ? '' : '\n'}${isInk(value) ? '#' : '.'}`,
      );
      return String.fromCodePoint(codePoint) + symbols.join('');
    });
  return {
    [`${stem}.txtf`]: textFile([`TXTF 1 1 ${width} ${height} .#`, oneLine(job.font.name), ...records]),
  };
}

/** Writes a tml strip: ASCII, and then any other chosen characters. */
export function writeTml(job: Job, stem: string): WrittenFiles {
  job.loses('colours');
  const cells = drawEqualCells(job, NARROWEST);
  if (cells.width > TML_WIDEST)
    job.fail(`its cells are ${cells.width} pixels wide, but a tml font's are at most ${TML_WIDEST}`);
  const order = [...new Set([...CHARACTER_SETS.ascii(), ...job.wanted])];
  if (order.length > ASCII_SLOTS) {
    job.warn(
      `The file cannot say what follows ASCII. Load it with these as "characters": ${JSON.stringify(textOf(order.slice(ASCII_SLOTS)))}`,
    );
  }
  const image = drawSheet(job, cells, order, order.length, 0);
  flatten(image, [255, 255, 255]);
  return {
    [`${stem}.font`]: joinBytes([encodePng(image), new Uint8Array([(cells.width - NARROWEST) << 3])]),
  };
}

/** Writes a sheet of sixteen tiles across, white on transparent. */
export function writeTiles(job: Job, stem: string): WrittenFiles {
  const isCp437 = textOf(job.wanted).replace('\0', '') === CP437.slice(1);
  const order = isCp437 ? codePointsOf(CP437) : job.wanted;
  if (!isCp437)
    job.warn(
      `The sheet is not in the order of CP437. Load it with these as "characters": ${JSON.stringify(textOf(order))}`,
    );
  return { [`${stem}.png`]: encodePng(drawSheet(job, drawEqualCells(job), order, SHEET_COLUMNS, 255)) };
}

/** Writes a glyph folder with one size and one tag. */
export function writeFolder(job: Job, stem: string): WrittenFiles {
  job.loses('greys', 'colours');
  const { width, height, pictures } = drawEqualCells(job);
  if (!pictures.has(0x2e)) job.warn('bitfontier itself refuses a font without a full stop.');
  const files: WrittenFiles = {};
  for (const [codePoint, { alpha }] of job.track('Encoding', [...pictures])) {
    const image = createImage(width, height);
    paintGlyph(image, { width, height, alpha: alpha.map((value) => (isInk(value) ? 255 : 0)) }, 0, 0, 0);
    files[`${stem}/1/common/${codePoint}.png`] = encodePng(image);
  }
  return files;
}

/** Writes a gltext descriptor and its sheet. */
export function writeGltext(job: Job, stem: string): WrittenFiles {
  job.loses('kerning');
  const codePoints = [...job.glyphs.keys()];
  const [low, high] = [codePoints[0], codePoints[codePoints.length - 1]];
  if (high - low >= LIMITS.fontGlyphs)
    job.fail(
      `gltext lists every code point from ${low} to ${high}, which is too many; choose fewer characters`,
    );
  const moved = codePoints.filter((code) => (job.glyphs.get(code)?.left ?? 0) < 0);
  if (moved.length > 0)
    job.warn(`The format has no ink left of the pen, so it moves ${someOf(moved)} to the right.`);
  const { pictures } = drawCells(job, ({ left, width, advance }) => ({
    width: Math.max(Math.max(0, left) + width, job.font.direction === 'ttb' ? 0 : Math.round(advance)),
    left: Math.max(0, left),
  }));
  const { pages, placeOf } = pack(job, pictures, 1, Math.sqrt(LIMITS.imagePixels));
  if (pages.length > 1)
    job.fail('the glyphs do not fit on one sheet; choose fewer characters or a smaller size');
  const glyphs = Array.from({ length: high - low + 1 }, (_, index) => {
    const { x, y } = placeOf(low + index);
    const { width = 0, height = 0 } = pictures.get(low + index) ?? {};
    return `    ${JSON.stringify({ x, y, width, height, advance: Math.round(job.glyphs.get(low + index)?.advance ?? 0) })}`;
  });
  const header = { direction: DIRECTIONS.indexOf(job.font.direction), rune_low: low, rune_high: high };
  const fields = Object.entries(header).map(([key, value]) => `  "${key}": ${value},`);
  return {
    [`${stem}.json`]: textFile(['{', ...fields, '  "glyphs": [', glyphs.join(',\n'), '  ]', '}']),
    [`${stem}.png`]: encodePng(pages[0]),
  };
}
