import { checkGridSize } from '../../grid/grid.ts';
import { PixtermError } from '../../platform/errors.ts';
import type { AnsiOptions } from './ans-options.ts';
import { readCharacters } from './ans-text.ts';
import type { Art } from './art.ts';
import { BIN_DATA, type SaucedFile } from './sauce.ts';
import { drawTextScreen } from './text-screen.ts';

const END_OF_FILE = 0x1a;
/** Bytes that are enough to judge a file by. */
const SAMPLE = 200_000;
/** The widths that are tried for a file that states none. */
const [NARROWEST, WIDEST] = [16, 640];
const CLEARLY = 0.93;
const SCREEN = { columns: 80, bytes: 80 * 25 * 2 };

/** Whether the even and the odd bytes are of two sorts, as characters and colors are. */
function comesInPairs(cells: Uint8Array): boolean {
  const surplus = new Int32Array(256);
  let pairs = 0;
  for (let at = 0; at < Math.min(cells.length, SAMPLE); at += 2) {
    surplus[cells[at]]++;
    surplus[cells[at + 1]]--;
    if (cells[at] || cells[at + 1]) pairs++;
  }
  return surplus.reduce((sum, count) => sum + Math.abs(count), 0) > pairs;
}

/** How many characters and colors differ from those of the cell above, if rows are this long. */
function breaksAt(cells: Uint8Array, columns: number): number {
  const end = Math.min(cells.length, SAMPLE);
  let breaks = 0;
  for (let at = columns * 2; at < end; at++) if (cells[at] !== cells[at - columns * 2]) breaks++;
  return breaks / (end - columns * 2);
}

/** The width at which rows join up clearly better than when they are shifted to either side. */
function guessColumns(cells: Uint8Array): number | undefined {
  let best = { columns: cells.length === SCREEN.bytes ? SCREEN.columns : undefined, share: CLEARLY };
  for (let columns = NARROWEST; columns <= Math.min(WIDEST, cells.length / 6); columns++) {
    if (cells.length % (columns * 2) !== 0) continue;
    const shifted = Math.min(...[-13, -7, 7, 13].map((shift) => breaksAt(cells, columns + shift)));
    const share = breaksAt(cells, columns) / shifted;
    // Twice the right width joins up nearly as well, and in a regular pattern just as well.
    if (share < best.share) best = { columns, share: share * CLEARLY };
  }
  return best.columns;
}

/** The cells, without the end-of-file mark and whatever follows it in an unfinished row. */
function cellsOf(body: Uint8Array, columns = 1): Uint8Array {
  const spare = body.length % (columns * 2);
  const isMark = [END_OF_FILE, 0x0d, 0x0a].includes(body[body.length - spare]);
  return body.subarray(0, body.length - (isMark ? spare : spare % 2));
}

/** Reads a BIN file: bare cells, whose width only a SAUCE record can state. */
export async function readBin(file: SaucedFile, options: AnsiOptions): Promise<Art> {
  const { name, body, sauce } = file;
  const refuse = (reason: string): PixtermError => new PixtermError(reason, { file: name });
  const isKnown =
    options.format === 'bin' ||
    sauce?.dataType === BIN_DATA ||
    (options.columns && /\.bin(\.gz)?$/i.test(name));
  if (body.length < 2) throw refuse('this BIN file has no cells');
  if (!isKnown && !comesInPairs(cellsOf(body)))
    throw refuse("this is binary data of no known kind. If it is BIN art, give { format: 'bin', columns }");
  const columns = options.columns ?? (sauce?.columns || guessColumns(cellsOf(body)));
  if (columns === undefined)
    throw refuse('this looks like BIN art, but it states no width and none stands out. Give { columns }');
  checkGridSize(columns, 1, name);
  const cells = cellsOf(body, columns);
  checkGridSize(columns, Math.ceil(cells.length / 2 / columns), name);
  const characters = await readCharacters(file, options.encoding);
  return drawTextScreen({ columns, cells, characters }, { ...options, ice: options.ice ?? sauce?.ice });
}
