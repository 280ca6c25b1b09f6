import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gameFolder } from '../repo/test-support/game-folder.ts';
import { changeFolder, gameFolderProblem, nameProblem } from './paths.ts';

// The rules are those of Microsoft's "Naming Files, Paths, and Namespaces".
test.each([
  ['Quest: Part 2', '":"'],
  ['Q: Part 2', '":"'],
  ['D:\\games\\a:b\\game', '":"'],
  ...[...'<>|?*'].map((mark) => [`a${mark}b`, `"${mark}"`]),
  ['the "game"', 'double quote'],
  ['a\tb', 'control character'],
  ['Wait...', 'dot or a space'],
  ['game ', 'dot or a space'],
  ['etc./game', 'dot or a space'],
  ...['CON', 'prn', 'Aux', 'nul', 'COM1', 'lpt9', 'COM²'].map((name) => [name, `"${name}"`]),
  ['con.game', '"con"'],
  ['..\\aux\\game', '"aux"'],
])('Windows refuses the name %j, and Linux does not', (name, reason) => {
  expect(nameProblem(name, 'win32')).toContain(reason);
  expect(gameFolderProblem(name, 'win32')).toContain(reason);
  expect(nameProblem(name, 'linux')).toBeUndefined();
});

test.each(['.', '..\\game', 'D:\\My Games\\Émile (2)\\', 'd:/game', 'console', 'COM10', 'my.con', '.game'])(
  'a game can be made in %s on Windows',
  (folder) => expect(gameFolderProblem(folder, 'win32')).toBeUndefined(),
);

test.each([
  ['Dungeons & Dragons', '"&"'],
  ['C:\\Users\\Tom & Jo\\game', '"&"'],
  ['x^2', '"^"'],
  ['a;b', '";"'],
  ['\\\\server\\share\\game', 'drive letter'],
])("npm's batch files cannot work in %s, which matters only on Windows", (folder, reason) => {
  expect(gameFolderProblem(folder, 'win32')).toContain(reason);
  expect(gameFolderProblem(folder.replace('C:', ''), 'linux')).toBeUndefined();
});

test.each([
  ['C:\\work', []],
  ['C:\\work\\game', ['cd game']],
  ['C:\\my game', ['cd "..\\my game"']],
  ['C:\\work\\-game', ['cd ".\\-game"']],
  ['D:\\game', ['pushd "D:\\game"']],
  ["C:\\work\\Jo's $5", ['cd "Jo\'s $5"', "(in PowerShell: cd -LiteralPath '.\\Jo''s $5')"]],
  ['D:\\[jam]', ['pushd "D:\\[jam]"', "(in PowerShell: cd -LiteralPath 'D:\\[jam]')"]],
])('on Windows, the way from C:\\work to %s is %j', (folder, lines) => {
  expect(changeFolder('C:\\work', folder, 'win32')).toEqual(lines);
});

test.skipIf(process.platform === 'win32').each(['game', "Jo's $HOME `x`", '-', '-P', '~', 'a\\b *'])(
  'a shell that is given the printed line ends up in %s',
  (name) => {
    const { root } = gameFolder({ [`${name}/file`]: '' });
    const [line] = changeFolder(root, join(root, name));
    expect(String(execFileSync('sh', ['-c', `${line} && pwd`], { cwd: root }))).toBe(`${join(root, name)}\n`);
  },
);
