import { real } from '../../features/replay/globals.ts';
import { safeText } from '../../platform/errors.ts';

/** A message over the game. */
export interface Notice {
  /** The escapes that draw it, and leave the cursor and the pen as they were. */
  drawing: string;
  /** When it goes, as `performance.now()`. */
  until: number;
}

const NOTICE_MS = 4000;
const MS_PER_CHARACTER = 50;
const MOST_ROWS = 6;

/** A line broken at spaces into rows of some width. */
function wrapWords(line: string, columns: number): string[] {
  return line.match(new RegExp(`\\S.{0,${columns - 1}}(?= |$)|\\S{${columns}}`, 'g')) ?? [];
}

export function noticeOf(message: string, { columns, rows }: { columns: number; rows: number }): Notice {
  const lines = safeText(message)
    .split('\n')
    .flatMap((line) => wrapWords(line, columns))
    .slice(0, Math.min(rows, MOST_ROWS));
  const drawn = lines.map((line, at) => `\x1b[${rows - lines.length + at + 1}H${line.padEnd(columns)}`);
  return {
    drawing: `\x1b7\x1b[0;7m${drawn.join('')}\x1b8`,
    until: real.uptime() + NOTICE_MS + lines.join().length * MS_PER_CHARACTER,
  };
}
