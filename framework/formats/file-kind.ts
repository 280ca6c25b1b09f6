// biome-ignore-all lint/suspicious/noControlCharactersInRegex: signatures are made of them
import { decodeText } from '../platform/decode-text.ts';
import { headOf } from './byte-reader.ts';

/** What a file is. Each loader words its own advice from this. */
export interface FileKind {
  /** As it follows "this is". */
  what: string;
  family?: 'image' | 'font' | 'art' | 'palette';
  /** The function that reads it, if one does. */
  loader?: 'loadAnsi' | 'loadFiglet' | 'loadFont' | 'loadPalette' | 'loadPicture' | 'loadXp';
  /** What to do with it whichever loader was asked, in lower case. */
  advice?: string;
}

type Table = [signature: RegExp, kind: FileKind][];

const font = (what: string, advice?: string): FileKind => ({ what, family: 'font', advice });
const TO_OTF = 'it is not read, so convert it to OTF or TTF';

/** The kind of an image, by its format's name with its article. */
export const image = (name: string): FileKind => ({ what: `${name} image`, family: 'image' });
/** The kind of text art that is not read. */
export const art = (name: string): FileKind => ({ what: `${name} art`, family: 'art' });
/** The kind of a sound. */
export const sound = (name: string): FileKind => ({ what: `${name} audio` });
/** The kind of an archive. */
export const archive = (name: string): FileKind => ({
  what: `an archive (${name})`,
  advice: 'unpack it first',
});

/** Kinds that a loader also knows by other signs than a signature. */
export const KINDS = {
  font: { what: 'a font', family: 'font', loader: 'loadFont' },
  figlet: { what: 'a FIGlet font', family: 'font', loader: 'loadFiglet' },
  xbin: { what: 'XBin art', family: 'art', loader: 'loadAnsi' },
  rip: { what: 'a RIPscrip drawing', family: 'image' },
  html: { what: 'an HTML page', advice: 'download the file itself, not the page that shows it' },
  palette: { what: 'a color palette', family: 'palette', loader: 'loadPalette' },
  bios: { what: "a PC card's BIOS", advice: "if it is a video card's, load its font with loadFont" },
  program: { what: 'a program' },
} satisfies Record<string, FileKind>;

// No text starts with one of these: a signature that one could start with goes on to a control byte.
const SIGNATURES: Table = [
  [/^\x89PNG/, { ...image('a PNG'), loader: 'loadPicture' }],
  [/^\xff\xd8\xff/, image('a JPEG')],
  [/^GIF8[79]a/, image('a GIF')],
  [/^BM.{4}\0{4}/s, image('a BMP')],
  [/^DDS \x7c\0/, image('a DDS')],
  [/^RIFF.{4}WEBP/s, image('a WebP')],
  [/^(II[*+]\0|MM\0[*+])/, image('a TIFF')],
  [/^\x0a[\0-\x05][\0\x01][\x01\x02\x04\x08]\0\0/, image('a PCX')],
  [/^\0.{3}ftypavi[fs]/s, image('an AVIF')],
  [/^\0.{3}ftyp(hei[cx]|m[is]f1)/s, image('a HEIF')],
  [/^\0\0\0\x0cJXL /, image('a JPEG XL')],
  [/^\0\0\0\x0cjP {2}/, image('a JPEG 2000')],
  [/^8BPS\0/, image('a Photoshop')],
  [/^gimp xcf .{4}\0/, image('a GIMP')],
  [/^PDN3..\0/s, image('a Paint.NET')],
  [/^.{4}\xe0\xa5.{6}[\x08\x10\x20]\0/s, image('an Aseprite')],
  [/^FORM.{4}(ILBM|PBM )/s, image('a Deluxe Paint')],
  [/^qoif\0/, image('a QOI')],
  [/^\xabKTX/, image('a KTX')],
  [/^(\x1b\[[\d;?]*[a-zA-Z])*\x1bP[\d;]*q/, image('a Sixel')],
  [/^%PDF-\d/, { what: 'a PDF document', family: 'image' }],

  [/^XBIN\x1a/, KINDS.xbin],
  [/^\x18TUNDRA24/, art('TundraDraw')],
  [/^\x041\.[34]/, art('iCE Draw (IDF)')],
  [/^(\s|\x1b\[[\d;]*[!-~])*[!\x01]\|(\*|1K|[#-z][\dA-Z]*\|[#-z])/, KINDS.rip],

  [
    /^(\0\x01\0\0\0[^\0]\0|(\0\x01\0\0|true)\0[^\0].{6}[ -~]{4}|OTTO\0|ttcf\0|wOF[F2](\0|OTTO)|STARTFONT \d)/s,
    KINDS.font,
  ],
  [/^(\x01fcp|\x36\x04[\0-\x07]|\x72\xb5\x4a\x86|MZ.{62,400}NE\x05.*FONTRES)/s, KINDS.font],
  [/^(\xef\xbb\xbf)?[ft]lf2\S\S* \d/, KINDS.figlet],
  [/^\x13TheDraw FONTS/, font('a TheDraw font', 'it is not read, so use a FIGlet font, with loadFiglet')],
  [/^(\xffFONT {3}|\xffFONT\.NT|\x7fDRFONT )/, font('a DOS code page file (CPI)')],
  [/^[\x1a-\x20]\0.{4}\x01\0(EGA|LCD|VIDEO) {3}/s, font('a DOS code page file (CP)')],
  [/^\x0f[\0\x02\x03]\0[^\0][ -~]+\/\d/, font('an Amiga font')],
  [/^PK\x08\x08BGI/, font('a Borland stroke font (CHR)')],
  [/^FILE\0\0\0\x04PFF2/, font('a GRUB font (PF2)')],
  [/^(RTFN|RNFT|[CFR]FNT)(\xff\xfe|\xfe\xff)/, font('a Nintendo font')],
  [/^(%!(PS-AdobeFont|FontType1|PS-Adobe-3.0 Resource-Font)|\x80\x01.{4}%!)/s, font('a Type 1 font', TO_OTF)],

  [/^RIFF.{4}PAL data/s, KINDS.palette],
  [/^ASEF\0/, { what: 'an Adobe swatch file', family: 'palette' }],
  [
    /^XNB[a-z][\x04\x05]/,
    { what: 'compiled XNA or MonoGame content', advice: 'load the file that it was made from' },
  ],
  [/^\0\x05\x16\x07/, { what: "a file of macOS's own", advice: 'load the one without "._" in its name' }],
  [/^\s*<(!doctype html|html[\s>])/i, KINDS.html],
  [/^(MZ.[\0\x01]..{0,3}\0|\x7fELF)/s, KINDS.program],

  [/^(RIFF.{4}AVI |\0.{3}ftyp|\x1aE\xdf\xa3)/s, { what: 'a video' }],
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
  [/^\x28\xb5\x2f\xfd/, archive('Zstandard')],
  [/^(MSCF\0|SZDD\x88|KWAJ\x88)/, archive('Windows setup')],
  [/^!<arch>\ndebian-binary/, archive('Debian package')],
  [/^.{256}\0ustar/s, archive('TAR')],
];

const TEXTS: Table = [
  [/^(#.*\n+)*[\da-f]{4,6}:[\da-f]{16}/i, { ...KINDS.font, what: 'a Unifont .hex font' }],
  [/^:[\da-f]{10}/i, { what: 'an Intel HEX program' }],
  [/^[ft]lf2/, KINDS.figlet],
  [/^SplineFontDB:/, font('a FontForge project', 'generate a BDF or a TTF from it')],
  [/^version https:\/\/git-lfs/, { what: 'a Git LFS pointer', advice: 'fetch the file with git lfs pull' }],
  [/^(<!--[^>]*>\s*)*<(!doctype html|html[\s>])/i, KINDS.html],
  [/^(<[?!][^<]*)*<svg[\s>]/i, image('an SVG')],
  [/^P[1-7]\s+(#|\d+\s+\d|WIDTH)/, image('a Netpbm')],
  [/^\/\* XPM/, image('an XPM')],
  [/^#define \S*width \d/, image('an XBM')],
];

// Bare colors, cells or glyphs could start with one of these by chance.
const HINTS: Table = [
  [/^\0\0[\x01\x02]\0[^\0]\0/, image('an ICO')],
  [/^\xff\x0a/, image('a JPEG XL')],
  [/^\0\0\x01\0\0.{7}\0\0/s, font('a Mac resource file (dfont)', TO_OTF)],
  [/^\0\0\x03\xf3/, font('an Amiga font or program')],
  [/^\xf7[\x59\x83]/, font('a TeX font (PK or GF)')],
  [/^\x1f\x9d/, archive('Unix compress')],
  [/^\x55\xaa/, KINDS.bios],
  [/^(\xef\xbb\xbf)?\s*(GIMP Palette|JASC-PAL|;\s*paint\.net|(#?[\da-f]{6}(\s+|$)){2})/i, KINDS.palette],
];

const find = (table: Table, head: string): FileKind | undefined =>
  table.find(([signature]) => signature.test(head))?.[1];

/** The kind that a file's signature proves. A loader that takes any text may ask this before it reads. */
export function kindBySignature(bytes: Uint8Array): FileKind | undefined {
  return find(SIGNATURES, headOf(bytes));
}

/** The same, or else the kind that the start of its text shows. */
export function kindByContent(bytes: Uint8Array): FileKind | undefined {
  return kindBySignature(bytes) ?? find(TEXTS, decodeText(bytes.subarray(0, 4096)).trimStart());
}

/** The same, or else a likely kind. This is only for a file that could not be read. */
export function likelyKind(bytes: Uint8Array): FileKind | undefined {
  return kindByContent(bytes) ?? find(HINTS, headOf(bytes));
}

/** A kind and the advice for it, as the end of one sentence and the whole of another. */
export function withAdvice({ what }: FileKind, advice: string | undefined): string {
  return advice ? `${what}. ${advice[0].toUpperCase()}${advice.slice(1)}` : what;
}
