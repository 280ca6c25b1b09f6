import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { Game, Saves, Screen } from 'pixterm';
import { launch } from 'pixterm/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { contextOf } from '../game/plugin.ts';
import { activate } from '../platform/owner.ts';

const disk = vi.hoisted(() => ({ isFull: false }));
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const writeFileSync = (path, content, options) => {
    fs.writeFileSync(path, disk.isFull ? content.slice(0, 5) : content, options);
    if (disk.isFull) throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  };
  return { ...fs, writeFileSync };
});

const VERSION_1 = readFileSync(new URL('../storage/fixtures/save-v1.json', import.meta.url), 'utf8');
const HERO = { name: 'Zoë', gold: 12, bag: ['rope'] };
const OK = { ok: true };

let home: string;
beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'mes parties '));
  vi.stubEnv('PIXTERM_HOME', home);
  activate({});
  disk.isFull = false;
});
afterEach(() => rmSync(home, { recursive: true }));

/** The saves of a game that has just started, and has seen what is stored. */
async function start(options = {}, id = 'cave') {
  const saves = new Saves(new Game({ id }), options);
  await saves.list();
  return saves;
}
const fileOf = (name = 'a.json') => join(home, 'saves/cave', name);
function put(content) {
  mkdirSync(fileOf(''), { recursive: true });
  writeFileSync(fileOf(), content);
}

test('slots outlast a run, and can be listed, replaced and deleted', async () => {
  const first = await start();
  expect(readdirSync(home)).toEqual([]);
  expect(await first.load('a')).toMatchObject({ ok: false, problem: 'missing' });
  expect(await Promise.all([first.save('b', 1), first.save('b', null), first.save('a', HERO)])).toEqual([
    OK,
    OK,
    OK,
  ]);
  const second = await start();
  expect(await second.list()).toEqual([{ slot: 'a' }, { slot: 'b' }]);
  expect(await second.load('b')).toEqual({ ok: true, data: null });
  expect([await second.save('a', 2), await second.delete('b')]).toEqual([OK, OK]);
  expect(readdirSync(fileOf(''))).toEqual(['a.json']);
  expect(await (await start({}, 'Cave')).list()).toEqual([]);
});

test('data is taken as it is at the call', async () => {
  const saves = await start();
  const hero = { gold: 1 };
  void saves.save('a', hero);
  hero.gold = 2;
  expect(await saves.load('a')).toEqual({ ok: true, data: { gold: 1 } });
});

test('any text names a slot or a game, in a file of its own that any disk can hold', async () => {
  const long = 'Å'.repeat(500);
  const names = [
    '',
    '.',
    '..',
    '../../x',
    '/etc/x',
    'C:\\x',
    'a',
    'A',
    'a.',
    'a ',
    '%61',
    '%',
    'con',
    'NUL',
    'com1',
  ];
  names.push('é', 'e\u0301', '\0\n', '\ud800', '🐉', '__proto__', 'a~b', long, `${long}!`);
  const saves = await start({}, `../${long}`);
  for (const name of names) expect(await saves.save(name, name)).toEqual(OK);
  for (const name of names) expect(await saves.load(name)).toEqual({ ok: true, data: name });
  expect(await saves.list()).toEqual(names.toSorted().map((slot) => ({ slot })));
  for (const path of readdirSync(home, { recursive: true })) {
    expect(path).toMatch(
      /^saves([\\/][a-z\d%~_-]{1,80}([\\/](?!(con|nul|com1)\.)[a-z\d%~_-]{1,80}\.(json|name))?)?$/,
    );
  }
});

test.each([
  ['as it was written', VERSION_1],
  [
    'with a mark, CRLF and a comment',
    `\ufeff// mine\n${VERSION_1.replaceAll(',', ' ,\n')}`.replaceAll('\n', '\r\n'),
  ],
  ['in UTF-16', Buffer.from(`\ufeff${VERSION_1}`, 'utf16le')],
  ['in Windows-1252', Buffer.from(VERSION_1, 'latin1')],
  ['with keys in other letter case', VERSION_1.replace('"version"', '"Version"')],
])('a save of format 1 opens %s', async (_, content) => {
  put(content);
  const saves = await start();
  expect(await saves.load('a')).toEqual({ ok: true, data: HERO });
  expect(await saves.import('b', Buffer.from(content))).toEqual(OK);
  expect(await saves.load('b')).toEqual({ ok: true, data: HERO });
});

test('a file in an unknown code page is not misread, and can still be deleted', async () => {
  // "Зоя" in Windows-1251.
  const bytes = Buffer.from(VERSION_1.replace('Zoë', '\xc7\xee\xff'), 'latin1');
  const failure = { problem: 'broken', message: expect.stringContaining('not UTF-8') };
  put(bytes);
  const saves = await start();
  expect([await saves.load('a'), await saves.import('b', bytes)]).toMatchObject([failure, failure]);
  expect([await saves.delete('a'), await saves.save('a', '\ufffd')]).toEqual([OK, OK]);
  expect(await saves.load('a')).toEqual({ ok: true, data: '\ufffd' });
});

test('migrations run in order, and leave the file as it is', async () => {
  put(VERSION_1);
  const saves = await start({
    version: 3,
    migrations: { 2: (gold) => gold * 2, 1: (hero) => hero.gold + 1 },
  });
  expect(await saves.load('a')).toEqual({ ok: true, data: 26 });
  expect(await saves.export('a')).toEqual({ ok: true, data: VERSION_1 });
});

describe.each([
  ['cut off', VERSION_1.slice(0, 50), {}, 'broken', 'line 1: not valid JSON'],
  ['empty', '', {}, 'broken', 'not valid JSON'],
  ['damaged by an editor', VERSION_1.replace('ë', '\ufffd'), {}, 'broken', 'line 1: the text is not UTF-8'],
  ['of version "1"', VERSION_1.replace('n":1', 'n":"1"'), {}, 'broken', 'whole number from 1, not "1"'],
  ['no save', '[]', {}, 'broken', 'it lacks'],
  ["another game's", VERSION_1.replace('cave', 'golf'), {}, 'broken', 'belongs to the game "golf"'],
  ['newer', VERSION_1.replace('"version":1', '"version":2'), {}, 'newer', 'its version is 2'],
  ['of a newer format', '{"format":2}', {}, 'newer', 'its format is 2'],
  ['without a migration', VERSION_1, { version: 2 }, 'broken', 'no migration from version 1'],
  [
    'badly migrated',
    VERSION_1,
    { version: 2, migrations: { 1: (hero) => hero.a.b } },
    'broken',
    'version 1 failed',
  ],
])('a save that is %s', (_, text, options, problem, cause) => {
  const failure = { ok: false, problem, message: expect.stringContaining(cause) };

  test('is reported, can be exported, and is replaced only by force', async () => {
    put(text);
    const saves = await start(options);
    expect(await saves.load('a')).toEqual(failure);
    expect(await saves.list()).toEqual([{ slot: 'a', failure }]);
    expect(await saves.save('a', 1)).toEqual(failure);
    expect(await saves.export('a')).toEqual({ ok: true, data: text });
    expect(await saves.save('a', 1, { force: true })).toEqual(OK);
    expect(await saves.import('a', text, { force: true })).toEqual(failure);
    expect(await saves.load('a')).toEqual({ ok: true, data: 1 });
  });
});

test('a full disk leaves the earlier save and no litter', async () => {
  const saves = await start();
  await saves.save('a', HERO);
  disk.isFull = true;
  expect(await saves.save('a', 2)).toMatchObject({ ok: false, problem: 'full' });
  expect(await saves.load('a')).toEqual({ ok: true, data: HERO });
  expect(readdirSync(fileOf(''))).toEqual(['a.json']);
});

test('a folder that cannot be made is reported', async () => {
  writeFileSync(join(home, 'saves'), '');
  expect(await (await start()).save('a', 1)).toMatchObject({ ok: false, problem: 'unavailable' });
});

test("one window neither replaces nor deletes another's save until it has loaded it", async () => {
  const [one, other] = [await start(), await start()];
  const results = await Promise.all([one.save('a', 1), other.save('a', 2)]);
  expect(results).toMatchObject([OK, { problem: 'conflict' }]);
  expect(await other.delete('a')).toMatchObject({ problem: 'conflict' });
  expect(await other.load('a')).toEqual({ ok: true, data: 1 });
  expect(await other.save('a', 2)).toEqual(OK);
});

test("a write waits for another process's lock, and takes over one that was left behind", async () => {
  const saves = await start();
  mkdirSync(fileOf('a.lock'), { recursive: true });
  const saving = saves.save('a', 1);
  await new Promise(setImmediate);
  expect(readdirSync(fileOf(''))).toEqual(['a.lock']);
  utimesSync(fileOf('a.lock'), 0, 0);
  expect(await saving).toEqual(OK);
});

test('data that JSON would change is refused by name', async () => {
  const saves = await start();
  await expect(saves.save('a', { seen: new Set() })).rejects.toThrow('"seen" is a Set');
  await expect(saves.save('a', { hp: Number.NaN })).rejects.toThrow('"hp" is NaN');
  await expect(saves.save('a', undefined)).rejects.toThrow('it is undefined');
  await expect(saves.save(1, 1)).rejects.toThrow("A slot's name must be text");
});

test('game time pauses while slow storage works, and a test has saves of its own', async () => {
  const times: number[] = [];
  class Saving extends Screen {
    override async handleEvent(event) {
      if (event.type !== 'keydown') return;
      const saves = new Saves(this.game);
      times.push(this.game.time);
      await saves.save('a', 1);
      await saves.load('a');
      times.push(this.game.time);
    }
  }
  const { game } = await launch(() => {
    const made = new Game();
    made.switchScreen(Saving);
    return made;
  }).then(async (run) => {
    const store = contextOf(run.game).environment.store.saves;
    const { read } = store;
    store.read = (...names) => new Promise((resolve) => setTimeout(() => resolve(read(...names)), 20));
    await run.press('s');
    return run;
  });
  game.stop();
  expect(times).toEqual([1 / 60, 1 / 60]);
  expect(readdirSync(home)).toEqual([]);
});

test('an import of anything ends in a result', async () => {
  const saves = await start({ version: 2, migrations: { 1: (hero) => hero.bag.length } });
  const damaged = fc.tuple(fc.nat(VERSION_1.length), fc.nat(9), fc.oneof(fc.string(), fc.json()));
  const property = fc.asyncProperty(damaged, async ([at, cut, added]) => {
    const result = await saves.import('a', VERSION_1.slice(0, at) + added + VERSION_1.slice(at + cut));
    if (result.ok) expect((await saves.load('a')).ok).toBe(true);
    else expect(['broken', 'newer']).toContain(result.problem);
  });
  await fc.assert(property, { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 200) });
});
