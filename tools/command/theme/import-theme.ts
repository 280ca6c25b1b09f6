import { basename } from 'node:path';
import { decodeText, decodeWholeText } from '../../../framework/platform/decode-text.ts';
import { PixtermError, quote } from '../../../framework/platform/errors.ts';
import { checkFileSize } from '../../../framework/platform/file-size.ts';
import type { SourceFile } from '../../../framework/platform/files.ts';
import { parseJson } from '../../../framework/platform/json.ts';
import { LIMITS } from '../../../framework/platform/limits.ts';
import { parseTheme, type Theme } from '../../../framework/theme/theme.ts';
import { parseToml, readAlacritty } from './alacritty.ts';
import { parseYaml, readBase16 } from './base16.ts';
import { readItermColors, readItermProfile } from './iterm.ts';
import { readKitty, readXresources } from './line-formats.ts';
import { member, type Role, type Scheme, toTheme } from './scheme.ts';
import { readWindowsTerminal } from './windows-terminal.ts';

/** What `pixterm theme import` may be told. */
export interface ImportOptions {
  name?: string;
  /** Which of a file's schemes to take. */
  scheme?: string;
}

function readOwnTheme(json: unknown, file: string): Scheme[] {
  const theme = parseTheme(json, file);
  const setting = (role: Role) => ({
    key: String(role),
    value: typeof role === 'number' ? theme.palette[role] : theme[role],
  });
  return [{ name: theme.name, setting }];
}

function readJson(text: string, file: string): Scheme[] {
  // A scheme that was cut out of a list often comes with its comma.
  const json = parseJson(text.trimEnd().replace(/,$/, ''), file);
  const profiles = [member(json, 'Profiles') ?? json].flat();
  if (Array.isArray(member(json, 'palette'))) return readOwnTheme(json, file);
  if (/"\s*base00\s*"/i.test(text)) return readBase16(json);
  return /Ansi 0 Color/i.test(text) ? profiles.flatMap(readItermProfile) : readWindowsTerminal(json);
}

/** Finds the format from the content, since these files go by all kinds of names. */
function readSchemes(text: string, file: string): Scheme[] {
  const rows = text.split('\n').map((row) => row.trim());
  const has = (pattern: RegExp): boolean => rows.some((row) => pattern.test(row));
  if (text.startsWith('bplist')) {
    throw new PixtermError('a binary property list. Turn it into XML with: plutil -convert xml1 FILE', {
      file,
    });
  }
  if (text.trimStart().startsWith('<')) return readItermColors(text, file);
  if (has(/^["']?base0[\da-f]["']?\s*:/i) && !has(/^\{/)) return readBase16(parseYaml(text, file));
  if (has(/^(\[\s*colors\b|colors\s*[.=])/i)) return readAlacritty(parseToml(text, file));
  if (has(/^colors\s*:/i)) return readAlacritty(parseYaml(text, file));
  if (has(/^[\w.*?-]*color\d+\s*:/i)) return readXresources(text);
  if (has(/^color\d+\s/i)) return readKitty(text);
  if (has(/^(\{|\[\s*(\{|$))/)) return readJson(text, file);
  throw new PixtermError(
    'found no terminal colours in it. The formats are Windows Terminal, iTerm2, Alacritty, kitty, Xresources and base16',
    { file },
  );
}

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
  const matches = schemes.filter(({ name }) => wanted === undefined || slugOf(name ?? '') === slugOf(wanted));
  if (matches.length === 1 || (wanted !== undefined && matches.length > 0)) return matches[0];
  if (schemes.length === 0) throw new PixtermError('holds no colour scheme', { file });
  const problem = wanted === undefined ? `holds ${schemes.length} schemes` : `has no scheme ${quote(wanted)}`;
  const names = schemes.map(({ name }) => quote(name ?? '')).join(', ');
  throw new PixtermError(`${problem}. Choose with --scheme from: ${names}`, { file });
}

/** Another program's colour scheme as a theme. */
export function importTheme({ name: file, bytes }: SourceFile, options: ImportOptions = {}): Theme {
  checkFileSize(bytes.length, file, LIMITS.themeImportBytes);
  let scheme: Scheme | undefined;
  try {
    // Text that was copied from a web page has no-break spaces.
    scheme = choose(readSchemes(decodeText(bytes).replaceAll('\u00a0', ' '), file), options.scheme, file);
  } finally {
    // An unknown code page does no harm in a comment, but it may be what spoilt the name or the syntax.
    const isSpoilt = scheme
      ? options.name === undefined && scheme.name?.includes('\ufffd')
      : !bytes.includes(0);
    if (isSpoilt) decodeWholeText(bytes, file);
  }
  const stem = basename(file).replace(/(?<=.)(\.[a-z][\w-]*)+$/i, '');
  return toTheme(scheme, options.name ?? slugOf(scheme.name || stem), file);
}
