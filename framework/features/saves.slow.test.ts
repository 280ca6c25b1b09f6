import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { COMMAND, serve, succeed } from '../../tools/repo/test-support/command.ts';
import { gameFolder } from '../../tools/repo/test-support/game-folder.ts';
import { useVisitor } from '../../tools/repo/test-support/sites.ts';

const visit = useVisitor();
const ENTRY = new URL('../../dist/framework/entries/node.js', import.meta.url);

/** What a script prints, with the built package, saves on disk and a heap of a given size. */
function printed(megabytes, script) {
  const start = `
    import { Game, Saves } from ${JSON.stringify(ENTRY)};
    class Tile {}
    const saves = new Saves(new Game({ id: 'g' }), { classes: { Tile } });
    const repeated = (shape, row, count) =>
      '{"format":2,"game":"g","version":1,"data":{"root":[0],"shapes":[' + shape + '],"objects":[' + Array(count).fill(row) + ']}}';`;
  const flags = [`--max-old-space-size=${megabytes}`, '--input-type=module', '--eval', start + script];
  const env = { ...process.env, PIXTERM_HOME: gameFolder().root };
  const { stdout, stderr } = spawnSync(process.execPath, flags, { encoding: 'utf8', env });
  return (stdout + stderr).trim().slice(0, 500);
}

test('a million objects are saved and loaded under a 512 MB heap', () => {
  const script = `
    await saves.save('a', Array.from({ length: 1e6 }, (_, x) => Object.assign(new Tile(), { x, name: 'grass' })));
    const { data } = await saves.load('a');
    console.log(String(data.filter((tile, x) => tile instanceof Tile && tile.x === x).length));`;
  expect(printed(512, script)).toBe('1000000');
});

test('one object more than the limit is neither saved nor imported', () => {
  const script = `
    console.log((await saves.save('a', Array.from({ length: 4e6 }, () => ({})))).message);
    console.log((await saves.import('a', repeated('{"fields":[]}', '[0]', 4e6 + 1))).message);`;
  expect(printed(1024, script).match(/limit of 4000000 objects/g)).toHaveLength(2);
});

test.each([
  ['long, empty arrays', '{"base":"Array","fields":["length"]}', '[0,30000000]'],
  ['arrays with one far element', '{"base":"Array","fields":["1000"]}', '[0,1]'],
  ['objects with one high number as a key', '{"fields":["300"]}', '[0,1]'],
])('a small file of 100,000 %s is imported under a 256 MB heap', (_, shape, row) => {
  const script = `console.log(JSON.stringify(await saves.import('a', repeated('${shape}', '${row}', 1e5))));`;
  expect(printed(256, script)).toBe('{"ok":true}');
});

const GAME = `
  import { Game, Saves, Screen } from 'pixterm';
  class Backpack extends Map { weight() { return [...this.values()].reduce((sum, each) => sum + each, 0); } }
  class Adventurer { bag = new Backpack(); color = '#fff'; constructor() { this.bag.owner = this; } }
  class Strongbox { #gold = 1; open() { return this.#gold; } }
  const game = (window.game = new Game({ id: 'trip' }));
  const saves = (window.saves = new Saves(game, { classes: { Adventurer, Backpack, Strongbox } }));
  game.switchScreen(class extends Screen {
    async onEntry() {
      this.refusal = await saves.save('box', new Strongbox()).catch((error) => error.message);
      this.hero = (await saves.load('a')).data ?? new Adventurer();
    }
    async handleEvent(event) {
      if (event.type !== 'keydown') return;
      this.hero.bag.set(event.key, 4);
      this.saved = (await saves.save('a', this.hero)).ok;
    }
    render() {
      const { hero, saved, refusal } = this;
      this.cli.print([hero?.bag.weight(), hero?.bag.owner === hero, saved].join(' '), 0, 0);
      this.cli.print(String(refusal).slice(35), 0, 1);
      this.cli.print('name kept: ' + (Backpack.name.length === 8), 0, 2);
    }
  });
  await game.run();`;

test('a minified build opens what was saved under dev, and still refuses #private fields', async () => {
  const { root } = gameFolder({
    'main.js': GAME,
    // A build keeps the names of classes unless it is told not to.
    'vite.config.js': 'export default { build: { rolldownOptions: { output: { keepNames: false } } } };',
  });
  const server = await serve(root, ['dev']);
  const dev = await visit(server.url);
  await dev.shows('0 true');
  await dev.page.keyboard.press('x');
  await dev.shows('4 true true');
  await dev.shows('whose member #gold');
  const { data: text } = await dev.page.evaluate(`saves.export('a')`);
  await server.stop();

  await succeed(root, process.execPath, COMMAND, 'build');
  const { page, shows, problems } = await visit((await serve(root, ['preview'])).url);
  await shows('name kept: false');
  await shows('an object of Strongbox, whose member #');
  expect(await page.evaluate((file) => saves.import('a', file), text)).toEqual({ ok: true });
  await page.reload();
  await shows('4 true');
  await page.keyboard.press('y');
  await shows('8 true true');
  expect(problems).toEqual([]);
});
