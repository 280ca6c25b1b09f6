import { checkGridSize } from '../../grid/grid.ts';
import { splitCharacters, textWidth } from '../../grid/width.ts';
import { loadInPlace } from '../../platform/asset.ts';
import { type FileSource, readSource } from '../../platform/files.ts';
import { noteRead } from '../../platform/reload.ts';
import { Art } from './art.ts';
import { type BannerOptions, checkBanner } from './banner-options.ts';
import type { Flf, Letter } from './flf.ts';
import type { LetterLine } from './join-letters.ts';

const SHARES = { left: 0, center: 0.5, right: 1 };

/** A font whose letters are made of characters. In the dev server it follows edits of its file. */
export class FigletFont {
  /** @internal */
  constructor(
    /** @internal */
    public flf: Flf,
    private readonly Line: typeof LetterLine,
  ) {}

  /** A text in big letters, to `blit`. Its spaces are unwritten, so a transparent `blit` shows what is behind. */
  banner(text: string, options: BannerOptions = {}): Art {
    checkBanner(String(text), options);
    noteRead(this);
    const { height, hardBlank, rightToLeft } = this.flf;
    const { columns = Infinity, align = rightToLeft ? 'right' : 'left', fg } = options;
    const lines = String(text)
      .split(/\r\n?|\n/)
      .flatMap((paragraph) => this.wrap(splitCharacters(paragraph.normalize()), columns))
      .map(({ rows }) => rows.map((row) => row.map((char) => (char === hardBlank ? ' ' : char)).join('')));
    const widths = lines.map((rows) => Math.max(...rows.map(textWidth)));
    const art = new Art(Math.max(1, ...widths), lines.length * height);
    lines.forEach((rows, line) => {
      const left = Math.floor((art.columns - widths[line]) * SHARES[align]);
      rows.forEach((row, y) => {
        let x = left;
        for (const char of splitCharacters(row)) {
          if (char !== ' ') art.put(x, line * height + y, char, { fg });
          x += textWidth(char);
        }
      });
    });
    return art;
  }

  /** A character's letter, or that without its accents, or what the font has for missing ones. */
  private letterOf(char: string): Letter | undefined {
    const codes = [/\s/.test(char) ? ' ' : char, char.normalize('NFD'), '\0'].map((text) =>
      text.codePointAt(0),
    );
    const letters = codes.map((code) => this.flf.letter(code as number));
    return letters.find((letter) => letter?.[0].length) ?? letters[0];
  }

  /** Sets characters until they run out or pass a width, and says how many fit. */
  private set(chars: string[], columns: number): { line: LetterLine; fitting: number } {
    const line = new this.Line(this.flf);
    for (const [index, char] of chars.entries()) {
      const letter = this.letterOf(char);
      if (letter) line.add(letter);
      checkGridSize(line.width || 1, this.flf.height);
      if (line.width > columns && index > 0) return { line, fitting: index };
    }
    return { line, fitting: chars.length };
  }

  private wrap(paragraph: string[], columns: number): LetterLine[] {
    const lines: LetterLine[] = [];
    let rest = paragraph;
    do {
      const { line, fitting } = this.set(rest, columns);
      if (fitting === rest.length) return [...lines, line];
      const space = rest.lastIndexOf(' ', fitting);
      const lastInk = rest.findLastIndex((char, index) => index < space && char !== ' ');
      const end = lastInk < 0 ? fitting : lastInk + 1;
      lines.push(this.set(rest.slice(0, end), Infinity).line);
      checkGridSize(lines[0].width || 1, lines.length * this.flf.height);
      const next = rest.findIndex((char, index) => index >= end && char !== ' ');
      rest = next < 0 ? [] : rest.slice(next);
    } while (rest.length > 0);
    return lines;
  }
}

async function read(source: FileSource): Promise<FigletFont> {
  const [file, { readFlf }, { LetterLine }] = await Promise.all([
    readSource(source),
    import('./flf.ts'),
    import('./join-letters.ts'),
  ]);
  return new FigletFont(await readFlf(file), LetterLine);
}

/** Loads a FIGlet `.flf` or TOIlet `.tlf` font, gzipped, zipped or plain. */
export function loadFiglet(source: FileSource): Promise<FigletFont> {
  return loadInPlace(
    source,
    read,
    (font) => font,
    (font, fresh) => Object.assign(font, fresh),
  );
}
