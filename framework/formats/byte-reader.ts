import { decodeText } from '../platform/decode-text.ts';
import { type ErrorPlace, PixtermError } from '../platform/errors.ts';

/** A guess looks no further than this many bytes. */
export const SAMPLE = 32_768;
const LONGEST_TEXT = 4096;

/** Whether the bytes at an offset spell a Latin-1 text. */
export function hasSignature(bytes: Uint8Array, signature: string, offset = 0): boolean {
  return [...signature].every((char, index) => bytes[offset + index] === char.charCodeAt(0));
}

/** A file's first bytes, each as one character, for a pattern to match. */
export function headOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, SAMPLE));
}

/** The text that starts at an offset and ends at a zero. A longer one than any name or notice is cut short. */
export function textAt(bytes: Uint8Array, offset: number): string {
  const rest = bytes.subarray(offset, offset + LONGEST_TEXT);
  return decodeText(rest.includes(0) ? rest.subarray(0, rest.indexOf(0)) : rest);
}

/** Steps through a binary file. Running past its end is an error that names the file and the offset. */
export class ByteReader {
  offset = 0;

  constructor(
    readonly bytes: Uint8Array,
    readonly file: string,
    private readonly bigEndian = false,
  ) {}

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  get place(): ErrorPlace {
    return { file: this.file, offset: this.offset };
  }

  fail(reason: string, offset = this.offset): never {
    throw new PixtermError(reason, { file: this.file, offset });
  }

  /** Moves on, and gives the offset that it left. */
  skip(length: number): number {
    if (!(length <= this.remaining)) this.fail('the file is cut off', this.bytes.length);
    this.offset += length;
    return this.offset - length;
  }

  /** Moves to an offset from the start. */
  seek(offset: number): this {
    this.offset = 0;
    this.skip(offset);
    return this;
  }

  take(length: number): Uint8Array {
    return this.bytes.subarray(this.skip(length), this.offset);
  }

  unsigned(length: number): number {
    const start = this.skip(length);
    let value = 0;
    for (let index = 0; index < length; index++) {
      value = value * 256 + this.bytes[start + (this.bigEndian ? index : length - 1 - index)];
    }
    return value;
  }

  signed(length: number): number {
    const spareBits = 32 - length * 8;
    return (this.unsigned(length) << spareBits) >> spareBits;
  }
}
