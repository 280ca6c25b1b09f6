import type { Parameters } from '../../ansi/parser.ts';
import { Pen } from '../../ansi/pen.ts';
import { COLOR_MASK, PALETTE, rgb, TRUE_COLOR } from '../../grid/color.ts';
import { BLINK, BOLD, HIDDEN, INVERSE, type Style, UNDERLINE } from '../../grid/style.ts';
import type { AnsiOptions } from './ans-options.ts';

const BLACK = 0;
const BROWN = 3;
const GREY = 7;
const BRIGHT = 8;

function vgaColor(index: number): number {
  const level = (bit: number): number => (index & bit ? 0xaa : 0) + (index & BRIGHT ? 0x55 : 0);
  return rgb(level(1), index === BROWN ? 0x55 : level(2), level(4));
}

/** How two colors are shown, each an index in ANSI's order or as `rgb()` gives it. `palette` replaces VGA's sixteen. */
export function dosColors(
  fg: number,
  bg: number,
  { colors, transparent }: AnsiOptions,
  palette?: readonly number[],
): Style {
  const themed = colors === 'theme';
  const shown = (color: number): number =>
    themed || color & TRUE_COLOR || color > 15 ? color : (palette?.[color] ?? vgaColor(color));
  return {
    fg: themed && fg === GREY ? null : shown(fg),
    bg: (themed || transparent) && bg === BLACK ? null : shown(bg),
  };
}

/** A palette index, or a colour as `rgb()` gives it. */
function colorIn(word: number, fallback: number): number {
  return word & PALETTE ? word & 0xff : word & COLOR_MASK || fallback;
}

/** The pen of a PC's text screen, where bold brightens the text and iCE blinking brightens the background. */
export class DosPen {
  style: Style = {};
  private readonly pen = new Pen();
  /** PabloDraw's 24-bit background and foreground, which lie over the 16-colour ones until those change. */
  private readonly exact = [0, 0];

  constructor(private readonly options: AnsiOptions) {
    this.restyle();
  }

  /** Applies `CSI … m`. */
  apply(parameters: Parameters): void {
    const { pen, exact } = this;
    pen.apply(parameters);
    for (const code of parameters.values.subarray(0, parameters.length)) {
      if (code === 0 || code === 5 || (code >= 40 && code <= 49) || code >= 100) exact[0] = 0;
      if (code <= 1 || (code >= 30 && code <= 39) || (code >= 90 && code <= 97)) exact[1] = 0;
    }
    this.restyle();
  }

  /** Applies `CSI 0;r;g;b t` for the background or `CSI 1;r;g;b t` for the text. */
  applyExact(parameters: Parameters): void {
    if (parameters.length < 4 || parameters.at(0) > 1) return;
    this.exact[parameters.at(0)] = rgb(parameters.at(1), parameters.at(2), parameters.at(3));
    this.restyle();
  }

  private restyle(): void {
    const { pen, exact } = this;
    const { ice } = this.options;
    let fg = exact[1] || colorIn(pen.fg, GREY);
    let bg = exact[0] || colorIn(pen.bg, BLACK);
    if (pen.bg & INVERSE) [fg, bg] = [bg, fg];
    if (pen.fg & BOLD && fg < BRIGHT) fg += BRIGHT;
    if (pen.bg & BLINK && ice && bg < BRIGHT) bg += BRIGHT;
    this.style = {
      ...dosColors(fg, bg, this.options),
      blink: !ice && (pen.bg & BLINK) !== 0,
      hidden: (pen.bg & HIDDEN) !== 0,
      underline: (pen.fg & UNDERLINE) !== 0,
    };
  }
}
