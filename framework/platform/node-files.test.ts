import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { platform, saveStore } from '#platform';
import { gameFolder } from '../../tools/repo/test-support/game-folder.ts';
import { writeAtomically } from './node-files.ts';

/** The codes with which the next renames and removals fail. */
const failures = vi.hoisted(() => ({ renameSync: [], rmSync: [] }));
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const failing =
    (name) =>
    (...given) => {
      const code = failures[name].shift();
      if (code) throw Object.assign(new Error(code), { code });
      return fs[name](...given);
    };
  return { ...fs, renameSync: failing('renameSync'), rmSync: failing('rmSync') };
});

test('a file that a virus scanner holds for a moment is still written, set aside and deleted', async () => {
  const { root, read } = gameFolder({ 'a.json': 'old' });
  vi.stubEnv('PIXTERM_HOME', root);
  failures.renameSync = ['EPERM', 'EBUSY', 'EACCES'];
  platform.store.write('a', 'new');
  failures.renameSync = ['EPERM'];
  platform.store.setAside('a');
  expect(read('a.broken-1.json')).toBe('new');
  await saveStore.replace('game', 'slot', undefined, 'text');
  failures.rmSync = ['EBUSY', undefined, undefined, 'EPERM'];
  expect(await saveStore.replace('game', 'slot', 'text', undefined)).toBe(true);
  expect(readdirSync(join(root, 'saves/game'))).toEqual([]);
});

test.each([
  ['EPERM', 99],
  ['ENOSPC', 1],
])('a rename that fails for good with %s leaves the old file alone', (code, count) => {
  const { root, read } = gameFolder({ 'a.json': 'old' });
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  failures.renameSync = Array(count).fill(code);
  expect(() => writeAtomically(join(root, 'a.json'), 'new')).toThrow(code);
  expect([read('a.json'), readdirSync(root)]).toEqual(['old', ['a.json']]);
});
