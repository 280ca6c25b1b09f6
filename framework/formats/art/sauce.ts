import { CP437 } from '../../font/cp437.ts';
import type { SourceFile } from '../../platform/files.ts';
import { hasSignature } from '../byte-reader.ts';

/** What the SAUCE record at the end of a text-art file says. */
export interface Sauce {
  title: string;
  author: string;
  group: string;
  /** The family of formats that the file belongs to, and its number within that. */
  dataType: number;
  fileType: number;
  /** Such as `IBM VGA 850` or `Amiga Topaz 2+`; often empty. */
  font: string;
  /** 0 when it states none. Its height is wrong too often to be of use. */
  columns: number;
  /** Whether blinking means a bright background. */
  ice: boolean;
}

/** A file without its SAUCE record, and that record. */
export interface SaucedFile {
  name: string;
  body: Uint8Array;
  sauce?: Sauce;
}

/** The data type of BIN files, whose file type is half their width. */
export const BIN_DATA = 5;

const RECORD_BYTES = 128;
const COMMENT_BYTES = 64;
const CHARACTER_DATA = 1;
/** ASCII, ANSI and ANSI animation: the kinds whose first number is a width in cells. */
const LAST_TEXT_TYPE = 2;

function textAt(bytes: Uint8Array, start: number, length: number): string {
  const chars = Array.from(bytes.subarray(start, start + length), (byte) => CP437[byte]);
  return chars.join('').split('\0')[0].trim();
}

/** Parts a file into the picture's bytes and its SAUCE record, if it has one. */
export function splitSauce({ name, bytes }: SourceFile): SaucedFile {
  // Editors and file transfers append line ends and end-of-file marks after the record.
  let start = bytes.length - RECORD_BYTES;
  const isRecord = (): boolean => hasSignature(bytes, 'SAUCE0', start);
  while (start > 0 && !isRecord() && [0x0a, 0x0d, 0x1a].includes(bytes[start + RECORD_BYTES - 1])) start--;
  if (!isRecord()) return { name, body: bytes };

  const record = bytes.subarray(start);
  const comments = start - record[104] * COMMENT_BYTES - 5;
  const [dataType, fileType] = record.subarray(94);
  const isBin = dataType === BIN_DATA;
  const hasCells = isBin || (dataType === CHARACTER_DATA && fileType <= LAST_TEXT_TYPE);
  return {
    name,
    body: bytes.subarray(0, hasSignature(bytes, 'COMNT', comments) ? comments : start),
    sauce: {
      title: textAt(record, 7, 35),
      author: textAt(record, 42, 20),
      group: textAt(record, 62, 20),
      dataType,
      fileType,
      font: hasCells ? textAt(record, 106, 22) : '',
      columns: hasCells ? (isBin && fileType * 2) || record[96] | (record[97] << 8) : 0,
      ice: hasCells && (record[105] & 1) === 1,
    },
  };
}
