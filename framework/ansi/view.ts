import { cut } from '../grid/home.ts';
import { REGION, toCell } from '../grid/region.ts';
import { type Rect, Surface } from '../grid/surface.ts';
import { PlacedText } from './placed-text.ts';
import type { Terminal } from './terminal.ts';

/** A rectangle of a `CLI` with its own coordinates. Nothing drawn on it leaves it. */
export class View extends Surface {
  /**
   * Writes text with escapes from cell (x, y). It is clipped at every edge and never wraps or scrolls;
   * `\n` returns to column x. The style that the escapes leave lasts into the next `write`.
   */
  write(text: string | Uint8Array, x = 0, y = 0): void {
    writeAt(this, text, x, y);
  }

  /** A view of a rectangle of this one, clipped by both. One that was laid out in an inner view keeps its place there. */
  view(rect: Rect): View;
  view(x: number, y: number, width: number, height: number): View;
  view(x: Rect | number, y = 0, width = 0, height = 0): View {
    if (typeof x === 'object') return new View(cut(this, x));
    return new View(this[REGION].part(x, y, width, height));
  }
}

/** The terminal that a `CLI` and all its views share. */
export function terminalOf(view: View): Terminal {
  return view[REGION].owner as Terminal;
}

/** Writes text from a cell of a view, and gives where it ended. */
export function writeAt(view: View, text: string | Uint8Array, x: number, y: number): PlacedText {
  const terminal = terminalOf(view);
  const placed = new PlacedText(terminal, view[REGION], toCell(x), toCell(y));
  terminal.last.width = 0;
  terminal.parser.parse(text, placed);
  return placed;
}
