import type { Style } from '../../grid/style.ts';
import type { AnsiOptions } from './ans-options.ts';
import { Art } from './art.ts';
import { dosColors } from './dos-pen.ts';

/** A copy of a PC's text memory, which is what BIN and XBin files hold. */
export interface TextScreen {
  columns: number;
  /** A character's code and then its attribute, for each cell. */
  cells: Uint8Array;
  /** The character of each code. With 512, an attribute's bright bit picks the second half. */
  characters: ArrayLike<string>;
  /** Sixteen colors in the order of attributes, if they are not VGA's. */
  palette?: readonly number[];
}

const BRIGHT = 8;
const BLINK = 0x80;

/** A PC counts blue, green, red and ANSI counts red, green, blue, so this converts either way. */
const swapped = (color: number): number => (color & 0b1010) | ((color & 1) << 2) | ((color >> 2) & 1);

/** The picture that a text screen shows. */
export function drawTextScreen(
  { columns, cells, characters, palette }: TextScreen,
  options: AnsiOptions,
): Art {
  const ordered = palette?.map((_, index) => palette[swapped(index)]);
  const styles = Array.from({ length: 256 }, (_, attribute): Style => {
    const blink = !options.ice && attribute >= BLINK;
    const bg = (blink ? attribute - BLINK : attribute) >> 4;
    return { ...dosColors(swapped(attribute & 15), swapped(bg), options, ordered), blink };
  });
  const count = cells.length >> 1;
  const art = new Art(columns, Math.ceil(count / columns));
  art.clear({ bg: styles[0].bg });
  for (let cell = 0; cell < count; cell++) {
    const attribute = cells[cell * 2 + 1];
    const code = cells[cell * 2] + (characters.length > 256 && attribute & BRIGHT ? 256 : 0);
    const char = characters[code] === '\0' ? ' ' : characters[code];
    if (char !== ' ' || styles[attribute].bg !== null)
      art.put(cell % columns, Math.floor(cell / columns), char, styles[attribute]);
  }
  return art;
}
