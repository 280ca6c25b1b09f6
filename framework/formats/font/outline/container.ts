import { PixtermError, quote } from '../../../platform/errors.ts';
import type { SourceFile } from '../../../platform/files.ts';
import { checkTables } from './check-tables.ts';
import { modernCharacterMap } from './old-cmap.ts';
import { Section } from './section.ts';
import { directoryOffsets, readTables, type Tables } from './sfnt.ts';
import { type OutlineFormat, outlineFormat } from './sniff.ts';
import { unpackEot, unpackWoff, unpackWoff2 } from './web-formats.ts';

/** One font, taken out of whatever file held it and checked. */
export interface OpenedFont {
  file: string;
  format: OutlineFormat;
  /** How many fonts the file holds. */
  faceCount: number;
  tables: Tables;
}

/** Fails unless a file of so many fonts has one at an index. */
export function checkIndex(index: number, count: number, file: string): void {
  if (Number.isInteger(index) && index >= 0 && index < count) return;
  const range =
    count === 1 ? 'one font, so index is 0' : `${count} fonts, so index is from 0 to ${count - 1}`;
  throw new PixtermError(`the file holds ${range}, not ${quote(index)}`, { file });
}

/** Opens one font of a TTF, OTF, TTC, WOFF, WOFF2 or EOT file. */
export async function openFont({ name, bytes }: SourceFile, index: number = 0): Promise<OpenedFont> {
  let file: Section = new Section(bytes, name);
  const format = outlineFormat(bytes);
  if (format === 'afm') file.fail('an AFM file holds only metrics, and no outlines');
  if (!format) {
    const kind = (await import('../other-kinds.ts')).insteadOfOutline({ name, bytes });
    const found = bytes.length === 0 ? ': it is empty' : kind ? `, but ${kind}` : '';
    return file.fail(`not an outline font (TTF, OTF, TTC, WOFF, WOFF2, EOT or AFM)${found}`);
  }
  if (format === 'woff2') file = await unpackWoff2(file);
  if (format === 'eot') file = unpackEot(file);
  const starts = directoryOffsets(file);
  checkIndex(index, starts.length, name);
  const tables = format === 'woff' ? unpackWoff(file) : readTables(file, starts[index]);
  checkTables(tables, file);
  const cmap = tables.get('cmap');
  const modern = cmap && modernCharacterMap(cmap);
  const usable = modern ? new Map(tables).set('cmap', cmap.unpackedAs(modern)) : tables;
  return { file: name, format, faceCount: starts.length, tables: usable };
}
