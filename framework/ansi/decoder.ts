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
    let count = 0;
    let at = start;
    while (at < end) {
      if (this.missingBytes === 0) {
        // Runs of ASCII, and of ideographs or box drawing, have loops of their own, which the benchmark shows.
        while (at < end && bytes[at] < 0x80) codes[count++] = bytes[at++];
        for (; at + 2 < end; at += 3) {
          const three = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
          if ((three & 0xc0c0) !== 0x8080 || three < 0xe10000 || three >= 0xed0000) break;
          codes[count++] = ((three >> 4) & 0xf000) | ((three >> 2) & 0xfc0) | (three & 0x3f);
        }
      }
      if (at < end) count = this.take(bytes[at++], codes, count);
    }
    return count;
  }

  private take(byte: number, codes: Int32Array, written: number): number {
    let count = written;
    if (this.missingBytes > 0) {
      if (continues(this.lead, byte)) {
        this.bits = (this.bits << 6) | (byte & 0x3f);
        this.lead = 0;
        if (--this.missingBytes === 0) codes[count++] = this.bits;
        return count;
      }
      codes[count++] = REPLACEMENT;
      this.missingBytes = 0;
    }
    if (byte < 0xc2 || byte > 0xf4) {
      codes[count++] = byte < 0x80 ? byte : REPLACEMENT;
    } else {
      this.lead = byte;
      this.missingBytes = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
      this.bits = byte & (0x3f >> this.missingBytes);
    }
    return count;
  }
}

/** Four first bytes narrow the second, to rule out overlong forms, surrogates and what lies past Unicode. */
function continues(lead: number, byte: number): boolean {
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  return byte >= least && byte <= (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf);
}
