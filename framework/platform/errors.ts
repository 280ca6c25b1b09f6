/** Where in its input a fault lies. */
export interface ErrorPlace {
  /** The file's name or URL. */
  file?: string;
  /** The line in a text file, counted from 1. */
  line?: number;
  /** The byte offset in a binary file. */
  offset?: number;
}

/** The one error that pixterm throws for bad input. Its message names the file, the place and the cause. */
export class PixtermError extends Error {
  /** The name of the error's class. */
  override readonly name: string = 'PixtermError';
  /** The file at fault, if there is one. */
  readonly file?: string;
  /** The line at fault, counted from 1. */
  readonly line?: number;
  /** The byte offset at fault. */
  readonly offset?: number;

  constructor(reason: string, place: ErrorPlace & { cause?: unknown } = {}) {
    const where = [
      place.file,
      place.line !== undefined && `line ${place.line}`,
      place.offset !== undefined && `byte ${place.offset}`,
    ].filter(Boolean);
    super(where.length > 0 ? `${where.join(', ')}: ${reason}` : reason, 'cause' in place ? place : undefined);
    this.file = place.file;
    this.line = place.line;
    this.offset = place.offset;
  }
}

/** A value as an error message shows it: short, quoted, and free of anything a terminal would obey. */
export function quote(value: unknown): string {
  if (value instanceof Promise) return 'a promise (is an await missing?)';
  const isData = typeof value === 'string' || typeof value === 'object';
  let text: string;
  try {
    text = isData ? JSON.stringify(value) : String(value);
  } catch {
    text = 'an object';
  }
  const safe = text.replace(/\p{Cc}/gu, '\ufffd');
  return safe.length > 80 ? `${safe.slice(0, 79)}…` : safe;
}

/** A text without the control characters that a terminal would obey. Line ends and tabs stay. */
export function safeText(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The error for a name that is not among the known ones, which it lists. */
export function unknownName(kind: string, name: unknown, known: Iterable<string>): PixtermError {
  return new PixtermError(`Unknown ${kind} ${quote(name)}. Known: ${[...known].join(', ') || 'none'}.`);
}
