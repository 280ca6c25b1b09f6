// biome-ignore-all lint/suspicious/noControlCharactersInRegex: signatures are made of them
import { decodeText } from '../../platform/decode-text.ts';
import { PixtermError } from '../../platform/errors.ts';
import type { SourceFile } from '../../platform/files.ts';
import { headOf } from '../byte-reader.ts';
import { otherImage } from '../image/other-images.ts';

type Kinds = [signature: RegExp, reason: string][];

const unread = (kind: string, advice = 'Use a BDF, PSF or TTF version of it.'): string =>
  `${kind}, which is not read. ${advice}`;
const archive = (kind: string): string => `${kind} archive. Unpack it first.`;
const FIGLET =
  'a FIGlet font, whose letters are made of characters. Load it with loadFiglet from pixterm/art.';
const PALETTE = 'a color palette. Load it with loadPalette from pixterm/art.';

const BINARY: Kinds = [
  [
    /^\x13TheDraw FONTS/,
    unread('a TheDraw font', 'For big titles, give a FIGlet font to loadFiglet from pixterm/art.'),
  ],
  [/^XBIN\x1a/, 'an XBin picture. Load it with loadAnsi from pixterm/art; its font is art.font.'],
  [/^(\xffFONT {3}|\xffFONT\.NT|\x7fDRFONT )/, unread('a DOS code page file (CPI)')],
  [/^[\x1a-\x20]\0.{4}\x01\0(EGA|LCD|VIDEO) {3}/s, unread('a DOS code page file (CP)')],
  [/^(\x0f[\0\x02\x03]\0[^\0][ -~]+\/\d+|\0\0\x03\xf3)/, unread('an Amiga font or program')],
  [/^PK\x08\x08BGI/, unread('a Borland stroke font (CHR)')],
  [/^FILE\0\0\0\x04PFF2/, unread('a GRUB font (PF2)')],
  [/^\xf7[\x59\x83]/, unread('a TeX font (PK or GF)')],
  [/^(RTFN|RNFT|[CFR]FNT)(\xff\xfe|\xfe\xff)/, unread('a Nintendo font')],
  [/^XNB[a-z][\x04\x05]/, unread('compiled XNA or MonoGame content', 'Load the font that it was made from.')],
  [
    /^(%!(PS-AdobeFont|FontType1|PS-Adobe-3.0 Resource-Font)|\x80\x01.{4}%!)/s,
    unread('a Type 1 font', 'Convert it to OTF.'),
  ],
  [/^\0\0\x01\0\0.{7}\0\0/s, unread('a Mac resource file (dfont)', 'Convert it to TTF.')],
  [
    /^\0\x05\x16\x07/,
    'the "._" file that macOS keeps beside another. Load the one without "._" in its name.',
  ],
  [/^%(PDF-|!PS)/, 'a PDF or PostScript document.'],
  [/^PK(\x03\x04|\x05\x06).{26}[^\0]*\.[ft]lf/s, FIGLET],
  [/^PK(\x03\x04|\x05\x06)/, archive('a zip')],
  [/^Rar!\x1a/, archive('a RAR')],
  [/^7z\xbc\xaf/, archive('a 7z')],
  [/^BZh\d1AY/, archive('a bzip2')],
  [/^\xfd7zXZ/, archive('an xz')],
  [/^\x28\xb5\x2f\xfd/, archive('a Zstandard')],
  [/^\x1f\x9d/, archive('a Unix compress (.Z)')],
  [/^..-l[hz][\dsd]-/s, archive('an LHA')],
  [/^(MSCF\0|SZDD\x88|KWAJ\x88)/, archive('a Windows setup')],
  [/^!<arch>\n/, archive('a Debian or ar')],
  [/^.{257}ustar/s, archive('a tar')],
  [/^\x7fELF/, 'a program.'],
  [/^\x55\xaa/, "a PC card's BIOS with no text-mode font in it."],
];

const TEXT: Kinds = [
  [/^[ft]lf2/, FIGLET],
  [/^(GIMP Palette|JASC-PAL|;\s*paint\.net|(#?[\da-f]{6}(\s+|$)){2})/i, PALETTE],
  [/^:[\da-f]{10,}\s*$/im, "Intel HEX, which holds a program, and not Unifont's .hex."],
  [/^SplineFontDB:/, unread('a FontForge project', 'Generate a BDF or a TTF from it.')],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, and not the font itself. Run "git lfs pull".'],
  [
    /^(<!--[^>]*>\s*)*<(!doctype html|html[\s>])/i,
    'an HTML page. If it was downloaded, get the raw file instead.',
  ],
];

const KNOWN =
  'BDF, PCF, PSF, FON, FNT, Unifont .hex, a ROM dump, BMFont, TXTF, tml, gltext, an image, TTF, OTF, TTC, WOFF, WOFF2 or EOT';

function kindOf(bytes: Uint8Array): string | undefined {
  if (bytes.length === 0) return 'empty';
  const find = (kinds: Kinds, head: string): string | undefined =>
    kinds.find(([signature]) => signature.test(head))?.[1];
  return (
    find(BINARY, headOf(bytes)) ??
    otherImage(bytes) ??
    find(TEXT, decodeText(bytes.subarray(0, 1024)).trimStart())
  );
}

/** The error for a file in no format that is read, which says what it is instead where that is known. */
export function unknownFormat({ bytes, name }: SourceFile): PixtermError {
  const mayBeDump = bytes.length % 256 === 0 || /\.(f\d\d?|rom|bin)(\.gz)?$/i.test(name);
  const advice = mayBeDump
    ? `. As a ROM dump, its ${bytes.length} bytes do not read as text; if it is one, give format "rom" and "tileHeight"`
    : '';
  const reason = kindOf(bytes) ?? `in no known font format: ${KNOWN}${advice}`;
  return new PixtermError(`the file is ${reason}`, { file: name, offset: 0 });
}
