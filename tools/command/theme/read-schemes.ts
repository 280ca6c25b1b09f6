import { PixtermError } from '../../../framework/platform/errors.ts';
import { parseJson } from '../../../framework/platform/json.ts';
import { parseTheme } from '../../../framework/theme/theme.ts';
import { parseToml, readAlacritty } from './alacritty.ts';
import { readFoot, readGhostty } from './assignments.ts';
import { parseYaml, readBase16 } from './base16.ts';
import { readItermColors, readItermProfile } from './iterm.ts';
import { readKitty, readXresources } from './line-formats.ts';
import { member, type Role, type Scheme } from './scheme.ts';
import { isTilix, readTilix } from './tilix.ts';
import { isVsCode, readVsCode } from './vscode.ts';
import { readWezTerm, readWezTermLua } from './wezterm.ts';
import { readWindowsTerminal } from './windows-terminal.ts';

/** Programs whose schemes are not read, by a line that only they have. */
const OTHER_PROGRAMS: [line: RegExp, program: string][] = [
  [/^\[Color0(Intense)?\]/, 'Konsole'],
  [/^ColorPalette\s*=/, 'Xfce Terminal'],
  [/^BoldBlack\s*=/, 'mintty'],
  [/^"Colour0"\s*=/, 'PuTTY'],
  [/^color0\s*=/, 'Termite'],
  [/^<key>ANSIRedColor</, "Apple's Terminal"],
  [/^<key>scope</, 'TextMate or Sublime Text'],
];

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
  const cut = text.trimEnd().replace(/,$/, '');
  // Settings are often shared without the braces around them.
  const json = parseJson(/^(\s*\/\/.*\n)*\s*"/.test(cut) ? `{${cut}\n}` : cut, file);
  const profiles = [member(json, 'Profiles') ?? json].flat();
  const palette = member(json, 'palette');
  if (Array.isArray(palette)) return isTilix(json) ? readTilix(json, palette) : readOwnTheme(json, file);
  if (/"\s*base00\s*"/i.test(text)) return readBase16(json);
  if (isVsCode(text)) return readVsCode(json);
  return /Ansi 0 Color/i.test(text) ? profiles.flatMap(readItermProfile) : readWindowsTerminal(json);
}

/** Finds the format from the content, since these files go by all kinds of names. */
export function readSchemes(text: string, file: string): Scheme[] | undefined {
  const rows = text.split('\n').map((row) => row.trim());
  const has = (pattern: RegExp): boolean => rows.some((row) => pattern.test(row));
  if (text.startsWith('bplist')) {
    throw new PixtermError('a binary property list. Turn it into XML with: plutil -convert xml1 FILE', {
      file,
    });
  }
  const other = OTHER_PROGRAMS.find(([line]) => has(line))?.[1];
  if (other)
    throw new PixtermError(
      `this is a scheme for ${other}, which is not read. Most are also published for kitty or iTerm2`,
      { file },
    );
  if (text.trimStart().startsWith('<')) return readItermColors(text, file);
  if (has(/^["']?base0[\da-f]["']?\s*:/i) && !has(/^\{/)) return readBase16(parseYaml(text, file));
  if (has(/^(regular|bright)[0-7]\s*=|^\[colors(-dark|-light|2)\]|^include\s*=\s*[~/]/i))
    return readFoot(text);
  // TOML has a [colors] section too, but puts quotes around these values.
  if (has(/^\[colors\]/) && has(/^(foreground|background|font|term|pad)\s*=\s*\w/)) return readFoot(text);
  if (has(/^palette\s*=\s*"?\w+\s*=/i)) return readGhostty(text);
  if (
    has(/^(local\s+\w+\s*=|return\s*\{|config\.\w+\s*=)|\bansi\s*=\s*\{/) &&
    /ansi|wezterm|color_scheme/.test(text)
  )
    return readWezTermLua(text);
  if (has(/^(colors\.)?ansi\s*=\s*\[/i)) return readWezTerm(parseToml(text, file));
  if (has(/^(\[\s*colors\b|colors\s*[.=])/i)) return readAlacritty(parseToml(text, file));
  if (has(/^colors\s*:/i)) return readAlacritty(parseYaml(text, file));
  if (has(/^[\w.*?-]*color\d+\s*:/i)) return readXresources(text);
  if (has(/^color\d+\s/i)) return readKitty(text);
  if (has(/^(\{|\[\s*(\{|$))/) || isVsCode(text)) return readJson(text, file);
  return has(/^(theme|config-file|background|foreground)\s*=/) && !has(/^\[/) ? readGhostty(text) : undefined;
}
