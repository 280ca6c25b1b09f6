import { Parser } from '../../ansi/parser.ts';
import { CP437 } from '../../font/cp437.ts';
import { checkGridSize } from '../../grid/grid.ts';
import type { Style } from '../../grid/style.ts';
import { decodeText } from '../../platform/decode-text.ts';
import { PixtermError, unknownName } from '../../platform/errors.ts';
import { checkFileSize } from '../../platform/file-size.ts';
import type { FileSource, SourceFile } from '../../platform/files.ts';
import { LIMITS } from '../../platform/limits.ts';
import type { AnsiOptions } from './ans-options.ts';
import { Art, loadArt } from './art.ts';
import { DosPen } from './dos-pen.ts';
import { DosScreen, type Sheet } from './dos-screen.ts';
import { refuseOtherFormats } from './other-formats.ts';
import { splitSauce } from './sauce.ts';

const DOS_COLUMNS = 80;
const END_OF_FILE = 0x1a;
const PIECE = 8192;
const COLOR_MODES = ['vga', 'theme'];
/** The UTF-16 unit of each byte. Tab, line feed, return and escape act; every other byte is a picture. */
const UNITS = /* @__PURE__ */ Uint16Array.from(CP437, (char, byte) =>
  [9, 10, 13, 27].includes(byte) ? byte : char.charCodeAt(0) || 0x20,
);

/** The file's text if it is Unicode. Pairs of CP437 blocks are valid UTF-8 by chance, so those prove nothing. */
function unicodeText(bytes: Uint8Array): string | undefined {
  // CP437 art may well start with two blank bytes, so only a mark counts for UTF-16.
  const mark = (bytes[0] << 8) | bytes[1];
  if (mark === 0xfffe || mark === 0xfeff) return decodeText(bytes);
  if (!bytes.some((byte) => byte >= 0xe2) || bytes.subarray(0, 4).includes(0)) return undefined;
  let isUtf8 = true;
  const text = decodeText(bytes, () => {
    isUtf8 = false;
  });
  return isUtf8 ? text : undefined;
}

function play(content: string | Uint8Array, screen: DosScreen): void {
  const parser = new Parser();
  if (typeof content === 'string') parser.parse(content, screen);
  for (let at = 0; typeof content !== 'string' && at < content.length; at += PIECE) {
    const units = Array.from(content.subarray(at, at + PIECE), (byte) => UNITS[byte]);
    parser.parse(String.fromCharCode(...units), screen);
  }
  screen.flush();
}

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

function parseAnsi({ name, bytes }: SourceFile, options: AnsiOptions): Art {
  const { colors = 'vga' } = options;
  if (!COLOR_MODES.includes(colors)) throw unknownName('colors', colors, COLOR_MODES);
  refuseOtherFormats({ name, bytes }, 'loadAnsi');
  checkFileSize(bytes.length, name, LIMITS.ansBytes);
  const { body, sauce } = splitSauce(bytes);
  const end = body.indexOf(END_OF_FILE);
  const drawn = end < 0 ? body : body.subarray(0, end);
  const text = unicodeText(drawn);
  const width = options.columns ?? (sauce?.columns || (text === undefined ? DOS_COLUMNS : undefined));
  if (width !== undefined) checkGridSize(width, 1, name);
  const colorOptions = { ...options, ice: options.ice ?? sauce?.ice };
  const drawOn = (sheet: Sheet): void =>
    play(text ?? drawn, new DosScreen(sheet, width ?? LIMITS.gridSide + 2, text !== undefined, colorOptions));

  const measure = new Measure(name, width);
  drawOn(measure);
  const art = new Art(measure.columns, measure.rows);
  art.clear({ bg: new DosPen(options).style.bg });
  drawOn(sheetOf(art, measure.clearings));
  return Object.assign(art, sauce && { title: sauce.title, author: sauce.author, group: sauce.group });
}

/** Loads ANSI art: an `.ans` file in CP437 or Unicode, of any width and height. */
export function loadAnsi(source: FileSource, options: AnsiOptions = {}): Promise<Art> {
  return loadArt(source, (file) => parseAnsi(file, options));
}
