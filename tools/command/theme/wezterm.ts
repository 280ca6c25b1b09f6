import { rgb, toHex } from '../../../framework/grid/color.ts';
import { readCssColor } from '../../../framework/grid/css-color.ts';
import { readLuaValues } from './lua-values.ts';
import { member, nameIn, type Role, type Scheme, type Setting } from './scheme.ts';

/** The keys that lead to a role. Lists count from 1, as in Lua. */
function pathOf(role: Role): [key: string, index?: number] {
  if (typeof role === 'number') return [role < 8 ? 'ansi' : 'brights', (role % 8) + 1];
  return [role === 'cursor' ? 'cursor_bg' : role];
}

/** WezTerm's names are those of CSS, and it has its own way to write a hue. */
function toSetting([key, index]: [string, number?], value: unknown, line?: number): Setting {
  const css = String(value)
    .trim()
    .toLowerCase()
    // Our table of names leaves out the palette's own, and X11 has another green.
    .replace(/^green$/, '#008000')
    .replace(/^hsl:(.*)/, 'hsl($1)');
  const [red, green, blue] = readCssColor(css) ?? [];
  const color = red === undefined ? value : toHex(rgb(red, green, blue));
  return { key: index ? `${key}[${index}]` : key, value: color, line };
}

/** The scheme in one of WezTerm's TOML files. */
export function readWezTerm(document: unknown): Scheme[] {
  const setting = (role: Role): Setting => {
    const [key, index] = pathOf(role);
    const value = member(member(document, 'colors'), key);
    return toSetting([key, index], index && Array.isArray(value) ? value[index - 1] : value);
  };
  return [{ name: nameIn(member(document, 'metadata'), 'name'), setting }];
}

/** The schemes in a wezterm.lua: each table that has an `ansi` list. */
export function readWezTermLua(text: string): Scheme[] {
  const values = readLuaValues(text);
  const paths = [...values.keys()];
  const base = values.get(paths.findLast((path) => /(^|\0)color_scheme$/.test(path)) ?? '')?.value;
  const tables = paths
    .filter((path) => path.endsWith('\0ansi\x001'))
    .map((path) => path.split('\0').slice(0, -2));
  const schemes = tables.map((table, number): Scheme => {
    const setting = (role: Role): Setting => {
      const { value, line } = values.get([...table, ...pathOf(role)].join('\0')) ?? {};
      return toSetting(pathOf(role), value, line);
    };
    const last = table[table.length - 1];
    if (table.at(-2) === 'color_schemes') return { name: last, isActive: last === base, setting };
    // `colors` overrides the chosen scheme, and other tables are only values that the script may use.
    const variant = tables.length === 1 ? undefined : /^\d+$/.test(last) ? String(number + 1) : last;
    return { variant, base, isActive: last === 'colors' && table.length > 1, setting };
  });
  return schemes.length > 0 ? schemes : [{ base, setting: (role) => toSetting(pathOf(role), undefined) }];
}
