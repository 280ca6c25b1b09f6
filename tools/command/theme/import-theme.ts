import { basename } from 'node:path';
import { hasSignature } from '../../../framework/formats/byte-reader.ts';
import { kindOfUnread, otherKindOf } from '../../../framework/formats/palette/other-kinds.ts';
import { isPalette, readPalette } from '../../../framework/formats/palette/read-palette.ts';
import { decodeText, decodeWholeText } from '../../../framework/platform/decode-text.ts';
import { PixtermError, quote } from '../../../framework/platform/errors.ts';
import { checkFileSize } from '../../../framework/platform/file-size.ts';
import type { SourceFile } from '../../../framework/platform/files.ts';
import { LIMITS } from '../../../framework/platform/limits.ts';
import type { Theme } from '../../../framework/theme/theme.ts';
import { schemeOfPalette } from './from-palette.ts';
import { readSchemes } from './read-schemes.ts';
import { type Role, type Scheme, toTheme } from './scheme.ts';

/** What `pixterm theme import` may be told. */
export interface ImportOptions {
  name?: string;
  /** Which of a file's schemes to take. */
  scheme?: string;
}

const FORMATS =
  'The formats are Windows Terminal, iTerm2, Alacritty, kitty, WezTerm, foot, Ghostty, Tilix, VS Code, Xresources, base16 and game palettes';

/** A name in the manner of the bundled themes', such as `gruvbox_dark`, which is also safe for a file. */
export function slugOf(name: string): string {
  const words = name
    .toLowerCase()
    .replaceAll('+', ' plus ')
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['imported'];
  const slug = [...words.join('_')].slice(0, 60).join('');
  // Windows keeps these names for devices.
  return /^(con|prn|aux|nul|com\d|lpt\d)$/.test(slug) ? `${slug}_theme` : slug;
}

function choose(schemes: Scheme[], wanted: string | undefined, file: string): Scheme {
  const labelOf = ({ name, variant }: Scheme): string => name ?? variant ?? '';
  const unasked = schemes.length === 1 ? schemes[0] : schemes.find(({ isActive }) => isActive);
  const chosen =
    wanted === undefined ? unasked : schemes.find((each) => slugOf(labelOf(each)) === slugOf(wanted));
  if (chosen) return chosen;
  if (schemes.length === 0) throw new PixtermError('holds no colour scheme', { file });
  const problem = wanted === undefined ? `holds ${schemes.length} schemes` : `has no scheme ${quote(wanted)}`;
  const names = schemes.map((each) => quote(labelOf(each))).join(', ');
  throw new PixtermError(`${problem}. Choose with --scheme from: ${names}`, { file });
}

/** Whether a reader found nothing at all, as in JSON or XML that is about something else. */
function isEmpty({ base, setting }: Scheme): boolean {
  const roles: Role[] = ['foreground', 'background', ...Array(16).keys()];
  return !base && roles.every((role) => setting(role).value === undefined);
}

function noColors(source: SourceFile): PixtermError {
  const kind = kindOfUnread(source);
  const reason = kind
    ? `found no terminal colours: this is ${kind}`
    : `found no terminal colours in it. ${FORMATS}`;
  return new PixtermError(reason, { file: source.name });
}

function readScheme(source: SourceFile, options: ImportOptions): Scheme {
  const { name: file, bytes } = source;
  if (isPalette(source)) return schemeOfPalette(readPalette(source));
  const isBinary = decodeText(bytes.subarray(0, 4096)).includes('\0') && !hasSignature(bytes, 'bplist');
  const isLarge = bytes.length > LIMITS.themeImportBytes;
  if (isBinary || otherKindOf(source) || (isLarge && kindOfUnread(source))) throw noColors(source);
  checkFileSize(bytes.length, file, LIMITS.themeImportBytes);
  let scheme: Scheme | undefined;
  try {
    // Text that was copied from a web page has no-break spaces.
    const schemes = readSchemes(decodeText(bytes).replaceAll('\u00a0', ' '), file);
    if (!schemes || (schemes.length > 0 && schemes.every(isEmpty))) throw noColors(source);
    scheme = choose(schemes, options.scheme, file);
    return scheme;
  } finally {
    // An unknown code page does no harm in a comment, but it may be what spoilt the name or the syntax.
    const isSpoilt = scheme
      ? options.name === undefined && scheme.name?.includes('\ufffd')
      : !bytes.includes(0) && !kindOfUnread(source);
    if (isSpoilt) decodeWholeText(bytes, file);
  }
}

/** Another program's colour scheme, or a game palette, as a theme. */
export function importTheme(source: SourceFile, options: ImportOptions = {}): Theme {
  const scheme = readScheme(source, options);
  const stem = basename(source.name).replace(/(?<=.)(\.[a-z][\w-]*)+$/i, '');
  return toTheme(
    scheme,
    options.name ?? slugOf(scheme.name || `${stem} ${scheme.variant ?? ''}`),
    source.name,
  );
}
