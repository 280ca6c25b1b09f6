import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runCommand, serve } from '../repo/test-support/command.ts';
import { folderAt, gameFolder } from '../repo/test-support/game-folder.ts';
import { ownPackage } from '../vite/own-package.ts';

const GAME = `import { Game } from 'pixterm'; await new Game().run();`;

async function refusal(root: string, ...words: string[]): Promise<string> {
  const { status, stderr } = await runCommand(root, ...words);
  expect(stderr, 'a stack trace').not.toMatch(/^\s+at |node:internal/m);
  return `${status} ${stderr}`;
}

/** The page that lists each command's flags. */
const PAGES = {
  build: 'publishing.md',
  replay: 'replay.md',
  playtest: 'playtest.md',
  font: 'fonts.md',
  theme: 'theme-import.md',
};

test("every command has help, which names flags that the command's page has too", async () => {
  const { root } = gameFolder();
  const found: string[] = [];
  const { read } = folderAt(join(ownPackage().folder, 'docs'));
  const flagsIn = (text) => text.match(/--[a-z][a-z-]*/g) ?? [];
  async function check(words: string[]): Promise<void> {
    const { status, stdout, stderr } = await runCommand(root, ...words, '--help');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toContain(`Usage: ${['pixterm', ...words].join(' ')} `);
    found.push(words.join(' '));
    const documented = ['--help', ...flagsIn(read(PAGES[words[0]] ?? 'commands.md'))];
    // The font commands' flags are `loadFont`'s options, for which the manual points to their help.
    if (words[0] !== 'font' || words.length < 2)
      expect
        .soft(
          flagsIn(stdout).filter((flag) => !documented.includes(flag)),
          words.join(' '),
        )
        .toEqual([]);
    for (const name of stdout
      .split('Commands:')[1]
      ?.split('\n\n')[0]
      .match(/(?<=^ {2})[a-z-]+/gm) ?? []) {
      if (name !== 'help') await check([...words, name]);
    }
  }
  await check([]);
  expect(found).toEqual(expect.arrayContaining(['new', 'dev', 'build', 'preview', 'play', 'replay']));
  expect((await runCommand(root, '--version')).stdout).toBe(`${ownPackage().manifest.version}\n`);
  expect(await runCommand(root)).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage:') });
});

test.each([
  ['biuld', /^2 .*unknown command[\s\S]*build/],
  ['build --zap', /^2 .*unknown option[\s\S]*--zip/],
  ['dev --port 8o8o', /^2 .*whole number from 0 to 65535/],
  ['new', /^2 .*name a folder/],
  ['new fresh --template chess', /^2 .*arcade, adventure, roguelike/],
  ['new notes.txt', /^1 .*notes.txt: is a file/],
  ['new notes.txt/game', /^1 .*notes.txt/],
  ['new jam#4', /^1 .*Vite cannot work .*"#"/],
  [`new quest${delimiter}2`, /^1 .*npm cannot work/],
  ['new .', /^1 .*not empty/],
  ['replay', /^2 .*missing required argument/],
  ['replay gone.json', /^1 .*gone.json: .*no such file/],
  ['playtest game --seconds 0', /^2 .*a number above 0/],
  ['playtest game --out notes.txt', /^1 .*notes.txt: already exists/],
  ['playtest game --out notes.txt/run.json', /^1 .*not a folder/],
  ['dev', /^1 .*there is no game here/],
  ['play gone', /^1 .*gone: no such file or folder/],
  ['build notes.txt', /^1 .*a game is a folder, or a .ts or .js file/],
  ['preview game', /^1 .*Run "pixterm build" first/],
])('pixterm %s is refused in plain words, and changes nothing', async (line, message) => {
  const { root } = gameFolder({ 'notes.txt': 'mine', 'game/main.ts': GAME });
  const words = line.split(' ');
  expect(await refusal(root, ...words)).toMatch(message);
  expect(readdirSync(root).sort()).toEqual(['game', 'notes.txt']);
});

test.each([
  ['a syntax error', { 'main.ts': `${GAME}\nclass {{` }, /main\.ts:2/],
  ['an import of no file', { 'main.ts': `import './gone.ts';` }, /gone\.ts/],
  ['a package that is not installed', { 'main.ts': `import 'not-there';` }, /not-there/],
  [
    'a broken theme',
    { 'themes/mine.json': '{ "name": "mine" }' },
    /^1 pixterm: themes\/mine\.json: .*palette/,
  ],
  ['nothing installed', { 'package.json': '{ "dependencies": { "pixterm": "1" } }' }, /Run "npm install"/],
  ['broken settings', { 'vite.config.ts': 'export default missing;' }, /vite\.config\.ts[\s\S]*missing/],
])('a build with %s says where it is, and leaves the last build alone', async (_, files, message) => {
  const { root, read } = gameFolder({ 'main.ts': GAME, 'dist/index.html': 'last', ...files });
  const said = await refusal(root, 'build');
  expect(said).toMatch(/^1 /);
  expect(said).toMatch(message);
  expect(read('dist/index.html')).toBe('last');
});

test.each(['dev', 'preview'])('%s listens on loopback, and says so if its port is taken', async (name) => {
  const { root } = gameFolder({ 'main.ts': GAME, 'dist/index.html': '<title>Built</title>' });
  const { url, output } = await serve(root, [name]);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(url)).text()).toContain(name === 'dev' ? 'main.ts' : 'Built');
  expect(output()).not.toContain('other devices');

  const other = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void other.close());
  await once(other, 'listening');
  const { port } = other.address();
  expect(await refusal(root, name, '--port', String(port))).toMatch(
    new RegExp(`^1 .*${port} is already in use`),
  );
});

test.each([
  ["Émile's big game", 'emile-s-big-game'],
  ['$& `x` {y} %MODE%', 'x-y-mode'],
  ['日本語', 'game'],
  ['vite', 'vite-game'],
  ...(process.platform === 'win32' ? [] : [['"<b>" \\ & co', 'b-co']]),
])('a game can be named %s', async (title, name) => {
  const { root, read } = gameFolder();
  const made = await runCommand(root, 'new', title, '--no-install', '--template', 'hello');
  expect(made).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(read(`${title}/package.json`)).name).toBe(name);
  const literal = /title: ('(?:\\.|[^'\\])*')/.exec(read(`${title}/src/game.ts`))[1];
  expect(new Function(`return ${literal}`)()).toBe(title);
  const entities = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#37;': '%' };
  const [, escaped] = /<title>([^<>%]*)<\/title>/.exec(read(`${title}/index.html`));
  expect(escaped.replace(/&[^;]*;?/g, (entity) => entities[entity])).toBe(title);
  expect(existsSync(join(root, title, 'node_modules'))).toBe(false);
});

test('a game can be made in a fresh repository', async () => {
  const { root, read } = gameFolder({ '.git/HEAD': 'ref: refs/heads/main' });
  const { stdout } = await runCommand(root, 'new', '.', '--no-install');
  expect(stdout).toMatch(/To play it:\s+npm install\s+npm run dev/);
  expect(read('.git/HEAD')).toBe('ref: refs/heads/main');
  expect(read('src/game.test.ts')).toContain('launch');
});
