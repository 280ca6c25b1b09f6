import { RULES } from '../../game/environment.ts';
import { checkGridSize } from '../../grid/grid.ts';
import type { HostEvent } from '../../input/controls.ts';
import { decodeText } from '../../platform/decode-text.ts';
import { messageOf, PixtermError, quote } from '../../platform/errors.ts';
import { type FileSource, readSource } from '../../platform/files.ts';
import { isRecord, parseJson } from '../../platform/json.ts';
import { LIMITS } from '../../platform/limits.ts';
import { CHECKSUM_LIMIT } from './checksum.ts';
import { FORMAT, type RecordedFrame, type Replay } from './replay.ts';
import { unpackEvent } from './stored-events.ts';

/** A replay with the name of its file, for messages. */
export interface ReplayFile extends Replay {
  file: string;
}

/** An hour, the frame of a game that targets fewer frames than any does. */
const LONGEST_FRAME = 3600;
const NO_EVENTS: readonly HostEvent[] = [];

const isText = (value: unknown): value is string => typeof value === 'string';
const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isDuration = (value: unknown): boolean => isNumber(value) && value >= 0 && value <= LONGEST_FRAME;
const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;
const isNumbers = (value: unknown, length: number): boolean =>
  Array.isArray(value) && value.length === length && value.every(isNumber);
const isTriples = (value: unknown): boolean =>
  Array.isArray(value) && value.every((entry) => isNumbers(entry, 3));

function isAmbient(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const { seed, date, uptime, jumps, rot } = value;
  return [seed, date, uptime].every(isNumber) && isTriples(jumps) && (rot === undefined || isNumbers(rot, 4));
}

function readFrames(entries: unknown[], durations: number[], file: string): RecordedFrame[] {
  if (entries.length > LIMITS.replayFrames)
    throw new PixtermError(`the replay has ${entries.length} frames; the limit is ${LIMITS.replayFrames}`, {
      file,
    });
  let last: unknown = null;
  return entries.map((entry, index) => {
    try {
      const [duration, checksum, ...events] = Array.isArray(entry) ? entry : [entry, last];
      if (!isNumber(duration) || durations[duration] === undefined)
        throw new PixtermError(`${quote(duration)} is not an index into "durations"`);
      if (checksum !== null && !(isCount(checksum) && checksum < CHECKSUM_LIMIT))
        throw new PixtermError(`${quote(checksum)} is not a checksum`);
      last = checksum;
      return {
        dt: durations[duration],
        checksum,
        events: events.length > 0 ? events.map(unpackEvent) : NO_EVENTS,
      };
    } catch (cause) {
      throw new PixtermError(`frame ${index + 1}: ${messageOf(cause)}`, { file, cause });
    }
  });
}

/** Reads and checks the content of a replay's file. */
export function parseReplay(content: Uint8Array | string, file: string): ReplayFile {
  if (content.length > LIMITS.replayBytes)
    throw new PixtermError(`the replay has ${content.length} bytes; the limit is ${LIMITS.replayBytes}`, {
      file,
    });
  // A guess at the code page could change what the player typed, and the game would then seem to diverge.
  const text = decodeText(content, (line) => {
    throw new PixtermError('the text is not UTF-8. Save the replay as UTF-8 again.', { file, line });
  });
  const json = parseJson(text, file);
  if (!isRecord(json) || json.format !== FORMAT)
    throw new PixtermError(`not a replay: it lacks "format": "${FORMAT}"`, { file });
  const field = <Value>(name: string, expected: string, isValid: (value: unknown) => boolean): Value => {
    if (isValid(json[name])) return json[name] as Value;
    throw new PixtermError(`"${name}" must be ${expected}, not ${quote(json[name])}`, { file });
  };
  if (isNumber(json.version) && json.version > RULES)
    throw new PixtermError(`the replay is of version ${json.version}, and needs a newer pixterm`, { file });
  const version = field<number>(
    'version',
    `from 1 to ${RULES}`,
    (value) => isNumber(value) && Number.isInteger(value) && value >= 1,
  );
  const columns = field<number>('columns', 'a number', isNumber);
  const rows = field<number>('rows', 'a number', isNumber);
  checkGridSize(columns, rows, file);
  return {
    file,
    version,
    game: field('game', 'a text', isText),
    seed: field('seed', 'a number or a text', (value) => isNumber(value) || isText(value)),
    columns,
    rows,
    preferences: field('preferences', 'an object', isRecord),
    saves: field(
      'saves',
      'an object of texts',
      (value) => isRecord(value) && Object.values(value).every(isText),
    ),
    ambient: field(
      'ambient',
      'an object with the numbers "seed", "date" and "uptime", and the list "jumps"',
      (value) => value === undefined || isAmbient(value),
    ),
    cellSizes: field(
      'cellSizes',
      'a list of [frame, width, height]',
      (value) => value === undefined || isTriples(value),
    ),
    frames: readFrames(
      field('frames', 'a list of one or more frames', (value) => Array.isArray(value) && value.length > 0),
      field(
        'durations',
        `a list of seconds from 0 to ${LONGEST_FRAME}`,
        (value) => Array.isArray(value) && value.every(isDuration),
      ),
      file,
    ),
  };
}

/** Reads a replay from a path, a URL, bytes, or the text that a recorder gave. */
export async function readReplay(source: FileSource): Promise<ReplayFile> {
  if (typeof source === 'string' && /^\s*\{\s*"|\n/.test(source)) return parseReplay(source, '(replay)');
  const { name, bytes } = await readSource(source);
  return parseReplay(bytes, name);
}
