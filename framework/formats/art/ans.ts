import { checkGridSize } from '../../grid/grid.ts';
import type { Style } from '../../grid/style.ts';
import { PixtermError } from '../../platform/errors.ts';
import { LIMITS } from '../../platform/limits.ts';
import type { AnsiOptions } from './ans-options.ts';
import { readAnsiText } from './ans-text.ts';
import { guessWrapping } from './ans-width.ts';
import { Art } from './art.ts';
import { DosPen } from './dos-pen.ts';
import { play, type Sheet } from './dos-screen.ts';
import type { SaucedFile } from './sauce.ts';

/** A first pass that finds the picture's size, and stops as soon as that is past the limit. */
class Measure implements Sheet {
  columns: number;
  rows = 1;
  clearings = 0;
  private erased = 0;

  constructor(
    private readonly file: string,
    private readonly leastColumns = 1,
  ) {
    this.columns = leastColumns;
  }

  put(x: number, y: number, _char: string, width: number): void {
    if (x + width <= this.columns && y < this.rows) return;
    this.columns = Math.max(this.columns, x + width);
    this.rows = Math.max(this.rows, y + 1);
    checkGridSize(this.columns, this.rows, this.file);
  }

  erase(_y: number, left: number, right: number): void {
    this.erased += right - left;
    if (this.erased > LIMITS.artErasedCells)
      throw new PixtermError(`erases more than ${LIMITS.artErasedCells} cells`, { file: this.file });
  }

  clear(): void {
    this.clearings++;
    this.columns = this.leastColumns;
    this.rows = 1;
  }
}

/** Draws on a picture what comes after the file's last clearing. */
function sheetOf(art: Art, clearings: number): Sheet {
  let left = clearings;
  return {
    put(x: number, y: number, char: string, _width: number, style: Style): void {
      if (left > 0) return;
      if (char === ' ' && style.bg === null && !style.underline) art.view(x, y, 1, 1).clear();
      else art.put(x, y, char, style);
    },
    erase(y: number, from: number, to: number, { bg }: Style): void {
      if (left === 0) art.view(from, y, to - from, 1).clear({ bg });
    },
    clear: () => void left--,
  };
}

/** Reads a text with escapes, or without any. */
export async function readAnsi(file: SaucedFile, options: AnsiOptions): Promise<Art> {
  const { name, sauce } = file;
  const content = await readAnsiText(file, options.encoding);
  const stated = options.columns ?? (sauce?.columns || undefined);
  const wrapping =
    stated === undefined ? guessWrapping(content) : { columns: stated, lateWrap: content.isUnicode };
  const { columns } = wrapping;
  if (columns !== undefined) checkGridSize(columns, 1, name);
  const settings = {
    ...options,
    ice: options.ice ?? sauce?.ice,
    lateWrap: options.lateWrap ?? wrapping.lateWrap,
  };
  const drawOn = (sheet: Sheet): void => play(content, sheet, columns ?? LIMITS.gridSide + 2, settings);

  const measure = new Measure(name, columns);
  drawOn(measure);
  const art = new Art(measure.columns, measure.rows);
  art.clear({ bg: new DosPen(options).style.bg });
  drawOn(sheetOf(art, measure.clearings));
  return art;
}
