import { gzipSync } from 'fflate';
import { CLI } from '../../ansi/cli.ts';
import { terminalOf } from '../../ansi/view.ts';
import { CP437 } from '../../font/cp437.ts';
import { TRUE_COLOR } from '../../grid/color.ts';
import { checkGridSize } from '../../grid/grid.ts';
import { type Palette, paletteOf, resolveColor } from '../../grid/palette.ts';
import { HIDDEN, INVERSE } from '../../grid/style.ts';
import type { Surface } from '../../grid/surface.ts';
import { PixtermError, quote } from '../../platform/errors.ts';
import type { FileSource, SourceFile } from '../../platform/files.ts';
import { joinBytes } from '../../platform/join-bytes.ts';
import { LIMITS } from '../../platform/limits.ts';
import { DEFAULT_THEME, getTheme } from '../../theme/registry.ts';
import type { Theme } from '../../theme/theme.ts';
import { ByteReader } from '../byte-reader.ts';
import { unreadKind } from '../unread-kind.ts';
import { Art, loadArt } from './art.ts';
import { refuseOtherFormats } from './other-formats.ts';

const VERSION = -1;
const CELL_BYTES = 10;
const TRANSPARENT = 0xff00ff;
/** Glyphs past 255 belong to a custom font, and become private-use characters from here on. */
const PRIVATE_USE = 0xe000;
const PRIVATE_USE_SIZE = 6400;

function charOf(glyph: number): string {
  if (glyph < 256) return glyph === 0 ? ' ' : CP437[glyph];
  return glyph < PRIVATE_USE_SIZE ? String.fromCharCode(PRIVATE_USE + glyph) : '\ufffd';
}

function readLayer(reader: ByteReader, file: string): CLI {
  const columns = reader.unsigned(4);
  const rows = reader.unsigned(4);
  checkGridSize(columns, rows, file);
  const cells = reader.take(columns * rows * CELL_BYTES);
  const view = new DataView(cells.buffer, cells.byteOffset, cells.length);
  const layer = new CLI({ columns, rows });
  for (let index = 0; index < columns * rows; index++) {
    const at = index * CELL_BYTES;
    const fg = view.getUint32(at + 3) & 0xffffff;
    const bg = view.getUint32(at + 6) & 0xffffff;
    if (bg === TRANSPARENT) continue;
    const char = charOf(view.getUint32(at, true));
    layer.put(Math.floor(index / rows), index % rows, char, { fg: TRUE_COLOR | fg, bg: TRUE_COLOR | bg });
  }
  return layer;
}

function parseXp(file: SourceFile): Art {
  refuseOtherFormats(file, 'loadXp', unreadKind(file));
  const reader = new ByteReader(file.bytes, file.name);
  // The earliest files have no version, and start with the count.
  const first = reader.unsigned(4) | 0;
  const count = first < 0 ? reader.unsigned(4) : first;
  if (count < 1 || count > LIMITS.xpLayers)
    reader.fail(
      count > 255 && first >= 0
        ? 'not a REXPaint file'
        : `not a REXPaint file: it claims ${count} layers, and one has from 1 to ${LIMITS.xpLayers}`,
      first < 0 ? 4 : 0,
    );
  const layers = Array.from({ length: count }, () => readLayer(reader, file.name));
  const columns = Math.max(...layers.map((layer) => layer.columns));
  const rows = Math.max(...layers.map((layer) => layer.rows));
  checkGridSize(columns, rows, file.name);
  const art = new Art(columns, rows);
  for (const layer of layers) art.blit(layer, 0, 0, { transparent: true });
  art.layers.push(...layers);
  return art;
}

/** Loads a REXPaint `.xp` file. Its transparent cells are left unwritten, for a transparent `blit` to skip. */
export function loadXp(source: FileSource): Promise<Art> {
  return loadArt(source, parseXp);
}

function glyphOf(char: string, x: number, y: number): number {
  const custom = char.charCodeAt(0) - PRIVATE_USE;
  const glyph = custom >= 256 && custom < PRIVATE_USE_SIZE ? custom : CP437.indexOf(char);
  if (glyph >= 0 && char.length === 1) return glyph;
  throw new PixtermError(
    `The cell at ${x}, ${y} holds ${quote(char)}, and REXPaint has only the characters of CP437.`,
  );
}

function layerBytes(surface: Surface, columns: number, rows: number, palette: Palette): Uint8Array {
  // A copy, so that a view which reaches outside its grid reads as unwritten there.
  const layer = new CLI({ columns, rows });
  layer.blit(surface);
  const { grid } = terminalOf(layer);
  const view = new DataView(new ArrayBuffer(8 + columns * rows * CELL_BYTES));
  view.setInt32(0, columns, true);
  view.setInt32(4, rows, true);
  for (let index = 0; index < columns * rows; index++) {
    const [x, y] = [Math.floor(index / rows), index % rows];
    const [content, fgWord, bgWord] = grid.words.subarray(grid.offset(x, y));
    let fg = resolveColor(fgWord, palette, palette.foreground);
    let bg = resolveColor(bgWord, palette, palette.background);
    if (bgWord & INVERSE) [fg, bg] = [bg, fg];
    // A magenta that was painted on purpose must not turn into a hole.
    if (bg === TRANSPARENT) bg--;
    if (content === 0 && bgWord === 0) [fg, bg] = [0, TRANSPARENT];
    const at = 8 + index * CELL_BYTES;
    // Each colour is written with a spare byte before it, which the next write covers.
    view.setUint32(at + 6, bg);
    view.setUint32(at + 3, fg);
    view.setUint32(at, bgWord & HIDDEN ? 0x20 : glyphOf(grid.textOf(content), x, y), true);
  }
  return new Uint8Array(view.buffer);
}

/**
 * The bytes of an `.xp` file, from one grid or from layers listed from the bottom up. Unwritten cells become
 * transparent, and palette colours take the look that `theme` gives them: by default, the first grid's own.
 */
export function encodeXp(picture: Surface | readonly Surface[], theme?: Theme): Uint8Array {
  const layers = [picture].flat();
  if (layers.length < 1 || layers.length > LIMITS.xpLayers)
    throw new PixtermError(`An .xp file has from 1 to ${LIMITS.xpLayers} layers, not ${layers.length}.`);
  const palette = paletteOf(theme ?? (layers[0] instanceof CLI ? layers[0].theme : getTheme(DEFAULT_THEME)));
  const columns = Math.max(...layers.map((layer) => layer.columns));
  const rows = Math.max(...layers.map((layer) => layer.rows));
  const header = new DataView(new ArrayBuffer(8));
  header.setInt32(0, VERSION, true);
  header.setInt32(4, layers.length, true);
  const parts = layers.map((layer) => layerBytes(layer, columns, rows, palette));
  return gzipSync(joinBytes([new Uint8Array(header.buffer), ...parts]), { mtime: 0 });
}
