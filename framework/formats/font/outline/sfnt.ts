import { quote } from '../../../platform/errors.ts';
import { LIMITS } from '../../../platform/limits.ts';
import { type Section, tagNumber } from './section.ts';

/** The tables of one font, by tag. */
export type Tables = ReadonlyMap<string, Section>;

/** Where a table lies in a file. */
export interface TableRecord {
  tag: string;
  offset: number;
  length: number;
}

/** A table as messages call it. */
export function tableLabel(tag: string): string {
  return `the ${quote(tag.trim())} table`;
}

/** Refuses a font that would take more memory than any that we read. */
export function checkUnpackedSize(size: number, file: Section, at: number): void {
  if (size <= LIMITS.unpackedBytes) return;
  file.fail(`the font unpacks to ${size} bytes; the limit is ${LIMITS.unpackedBytes}`, at);
}

/** Where the table directory of each font in a file starts: a collection has several. */
export function directoryOffsets(file: Section): number[] {
  if (file.tag(0) !== 'ttcf') return [0];
  const count = file.u32(8);
  if (count === 0) file.fail('the collection holds no fonts', 8);
  file.need(12 + count * 4, `a list of ${count} fonts`);
  return Array.from({ length: count }, (_, index) => file.u32(12 + index * 4));
}

/** Reads the table directory that starts at an offset. */
export function tableRecords(file: Section, start: number): TableRecord[] {
  file.need(start + 12, 'the header');
  if (!['\0\x01\0\0', 'true', 'OTTO'].includes(file.tag(start))) {
    file.fail(`expected a TrueType or OpenType font but found ${quote(file.tag(start))}`, start);
  }
  const count = file.u16(start + 4);
  file.need(start + 12 + count * 16, `a directory of ${count} tables`);
  return Array.from({ length: count }, (_, index) => {
    const at = start + 12 + index * 16;
    return { tag: file.tag(at), offset: file.u32(at + 8), length: file.u32(at + 12) };
  });
}

/** The tables of the font whose directory starts at an offset. */
export function readTables(file: Section, start: number): Tables {
  const tables = new Map<string, Section>();
  let size = 0;
  for (const { tag, offset, length } of tableRecords(file, start)) {
    if (length > 0 || offset <= file.length) tables.set(tag, file.part(offset, length, tableLabel(tag)));
    size += length;
  }
  // Tables may overlap, so together they can be far larger than the file.
  checkUnpackedSize(size, file, start + 12);
  return tables;
}

const padded = (length: number): number => Math.ceil(length / 4) * 4;

function checksum(view: DataView, start: number, length: number): number {
  let sum = 0;
  for (let at = start; at < start + length; at += 4) sum = (sum + view.getUint32(at)) >>> 0;
  return sum;
}

/** Whether a font's outlines are PostScript's, which makes it an OTF rather than a TTF. */
export function hasCff(tables: ReadonlyMap<string, unknown>): boolean {
  return tables.has('CFF ') || tables.has('CFF2');
}

/** Writes tables as a TTF or OTF file, with `changes` in place of those of the same tag. */
export function writeSfnt(tables: Tables, changes: Record<string, Uint8Array | undefined> = {}): Uint8Array {
  const all = new Map([...tables].map(([tag, table]) => [tag, table.bytes]));
  for (const [tag, data] of Object.entries(changes)) {
    if (data) all.set(tag, data);
    else all.delete(tag);
  }
  const sorted = [...all].sort(([a], [b]) => (a < b ? -1 : 1));
  let offset = 12 + sorted.length * 16;
  const bytes = new Uint8Array(sorted.reduce((size, [, data]) => size + padded(data.length), offset));
  const view = new DataView(bytes.buffer);
  const power = 31 - Math.clz32(sorted.length);
  view.setUint32(0, hasCff(all) ? tagNumber('OTTO') : 0x10000);
  view.setUint16(4, sorted.length);
  view.setUint16(6, 16 << power);
  view.setUint16(8, power);
  view.setUint16(10, sorted.length * 16 - (16 << power));
  let adjustmentAt = 0;
  sorted.forEach(([tag, data], index) => {
    bytes.set(data, offset);
    if (tag === 'head') {
      adjustmentAt = offset + 8;
      view.setUint32(adjustmentAt, 0);
    }
    [tagNumber(tag), checksum(view, offset, data.length), offset, data.length].forEach((value, field) => {
      view.setUint32(12 + index * 16 + field * 4, value);
    });
    offset += padded(data.length);
  });
  if (adjustmentAt) view.setUint32(adjustmentAt, 0xb1b0afba - checksum(view, 0, bytes.length));
  return bytes;
}
