import { PixtermError } from '../../../platform/errors.ts';

/** A stretch of a binary font, read big-endian. Reading past its end is an error that names the place. */
export class Section {
  private readonly view: DataView;

  constructor(
    readonly bytes: Uint8Array,
    /** The name of the file. */
    readonly file: string,
    /** What messages call this stretch. */
    readonly label: string = 'the file',
    /** Where in the file it starts. */
    readonly start: number = 0,
    /** Whether it was unpacked, so that its bytes have no place of their own in the file. */
    private readonly unpacked: boolean = false,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get length(): number {
    return this.bytes.length;
  }

  fail(reason: string, at: number = 0): never {
    throw new PixtermError(reason, { file: this.file, offset: this.placeOf(at) });
  }

  /** Fails unless the section is long enough to hold `what`. */
  need(end: number, what: string = 'its data'): void {
    if (end <= this.length) return;
    this.fail(`${this.label} is cut off: it has ${this.length} bytes, and ${what} needs ${end}`, this.length);
  }

  part(at: number, length: number, label: string): Section {
    this.need(at + length, label);
    return new Section(
      this.bytes.subarray(at, at + length),
      this.file,
      label,
      this.placeOf(at),
      this.unpacked,
    );
  }

  /** What this section holds once it is unpacked. Faults in it are reported at this section's start. */
  unpackedAs(bytes: Uint8Array, label: string = this.label): Section {
    return new Section(bytes, this.file, label, this.start, true);
  }

  u8(at: number): number {
    this.need(at + 1);
    return this.bytes[at];
  }

  u16(at: number, littleEndian: boolean = false): number {
    this.need(at + 2);
    return this.view.getUint16(at, littleEndian);
  }

  i16(at: number): number {
    return (this.u16(at) << 16) >> 16;
  }

  u32(at: number, littleEndian: boolean = false): number {
    this.need(at + 4);
    return this.view.getUint32(at, littleEndian);
  }

  /** A signed number with 16 bits on each side of the point. */
  fixed(at: number): number {
    return (this.u32(at) | 0) / 0x10000;
  }

  tag(at: number): string {
    this.need(at + 4);
    return String.fromCharCode(...this.bytes.subarray(at, at + 4));
  }

  private placeOf(at: number): number {
    return this.unpacked ? this.start : this.start + at;
  }
}

/** A four-letter tag as the number that files and HarfBuzz hold. */
export function tagNumber(tag: string): number {
  return [...tag.padEnd(4)].reduce((value, letter) => value * 256 + letter.charCodeAt(0), 0);
}
