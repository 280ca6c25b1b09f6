import { decodeText, lineAt, notUtf8 } from '../platform/decode-text.ts';
import { messageOf, PixtermError, quote } from '../platform/errors.ts';
import { isRecord, parseJson, refuseLoss } from '../platform/json.ts';
import { LIMITS } from '../platform/limits.ts';
import type { ClassTable, SavedClasses } from './graph/class-table.ts';
import { readGraph } from './graph/read-graph.ts';
import { TooLarge, writeGraph } from './graph/write-graph.ts';

// The versions of the stored format. A game with `classes` writes the second, and reads both.
const PLAIN = 1;
const GRAPH = 2;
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

/** What a game's data is made of, and how it has changed over its releases. */
export interface SavesOptions {
  /**
   * The classes whose objects the data may hold, by their stored names: `{ Engine, Actor }`, or a function that gives
   * that. With it, even as `{}`, data keeps its cycles, maps, sets and so on. Without it, data is plain JSON.
   */
  classes?: SavedClasses | (() => SavedClasses);
  /** The version of the data that the game writes now: a whole number, 1 by default. */
  version?: number;
  /** For each earlier version, a function that turns its data into that of the next. */
  migrations?: Record<number, (data: never) => unknown>;
}

/** Whose saves they are, and what that game can read. */
export interface SaveSchema extends Required<Omit<SavesOptions, 'classes'>> {
  game: string;
  classes?: ClassTable;
}

export function saveFailure(problem: SaveProblem, slot: string, cause: string): SaveFailure {
  return { ok: false, problem, message: `The save ${quote(slot)} ${cause}.` };
}

export function tooLarge(slot: string, limit = `${LIMITS.fileBytes} bytes`): SaveFailure {
  return saveFailure('full', slot, `is larger than the limit of ${limit}`);
}

export function isVersion(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 1;
}

/** The text of a save. Data that it cannot hold is the game's mistake, so it throws. */
export function encodeSave(
  { game, version, classes }: SaveSchema,
  slot: string,
  data: unknown,
): string | SaveFailure {
  try {
    const json = classes ? writeGraph(data, classes) : JSON.stringify(data, refuseLoss);
    if (data === undefined || json === undefined) throw new Error(`it is ${typeof data}`);
    const text = `{"format":${classes ? GRAPH : PLAIN},"game":${JSON.stringify(game)},"version":${version},"data":${json}}\n`;
    return text.replaceAll(UNDECODED, '\\ufffd');
  } catch (cause) {
    if (cause instanceof TooLarge) return tooLarge(slot, cause.message);
    const reason = classes ? `: ${messageOf(cause)}.` : ` as JSON: ${messageOf(cause)}`;
    throw new PixtermError(`The data for ${quote(slot)} cannot be saved${reason}`, { cause });
  }
}

/** The data in a save's text, brought up to the game's version. */
export function decodeSave(
  schema: SaveSchema,
  slot: string,
  stored: string | Uint8Array,
  watch?: () => void,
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
  const { classes } = schema;
  if (format === GRAPH && !classes) return newer(`its format is ${GRAPH}, which needs the option "classes"`);
  if (isVersion(format) && format > GRAPH) return newer(`its format is ${format}; this one reads ${GRAPH}`);
  const lacking = ['format', 'game', 'version', 'data'].find((key) => !fields.has(key));
  if (lacking) return broken(`it lacks the "${lacking}" of a save`);
  if (format !== PLAIN && format !== GRAPH)
    return broken(`its "format" must be ${PLAIN} or ${GRAPH}, not ${quote(format)}`);
  if (!isVersion(version))
    return broken(`its "version" must be a whole number from 1, not ${quote(version)}`);
  if (game !== schema.game) return broken(`it belongs to the game ${quote(game)}, not ${quote(schema.game)}`);
  if (version > schema.version) return newer(`its version is ${version}; this one reads ${schema.version}`);

  try {
    const graph = format === GRAPH && classes ? readGraph(fields.get('data'), classes, watch) : undefined;
    const data = migrate(graph ? graph.data : fields.get('data'), version, schema);
    graph?.lock();
    return { ok: true, data };
  } catch (error) {
    return broken(messageOf(error));
  }
}

function migrate(stored: unknown, storedVersion: number, { version, migrations }: SaveSchema): unknown {
  let data = stored;
  for (let from = storedVersion; from < version; from++) {
    const step = migrations[from];
    if (!step) throw new Error(`the game has no migration from version ${from}`);
    try {
      data = step(data as never);
      if (data === undefined) throw new Error('it returned nothing');
    } catch (error) {
      throw new Error(`the migration from version ${from} failed: ${messageOf(error)}`);
    }
  }
  return data;
}
