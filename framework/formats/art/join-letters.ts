import figlet from 'figlet';
import type { Flf, Letter } from './flf.ts';

const RULES = 63;
const FITTING = 64;
const SMUSHING = 128;
/** The package works in UTF-16 units, so a hard blank and each character past ASCII get one to stand for them. */
const HARD_BLANK = '\x01';
const FIRST_STAND_IN = 0x100;

/** The name under which the package knows a blank font with a layout. */
function scratchFont(layout: number): string {
  const name = `pixterm ${layout}`;
  if (!figlet.figFonts[name]) figlet.parseFont(name, `flf2a$ 1 1 1 -1 0 0 ${layout}${'\n@'.repeat(102)}`);
  return name;
}

/** Has the package slide two blocks of rows together. A hard blank gives way to whatever it meets. */
function slide(left: Letter, right: Letter, layout: number, hardBlank: string): Letter {
  const others: string[] = [];
  const encode = (char: string): string => {
    if (char === hardBlank) return HARD_BLANK;
    if (char >= ' ' && char <= '~') return char;
    if (!others.includes(char)) others.push(char);
    return String.fromCharCode(FIRST_STAND_IN + others.indexOf(char));
  };
  const name = scratchFont(layout);
  const font = figlet.figFonts[name];
  // Without rules, FIGlet lets anything overlap a hard blank. The package does so only if it is not told of them.
  const isUniversal = (layout & (SMUSHING | RULES)) === SMUSHING;
  Object.assign(font.options, { height: left.length, hardBlank: isUniversal ? '\0' : HARD_BLANK });
  [font[0x4c], font[0x52]] = [left, right].map((rows) => rows.map((row) => row.map(encode).join('')));
  return figlet
    .textSync('LR', { font: name, showHardBlanks: true })
    .split('\n')
    .map((row, y) =>
      row.split('').map((unit, x) => {
        if (unit !== HARD_BLANK) return others[unit.charCodeAt(0) - FIRST_STAND_IN] ?? unit;
        return (left[y][x] ?? ' ') === ' ' ? hardBlank : left[y][x];
      }),
    );
}

const MIRRORS: Readonly<Record<string, string>> = { '/': '\\', '\\': '/', '<': '>', '>': '<' };

/** A line of big letters that grows at its end. */
export class LetterLine {
  /** From the line's start, so in a right-to-left font they are kept mirrored. */
  private readonly written: Letter;
  private lastWidth = 0;

  constructor(private readonly font: Flf) {
    this.written = Array.from({ length: font.height }, () => []);
  }

  get width(): number {
    return this.written[0].length;
  }

  get rows(): Letter {
    return this.turned(this.written);
  }

  /**
   * Given a whole text, the package sets it otherwise than FIGlet in many fonts: it lets a letter slide past its own
   * width, and merges letters that are one column wide. So it gets one letter at a time, and as much of the line.
   */
  add(given: Letter): void {
    const { written, font } = this;
    const letter = this.turned(given);
    const { length: width } = letter[0];
    const layout = Math.min(width, this.lastWidth) < 2 && font.layout >= FITTING ? FITTING : font.layout;
    this.lastWidth = width;
    if (width === 0) return;
    // A letter's blank margin may hang off the start of the line.
    const margin = Math.min(...letter.map((row) => [...row, ''].findIndex((char) => char !== ' ')));
    const missing = Math.max(0, Math.min(margin, width - this.width));
    const tail = written.map((row) => [...' '.repeat(missing), ...row.splice(-width)]);
    for (const [y, row] of slide(tail, letter, layout, font.hardBlank).entries())
      written[y].push(...row.slice(missing));
  }

  /** Slants and arrows turn with the rows, since the rules for them depend on which comes first. */
  private turned(rows: Letter): Letter {
    return this.font.rightToLeft
      ? rows.map((row) => row.map((char) => MIRRORS[char] ?? char).reverse())
      : rows;
  }
}
