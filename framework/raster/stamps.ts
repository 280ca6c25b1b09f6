import type { Glyph } from '../font/font.ts';
import { CLUSTER, CODE_MASK, type Grid, WIDE } from '../grid/grid.ts';
import { BOLD, ITALIC, STRIKE, UNDERLINE } from '../grid/style.ts';
import { cellSizeOf, drawCharacter, type Typeface } from './typeface.ts';

/** A picture that painters colour and place: one cell's worth of a character, or a sprite's glyph. */
export class Stamp {
  /** Each row as a word, from its highest bit, when there is only ink and paper and a row fits. */
  readonly bits: Int32Array | undefined;
  /** Where the GPU painter keeps it. */
  slot: unknown;

  constructor(
    readonly width: number,
    readonly height: number,
    readonly alpha: Uint8Array,
    readonly rgba: Uint8Array | undefined,
  ) {
    const isOneBit = !rgba && width <= 32 && alpha.every((coverage) => coverage === 0 || coverage === 255);
    this.bits = isOneBit ? new Int32Array(height) : undefined;
    for (let at = 0; this.bits && at < alpha.length; at++)
      this.bits[(at / width) | 0] |= (alpha[at] << 31) >>> (at % width);
  }
}

const SHAPE = BOLD | ITALIC | UNDERLINE | STRIKE;
const SECOND_HALF = 1 << 23;
/** Stamps kept beyond what one screen can show, before all are dropped and made again as needed. */
const SPARE = 4096;

/** The stamps of one typeface, made on demand. */
export class Stamps {
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** Unstyled ASCII, which is most of what is drawn, skips the map. */
  private readonly ascii: (Stamp | undefined)[] = new Array(128).fill(undefined);
  private readonly cells = new Map<number | string, Stamp>();
  private readonly glyphs = new WeakMap<Glyph, Stamp>();

  constructor(readonly typeface: Typeface) {
    ({ width: this.cellWidth, height: this.cellHeight } = cellSizeOf(typeface.normal));
  }

  /** The stamp of a cell's content in the style of a foreground word; `half` is 1 for a wide character's tail. */
  ofCell(grid: Grid, content: number, fg: number, half: number): Stamp {
    const key = content | (fg & SHAPE) | (half ? SECOND_HALF : 0);
    if (key < 128) {
      this.ascii[key] ??= this.make(grid.textOf(content), key);
      return this.ascii[key];
    }
    if (content & CLUSTER) return this.ofText(grid.textOf(content), key & ~CODE_MASK);
    let stamp = this.cells.get(key);
    if (!stamp) {
      stamp = this.make(grid.textOf(content), key);
      this.cells.set(key, stamp);
    }
    return stamp;
  }

  /** The stamp of a sprite that is drawn in the grid's font. */
  ofCharacter(char: string, width: number, half: number, fg: number): Stamp {
    return this.ofText(char, (fg & SHAPE) | (width === 2 ? WIDE : 0) | (half ? SECOND_HALF : 0));
  }

  ofGlyph(glyph: Glyph): Stamp {
    let stamp = this.glyphs.get(glyph);
    if (!stamp) {
      stamp = new Stamp(glyph.width, glyph.height, glyph.alpha, glyph.rgba);
      this.glyphs.set(glyph, stamp);
    }
    return stamp;
  }

  /** Keeps memory flat under ever-new characters. */
  trim(cellsOnScreen: number): void {
    if (this.cells.size > cellsOnScreen + SPARE) this.cells.clear();
  }

  private ofText(text: string, flags: number): Stamp {
    const key = flags === 0 ? text : `${flags}\0${text}`;
    const stamp = this.cells.get(key) ?? this.make(text, flags);
    this.cells.set(key, stamp);
    return stamp;
  }

  private make(text: string, flags: number): Stamp {
    const { cellWidth, cellHeight } = this;
    const mask = drawCharacter(this.typeface, text, flags & WIDE ? 2 : 1, flags);
    const cut = (bytes: Uint8Array, perPixel: number): Uint8Array => {
      if (!(flags & WIDE)) return bytes;
      const row = cellWidth * perPixel;
      const half = new Uint8Array(row * cellHeight);
      for (let y = 0, from = flags & SECOND_HALF ? row : 0; y < cellHeight; y++, from += 2 * row) {
        half.set(bytes.subarray(from, from + row), y * row);
      }
      return half;
    };
    return new Stamp(cellWidth, cellHeight, cut(mask.alpha, 1), mask.rgba && cut(mask.rgba, 4));
  }
}
