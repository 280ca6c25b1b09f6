import { PixtermError } from '../platform/errors.ts';

/** Whether the bytes at an offset spell a Latin-1 text. */
export function hasSignature(bytes: Uint8Array, signature: string, offset = 0): boolean {
  return [...signature].every((char, index) => bytes[offset + index] === char.charCodeAt(0));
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

  fail(reason: string, offset = this.offset): never {
    throw new PixtermError(reason, { file: this.file, offset });
  }

  /** Moves on, and gives the offset that it left. */
  skip(length: number): number {
    if (length > this.remaining) this.fail('the file is cut off', this.bytes.length);
    this.offset += length;
    return this.offset - length;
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
