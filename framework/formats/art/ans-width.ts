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
/** Characters that are enough to judge a width by. */
const SAMPLE = 40_000;
/** How much better than the usual reading the other one must join up. */
const MARGIN = 1.25;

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

function tryWidth(content: AnsiText, columns: number): Trial {
  const trial = new Trial();
  const sample = { ...content, text: content.text.slice(0, SAMPLE) };
  play(sample, trial, columns, { transparent: true, lateWrap: true });
  return trial;
}

/**
 * The wrapping of a file that states no width. DOS art leaves out the line end after a full row of 80, so a longer
 * line is either several such rows or one wide row. Both readings are tried.
 */
export function guessWrapping(content: AnsiText): Wrapping {
  const { text, isUnicode } = content;
  if (isUnicode) return { lateWrap: true };
  const isAscii = !/[^\0-\x7f]/.test(text);
  const dos = { columns: DOS_COLUMNS, lateWrap: isAscii && !text.includes('\r') && !text.includes('\x1b') };
  if (!text.includes('\n')) return dos;

  const wide = tryWidth(content, LIMITS.gridSide);
  const lengths = [...wide.lengths.values()];
  const long = lengths.filter((length) => length > DOS_COLUMNS);
  if (long.length === 0 || long.includes(LIMITS.gridSide)) return dos;
  const folded = tryWidth(content, DOS_COLUMNS);
  const isWide =
    isAscii && !text.includes('\x1b')
      ? folded.joins <= wide.joins * MARGIN || Math.max(...long) < 2 * DOS_COLUMNS
      : wide.joins > folded.joins * MARGIN && long.length > 1 && long.length * 3 >= lengths.length;
  return isWide ? { lateWrap: true } : dos;
}
