// biome-ignore-all lint/suspicious/noControlCharactersInRegex: art's codes are made of them
import type { SourceFile } from '../../platform/files.ts';
import { LIMITS } from '../../platform/limits.ts';
import { headOf } from '../byte-reader.ts';
import { archive, art, type FileKind, image, KINDS, kindBySignature, sound } from '../file-kind.ts';
import { isRaw } from '../palette/binary-palettes.ts';
import { countOf, hasEscapes } from './guess-encoding.ts';
import { BIN_DATA, type Sauce, splitSauce } from './sauce.ts';

const PCBOARD = art('PCBoard');
const AVATAR = art('Avatar');

const drawing = (what: string): FileKind => ({ what, family: 'image' });
const listed = (names: string, kindOf: (name: string) => FileKind): FileKind[] =>
  names.split(' ').map(kindOf);

/** SAUCE's data types, each with its file types and what stands for any other. Text, BIN and XBin are left out. */
const SAUCE_TYPES: Record<number, [known: (FileKind | undefined)[], other?: FileKind]> = {
  1: [
    [undefined, undefined, undefined, KINDS.rip, PCBOARD, AVATAR, KINDS.html, undefined, art('TundraDraw')],
  ],
  2: [
    listed('GIF PCX LBM TGA FLI FLC BMP GL DL WPG PNG JPEG MPEG AVI', (name) => image(`a ${name}`)),
    drawing('a picture'),
  ],
  3: [listed('DXF DWG WPG 3DS', (name) => drawing(`a ${name} drawing`)), drawing('a drawing')],
  4: [
    listed(
      'MOD 669 STM S3M MTM FAR ULT AMF DMF OKT ROL CMF MIDI SAdT VOC WAV raw raw raw raw patch patch XM HSC IT',
      sound,
    ),
    { what: 'audio' },
  ],
  7: [listed('ZIP ARJ LZH ARC TAR ZOO RAR UC2 PAK SQZ', archive), { ...archive(''), what: 'an archive' }],
  8: [[], KINDS.program],
};

/** Unpacked, the format has no signature: only a version, if any, and then sizes that fit the file. */
function isXp(bytes: Uint8Array): boolean {
  if (bytes.length < 22) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = view.getInt32(0, true) < 0 ? 4 : 0;
  const [layers, columns, rows] = [0, 4, 8].map((at) => view.getUint32(start + at, true));
  return layers > 0 && layers <= LIMITS.xpLayers && columns * rows > 0 && columns * rows * 10 < bytes.length;
}

/** Nor has Artworx's: a version, 64 colors in six bits, a font, and then rows of 80 cells. */
function isAdf(body: Uint8Array): boolean {
  const cells = body.length - (1 + 192 + 4096);
  return body[0] === 1 && cells >= 0 && cells % 160 < 2 && body.subarray(1, 193).every((level) => level < 64);
}

/** Renegade and Mystic write a color as `|07`. A table has such bars too, but also others, and closes its rows. */
function hasPipeCodes(head: string): boolean {
  const colors = countOf(head, /\|([01]\d|2[0-3])(?![:./-]?\d)/g);
  const codes = countOf(head, /\|(\d\d|[A-Z[$][A-Z\d])/g);
  const colorsText = /\|0\d *[A-Za-z\x80-\xff]/.test(head);
  return colors > 2 && colorsText && codes > countOf(head, /\|/g) * 0.9 && !/\| *$/m.test(head);
}

/** Wildcat writes one as `@0F@`. A picture that is drawn with `@` has far more of them outside such codes. */
function hasWildcatCodes(head: string): boolean {
  if (/^(@CLS@)?@0[1-9A-F]@(?!@@)/.test(head)) return true;
  const colors = countOf(head, /@[\dA-F]{2}@/g);
  return colors > 2 && /@0[1-9A-F]@/.test(head) && colors * 4 > countOf(head, /@/g);
}

/** The kinds that only the codes in their text give away. */
function kindOfCodes(head: string): FileKind | undefined {
  if (hasEscapes(head)) return undefined;
  if (hasWildcatCodes(head)) return art('Wildcat');
  if (hasPipeCodes(head)) return art('Renegade or Mystic (pipe code)');
  if (/^@(CLS@|X[\dA-F]{2})/.test(head) || countOf(head, /@X[\dA-F]{2}/g) > 2) return PCBOARD;
  const colors = countOf(head, /\x16\x01/g);
  return /^\x0c?\x16\x01/.test(head) || (colors > 2 && colors * 200 > head.length) ? AVATAR : undefined;
}

function kindOfSauce({ dataType, fileType }: Sauce): FileKind | undefined {
  const [known = [], other] = SAUCE_TYPES[dataType] ?? [];
  const kind = known[fileType] ?? other;
  return kind && { ...kind, what: `${kind.what}, by its SAUCE record` };
}

/** The kind that a signature, a SAUCE record or the signs of a text art format show. */
export function kindOfArt(file: SourceFile): FileKind | undefined {
  if (isXp(file.bytes)) return { what: 'a REXPaint file', loader: 'loadXp' };
  const { body, sauce } = splitSauce(file);
  const head = headOf(body);
  const signed = kindBySignature(body);
  if (signed) return signed;
  if (/\.(pal|act)(\.gz)?$/i.test(file.name) && isRaw(file)) return KINDS.palette;
  if (isAdf(body)) return art('Artworx (ADF)');
  if (sauce?.dataType === BIN_DATA) return { what: 'BIN art', loader: 'loadAnsi' };
  return (
    (sauce && kindOfSauce(sauce)) ??
    kindOfCodes(head) ??
    (hasEscapes(head) ? { what: 'ANSI art', loader: 'loadAnsi' } : undefined)
  );
}
