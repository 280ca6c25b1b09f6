import { CELL_WORDS, Grid, MARKED } from '../grid/grid.ts';
import { CharacterReader, printable } from '../grid/width.ts';
import type { NamedTile, TileSet } from './tile-set.ts';

// A tile's extra word holds its flips, below the number of its name.
export const FLIP_X = 1;
export const FLIP_Y = 2;
export const FLIPS = FLIP_X | FLIP_Y;

/** Which way a tile or a sprite is mirrored. */
export interface Flips {
  /** Left becomes right. */
  flipX?: boolean;
  /** Top becomes bottom. */
  flipY?: boolean;
}

const reader = new CharacterReader();

export function packFlips({ flipX, flipY }: Flips): number {
  return (flipX ? FLIP_X : 0) | (flipY ? FLIP_Y : 0);
}

/** The first character of a text, or a space if it has none that takes room. */
export function firstCharacter(text: string): string {
  const code = text.charCodeAt(0);
  if (text.length === 1 && code >= 0x20 && code < 0x7f) return text;
  if (!reader.reset(text).next() || reader.width === 0) return ' ';
  const first = printable(reader.codePoint);
  return first === reader.codePoint ? text.slice(0, reader.end) : String.fromCodePoint(first);
}

/**
 * A layer's cells, in which even a wide character takes one. A cell with a name or a flip is `MARKED`, so that
 * anything that writes to it drops those too.
 */
export class TileGrid extends Grid {
  private extras: Int32Array | undefined;

  constructor(
    columns: number,
    rows: number,
    readonly tiles: TileSet,
  ) {
    super(columns, rows);
  }

  /** The content word of one character. Store it before asking for another. */
  contentOf(char: string): number {
    const code = char.codePointAt(0) as number;
    return char.length === (code > 0xffff ? 2 : 1) ? code : this.addCluster(char);
  }

  /** Gives the cell whose first word is at `at` a name and flips. */
  mark(at: number, tile: NamedTile | undefined, flips: number): void {
    if (!tile && flips === 0) return;
    this.extras ??= new Int32Array(this.columns * this.rows);
    this.extras[at / CELL_WORDS] = ((tile?.number ?? 0) << 2) | flips;
    this.words[at] |= MARKED;
  }

  extraAt(at: number): number {
    return this.words[at] & MARKED ? (this.extras as Int32Array)[at / CELL_WORDS] : 0;
  }

  tileAt(at: number): NamedTile | undefined {
    return this.tiles.all[this.extraAt(at) >> 2];
  }
}
