import { member, nameIn, type Role, type Scheme } from './scheme.ts';

/** Whether JSON with a `palette` is Tilix's or Black Box's. A theme of ours has no hyphens in its keys. */
export function isTilix(json: unknown): boolean {
  const keys = ['use-theme-colors', 'foreground-color', 'background-color'];
  return keys.some((key) => member(json, key) !== undefined);
}

/** The scheme in a Tilix file. */
export function readTilix(json: unknown, palette: readonly unknown[]): Scheme[] {
  const setting: Scheme['setting'] = (role: Role) => {
    if (typeof role === 'number') return { key: `palette[${role}]`, value: palette[role] };
    const key = role === 'cursor' ? 'cursor-background-color' : `${role}-color`;
    const isUsed = role !== 'cursor' || member(json, 'use-cursor-color') === true;
    return { key, value: isUsed ? member(json, key) : undefined };
  };
  return [{ name: nameIn(json, 'name'), setting }];
}
