import { COLOR_NAMES } from '../../../framework/grid/color.ts';
import { member, nameIn, type Role, type Scheme } from './scheme.ts';

function schemeOf(json: unknown): Scheme {
  return {
    name: nameIn(json, 'name'),
    setting(role: Role) {
      const name = typeof role === 'number' ? COLOR_NAMES[role] : role === 'cursor' ? 'cursorColor' : role;
      const key = name.replace('magenta', 'purple').replace('Magenta', 'Purple');
      return { key, value: member(json, key) ?? member(json, name) };
    },
  };
}

/** The schemes in Windows Terminal's JSON: one, a list of them, or a whole settings.json. */
export function readWindowsTerminal(json: unknown): Scheme[] {
  const isSettings = member(json, 'profiles') !== undefined;
  return [member(json, 'schemes') ?? (isSettings ? [] : json)].flat().map(schemeOf);
}
