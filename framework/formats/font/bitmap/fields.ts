import { type ErrorPlace, PixtermError, quote } from '../../../platform/errors.ts';
import { isRecord, parseJson } from '../../../platform/json.ts';
import { LIMITS } from '../../../platform/limits.ts';

/** The named values of one record of a descriptor. Names match in any letter case. */
export class Fields {
  private readonly values = new Map<string, unknown>();

  constructor(
    /** What messages call the record. */
    readonly label: string,
    entries: Iterable<readonly [string, unknown]>,
    readonly place: ErrorPlace,
  ) {
    for (const [key, value] of entries) this.values.set(key.trim().toLowerCase(), value);
  }

  /** The fields of a JSON object. */
  static of(label: string, value: unknown, place: ErrorPlace): Fields {
    if (isRecord(value)) return new Fields(label, Object.entries(value), place);
    throw new PixtermError(`${label} must be an object, not ${quote(value)}`, place);
  }

  /** The fields at the top of a JSON descriptor. Parsed JSON takes many times its length in memory. */
  static ofJson(text: string, file: string): Fields {
    if (text.length > LIMITS.fontJsonLength) {
      throw new PixtermError(
        `the descriptor has ${text.length} characters; the limit for JSON is ${LIMITS.fontJsonLength}`,
        { file },
      );
    }
    return Fields.of('the descriptor', parseJson(text, file), { file });
  }

  fail(reason: string): never {
    throw new PixtermError(`${this.label}: ${reason}`, this.place);
  }

  get(key: string): unknown {
    return this.values.get(key.toLowerCase()) ?? undefined;
  }

  text(key: string): string {
    const value = this.get(key);
    return typeof value === 'string' ? value.trim() : '';
  }

  /** Without a fallback, the field must be there. */
  number(key: string, fallback?: number): number {
    const value = this.get(key) ?? '';
    if (value === '') return fallback ?? this.fail(`${key} is missing; the file may be cut off`);
    const number = typeof value === 'object' ? Number.NaN : Number(value);
    return Number.isFinite(number) ? number : this.fail(`${key} must be a number, not ${quote(value)}`);
  }

  list(key: string): unknown[] {
    const value = this.get(key) ?? [];
    return Array.isArray(value) ? value : this.fail(`${key} must be a list, not ${quote(value)}`);
  }
}
