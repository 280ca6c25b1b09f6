import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkReplay } from '../../entries/testing.ts';
import { PixtermError } from '../../platform/errors.ts';
import { LIMITS } from '../../platform/limits.ts';
import { dice } from './dice.fixture.ts';
import { parseReplay } from './read-replay.ts';
import { replayToText } from './replay.ts';

const FIXTURE = new URL('fixtures/version-1.replay.json', import.meta.url);
const text = readFileSync(FIXTURE, 'utf8');
const changed = (fields) => JSON.stringify({ ...JSON.parse(text), ...fields });

test('a file of version 1 plays, checksums and all', async () => {
  expect((await checkReplay(dice(), FIXTURE)).text()).toMatch(
    /^25 wide.*\nvisit 2 of Ann\nrolled \d+\nnamed Zoë 日本 e\u0301\nclicked 3,4/,
  );
});

test.each([
  ['a byte-order mark and CRLF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['other spacing and a comment', `// The dice\n${JSON.stringify(JSON.parse(text), null, '\t')}\n\n`],
])('a file saved with %s is the same replay', (_, content) => {
  expect(parseReplay(content, 'a.json')).toEqual(parseReplay(text, 'a.json'));
});

test('a text that starts with a comment is not taken for a path', async () => {
  expect((await checkReplay(dice(), `// The dice\n${text}`)).text()).toContain('visit 2 of Ann');
});

test('what is read is written back as it was', () => {
  const { file: _, ...replay } = parseReplay(text, 'a.json');
  expect(replayToText(replay)).toBe(text);
});

test.each([
  [text.slice(0, 30), /^a.json, line \d+: not valid JSON/],
  ['[]', /^a.json: not a replay/],
  [Buffer.from(changed({ game: 'é', frames: [0] }), 'latin1'), /^a.json, line 1: .*not UTF-8/],
  [changed({ version: 6 }), /of version 6, and needs a newer pixterm/],
  [changed({ ambient: { seed: 1, date: 1, uptime: 1, jumps: [[1]] } }), /"ambient" must be an object with/],
  [changed({ cellSizes: [8, 16] }), /"cellSizes" must be a list of \[frame, width, height\]/],
  [changed({ frames: [[0, 2 ** 48]] }), /frame 1: \d+ is not a checksum/],
  [changed({ seed: null }), /"seed" must be a number or a text, not null/],
  [changed({ columns: 1e9 }), /^a.json: A grid cannot be/],
  [changed({ saves: { slot: 1 } }), /"saves" must be an object of texts/],
  [changed({ durations: [-1] }), /"durations" must be a list of seconds/],
  [changed({ frames: [] }), /"frames" must be a list of one or more/],
  [changed({ frames: [0, 5] }), /frame 2: 5 is not an index/],
  [changed({ frames: [[0, 'x']] }), /frame 1: "x" is not a checksum/],
  [changed({ frames: [[0, 1, { type: 'constructor' }]] }), /frame 1: .* is not an event/],
  [
    changed({ frames: [[0, 1, { type: 'keydown', code: '' }]] }),
    /frame 1: "key" of a keydown event must be a string/,
  ],
  [changed({ frames: [[0, 1, { type: 'resize', columns: 0, rows: 1 }]] }), /frame 1: A grid cannot be/],
  [changed({ frames: [[0, 1, { type: 'device', device: 'pen' }]] }), /frame 1: Unknown device "pen"/],
  [changed({ frames: [[0, 1, { type: 'axis', axis: 'X', value: 0 }]] }), /frame 1: Unknown axis "X"/],
  [changed({ frames: [[0, 1, { type: 'axis', axis: 'LeftStickX', value: 2 }]] }), /from -1 to 1, not 2/],
  [changed({ frames: Array(LIMITS.replayFrames + 1).fill(0) }), /1000001 frames; the limit is 1000000/],
  [new Uint8Array(LIMITS.replayBytes + 1), /bytes; the limit is/],
])('bad file %# is refused', (content, message) => {
  expect(() => parseReplay(content, 'a.json')).toThrow(message);
});

test('any damage gives a replay or an error of ours', () => {
  const tokens = text.split(/(?=[,:[\]{}])|(?<=[,:[\]{}])/);
  const edit = fc.tuple(
    fc.nat(tokens.length - 1),
    fc.oneof(fc.json({ maxDepth: 1 }), fc.constantFrom('', '1e999', ...tokens)),
  );
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const damaged = [...tokens];
      for (const [at, token] of edits) damaged[at] = token;
      try {
        expect(parseReplay(damaged.join(''), 'a.json').frames.every(({ dt }) => dt >= 0)).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(PixtermError);
        expect(error.message).toMatch(/^a\.json/);
      }
    }),
    { seed: 6, numRuns: Number(process.env.FUZZ_RUNS ?? 500) },
  );
});
