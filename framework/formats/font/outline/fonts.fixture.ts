import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
export const bytesOf = (name) => readFileSync(fixture(name));
export const code = (char) => char.codePointAt(0);

/** The pixels that a glyph covers, counting partly covered ones by their share. */
export const inkOf = (glyph) => glyph.alpha.reduce((sum, value) => sum + value, 0) / 255;

/** A glyph as rows of text: `#` is full, `.` is empty and `+` is anything between. */
export function rowsOf({ width, height, alpha }) {
  const marks = [...alpha].map((value) => (value === 255 ? '#' : value === 0 ? '.' : '+'));
  return Array.from({ length: height }, (_, y) => marks.slice(y * width, (y + 1) * width).join(''));
}

/** A font in an EOT file of version 1 with no names. */
export function asEot(font, flags = 0) {
  const header = Buffer.alloc(96);
  for (const [index, value] of [96 + font.length, font.length, 0x10000, flags].entries()) {
    header.writeUInt32LE(value, index * 4);
  }
  header.writeUInt16LE(0x504c, 34);
  return Buffer.concat([header, font]);
}

/** Where a table's record is in a TTF or OTF file, and where the table is. */
export function findTable(font, tag) {
  const record = font.indexOf(tag, 12);
  return { record, offset: font.readUInt32BE(record + 8), length: font.readUInt32BE(record + 12) };
}
