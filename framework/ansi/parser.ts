import { LIMITS } from '../platform/limits.ts';
import { Decoder, PIECE } from './decoder.ts';

/** The numbers of a control sequence. One instance is reused for every sequence. */
export class Parameters {
  /** An omitted number is 0. */
  readonly values = new Int32Array(LIMITS.escapeParameters + 1);
  /** 1 where a colon, not a semicolon, came before the number. */
  readonly afterColon = new Uint8Array(LIMITS.escapeParameters + 1);
  length = 1;

  /** The number at an index, or 0. */
  at(index: number): number {
    return index < this.length ? this.values[index] : 0;
  }

  /** The number at an index where an omitted one, or 0, means 1. */
  count(index = 0): number {
    return this.at(index) || 1;
  }
}

/** What acts on the pieces that the parser recognises. */
export interface Handler {
  /** A run of code points with no control characters. */
  print(codes: Int32Array, start: number, end: number): void;
  /** Is offered text before it is scanned for controls, and returns the index up to which it took it. */
  printPlain?(codes: Int32Array, start: number, end: number): number;
  control(code: number): void;
  /** `prefix` holds the intermediate characters, a byte each. */
  escape(prefix: number, final: string): void;
  /** `prefix` holds the private marker and the intermediate characters, a byte each. */
  sequence(prefix: number, final: string, parameters: Parameters): void;
}

const GROUND = 0;
const ESCAPE = 1;
const CSI_START = 2;
const CSI_NUMBERS = 3;
const CSI_INTERMEDIATE = 4;
const OSC = 5;
const STRING = 6;

const BELL = 0x07;
const CANCEL = 0x18;
const SUBSTITUTE = 0x1a;
const ESC = 0x1b;
const SGR_FINAL = 0x6d;
const BRACKET = 0x5b;
const DELETE = 0x7f;
/** A prefix that no command has, so a malformed sequence is read to its end and then ignored. */
const MALFORMED = 0xffffff;

/** One serves every parser, since no handler parses anything itself. */
const piece = /* @__PURE__ */ new Int32Array(PIECE + 1);

/**
 * Splits a stream into text, controls and escape sequences, following the states of DEC's terminals.
 * It departs from them in three ways: colons part numbers, a bell ends an OSC string, and a string that
 * passes the length limit is taken as ended. Strings are never stored, since nothing acts on them.
 */
export class Parser {
  private state = GROUND;
  private prefix = 0;
  private stringLength = 0;
  /** The slot that digits go to; the last is a bin for numbers past the limit. */
  private slot = 0;
  private readonly decoder = new Decoder();
  private readonly parameters = new Parameters();

  /** Forgets any unfinished sequence or character. */
  reset(): void {
    this.state = GROUND;
    this.decoder.reset();
  }

  /** Reads the next part of the stream, as text or as UTF-8. */
  parse(chunk: string | Uint8Array, handler: Handler): void {
    const { decoder } = this;
    const source = ArrayBuffer.isView(chunk)
      ? new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
      : String(chunk);
    for (let start = 0; start < source.length; start += PIECE) {
      const end = Math.min(source.length, start + PIECE);
      const count =
        typeof source === 'string'
          ? decoder.fromText(source, start, end, piece)
          : decoder.fromBytes(source, start, end, piece);
      this.read(piece, count, handler);
    }
  }

  private read(codes: Int32Array, length: number, handler: Handler): void {
    let at = 0;
    while (at < length) {
      let code = codes[at];
      if (code === ESC && at + 1 < length && codes[at + 1] === BRACKET) {
        // The commonest sequence goes through its states in one step, which the benchmark shows.
        this.startSequence();
        at = this.readNumbers(codes, at + 2, length);
        if (at < length && codes[at] === SGR_FINAL) this.sequence(codes[at++], handler);
      } else if (code < 0x20 || (code >= DELETE && code < 0xa0)) {
        this.control(code, handler);
        at++;
      } else if (this.state === GROUND) {
        const start = at;
        at = handler.printPlain?.(codes, start, length) ?? start;
        if (at > start) continue;
        while (++at < length) {
          code = codes[at];
          if (code < 0x20 || (code >= DELETE && code < 0xa0)) break;
        }
        handler.print(codes, start, at);
      } else if (this.state >= OSC) {
        if (++this.stringLength >= LIMITS.escapePayload) this.state = GROUND;
        at++;
      } else if (code > DELETE) {
        // No sequence holds such a character, so the sequence was cut short and this is text again.
        this.state = GROUND;
      } else if (this.state === ESCAPE) {
        this.escape(code, handler);
        at++;
      } else if (code >= 0x30 && code <= 0x3b && this.state !== CSI_INTERMEDIATE) {
        at = this.readNumbers(codes, at, length);
      } else {
        this.sequence(code, handler);
        at++;
      }
    }
  }

  private control(code: number, handler: Handler): void {
    if (code === ESC || code > DELETE) {
      this.state = ESCAPE;
      this.prefix = 0;
      // Each eight-bit control is short for an escape and a letter.
      if (code !== ESC) this.escape(code - 0x40, handler);
    } else if (code === CANCEL || code === SUBSTITUTE || (code === BELL && this.state === OSC)) {
      this.state = GROUND;
    } else if (this.state < OSC && code !== DELETE) {
      handler.control(code);
    }
  }

  private escape(code: number, handler: Handler): void {
    if (code < 0x30) {
      this.collect(code);
      return;
    }
    const final = String.fromCharCode(code);
    if (this.prefix === 0 && code === BRACKET) {
      this.startSequence();
    } else if (this.prefix === 0 && ']PX^_'.includes(final)) {
      this.state = final === ']' ? OSC : STRING;
      this.stringLength = 0;
    } else {
      this.state = GROUND;
      handler.escape(this.prefix, final);
    }
  }

  private startSequence(): void {
    this.state = CSI_START;
    this.prefix = 0;
    this.slot = 0;
    this.parameters.values[0] = 0;
  }

  private readNumbers(codes: Int32Array, start: number, length: number): number {
    const { values, afterColon } = this.parameters;
    const lastSlot = values.length - 1;
    let slot = this.slot;
    let value = values[slot];
    let at = start;
    for (; at < length; at++) {
      const digit = codes[at] - 0x30;
      if (digit >= 0 && digit < 10) {
        value = value < 100_000_000 ? value * 10 + digit : LIMITS.escapeParameterValue;
        continue;
      }
      if (digit !== 10 && digit !== 11) break;
      values[slot] = value;
      if (slot < lastSlot) slot++;
      afterColon[slot] = digit === 10 ? 1 : 0;
      value = 0;
    }
    values[slot] = value;
    this.slot = slot;
    if (at > start) this.state = CSI_NUMBERS;
    return at;
  }

  private sequence(code: number, handler: Handler): void {
    if (code >= 0x40) {
      this.state = GROUND;
      this.parameters.length = Math.min(this.slot + 1, LIMITS.escapeParameters);
      handler.sequence(this.prefix, String.fromCharCode(code), this.parameters);
    } else if (code < 0x30) {
      this.collect(code);
      this.state = CSI_INTERMEDIATE;
    } else {
      this.prefix = this.state === CSI_START ? code : MALFORMED;
      this.state = CSI_NUMBERS;
    }
  }

  private collect(code: number): void {
    this.prefix = this.prefix > 0xffff ? MALFORMED : (this.prefix << 8) | code;
  }
}
