import { COLOR_NAMES, parseHex } from '../../../framework/grid/color.ts';
import { isRecord } from '../../../framework/platform/json.ts';
import { contrast } from '../../../framework/widgets/colors.ts';
import { parseColor } from './parse-color.ts';
import { member, nameIn, type Role, type Scheme, type Setting } from './scheme.ts';

/** What VS Code shows where a theme is silent: colors 0 to 15, the text and the background. */
const DEFAULTS = {
  dark: '000000 cd3131 0dbc79 e5e510 2472c8 bc3fbc 11a8cd e5e5e5 666666 f14c4c 23d18b f5f543 3b8eea d670d6 29b8db e5e5e5 cccccc 1e1e1e',
  light:
    '000000 cd3131 107c10 949800 0451a5 bc05bc 0598bc 555555 666666 cd3131 14ce14 b5ba00 0451a5 bc05bc 0598bc a5a5a5 333333 ffffff',
};

/** The keys that may hold a role, the first of which wins. */
function keysOf(role: Role): string[] {
  if (role === 'cursor') return ['terminalCursor.foreground'];
  if (role === 'foreground') return ['terminal.foreground', 'editor.foreground', 'foreground'];
  if (role === 'background') return ['terminal.background', 'panel.background', 'editor.background'];
  return [`terminal.ansi${COLOR_NAMES[role][0].toUpperCase()}${COLOR_NAMES[role].slice(1)}`];
}

function settingIn(layers: unknown[], role: Role): Setting {
  const found = keysOf(role).flatMap((key) => layers.map((colors) => ({ key, value: member(colors, key) })));
  // A color that is wholly transparent shows the one behind it.
  const isSet = ({ value }: Setting): boolean =>
    !!value && !/^(#(.{3}0|.{6}00)|default)$/.test(String(value));
  return found.find(isSet) ?? { key: found[0].key, value: undefined };
}

function readTheme(theme: unknown): Scheme {
  const layers = [member(theme, 'colors')];
  const base = nameIn(theme, 'include');
  const behind = parseColor(settingIn(layers, 'background').value);
  const isLight = behind ? contrast(parseHex(behind), 0) > 8 : /light/i.test(nameIn(theme, 'type') ?? '');
  const defaults = DEFAULTS[isLight ? 'light' : 'dark'].split(' ');
  const setting = (role: Role): Setting => {
    const own = settingIn(layers, role);
    if (own.value !== undefined || base || role === 'cursor') return own;
    return { ...own, value: defaults[typeof role === 'number' ? role : role === 'foreground' ? 16 : 17] };
  };
  return { name: nameIn(theme, 'name'), base, setting };
}

/** Whether JSON text is a color theme or the settings of VS Code. */
export function isVsCode(text: string): boolean {
  return /"\s*(workbench\.color\w+|terminal\.ansi\w+|editor\.background|tokenColors)\s*"\s*:/i.test(text);
}

/** The schemes in a VS Code color theme, or in settings, which may have some for each theme in brackets. */
export function readVsCode(json: unknown): Scheme[] {
  if (member(json, 'colors') ?? member(json, 'tokenColors')) return [readTheme(json)];
  const settings = member(json, 'settings') ?? json;
  const colors = member(settings, 'workbench.colorCustomizations') ?? settings;
  const active = nameIn(settings, 'workbench.colorTheme');
  const scoped = Object.entries(isRecord(colors) ? colors : {}).flatMap(([key, own]) =>
    [...key.matchAll(/\[([^[\]]+)\]/g)].map(([, name]) => ({
      name,
      base: name,
      isActive: name === active,
      setting: (role: Role) => settingIn([own, colors], role),
    })),
  );
  const general: Scheme = { base: active, setting: (role) => settingIn([colors], role) };
  const hasPalette = ({ setting }: Scheme): boolean => setting(1).value !== undefined;
  const usable = scoped.filter(hasPalette);
  if (usable.length > 0 && !hasPalette(general)) return usable;
  return [...usable, { ...general, isActive: true }];
}
