import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { fontFolders } from '../../../platform/node-fonts.ts';
import { fixture } from './fonts.fixture.ts';
import { loadFace } from './load-face.ts';
import { findSystemFonts } from './system-fonts.ts';

const folder = mkdtempSync(join(tmpdir(), 'pixterm fónts '));
mkdirSync(join(folder, 'deeper'));
for (const name of ['both.ttc', 'variable.ttf']) copyFileSync(fixture(name), join(folder, name));
copyFileSync(fixture('shapes.otf'), join(folder, 'deeper/SHAPES.OTF'));
writeFileSync(join(folder, 'broken.ttf'), 'not a font');
symlinkSync(folder, join(folder, 'deeper/circle'), 'junction');
afterAll(() => rmSync(folder, { recursive: true }));

const folders = [folder, join(folder, 'missing')];
const find = async (query) =>
  (await findSystemFonts({ ...query, folders })).map(
    (font) => `${basename(font.path)} ${font.index} ${font.styleName}`,
  );

test('finds a family in any spelling, nearest style first', async () => {
  const [regular, bold] = ['both.ttc 0 Regular', 'SHAPES.OTF 0 Bold Condensed Italic'];
  expect(await find({ family: 'shapes' })).toEqual([regular, bold]);
  expect(await find({ family: 'SHAPES', style: 'narrow italic' })).toEqual([bold, regular]);
  expect(await find({ family: 'Shapes-BoldCondensedItalic' })).toEqual([bold]);
  expect(await find({ family: '"Not Here", Pixels' })).toEqual(['both.ttc 1 Regular']);
  expect(await find({ family: 'constructor' })).toEqual([]);
  expect(await find({})).toHaveLength(5);
});

test('what it finds opens as that style', async () => {
  const [found] = await findSystemFonts({ family: 'Varied', weight: 700, folders });
  expect((await loadFace(found.path, found)).weight).toBe(800);
});

test("knows each system's folders", () => {
  expect(fontFolders('win32', 'C:\\Users\\me', { WINDIR: 'D:\\Windows' })).toEqual([
    'C:\\Users\\me\\AppData\\Local\\Microsoft\\Windows\\Fonts',
    'D:\\Windows\\Fonts',
  ]);
  expect(fontFolders('darwin', '/Users/me', {})).toEqual(
    expect.arrayContaining(['/Users/me/Library/Fonts', '/Library/Fonts', '/System/Library/Fonts']),
  );
  expect(fontFolders('linux', '/home/me', { XDG_DATA_DIRS: '/opt/share' })).toEqual([
    '/home/me/.fonts',
    ...['/home/me/.local', '/opt', '/usr/local', '/usr'].map((root) => `${root}/share/fonts`),
  ]);
});
