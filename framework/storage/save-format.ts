import { decodeText, lineAt, notUtf8 } from '../platform/decode-text.ts';
import { messageOf, PixtermError, quote } from '../platform/errors.ts';
import { isRecord, parseJson, refuseLoss } from '../platform/json.ts';

/** The version of the wrapping around a game's data. */
const FORMAT = 1;
/** What decoding leaves of a byte that it cannot read. A save holds it only escaped, so a bare one is damage. */
const UNDECODED = '\ufffd';

/** Why something could not be done with a save. */
export type SaveProblem = 'missing' | 'broken' | 'newer' | 'conflict' | 'full' | 'unavailable';

/** What went wrong with a save. Whatever was stored is still there. */
export interface SaveFailure {
  /** Tells a failure from a success. */
  readonly ok: false;
  /** The kind of failure. */
  readonly problem: SaveProblem;
  /** A sentence that names the slot and the cause. */
  readonly message: string;
}

/** The outcome of reading a save. */
export type LoadResult<Data> = { readonly ok: true; readonly data: Data } | SaveFailure;

/** The outcome of writing or deleting a save. */
export type SaveResult = { readonly ok: true } | SaveFailure;

/** How a game's data has changed over its releases. */
export interface SavesOptions {
  /** The version of the data that the game writes now: a whole number, 1 by default. */
  version?: number;
  /** For each earlier version, a function that turns its data into that of the next. */
  migrations?: Record<number, (data: never) => unknown>;
}

/** Whose saves they are, and what that game can read. */
export interface SaveSchema extends Required<SavesOptions> {
  game: string;
}

export function saveFailure(problem: SaveProblem, slot: string, cause: string): SaveFailure {
  return { ok: false, problem, message: `The save ${quote(slot)} ${cause}.` };
}

export function isVersion(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 1;
}

/** The text of a save. Data that JSON cannot hold is the game's mistake, so it throws. */
export function encodeSave({ game, version }: SaveSchema, slot: string, data: unknown): string {
  try {
    const json = JSON.stringify(data, refuseLoss);
    if (json === undefined) throw new Error(`it is ${typeof data}`);
    const text = `{"format":${FORMAT},"game":${JSON.stringify(game)},"version":${version},"data":${json}}\n`;
    return text.replaceAll(UNDECODED, '\\ufffd');
  } catch (cause) {
    throw new PixtermError(`The data for ${quote(slot)} cannot be saved as JSON: ${messageOf(cause)}`, {
      cause,
    });
  }
}

/** The data in a save's text, brought up to the game's version. */
export function decodeSave(
  schema: SaveSchema,
  slot: string,
  stored: string | Uint8Array,
): LoadResult<unknown> {
  const broken = (cause: string): SaveFailure => saveFailure('broken', slot, `cannot be read: ${cause}`);
  const newer = (cause: string): SaveFailure =>
    saveFailure('newer', slot, `is from a newer version of the game (${cause})`);
  let json: unknown;
  try {
    const text = decodeText(stored);
    if (text.includes(UNDECODED)) throw notUtf8(undefined, lineAt(text, text.indexOf(UNDECODED)));
    json = parseJson(text);
  } catch (error) {
    return broken(messageOf(error));
  }
  const entries = Object.entries(isRecord(json) ? json : {});
  const fields = new Map(entries.map(([key, value]) => [key.trim().toLowerCase(), value]));
  const [format, game, version] = ['format', 'game', 'version'].map((key) => fields.get(key));
  if (isVersion(format) && format > FORMAT) return newer(`its format is ${format}; this one reads ${FORMAT}`);
  const lacking = ['format', 'game', 'version', 'data'].find((key) => !fields.has(key));
  if (lacking) return broken(`it lacks the "${lacking}" of a save`);
  if (format !== FORMAT) return broken(`its "format" must be ${FORMAT}, not ${quote(format)}`);
  if (!isVersion(version))
    return broken(`its "version" must be a whole number from 1, not ${quote(version)}`);
  if (game !== schema.game) return broken(`it belongs to the game ${quote(game)}, not ${quote(schema.game)}`);
  if (version > schema.version) return newer(`its version is ${version}; this one reads ${schema.version}`);

  let data = fields.get('data');
  for (let from = version; from < schema.version; from++) {
    const migrate = schema.migrations[from];
    if (!migrate) return broken(`the game has no migration from version ${from}`);
    try {
      data = migrate(data as never);
      if (data === undefined) throw new Error('it returned nothing');
    } catch (error) {
      return broken(`the migration from version ${from} failed: ${messageOf(error)}`);
    }
  }
  return { ok: true, data };
}
