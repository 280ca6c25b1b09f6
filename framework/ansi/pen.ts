import { COLOR_MASK, PALETTE, TRUE_COLOR } from '../grid/color.ts';
import { BLINK, BOLD, DIM, HIDDEN, INVERSE, ITALIC, STRIKE, UNDERLINE } from '../grid/style.ts';
import type { Parameters } from './parser.ts';

// The flags that SGR 1 to 9 set and SGR 21 to 29 clear, by word.
const FOREGROUND_FLAGS = [0, BOLD, 0, ITALIC, UNDERLINE, 0, 0, 0, 0, STRIKE];
const BACKGROUND_FLAGS = [0, 0, DIM, 0, 0, BLINK, BLINK, INVERSE, HIDDEN, 0];
const UNDERLINE_COLOR = 58;

/** The style in which a stream is being written, as the two words of a cell. */
export class Pen {
  fg = 0;
  bg = 0;

  /** Applies one SGR sequence. */
  apply(parameters: Parameters): void {
    const { values, afterColon, length } = parameters;
    for (let at = 0; at < length; ) {
      const code = values[at++];
      let end = at;
      while (end < length && afterColon[end]) end++;
      if (code === 38 || code === 48 || code === UNDERLINE_COLOR)
        end = this.applyLongColor(code, parameters, at, end);
      else this.applyCode(code === 4 && end > at && values[at] === 0 ? 24 : code);
      at = end;
    }
  }

  private applyCode(code: number): void {
    if (code === 0) {
      this.fg = 0;
      this.bg = 0;
    } else if (code <= 9) {
      this.fg |= FOREGROUND_FLAGS[code];
      this.bg |= BACKGROUND_FLAGS[code];
    } else if (code === 21) {
      this.fg |= UNDERLINE;
    } else if (code >= 22 && code <= 29 && code !== 26) {
      this.fg &= ~(code === 22 ? BOLD : FOREGROUND_FLAGS[code - 20]);
      this.bg &= ~BACKGROUND_FLAGS[code - 20];
    } else if (code >= 30 && code <= 49) {
      this.setColor(code < 40, code % 10 === 9 ? 0 : PALETTE | (code % 10));
    } else if (code >= 90 && code <= 107 && code % 10 < 8) {
      this.setColor(code < 100, PALETTE | (8 + (code % 10)));
    }
  }

  /** Reads `5;n` or `2;r;g;b`, or their forms with colons, and returns the index after it. */
  private applyLongColor(code: number, parameters: Parameters, at: number, colonsEnd: number): number {
    const mode = parameters.at(at);
    if (mode === 2 && colonsEnd === at && at + 4 <= parameters.length && code !== UNDERLINE_COLOR) {
      // The usual form of a 24-bit colour, which fills whole streams and needs none of the checks below.
      const { values } = parameters;
      this.setColor(
        code === 38,
        TRUE_COLOR |
          ((values[at + 1] & 0xff) << 16) |
          ((values[at + 2] & 0xff) << 8) |
          (values[at + 3] & 0xff),
      );
      return at + 4;
    }
    const end = colonsEnd > at ? colonsEnd : at + (mode === 5 ? 2 : mode === 2 ? 4 : 1);
    if (code === UNDERLINE_COLOR) return end;
    if (mode === 5) {
      this.setColor(code === 38, PALETTE | (at + 1 < end ? parameters.at(at + 1) & 0xff : 0));
    } else if (mode === 2) {
      // The standard's colon form names a colour space first; many programs leave it out.
      const first = end - at > 4 ? at + 2 : at + 1;
      let value = 0;
      for (let i = first; i < first + 3; i++) value = (value << 8) | (i < end ? parameters.at(i) & 0xff : 0);
      this.setColor(code === 38, TRUE_COLOR | value);
    }
    return end;
  }

  private setColor(isForeground: boolean, color: number): void {
    if (isForeground) this.fg = (this.fg & ~COLOR_MASK) | color;
    else this.bg = (this.bg & ~COLOR_MASK) | color;
  }
}

function colorCodes(word: number, base: number): string {
  const index = word & 0xff;
  if (word & TRUE_COLOR) return `;${base + 8};2;${(word >> 16) & 0xff};${(word >> 8) & 0xff};${index}`;
  if (!(word & PALETTE)) return '';
  return index < 16 ? `;${base + (index < 8 ? index : index + 52)}` : `;${base + 8};5;${index}`;
}

/** The SGR numbers that add a style's two words to the pen, each after a semicolon. */
export function styleCodes(fg: number, bg: number): string {
  let codes = '';
  for (let code = 1; code <= 9; code++) {
    if (code !== 6 && (fg & FOREGROUND_FLAGS[code] || bg & BACKGROUND_FLAGS[code])) codes += `;${code}`;
  }
  return codes + colorCodes(fg, 30) + colorCodes(bg, 40);
}
