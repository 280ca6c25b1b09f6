import { toHex } from '../../grid/color.ts';
import { decodeText } from '../../platform/decode-text.ts';
import { PixtermError, quote } from '../../platform/errors.ts';
import { checkFileSize } from '../../platform/file-size.ts';
import type { SourceFile } from '../../platform/files.ts';
import { hasSignature } from '../byte-reader.ts';
import { isRaw, readRaw, readRiff, readSwatches } from './binary-palettes.ts';
import { checkCount, MOST_BYTES } from './limits.ts';
import { kindOfUnread, otherKindOf, textHead } from './other-kinds.ts';
import { isHexList, type Row, readGimp, readHexList, readJasc, rowsOf } from './text-palettes.ts';

type Reader = (file: SourceFile) => number[];

const HEAD = 16_384;

/** Finds the format from the content, since three formats go by `.pal`. */
function readerOf(file: SourceFile): Reader | undefined {
  const { bytes } = file;
  if (hasSignature(bytes, '\x89PNG')) return readSwatches;
  if (hasSignature(bytes, 'RIFF')) return hasSignature(bytes, 'PAL ', 8) ? readRiff : undefined;
  if (otherKindOf(file)) return undefined;
  const ofRows =
    (read: (rows: Row[], file: string) => number[]): Reader =>
    () =>
      read(rowsOf(decodeText(bytes)), file.name);
  const rows = rowsOf(decodeText(bytes.subarray(0, HEAD)));
  if (/^GIMP\s+Palette/i.test(rows[0]?.text ?? '')) return ofRows(readGimp);
  if (/^JASC-PAL/i.test(rows[0]?.text ?? '')) return ofRows(readJasc);
  if (isHexList(rows)) return ofRows(readHexList);
  return textHead(bytes) === undefined && isRaw(file) ? readRaw : undefined;
}

function notAPalette(file: SourceFile): PixtermError {
  const { bytes, name } = file;
  const kind = kindOfUnread(file);
  if (kind) return new PixtermError(`this is not a palette but ${kind}`, { file: name });
  const formats = 'The formats are .hex, .gpl, .pal (JASC, RIFF or raw), .act, Paint.NET and PNG';
  if (textHead(bytes) === undefined) {
    const raw = 'A raw palette is named .pal or .act, and has three bytes for each color';
    return new PixtermError(`these ${bytes.length} bytes are not a palette. ${formats}. ${raw}`, {
      file: name,
    });
  }
  const [first] = rowsOf(decodeText(bytes.subarray(0, HEAD)));
  const found = first ? `it starts with ${quote(first.text)}` : 'it lists no colors';
  return new PixtermError(`this text is not a palette: ${found}. ${formats}`, {
    file: name,
    line: first?.line,
  });
}

/** Whether a file is meant as a palette, even if it has a mistake in it. */
export function isPalette(file: SourceFile): boolean {
  return readerOf(file) !== undefined;
}

/** A palette's colors in the file's order, each as `#rrggbb`. */
export function readPalette(file: SourceFile): string[] {
  const read = readerOf(file);
  if (!read) throw notAPalette(file);
  checkFileSize(file.bytes.length, file.name, MOST_BYTES);
  const colors = read(file);
  checkCount(colors.length, { file: file.name });
  return colors.map(toHex);
}
