import type { Style } from '../../grid/style.ts';
import { LIMITS } from '../../platform/limits.ts';
import type { AnsiText } from './ans-text.ts';
import { play, type Sheet } from './dos-screen.ts';

/** Where and when lines wrap. Without `columns` they do not. */
export interface Wrapping {
  columns?: number;
  lateWrap: boolean;
}

const DOS_COLUMNS = 80;
/** The widest screen of terminals and VGA cards. */
const WIDE_COLUMNS = 132;
/** Characters that are enough to judge a width by. */
const SAMPLE = 40_000;
/** How much better than the usual reading the other one must join up. */
const MARGIN = 1.25;
/** With few long lines, this many more joins are no accident. */
const CLEAR_GAIN = 10;
/** A move to a column by its number, where something is then drawn. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: escape sequences are made of them
const DRAWN_AT = /\x1b\[(?:\d*;(\d+)[Hf]|(\d+)G)(?:\x1b\[[\d;]*m)*[^\x1b\r\n]/g;

/** Judges a layout. In the right one, far more cells repeat the cell above them. */
class Trial implements Sheet {
  /** The length of each row that has any. */
  readonly lengths = new Map<number, number>();
  joins = 0;
  private readonly cells = new Map<number, string>();

  put(x: number, y: number, char: string, width: number, { bg }: Style): void {
    this.lengths.set(y, Math.max(x + width, this.lengths.get(y) ?? 0));
    if (char === ' ' && bg === null) return;
    const [place, look] = [y * LIMITS.gridSide + x, `${char}${bg}`];
    if (this.cells.get(place - LIMITS.gridSide) === look) this.joins++;
    this.cells.set(place, look);
  }

  erase(): void {}

  clear(): void {}
}

function tryWidth(content: AnsiText, columns: number, lateWrap = true): Trial {
  const trial = new Trial();
  const sample = { ...content, text: content.text.slice(0, SAMPLE) };
  play(sample, trial, columns, { transparent: true, lateWrap });
  return trial;
}

/** Whether a file draws at columns past 80 by their numbers. One of 255 or more only means the right edge. */
function addressesWideScreen(text: string): boolean {
  const columns = Array.from(text.matchAll(DRAWN_AT), ([, column, alone]) => Number(column ?? alone));
  return columns.filter((column) => column > DOS_COLUMNS + 1 && column < 255).length > 1;
}

/**
 * The wrapping of a file that states no width. DOS art leaves out the line end after a full row of 80, so a longer
 * line is either several such rows or one wide row. Both readings are tried.
 */
export function guessWrapping(content: AnsiText): Wrapping {
  const { text, isUnicode, hasReturns } = content;
  if (isUnicode) return { lateWrap: true };
  const isAscii = !/[^\0-\x7f]/.test(text);
  const isPlain = isAscii && !text.includes('\x1b');
  const dos = { columns: DOS_COLUMNS, lateWrap: isPlain };
  const isAddressed = addressesWideScreen(text);
  if (!text.includes('\n') && !isAddressed) return dos;

  const wide = tryWidth(content, LIMITS.gridSide);
  const lengths = [...wide.lengths.values()];
  const long = lengths.filter((length) => length > DOS_COLUMNS);
  if (long.length === 0) {
    // Here every full row has its line end. DOS art that has lost its returns may still mean a blank row by that.
    const lateWrap =
      !hasReturns && (isAscii || wide.joins > tryWidth(content, DOS_COLUMNS, false).joins * MARGIN);
    return { ...dos, lateWrap: isPlain || lateWrap };
  }
  const longest = Math.max(...long);
  if (isAddressed && longest <= 2 * DOS_COLUMNS) return { lateWrap: true };
  if (long.includes(LIMITS.gridSide) || !text.includes('\n')) return dos;
  const folded = tryWidth(content, DOS_COLUMNS);
  const isTelling =
    long.length * 3 >= lengths.length || (longest <= WIDE_COLUMNS && wide.joins >= folded.joins + CLEAR_GAIN);
  const isWide = isPlain
    ? folded.joins <= wide.joins * MARGIN || longest < 2 * DOS_COLUMNS
    : wide.joins > folded.joins * MARGIN && long.length > 1 && isTelling;
  return isWide ? { lateWrap: true } : dos;
}
