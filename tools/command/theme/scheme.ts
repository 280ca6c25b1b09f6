import { PixtermError, quote } from '../../../framework/platform/errors.ts';
import { isRecord } from '../../../framework/platform/json.ts';
import { parseTheme, type Theme } from '../../../framework/theme/theme.ts';
import { parseColor } from './parse-color.ts';

/** A colour's job in a theme: a palette index, or one of the three others. */
export type Role = number | 'foreground' | 'background' | 'cursor';

/** What another program's file has for one role. */
export interface Setting {
  /** What that program calls it. */
  key: string;
  /** `undefined` when the file leaves it out. */
  value: unknown;
  line?: number;
}

/** One set of colours in another program's file. */
export interface Scheme {
  name?: string;
  /** What tells it from the file's other schemes, such as `light`, when it has no name. */
  variant?: string;
  /** Whether it is the one that its program would show. */
  isActive?: boolean;
  /** The theme or file that its program takes the missing colors from. */
  base?: string;
  setting(role: Role): Setting;
}

/** An object's member, whatever the letter case of its key and the spaces around it. */
export function member(record: unknown, key: string): unknown {
  const wanted = key.toLowerCase();
  return Object.entries(isRecord(record) ? record : {}).find(
    ([name]) => name.trim().toLowerCase() === wanted,
  )?.[1];
}

/** A member that holds a name. */
export function nameIn(record: unknown, key: string): string | undefined {
  const name = member(record, key);
  return typeof name === 'string' ? name.trim() : undefined;
}

/** A scheme as a theme of ours. A bright colour that it leaves out is the same as the plain one. */
export function toTheme(scheme: Scheme, name: string, file: string): Theme {
  const color = (role: Role): string => {
    const { key, value, line } = scheme.setting(role);
    if (value === undefined && typeof role === 'number' && role >= 8) return color(role - 8);
    if (value === undefined && scheme.base) {
      const reason = `${quote(key)} is not set here, but in ${quote(scheme.base)}. Import that theme's own file`;
      throw new PixtermError(reason, { file });
    }
    if (value === undefined) {
      const advice =
        "A theme needs the text, the background and the first 8 colors, and the program's defaults are not in the file. Add it, or import a complete theme";
      throw new PixtermError(`the colour ${quote(key)} is missing. ${advice}`, { file });
    }
    const hex = parseColor(value);
    if (hex) return hex;
    const script = String(value).endsWith('…') ? ' (a script is not run, so write the color out)' : '';
    const hint = value ? script : ' (where # starts a comment, a colour needs quotes)';
    throw new PixtermError(
      `${quote(key)} must be a colour such as "#ff8800", but is ${quote(value)}${hint}`,
      { file, line },
    );
  };
  // These words mean that the cursor takes its colour from the cell, which is also our default.
  const cursor = String(scheme.setting('cursor').value ?? 'none');
  const hasCursor = !/^\s*(none|cell-?(fore|back)ground)\s*$/i.test(cursor);
  return parseTheme(
    {
      name,
      palette: Array.from({ length: 16 }, (_, index) => color(index)),
      foreground: color('foreground'),
      background: color('background'),
      cursor: hasCursor ? color('cursor') : undefined,
    },
    file,
  );
}
