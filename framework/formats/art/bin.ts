import { checkGridSize } from '../../grid/grid.ts';
import { PixtermError } from '../../platform/errors.ts';
import { unreadKind } from '../unread-kind.ts';
import type { AnsiOptions } from './ans-options.ts';
import { readCharacters } from './ans-text.ts';
import type { Art } from './art.ts';
import { refuseOtherFormats } from './other-formats.ts';
import { BIN_DATA, type SaucedFile } from './sauce.ts';
import { drawTextScreen } from './text-screen.ts';

const END_OF_FILE = 0x1a;
/** Bytes that are enough to judge a file by. */
const SAMPLE = 200_000;
/** The widths that are tried for a file that states none. */
const [NARROWEST, WIDEST] = [16, 640];
/** The usual widths, each with the share of breaks below which it stands out. Any other needs `UNUSUAL`. */
const USUAL_WIDTHS = new Map([
  [80, 0.95],
  [160, 0.93],
]);
const UNUSUAL = 0.9;
/** Fewer rows than this can join up by chance at an unusual width. */
const TELLING_ROWS = 6;
/** The share at which one width beats a narrower one, and at which it beats a usual one. */
const [CLEARLY, AGAINST_USUAL] = [0.93, 0.88];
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

/** How many characters and colors differ from those of the cell below. It wraps around, so every width is judged by the same cells. */
function breaksAt(cells: Uint8Array, columns: number): number {
  const end = Math.min(cells.length, SAMPLE);
  let breaks = 0;
  for (let at = 0; at < end; at++) if (cells[at] !== cells[(at + columns * 2) % end]) breaks++;
  return breaks;
}

/** Each width that gives whole rows, with its breaks, and those as a share of the breaks when rows are shifted. */
function fitsOf(cells: Uint8Array): { columns: number; breaks: number; share: number }[] {
  const widths = Array.from({ length: Math.min(WIDEST, cells.length / 6) }, (_, index) => index + 1);
  return widths
    .filter((columns) => columns >= NARROWEST && cells.length % (columns * 2) === 0)
    .filter((columns) => USUAL_WIDTHS.has(columns) || cells.length >= columns * 2 * TELLING_ROWS)
    .map((columns) => {
      const breaks = breaksAt(cells, columns);
      const shifted = Math.min(...[-13, -7, 7, 13].map((shift) => breaksAt(cells, columns + shift)));
      return { columns, breaks, share: breaks / shifted };
    });
}

/** The width at which rows join up clearly better than when they are shifted, and than at a usual width. */
function guessColumns(cells: Uint8Array): number | undefined {
  const fits = fitsOf(cells);
  let best: (typeof fits)[number] | undefined;
  for (const fit of fits) {
    const most = USUAL_WIDTHS.get(fit.columns) ?? UNUSUAL;
    // Twice the right width joins up nearly as well, and in a regular pattern just as well.
    if (fit.share < (best ? Math.min(most, best.share * CLEARLY) : most)) best = fit;
  }
  if (!best) return cells.length === SCREEN.bytes ? SCREEN.columns : undefined;
  for (const usual of fits.filter(({ columns }) => USUAL_WIDTHS.has(columns))) {
    if (usual === best) break;
    if (best.breaks < usual.breaks * AGAINST_USUAL) continue;
    const isBetter = usual.breaks < best.breaks && usual.share < CLEARLY;
    return isBetter || best.columns % usual.columns === 0 ? usual.columns : undefined;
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
  const isPaired = isKnown || comesInPairs(cellsOf(body));
  const columns = options.columns ?? (sauce?.columns || (isPaired ? guessColumns(cellsOf(body)) : undefined));
  if (!isKnown) {
    const source = { name, bytes: body };
    const kind = unreadKind(source);
    // Cells can start like another kind by chance, so only a font or a palette outweighs rows that join up.
    if (kind?.loader || !isPaired || columns === undefined) refuseOtherFormats(source, 'loadAnsi', kind);
  }
  if (!isPaired)
    throw refuse("this is binary data of no known kind. If it is BIN art, give { format: 'bin', columns }");
  if (columns === undefined)
    throw refuse('this looks like BIN art, but it states no width and none stands out. Give { columns }');
  checkGridSize(columns, 1, name);
  const cells = cellsOf(body, columns);
  checkGridSize(columns, Math.ceil(cells.length / 2 / columns), name);
  const characters = await readCharacters(file, options.encoding);
  return drawTextScreen({ columns, cells, characters }, { ...options, ice: options.ice ?? sauce?.ice });
}
