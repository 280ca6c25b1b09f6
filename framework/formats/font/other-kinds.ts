import { PixtermError } from '../../platform/errors.ts';
import type { SourceFile } from '../../platform/files.ts';
import { hasSignature } from '../byte-reader.ts';
import { type FileKind, KINDS, withAdvice } from '../file-kind.ts';
import { unreadKind } from '../unread-kind.ts';

const KNOWN =
  'BDF, PCF, PSF, FON, FNT, Unifont .hex, a ROM dump, BMFont, TXTF, tml, gltext, an image, TTF, OTF, TTC, WOFF, WOFF2 or EOT';

function adviceFor(kind: FileKind): string | undefined {
  const { family, loader, advice } = kind;
  if (loader)
    return `load it with ${loader} from pixterm/art${kind === KINDS.xbin ? '; its font is art.font' : ''}`;
  if (family === 'image') return 'it is not read, so save it as PNG';
  if (family === 'art') return 'it is not read, so save it as XBin, for loadAnsi';
  return advice ?? (family === 'font' ? 'it is not read, so use a BDF, PSF or TTF version of it' : undefined);
}

function describe(file: SourceFile): string {
  const { bytes, name } = file;
  if (bytes.length === 0) return 'empty';
  if (hasSignature(bytes, '# combine partial fonts'))
    return "a list of partial fonts for Linux's setfont. It has no glyphs of its own, so use a whole PSF font";
  // FIGlet's fonts are often zipped under their own ending.
  const kind = /\.[ft]lf$/i.test(name) && bytes[0] === 0x50 ? KINDS.figlet : unreadKind(file);
  // What only starts like a file that loadFont reads is damaged, and has no other loader.
  if (kind && kind.loader !== 'loadFont' && kind.loader !== 'loadPicture')
    return withAdvice(kind, kind === KINDS.bios ? undefined : adviceFor(kind));
  const mayBeDump = bytes.length % 256 === 0 || /\.(f\d\d?|rom|bin)(\.gz)?$/i.test(name);
  const advice = `. As a ROM dump, its ${bytes.length} bytes do not read as text; if it is one, give format "rom" and "tileHeight"`;
  return `in no known font format: ${KNOWN}${mayBeDump ? advice : ''}`;
}

/** The error for a file in no format that is read, which says what it is instead where that is known. */
export function unknownFormat(file: SourceFile): PixtermError {
  return new PixtermError(`the file is ${describe(file)}`, { file: file.name, offset: 0 });
}

/** What a file that is no outline font is instead, with advice, where that is known. */
export function insteadOfOutline(file: SourceFile): string | undefined {
  const kind = unreadKind(file);
  if (kind?.loader === 'loadFont') return withAdvice(kind, 'load it with loadFont');
  if (kind?.family === 'image')
    return withAdvice(kind, kind.loader && 'if it is a sheet of glyphs, load it with loadFont');
  return kind && withAdvice(kind, adviceFor(kind));
}
