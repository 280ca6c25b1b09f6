import { parse, YAMLError } from 'yaml';
import { messageOf, PixtermError } from '../../../framework/platform/errors.ts';
import { member, nameIn, type Role, type Scheme } from './scheme.ts';

/** The base behind each of a terminal's colours, as base16's own shell templates have it. */
const BASES = '00 08 0B 0A 0D 0E 0C 05 03 08 0B 0A 0D 0E 0C 07'.split(' ');
/** base24 adds bright red, green, yellow, blue, magenta and cyan. */
const BRIGHT_BASES = '12 14 13 16 17 15'.split(' ');

/** The scheme in a base16 or base24 file, flat or with a `palette`. */
export function readBase16(document: unknown): Scheme[] {
  const colors = member(document, 'palette') ?? document;
  const base = (number: string) => ({ key: `base${number}`, value: member(colors, `base${number}`) });
  const setting = (role: Role) => {
    if (typeof role !== 'number') return base(role === 'background' ? '00' : '05');
    const bright = base(BRIGHT_BASES[role - 9] ?? BASES[role]);
    return bright.value === undefined ? base(BASES[role]) : bright;
  };
  return [{ name: nameIn(document, 'name') ?? nameIn(document, 'scheme'), setting }];
}

export function parseYaml(text: string, file: string): unknown {
  try {
    // Every value stays text: an unquoted 000000 or 12e456 is a colour, not a number.
    return parse(text, { schema: 'failsafe', merge: true, uniqueKeys: false, logLevel: 'error' });
  } catch (error) {
    const line = error instanceof YAMLError ? error.linePos?.[0].line : undefined;
    throw new PixtermError(`not valid YAML: ${messageOf(error).replace(/ at line [\s\S]*/, '')}`, {
      file,
      line,
    });
  }
}
