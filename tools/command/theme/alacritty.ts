import { parse, TomlError } from 'smol-toml';
import { COLOR_NAMES } from '../../../framework/grid/color.ts';
import { PixtermError } from '../../../framework/platform/errors.ts';
import { member, type Role, type Scheme } from './scheme.ts';

/** The scheme in Alacritty's settings, which are the same in TOML and in its older YAML. */
export function readAlacritty(settings: unknown): Scheme[] {
  const setting = (role: Role) => {
    const path =
      typeof role === 'number'
        ? ['colors', role < 8 ? 'normal' : 'bright', COLOR_NAMES[role % 8]]
        : ['colors', role === 'cursor' ? role : 'primary', role];
    return { key: path.join('.'), value: path.reduce(member, settings) };
  };
  return [{ setting }];
}

export function parseToml(text: string, file: string): unknown {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new PixtermError(error.message.split('\n')[0], { file, line: error.line });
  }
}
