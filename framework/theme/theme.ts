import { PixtermError, quote } from '../platform/errors.ts';
import { isRecord, parseJson } from '../platform/json.ts';

/** The colours of the grid. Each is `'#rrggbb'`. */
export interface Theme {
  /** What the theme is chosen by. */
  readonly name: string;
  /** The colour of text that has none of its own. */
  readonly foreground: string;
  /** The colour behind cells that have none of their own. */
  readonly background: string;
  /** The cursor's colour; the foreground when absent. */
  readonly cursor?: string;
  /** Colours 0 to 15: black, red, green, yellow, blue, magenta, cyan and white, then their bright forms. */
  readonly palette: readonly string[];
}

/** The version of the theme format. A file that states none has this one's first. */
export const THEME_VERSION = 1;

/** Checks a theme, given as an object or as a JSON file's text or bytes, and tidies its colours. */
export function parseTheme(source: unknown, file?: string): Theme {
  const isFile = typeof source === 'string' || source instanceof Uint8Array;
  const json = isFile ? parseJson(source, file) : source;
  const fail = (key: string, expected: string, value: unknown): never => {
    const found = value === undefined ? 'is missing' : `is ${quote(value)}`;
    throw new PixtermError(`${key} must be ${expected}, but ${found}`, { file });
  };
  if (!isRecord(json)) return fail('a theme', 'an object', json);

  const fields = new Map(Object.entries(json).map(([key, value]) => [key.trim().toLowerCase(), value]));
  const color = (key: string, value: unknown = fields.get(key)): string => {
    const digits =
      typeof value === 'string' && /^#([\da-f]{3}|[\da-f]{6})$/.exec(value.trim().toLowerCase())?.[1];
    if (!digits) return fail(`theme key "${key}"`, 'a colour such as "#ff8800"', value);
    return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
  };

  const version = fields.get('version') ?? THEME_VERSION;
  const name = fields.get('name');
  const palette = fields.get('palette');
  if (Number(version) !== THEME_VERSION) {
    return fail('theme key "version"', `${THEME_VERSION} for this version of pixterm`, version);
  }
  if (typeof name !== 'string' || !name.trim() || /\p{Cc}/u.test(name.trim())) {
    return fail('theme key "name"', 'a line of text', name);
  }
  if (!Array.isArray(palette)) return fail('theme key "palette"', 'a list of 16 colours', palette);
  if (palette.length !== 16) return fail('the length of theme key "palette"', '16', palette.length);

  return Object.freeze({
    name: name.trim(),
    foreground: color('foreground'),
    background: color('background'),
    ...(fields.get('cursor') != null && { cursor: color('cursor') }),
    palette: Object.freeze(Array.from(palette, (value, index) => color(`palette[${index}]`, value))),
  });
}
