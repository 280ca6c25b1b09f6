/** How many bytes or UTF-16 units are decoded at a time. */
export const PIECE = 4096;

const REPLACEMENT = 0xfffd;

/**
 * Turns a stream of text or UTF-8 into code points; a character may be cut anywhere. Bad bytes give what they
 * would in a TextDecoder, whose strings the parsing benchmark shows to be slower both to make and to read.
 * Each method fills `codes`, which needs room for one more than it is given, and returns how many it wrote.
 */
export class Decoder {
  private highSurrogate = 0;
  private bits = 0;
  private missingBytes = 0;
  /** The first byte of a character, until its second has come. */
  private lead = 0;

  /** Forgets any unfinished character. */
  reset(): void {
    this.highSurrogate = 0;
    this.missingBytes = 0;
  }

  fromText(text: string, start: number, end: number, codes: Int32Array): number {
    let high = this.highSurrogate;
    let count = 0;
    for (let at = start; at < end; at++) {
      let code = text.charCodeAt(at);
      if (high !== 0) {
        if ((code & 0xfc00) === 0xdc00) code = 0x10000 + ((high & 0x3ff) << 10) + (code & 0x3ff);
        else codes[count++] = high;
      }
      high = code >> 10 === 0x36 ? code : 0;
      if (high === 0) codes[count++] = code;
    }
    this.highSurrogate = high;
    return count;
  }

  fromBytes(bytes: Uint8Array, start: number, end: number, codes: Int32Array): number {
    let { bits, missingBytes, lead } = this;
    let count = 0;
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      if (missingBytes > 0) {
        if (continues(lead, byte)) {
          bits = (bits << 6) | (byte & 0x3f);
          lead = 0;
          if (--missingBytes === 0) codes[count++] = bits;
          continue;
        }
        codes[count++] = REPLACEMENT;
        missingBytes = 0;
      }
      if (byte < 0x80) {
        codes[count++] = byte;
      } else if (
        byte > 0xe0 &&
        byte < 0xed &&
        at + 2 < end &&
        isTail(bytes[at + 1]) &&
        isTail(bytes[at + 2])
      ) {
        // Ideographs and box drawing, in one step, which the benchmark shows.
        codes[count++] = ((byte & 0x0f) << 12) | ((bytes[++at] & 0x3f) << 6) | (bytes[++at] & 0x3f);
      } else if (byte < 0xc2 || byte > 0xf4) {
        codes[count++] = REPLACEMENT;
      } else {
        lead = byte;
        missingBytes = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
        bits = byte & (0x3f >> missingBytes);
      }
    }
    this.bits = bits;
    this.missingBytes = missingBytes;
    this.lead = lead;
    return count;
  }
}

const isTail = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** Four first bytes narrow the second, to rule out overlong forms, surrogates and what lies past Unicode. */
function continues(lead: number, byte: number): boolean {
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  return byte >= least && byte <= (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf);
}
