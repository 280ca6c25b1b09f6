// biome-ignore-all lint/suspicious/noControlCharactersInRegex: signatures are made of them
import { PixtermError } from '../../platform/errors.ts';
import type { SourceFile } from '../../platform/files.ts';
import { LIMITS } from '../../platform/limits.ts';
import { countOf, hasEscapes, headOf } from './guess-encoding.ts';
import { BIN_DATA, type Sauce, splitSauce } from './sauce.ts';

/** What a file is, and either the loader that reads it or what to do instead. */
type Kind = [what: string, advice: string];

const AS_PNG = 'save it as a PNG, for loadPicture';
const AS_ANSI = 'it is not read, so save it as ANSI or XBin, for loadAnsi';
const UNPACK = 'unpack it first';
const NOT_ART = 'it is not art';

const RIP: Kind = ['a RIPscrip drawing', AS_PNG];
const PCBOARD: Kind = ['PCBoard art', AS_ANSI];
const AVATAR: Kind = ['Avatar art', AS_ANSI];
const TUNDRA: Kind = ['TundraDraw art', AS_ANSI];
const HTML: Kind = ['an HTML page', NOT_ART];
const PROGRAM: Kind = ['a program', NOT_ART];
const image = (name: string): Kind => [`a ${name} image`, AS_PNG];
const sound = (name: string): Kind => [`${name} audio`, NOT_ART];
const archive = (name: string): Kind => [`an archive (${name})`, UNPACK];

// A signature that a text could start with goes on to a control byte.
const SIGNATURES: [RegExp, Kind][] = [
  [/^\x89PNG/, ['a PNG image', 'loadPicture']],
  [/^XBIN\x1a/, ['XBin art', 'loadAnsi']],
  [/^(\xef\xbb\xbf)?[ft]lf2\S\S* \d/, ['a FIGlet font', 'loadFiglet']],
  [
    /^(\0\x01\0\0\0[^\0]\0|OTTO\0|ttcf\0|wOF[F2](\0|OTTO)|STARTFONT \d|\x01fcp|\x36\x04[\0-\x07]|\x72\xb5\x4a\x86)/,
    ['a font', 'loadFont'],
  ],
  [/^\x13TheDraw FONTS/, ['a TheDraw font', 'it is not read, so use a FIGlet font, with loadFiglet']],
  [/^\x18TUNDRA24/, TUNDRA],
  [/^\x041\.[34]/, ['iCE Draw (IDF) art', AS_ANSI]],
  [/^(\s|\x1b\[[\d;]*[!-~])*[!\x01]\|(\*|1K|[#-z][\dA-Z]*\|[#-z])/, RIP],
  [/^\s*<(!doctype html|html[\s>])/i, HTML],
  [/^\xff\xd8\xff/, image('JPEG')],
  [/^GIF8[79]a/, image('GIF')],
  [/^BM.{4}\0{4}/s, image('BMP')],
  [/^RIFF.{4}WEBP/s, image('WebP')],
  [/^(II\*\0|MM\0\*)/, image('TIFF')],
  [/^\x0a[\0-\x05]\x01[\x01\x02\x04\x08]\0\0/, image('PCX')],
  [/^FORM.{4}(ILBM|PBM )/s, image('Deluxe Paint')],
  [/^8BPS\0/, image('Photoshop')],
  [/^(\x1b\[[\d;?]*[a-zA-Z])*\x1bP[\d;]*q/, image('Sixel')],
  [/^%PDF-\d/, ['a PDF document', AS_PNG]],
  [/^(RIFF.{4}AVI |\0.{3}ftyp|\x1aE\xdf\xa3)/s, ['a video', NOT_ART]],
  [/^RIFF.{4}WAVE/s, sound('WAV')],
  [/^OggS\0/, sound('Ogg')],
  [/^ID3[\x02-\x04]/, sound('MP3')],
  [/^fLaC[\0\x80]/, sound('FLAC')],
  [/^MThd\0/, sound('MIDI')],
  [/^Extended Module: .{20}\x1a/s, sound('XM')],
  [/^IMPM.{0,26}\0/s, sound('IT')],
  [/^.{29}\x10..{13}SCRM/s, sound('S3M')],
  [/^(?=.{0,60}\0).{1080}(M[.!]K[.!]|FLT[48]|\dCHN)/s, sound('MOD')],
  [/^PK(\x03\x04|\x05\x06)/, archive('ZIP')],
  [/^Rar!\x1a/, archive('RAR')],
  [/^7z\xbc\xaf/, archive('7z')],
  [/^\x60\xea.[\0-\x0a]\x1e/s, archive('ARJ')],
  [/^..-l[hz][\dsd]-.{0,8}\0/s, archive('LZH')],
  [/^BZh\d1AY&SY/, archive('bzip2')],
  [/^\xfd7zXZ/, archive('xz')],
  [/^.{256}\0ustar/s, archive('TAR')],
  [/^MZ.{62,400}NE\x05.*FONTRES/s, ['a font', 'loadFont']],
  [/^(MZ.[\0\x01]..{0,3}\0|\x7fELF)/s, PROGRAM],
];

const listed = (names: string, kindOf: (name: string) => Kind): Kind[] => names.split(' ').map(kindOf);

/** SAUCE's data types, each with its file types and what stands for any other. Text, BIN and XBin are left out. */
const SAUCE_TYPES: Record<number, [known: (Kind | undefined)[], other?: Kind]> = {
  1: [[undefined, undefined, undefined, RIP, PCBOARD, AVATAR, HTML, undefined, TUNDRA]],
  2: [listed('GIF PCX LBM TGA FLI FLC BMP GL DL WPG PNG JPEG MPEG AVI', image), ['a picture', AS_PNG]],
  3: [listed('DXF DWG WPG 3DS', (name) => [`a ${name} drawing`, AS_PNG]), ['a drawing', AS_PNG]],
  4: [
    listed(
      'MOD 669 STM S3M MTM FAR ULT AMF DMF OKT ROL CMF MIDI SAdT VOC WAV raw raw raw raw patch patch XM HSC IT',
      sound,
    ),
    ['audio', NOT_ART],
  ],
  7: [listed('ZIP ARJ LZH ARC TAR ZOO RAR UC2 PAK SQZ', archive), ['an archive', UNPACK]],
  8: [[], PROGRAM],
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

/** The kinds that only the codes in their text give away. */
function kindOfCodes(head: string): Kind | undefined {
  if (hasEscapes(head)) return undefined;
  if (/^@(CLS@|X[\dA-F]{2})/.test(head) || countOf(head, /@X[\dA-F]{2}/g) > 2) return PCBOARD;
  const colors = countOf(head, /\x16\x01/g);
  return /^\x0c?\x16\x01/.test(head) || (colors > 2 && colors * 200 > head.length) ? AVATAR : undefined;
}

function kindOfSauce({ dataType, fileType }: Sauce): Kind | undefined {
  const [known = [], other] = SAUCE_TYPES[dataType] ?? [];
  const kind = known[fileType] ?? other;
  return kind && [`${kind[0]}, by its SAUCE record`, kind[1]];
}

function kindOf(file: SourceFile): Kind | undefined {
  if (isXp(file.bytes)) return ['a REXPaint file', 'loadXp'];
  const { body, sauce } = splitSauce(file);
  const head = headOf(body);
  const signed = SIGNATURES.find(([signature]) => signature.test(head))?.[1];
  if (signed) return signed;
  if (isAdf(body)) return ['Artworx (ADF) art', AS_ANSI];
  if (sauce?.dataType === BIN_DATA) return ['BIN art', 'loadAnsi'];
  return (
    (sauce && kindOfSauce(sauce)) ??
    kindOfCodes(head) ??
    (hasEscapes(head) ? ['ANSI art', 'loadAnsi'] : undefined)
  );
}

/** Names a file that is of another kind than a loader reads, and says what to do with it. */
export function refuseOtherFormats(file: SourceFile, asked: string): void {
  const [what, advice] = kindOf(file) ?? [];
  if (!advice || advice === asked) return;
  const remedy = advice.startsWith('load') ? `load it with ${advice}` : advice;
  throw new PixtermError(`this is ${what}: ${remedy}`, { file: file.name });
}
