import { packBackground, packForeground, type Style } from '../grid/style.ts';
import { styleCodes } from './pen.ts';

const RESET = '\x1b[0m';

/** Text wrapped in the escapes for a style, for `write` and the typesetter. Styled texts can be nested. */
export function styled(text: string | number, style: Style): string {
  const codes = styleCodes(packForeground(style), packBackground(style));
  if (codes === '') return String(text);
  const start = `\x1b[${codes.slice(1)}m`;
  return start + String(text).replaceAll(RESET, RESET + start) + RESET;
}
