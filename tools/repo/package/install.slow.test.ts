import { cpSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { readFolder } from '../../scaffold/read-folder.ts';
import { TEMPLATES } from '../../scaffold/templates.ts';
import { ownPackage } from '../../vite/own-package.ts';
import { serve, succeed } from '../test-support/command.ts';
import { makeFolder, removeFolder } from '../test-support/folders.ts';
import { type Folder, folderAt } from '../test-support/game-folder.ts';
import { screenshot } from '../test-support/screenshot.ts';
import { host, useVisitor } from '../test-support/sites.ts';

// These tests really install, from npm's cache where they can and else from its registry.
for (const [name, value] of Object.entries({ prefer_offline: 'true', audit: 'false', fund: 'false' })) {
  vi.stubEnv(`npm_config_${name}`, value);
}

const visit = useVisitor();
const { folder: repository, manifest } = ownPackage();
const scratch = folderAt(makeFolder());
const place = (name: string): Folder => folderAt(join(scratch.root, name));
const npm = ({ root }: Folder, ...words: string[]) => succeed(root, 'npm', ...words);
const commandIn = ({ root }: Folder) => join(root, 'node_modules/pixterm/dist/tools/command/main.js');
const built = ({ root }: Folder) => host(readFolder(join(root, 'dist')));
afterAll(() => removeFolder(scratch.root));

/** The repository as a fresh clone has it. Packing builds dist/ anew, which other tests are using. */
function freshCopy(name: string): Folder {
  const copy = place(name);
  const filter = (path: string) => !/^(\.git|\.cache|node_modules|dist)$/.test(basename(path));
  cpSync(repository, copy.root, { recursive: true, filter });
  return copy;
}

async function installInto(name: string, ...packages: string[]): Promise<Folder> {
  const project = place(name);
  project.write('package.json', '{ "private": true, "type": "module" }');
  await npm(project, 'install', ...packages);
  return project;
}

/** Scaffolds a game with an installed pixterm, and has its page keep it in `window.game`. */
async function scaffold(from: Folder, name: string, ...flags: string[]): Promise<Folder> {
  await succeed(scratch.root, process.execPath, commandIn(from), 'new', name, ...flags);
  const game = place(name);
  const kept = 'const game = createGame();\nObject.assign(globalThis, { game });\nawait game.run();';
  game.edit('src/main.ts', 'await createGame().run();', kept);
  return game;
}

async function check(game: Folder): Promise<void> {
  await npm(game, 'run', 'typecheck');
  expect(await npm(game, 'test')).toMatch(/Tests +\d+ passed/);
  expect(await npm(game, 'run', 'build', '--', '--zip')).toContain('ready for itch.io');
}

async function accessibilityFaults(page: Page): Promise<string[]> {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8'));
  return page.evaluate('axe.run().then(({ violations }) => violations.map((fault) => fault.help))');
}

/** Presses a key in the first frame that shows a text, so that a slow machine cannot miss the moment. */
function pressAt(page: Page, text: string, key: string): Promise<void> {
  return page.evaluate(
    async ([wanted, name]) => {
      while (!window.game.cli.lines().join().includes(wanted)) await new Promise(requestAnimationFrame);
      for (const type of ['keydown', 'keyup'])
        document.activeElement.dispatchEvent(new KeyboardEvent(type, { key: name, bubbles: true }));
    },
    [text, key],
  );
}

async function eatAndPause({ page, shows }): Promise<void> {
  await shows('Change colours');
  await Promise.all([pressAt(page, 'Score 10', 'p'), page.keyboard.press('Enter')]);
  await shows('Paused');
}

describe('from npm pack', () => {
  let tarball = '';
  let project: Folder;
  beforeAll(async () => {
    const source = freshCopy('packed');
    symlinkSync(join(repository, 'node_modules'), join(source.root, 'node_modules'), 'junction');
    await npm(source, 'pack');
    tarball = join(source.root, `pixterm-${manifest.version}.tgz`);
    project = await installInto('plain', tarball, `@types/node@${manifest.devDependencies['@types/node']}`);
  });

  test('publint has nothing to say, and no test or path of this machine is in the package', async () => {
    const { messages, pkg } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    });
    expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([]);
    const files = [...readFolder(join(project.root, 'node_modules/pixterm'))];
    // A relative path leaves out the folders that it shares with the copy, so those cannot be looked for.
    const paths = [basename(scratch.root), `${basename(repository)}/node_modules/`];
    const strays = files.filter(
      ([name, bytes]) =>
        /^dist\/(tools\/repo\/|(?!templates).*\.(test|fixture)\.)/.test(name) ||
        paths.some((path) => bytes.includes(path)),
    );
    expect(strays.map(([name]) => name)).toEqual([]);
  });

  test.each([
    ['bundler', 'esnext'],
    ['nodenext', 'nodenext'],
  ])('the types of every entry resolve under %s', async (moduleResolution, module) => {
    const entries = Object.keys(manifest.exports).filter((path) => !path.endsWith('.json'));
    const lines = entries.map((path, at) => `export * as entry${at} from '${path.replace('.', 'pixterm')}';`);
    project.write(
      'types/uses.ts',
      `${lines.join('\n')}
      import { Game } from 'pixterm';
      import { launch } from 'pixterm/testing';
      const run = await launch(() => new Game({ parent: '#game' }));
      run.game.cli.put('x');`,
    );
    const compilerOptions = { moduleResolution, module, target: 'esnext', strict: true, types: ['node'] };
    project.write('types/tsconfig.json', JSON.stringify({ compilerOptions }));
    const tsc = join(repository, 'node_modules/typescript/bin/tsc');
    const said = await succeed(project.root, process.execPath, tsc, '-p', 'types', '--noEmit').catch(String);
    // Other packages' own declarations are not ours to fix.
    const errors = said.split('\n').filter((line) => /^(?!node_modules\/(?!pixterm\/)).*error TS/.test(line));
    // The one mistake shows that tsc ran, and that the types are not `any`.
    expect(errors).toEqual([
      expect.stringMatching(/uses\.ts.*error TS2554: Expected .* arguments, but got 1/),
    ]);
  });

  test('a plain Vite project, without the plugin, plays in its dev server and in its build', async () => {
    project.write(
      'index.html',
      '<link rel="icon" href="data:,"><div id="game" style="height:400px"></div><script type="module" src="/main.js"></script>',
    );
    cpSync(join(repository, 'demos/typesetting/fonts/sans.woff'), join(project.root, 'public/sans.woff'));
    project.write(
      'main.js',
      `import { Game, Screen } from 'pixterm';
      import { loadFont } from 'pixterm/fonts';
      const game = (window.game = new Game({ parent: '#game', columns: 40, rows: 10, renderer: location.hash.slice(1) }));
      game.switchScreen(class extends Screen {
        async onEntry() { this.font = await loadFont('sans.woff', { size: 40 }); }
        render() { this.cli.print('Inked ' + this.font.glyph(72).alpha.includes(255), 0, 0, { bg: '#123456' }); }
      });
      await game.run();`,
    );
    const vite = join(project.root, 'node_modules/vite/bin/vite.js');
    await succeed(project.root, process.execPath, vite, 'build', '--base', './');
    const served = await serve(project.root, ['--host', '127.0.0.1'], vite);
    for (const url of [served.url, await built(project)]) {
      for (const renderer of ['canvas', 'webgl']) {
        const { page, shows, problems } = await visit(`${url}#${renderer}`);
        await shows('Inked true');
        await expect.poll(async () => (await screenshot(page)).colors()).toContain('#123456');
        expect(problems).toEqual([]);
        await page.close();
      }
    }
  });

  test('a new game is played, edited with its state kept, built, and played from a nested folder', async () => {
    const game = await scaffold(project, "Émile's game");
    const theme = {
      ...JSON.parse(readFileSync(join(repository, 'themes/dracula.json'), 'utf8')),
      name: 'mine',
    };
    game.write('themes/mine.json', JSON.stringify(theme));
    game.edit('src/game.ts', /theme: '\w+'/, "theme: 'mine'");
    const { url, output } = await serve(game.root, ['dev'], commandIn(game));
    const editing = await visit(url);
    const { page } = editing;
    await eatAndPause(editing);
    const lines = () => page.evaluate<string[]>('game.cli.lines()');
    const before = await lines();

    game.edit('src/screens/play.ts', '`Score ', '`Fruit ');
    await editing.shows('Fruit 10');
    game.edit('themes/mine.json', `"background":"${theme.background}"`, '"background":"#123456"');
    await expect.poll(async () => (await screenshot(page)).at(480, 200)).toBe('#123456');
    expect(await lines()).toEqual(before.map((line) => line.replace('Score', 'Fruit')));
    expect(await page.evaluate('game.screens.stack')).toEqual(['play', 'pause']);
    await page.keyboard.press('p');
    await editing.shows('Game over');
    expect(editing.problems).toEqual([]);
    expect(output()).not.toMatch(/reload(ing)?\b|warn|error/i);
    await page.close();

    game.edit('src/screens/play.ts', '`Fruit ', '`Score ');
    await check(game);
    const shipped = await visit(await built(game));
    await eatAndPause(shipped);
    expect((await screenshot(shipped.page)).at(480, 200)).toBe('#123456');
    expect(await shipped.page.title()).toBe("Émile's game");
    expect(await accessibilityFaults(shipped.page)).toEqual([]);
    expect(shipped.problems).toEqual([]);
  });

  test.each(Object.keys(TEMPLATES).slice(1))(
    'the %s template installs, type-checks, passes its tests, builds and runs',
    async (template) => {
      const game = await scaffold(project, `my ${template}`, '--template', template);
      await check(game);
      const { url } = await serve(game.root, ['dev'], commandIn(game));
      for (const address of [url, await built(game)]) {
        const { page, problems } = await visit(address);
        await page.waitForSelector('canvas[data-renderer]');
        await expect.poll(async () => (await screenshot(page)).colors().length).toBeGreaterThan(1);
        expect(await page.title()).toBe(`my ${template}`);
        expect(await accessibilityFaults(page)).toEqual([]);
        expect(problems).toEqual([]);
        await page.close();
      }
    },
  );
});

test('from a git URL, it scaffolds a game that still installs on a machine that never had pixterm', async () => {
  const source = freshCopy('repository');
  const git = (...words: string[]) =>
    succeed(
      source.root,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
      ...words,
    );
  await git('init');
  await git('add', '--all');
  await git('commit', '--no-verify', '--message', 'Start');
  const project = await installInto('from git', `git+${pathToFileURL(source.root)}`);
  const made = await scaffold(project, 'made here');
  for (const folder of [source.root, project.root, join(made.root, 'node_modules')]) removeFolder(folder);
  const game = place('moved there');
  renameSync(made.root, game.root);
  expect(decodeURI(game.read('package-lock.json'))).not.toMatch(
    /made here|from git|pixterm é|"resolved": "http/,
  );

  await npm(game, 'ci');
  await check(game);
  const visited = await visit(await built(game));
  await eatAndPause(visited);
  expect(visited.problems).toEqual([]);
});
