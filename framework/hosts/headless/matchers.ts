import { packBackground, packForeground, type Style, unpackStyle } from '../../grid/style.ts';
import { Surface } from '../../grid/surface.ts';
import { splitCharacters, textWidth } from '../../grid/width.ts';
import { PixtermError, quote } from '../../platform/errors.ts';
import { findText, framed, frameRows } from './screen-text.ts';
import { TestGame } from './test-game.ts';

/** A matcher's verdict, as Vitest and Jest take it. */
interface Verdict {
  /** Whether the screen is as expected. */
  pass: boolean;
  /** What to say if that is not what the test wants. */
  message(): string;
}

/** What `matchers` adds to `expect`, for a launched game, a `CLI` or a view. */
export interface ScreenMatchers<Result = unknown> {
  /** Some row holds this text and, if a style is given, its cells have those colours and flags. Without a style, text drawn as sprites counts too. */
  toShow(text: string | RegExp, style?: Style): Result;
  /** The whole screen is these rows. Trailing spaces and blank rows at the end do not count. */
  toMatchScreen(rows: string | readonly string[]): Result;
}

function screenOf(received: unknown): Surface {
  if (received instanceof TestGame) return received.game.cli;
  if (received instanceof Surface) return received;
  throw new PixtermError(`This matcher takes a launched game, a CLI or a view, but got ${quote(received)}.`);
}

/** A row's characters by column, with an empty text in the second cell of a wide one. */
function cellsOf(row: string): string[] {
  return splitCharacters(row).flatMap((char) => (textWidth(char) === 2 ? [char, ''] : [char]));
}

/** A line with `^` under each cell in which two rows differ. */
function differences(one: readonly string[], other: readonly string[]): string {
  const differs = (x: number): boolean => (one[x] ?? ' ') !== (other[x] ?? ' ');
  const mark = (_: unknown, x: number): string =>
    differs(x) || (one[x] === '' && differs(x - 1)) ? '^' : ' ';
  return Array.from({ length: Math.max(one.length, other.length) }, mark)
    .join('')
    .trimEnd();
}

/** The marks for the place that has most of a missing text, if any has half of it. */
function nearestMiss(screen: Surface, text: string): string[] {
  const wanted = cellsOf(text);
  let best = { score: wanted.filter((char) => char !== ' ').length / 2, marks: [] as string[] };
  for (const [y, row] of screen.lines().map(cellsOf).entries()) {
    for (let x = 0; x < row.length; x++) {
      const score = wanted.filter((char, at) => char !== ' ' && char === row[x + at]).length;
      if (score <= best.score) continue;
      const line = ' '.repeat(x) + differences(row.slice(x, x + wanted.length), wanted);
      best = { score, marks: [...Array<string>(y).fill(''), line] };
    }
  }
  return best.marks;
}

function toShow(received: unknown, text: string | RegExp, style: Style = {}): Verdict {
  const screen = screenOf(received);
  const named = typeof text === 'string' ? quote(text) : String(text);
  const wanted = unpackStyle(packForeground(style), packBackground(style));
  const keys = Object.keys(style) as (keyof Style)[];
  const verdict = (pass: boolean, heading: string, marks: () => string[]): Verdict => ({
    pass,
    message: () => `${heading}\n${frameRows(screen.lines(), marks())}`,
  });
  if (received instanceof TestGame && keys.length === 0 && received.hasSpriteText(text))
    return verdict(true, `Expected the sprites not to show ${named}:`, () => []);
  let miss: Verdict | undefined;
  for (const { x, y, width } of findText(screen, text)) {
    const cells = Array.from({ length: width }, (_, at) => screen.cell(x + at, y));
    const isOff = cells.map((cell) => keys.some((key) => cell[key] !== wanted[key]));
    const marks = (line: string) => (): string[] => [...Array<string>(y).fill(''), ' '.repeat(x) + line];
    if (!isOff.includes(true))
      return verdict(true, `Expected the screen not to show ${named}:`, marks('^'.repeat(width)));
    const found = Object.fromEntries(keys.map((key) => [key, cells[isOff.indexOf(true)][key]]));
    miss ??= verdict(
      false,
      `Expected ${named} in the style ${quote(style)}, but found ${quote(found)}:`,
      marks(
        isOff
          .map((off) => (off ? '^' : ' '))
          .join('')
          .trimEnd(),
      ),
    );
  }
  return (
    miss ??
    verdict(false, `Expected the screen to show ${named}:`, () =>
      typeof text === 'string' ? nearestMiss(screen, text) : [],
    )
  );
}

/** The rows of a text. One that opens with a line end is a template literal, and loses its indentation. */
function rowsOf(text: string): string[] {
  const rows = text.split(/\r?\n/);
  if (rows[0] !== '' || rows.length < 2) return rows;
  const written = rows.slice(1).filter((row) => row.trim() !== '');
  const indent = Math.min(...written.map((row) => row.search(/\S/)));
  return rows.slice(1).map((row) => row.slice(indent));
}

function toMatchScreen(received: unknown, rows: string | readonly string[]): Verdict {
  const screen = screenOf(received);
  const actual = screen.lines();
  const compare = (expected: readonly string[]): string[] =>
    Array.from({ length: Math.max(actual.length, expected.length) }, (_, y) =>
      differences(cellsOf(actual[y] ?? ''), cellsOf(expected[y] ?? '')),
    );
  // The result of `text()` may open with a blank row too, so a text that matches as it stands is not reshaped.
  const asWritten = typeof rows === 'string' ? rows.split('\n') : rows;
  const expected = typeof rows === 'string' && compare(asWritten).some(Boolean) ? rowsOf(rows) : asWritten;
  const marks = compare(expected);
  const count = marks.join('').replaceAll(' ', '').length;
  const heading = `The screen differs in ${count} ${count === 1 ? 'cell' : 'cells'}.`;
  return {
    pass: count === 0,
    message: () =>
      count === 0
        ? `Expected any screen but this:\n${framed(screen)}`
        : `${heading}\nExpected:\n${frameRows(
            expected.map((row) => row.trimEnd()),
            marks,
          )}\nReceived:\n${frameRows(actual, marks)}`,
  };
}

/** Matchers whose failures show the screen, with `^` under the cells at fault. Add them with `expect.extend(matchers)`. */
export const matchers: {
  toShow(received: unknown, text: string | RegExp, style?: Style): Verdict;
  toMatchScreen(received: unknown, rows: string | readonly string[]): Verdict;
} = { toShow, toMatchScreen };
