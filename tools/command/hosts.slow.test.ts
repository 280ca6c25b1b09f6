import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand, serve } from '../repo/test-support/command.ts';
import { gameFolder } from '../repo/test-support/game-folder.ts';

test('a zip past the limits is written, with warnings, and the folder has .nojekyll', async () => {
  const { root } = gameFolder({
    'main.ts': 'console.log(1);',
    'assets/wait..txt': '',
    ...Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [`assets/maps/${at}.txt`, ''])),
  });
  const { status, stdout, stderr } = await runCommand(root, 'build', '--zip');
  expect(status).toBe(0);
  expect(stderr).toMatch(/1,000 files[\s\S]*assets\/maps\/[\s\S]*assets\/wait\.\.txt/);
  expect(stdout).toMatch(/Packed .*\.zip/);
  expect(stdout).not.toContain('ready');
  expect(existsSync(join(root, 'dist/.nojekyll'))).toBe(true);
});

const MISSPELT = {
  'main.ts': `import list from './list.json';
    fetch('assets/Level.json');
    fetch(\`./Music/theme.ogg\`);
    fetch('assets/caf\\u00e9.txt');
    fetch('/assets/level.json');
    fetch('assets/level.json'), fetch(location.origin + '/assets/level.json'), console.log('Music', list);
    console.log(new URL('/assets/level.json', import.meta.url)); // 'assets/LEVEL.json'`,
  'list.json': '{\n"first": "ASSETS/level.json" }',
  'assets/level.json': '{}',
  'assets/cafe\u0301.txt': '',
  'public/music/theme.ogg': '',
};

test('a build warns of each path that only the machine it was made on would find', async () => {
  const { status, stderr } = await runCommand(gameFolder(MISSPELT).root, 'build');
  expect(status).toBe(0);
  expect(stderr.trim().split('\n').sort()).toEqual([
    expect.stringMatching(/^list\.json:2: "ASSETS\/level\.json" .* assets\/level\.json in letter case/),
    expect.stringMatching(/^main\.ts:2: "assets\/Level\.json" .* assets\/level\.json in letter case/),
    expect.stringMatching(/^main\.ts:3: .* music\/theme\.ogg in letter case/),
    expect.stringMatching(/^main\.ts:4: .* accents/),
    expect.stringMatching(/^main\.ts:5: .* slash.* Write "assets\/level\.json"/),
  ]);
});

test('dev warns when a game asks for a file in the wrong case, even one added since it started', async () => {
  const { root, write } = gameFolder({ 'main.ts': '', 'assets/level.json': '{}' });
  const { url, output } = await serve(root, ['dev']);
  await fetch(`${url}assets/level.json`);
  write('assets/boss.json', '{}');
  const ask = (): Promise<string> => fetch(`${url}assets/Boss.json`).then(output);
  await expect.poll(ask).toContain('"assets/Boss.json" differs from the file assets/boss.json');
  expect(output()).not.toContain('level.json');
});
