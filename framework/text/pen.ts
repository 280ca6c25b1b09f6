import { PixtermError, quote } from '../platform/errors.ts';

/** Where a layout ended. As the `pen` option of another, it continues that line. */
export interface TextPen {
  /** Where the next character starts: at its right edge, if the line runs right to left. */
  readonly x: number;
  /** The top of the line or, in vertical text, of the next character. */
  readonly y: number;
  /** @internal */
  readonly ascent: number;
  /** @internal */
  readonly thickness: number;
  /** @internal The line's direction. An empty line has none yet, and is aligned as any other. */
  readonly direction: 'ltr' | 'rtl' | 'ttb' | undefined;
  /** @internal The number of its line in the box. */
  readonly line: number;
  /** @internal Whether the box had no room for the line that the text ended on. */
  readonly isFull: boolean;
  /** @internal */
  readonly kind: string;
  /** @internal */
  readonly cell: CellPlace;
}

/** A place in a host without pixels, where each character takes a cell: some cells away from a point of the box. */
export interface CellPlace {
  x: number;
  y: number;
  columns: number;
  rows: number;
}

/** What two texts must have in common to share a pen. */
export function kindOf(font: unknown, direction: string | undefined): string {
  return `${direction === 'ttb' ? 'vertical' : 'horizontal'} text in ${font ? 'a font' : 'cells'}`;
}

/** Refuses what is not the pen of a layout of the same kind. */
export function checkPen(pen: TextPen | undefined, kind: string): TextPen | undefined {
  if (pen === undefined || pen?.kind === kind) return pen;
  throw new PixtermError(
    pen?.cell
      ? `The pen is from ${pen.kind}, and cannot continue as ${kind}.`
      : `pen takes the pen of an earlier layout, as in { pen: layout.pen }, not ${quote(pen)}.`,
  );
}
