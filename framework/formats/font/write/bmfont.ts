import { PixtermError } from '../../../platform/errors.ts';
import { joinBytes } from '../../../platform/join-bytes.ts';
import { encodePng } from '../../../raster/encode-png.ts';
import { BINARY_BLOCKS, BINARY_LAYOUT, UNICODE_FLAGS } from '../bitmap/bmfont-syntax.ts';
import type { Atlas } from './atlas.ts';
import { fileStem, oneLine, textFile, type WrittenFiles } from './job.ts';

type Values = Record<string, number | string | number[]>;
type Records = Record<(typeof BINARY_BLOCKS)[number], Values[]>;

function recordsOf({ name, metrics, pages, glyphs, kerning }: Atlas, pageNames: string[]): Records {
  const [base, lineHeight] = [Math.round(metrics.ascent), Math.round(metrics.lineHeight)];
  const style = { bold: 0, italic: 0, charset: '', unicode: 1, stretchH: 100, smooth: 1, aa: 1 };
  const channels = { packed: 0, alphaChnl: 0, redChnl: 4, greenChnl: 4, blueChnl: 4 };
  return {
    info: [
      { face: oneLine(name), size: lineHeight, ...style, padding: [0, 0, 0, 0], spacing: [0, 0], outline: 0 },
    ],
    common: [
      { lineHeight, base, scaleW: pages[0].width, scaleH: pages[0].height, pages: pages.length, ...channels },
    ],
    page: pageNames.map((file, id) => ({ id, file })),
    char: [...glyphs].map(([id, { x, y, width, height, left, top, advance, page }]) => {
      const offsets = { xoffset: left, yoffset: base - top, xadvance: Math.round(advance) };
      return { id, x, y, width, height, ...offsets, page, chnl: 15 };
    }),
    kerning: kerning.map(([first, second, amount]) => ({ first, second, amount })),
  };
}

function asText(records: Records): Uint8Array {
  const field = ([key, value]: [string, Values[string]]): string =>
    typeof value === 'string' ? `${key}="${value.replaceAll('"', "'")}"` : `${key}=${value}`;
  return textFile(
    Object.entries(records).flatMap(([tag, list]) => [
      ...(tag === 'char' || tag === 'kerning' ? [`${tag}s count=${list.length}`] : []),
      ...list.map((values) => `${tag} ${Object.entries(values).map(field).join(' ')}`),
    ]),
  );
}

function asXml(records: Records): Uint8Array {
  const field = ([key, value]: [string, Values[string]]): string =>
    `${key}="${String(value).replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`)}"`;
  const lines = Object.entries(records).flatMap(([tag, list]) => {
    const elements = list.map((values) => `  <${tag} ${Object.entries(values).map(field).join(' ')}/>`);
    if (tag === 'info' || tag === 'common') return elements;
    const count = tag === 'page' ? '' : ` count="${list.length}"`;
    return [`  <${tag}s${count}>`, ...elements.map((element) => `  ${element}`), `  </${tag}s>`];
  });
  return textFile(['<?xml version="1.0" encoding="UTF-8"?>', '<font>', ...lines, '</font>']);
}

function asJson({
  info: [info],
  common: [common],
  page,
  char: chars,
  kerning: kernings,
}: Records): Uint8Array {
  const pages = page.map(({ file }) => file);
  return textFile([JSON.stringify({ version: 1, info, common, pages, chars, kernings }, null, 2)]);
}

const littleEndian = (value: number, size: number): number[] =>
  Array.from({ length: size }, (_, byte) => (value >> (byte * 8)) & 255);

function asBinary(records: Records): Uint8Array {
  if (records.page.length > 256)
    throw new PixtermError('A binary BMFont has at most 256 pages. Make the pages larger.');
  const blocks = BINARY_BLOCKS.flatMap((tag, index) => {
    const body = records[tag].flatMap((values) => {
      const all: Values = { ...values, flags: UNICODE_FLAGS[0] };
      const layout = Object.entries(tag === 'page' ? {} : BINARY_LAYOUT[tag]);
      const name = values.face ?? values.file;
      return [
        ...layout.flatMap(([key, size]) => littleEndian(Number(all[key]) || 0, Math.abs(size))),
        ...(name === undefined ? [] : new TextEncoder().encode(`${name}\0`)),
      ];
    });
    return body.length > 0
      ? [new Uint8Array([index + 1, ...littleEndian(body.length, 4)]), new Uint8Array(body)]
      : [];
  });
  return joinBytes([new TextEncoder().encode('BMF\x03'), ...blocks]);
}

const SYNTAXES = { text: asText, xml: asXml, json: asJson, binary: asBinary };

/** An atlas as a BMFont descriptor and its pages. */
export function writeBmfont(atlas: Atlas, stem: string, syntax: keyof typeof SYNTAXES): WrittenFiles {
  const { pages } = atlas;
  // The binary syntax wants names of one length.
  const numbered = (page: number): string =>
    `_${String(page).padStart(String(pages.length - 1).length, '0')}`;
  const names = pages.map((_, page) => `${stem}${pages.length > 1 ? numbered(page) : ''}.png`);
  const descriptor = SYNTAXES[syntax](recordsOf(atlas, names));
  const images = pages.map((image, page) => [names[page], encodePng(image)]);
  return { [`${stem}.${syntax === 'json' ? 'json' : 'fnt'}`]: descriptor, ...Object.fromEntries(images) };
}

/** An atlas as files: `NAME.json` with the metrics, in BMFont's JSON, and `NAME.png`, or `NAME_0.png` and so on. */
export function saveAtlas(atlas: Atlas, name: string = atlas.name): WrittenFiles {
  return writeBmfont(atlas, fileStem(name), 'json');
}
