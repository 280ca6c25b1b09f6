import { cut } from '../grid/home.ts';
import { type Rect, Surface, toCell } from '../grid/surface.ts';
import { PlacedText } from './placed-text.ts';
import type { Terminal } from './terminal.ts';

/** A rectangle of a `CLI` with its own coordinates. Nothing drawn on it leaves it. */
export class View extends Surface {
  /** @internal */
  declare readonly owner: Terminal;

  /**
   * Writes text with escapes from cell (x, y). It is clipped at every edge and never wraps or scrolls;
   * `\n` returns to column x. The style that the escapes leave lasts into the next `write`.
   */
  write(text: string | Uint8Array, x = 0, y = 0): void {
    this.writeAt(text, x, y);
  }

  /** A view of a rectangle of this one, clipped by both. One that was laid out in an inner view keeps its place there. */
  view(rect: Rect): View;
  view(x: number, y: number, width: number, height: number): View;
  view(x: Rect | number, y = 0, width = 0, height = 0): View {
    if (typeof x === 'object') return cut(new View(this.owner), this, x);
    return this.narrow(new View(this.owner), x, y, width, height);
  }

  /** @internal */
  protected writeAt(text: string | Uint8Array, x: number, y: number): PlacedText {
    const placed = new PlacedText(this.owner, this, toCell(x), toCell(y));
    this.owner.last.width = 0;
    this.owner.parser.parse(text, placed);
    return placed;
  }
}
