import type { Surface } from '../../grid/surface.ts';
import { textWidth } from '../../grid/width.ts';

/** Each place in a row that holds a text, in reading order, with its width in cells. */
export function* findText(
  screen: Surface,
  text: string | RegExp,
): Generator<{ x: number; y: number; width: number }> {
  const isPlain = !(text instanceof RegExp);
  const pattern = isPlain
    ? new RegExp(String(text).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'g')
    : new RegExp(text, `${text.flags.replace(/[gy]/g, '')}g`);
  for (const [y, trimmed] of screen.lines().entries()) {
    const row = isPlain ? padded(trimmed, screen.columns) : trimmed;
    for (const match of row.matchAll(pattern))
      yield { x: textWidth(row.slice(0, match.index)), y, width: textWidth(match[0]) };
  }
}

/** A row with spaces added up to a width in cells. */
function padded(row: string, columns: number): string {
  return row + ' '.repeat(Math.max(0, columns - textWidth(row)));
}

/** Rows without the blank ones at their end. */
function withoutBlankEnd(rows: readonly string[]): string[] {
  return rows.slice(0, rows.findLastIndex((row) => row !== '') + 1);
}

/** Numbered rows in a frame, each followed by its line of `marks` if it has one. */
export function frameRows(rows: readonly string[], marks: readonly string[] = []): string {
  const shown = Array.from(
    { length: Math.max(1, withoutBlankEnd(rows).length, withoutBlankEnd(marks).length) },
    (_, y) => rows[y] ?? '',
  );
  const width = Math.max(...[...shown, ...marks].map(textWidth));
  const body = shown.flatMap((row, y) => [
    `${String(y).padStart(3)} │${padded(row, width)}│`,
    ...(marks[y] ? [`     ${marks[y]}`] : []),
  ]);
  return [`    ┌${'─'.repeat(width)}┐`, ...body, `    └${'─'.repeat(width)}┘`].join('\n');
}

/** A screen as a failure shows it. */
export function framed(screen: Surface): string {
  return frameRows(screen.lines());
}
