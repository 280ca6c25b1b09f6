import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { platform } from '#platform';
import { CLI } from '../ansi/cli.ts';
import { activate } from '../platform/owner.ts';
import { Preferences } from './preferences.ts';

let home = '';
const file = () => join(home, 'preferences.json');

/** The preferences as a new run would find them on disk. */
function restart(content) {
  if (content !== undefined) writeFileSync(file(), content);
  activate({ store: { ...platform.store } });
  return Preferences.load();
}

beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'pixterm prefs é '));
  vi.stubEnv('PIXTERM_HOME', home);
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => rmSync(home, { recursive: true }));

test('a version 1 file opens, in any encoding, and keeps unknown keys when saved', () => {
  const text = readFileSync(new URL('fixtures/preferences-version-1.json', import.meta.url), 'utf8');
  const preferences = restart(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
  const cli = new CLI();
  preferences.applyTheme(cli);
  expect([cli.theme.name, preferences.fontSize, Preferences.load() === preferences]).toEqual([
    'dracula',
    18,
    true,
  ]);
  preferences.themeName = 'gruvbox_dark';
  expect(preferences.save()).toBe(true);
  expect(JSON.parse(readFileSync(file(), 'utf8'))).toEqual({
    ...JSON.parse(text),
    themeName: 'gruvbox_dark',
  });
  expect(readdirSync(home)).toEqual(['preferences.json']);
});

test.each([
  [new Map([[1, 2]]), 'it is a Map'],
  [{ seen: new Set() }, '"seen" is a Set'],
  [{ best: Infinity }, '"best" is Infinity'],
])('%o is refused, since JSON would lose it', (value, cause) => {
  expect(() => restart().set('progress', value)).toThrow(`"progress" cannot be stored as JSON: ${cause}`);
});

test('a file that is a link is written through', () => {
  const target = join(home, 'dotfiles.json');
  writeFileSync(target, '{ "version": 1 }');
  symlinkSync(target, file());
  const preferences = restart();
  preferences.set('best', 3);
  preferences.save();
  expect(JSON.parse(readFileSync(target, 'utf8'))).toEqual({ version: 1, best: 3 });
});

test("without a choice, or with one that this game lacks, the game's theme stays", () => {
  const cli = new CLI();
  cli.setTheme('pastel_pink');
  restart().applyTheme(cli);
  restart('{ "themeName": "from_another_game" }').applyTheme(cli);
  expect(cli.theme.name).toBe('pastel_pink');
});

test('broken files are each set aside', () => {
  expect(restart('{ "themeName": "drac').themeName).toBe('basic_black');
  expect(restart('[1]').save()).toBe(true);
  const kept = [1, 2].map((copy) => readFileSync(join(home, `preferences.broken-${copy}.json`), 'utf8'));
  expect(kept).toEqual(['{ "themeName": "drac', '[1]']);
});

test('values typed by hand may have spaces and quotes', () => {
  expect(restart('{ "themeName": " dracula ", "fontSize": "18" }')).toMatchObject({
    themeName: 'dracula',
    fontSize: 18,
  });
});

test('a file in an unknown code page is set aside whole, and not misread', () => {
  const bytes = Buffer.from('{ "name": "\xc7\xee\xff" }', 'latin1');
  expect(restart(bytes).get('name')).toBeUndefined();
  expect(readFileSync(join(home, 'preferences.broken-1.json'))).toEqual(bytes);
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('line 1: the text is not UTF-8'));
});

test('a save keeps what another run has stored meanwhile, and does not undo its later value', () => {
  const preferences = restart();
  preferences.set('shared', 'ours');
  preferences.save();
  writeFileSync(file(), '{ "version": 1, "__proto__": 2, "shared": "theirs" }');
  preferences.set('a', 1);
  preferences.save();
  const next = restart();
  expect([next.get('a'), next.get('__proto__'), next.get('shared'), next.get('none', 3)]).toEqual([
    1,
    2,
    'theirs',
    3,
  ]);
});

test("a newer version's file is left alone, and a failed save says so", () => {
  expect(restart('{ "version": 2 }').save()).toBe(false);
  expect(readFileSync(file(), 'utf8')).toBe('{ "version": 2 }');
  rmSync(file());
  mkdirSync(file());
  expect(restart().save()).toBe(false);
});
