import { once } from 'node:events';
import { createServer } from 'node:http';
import { Game, loadAsset, Preferences, playReplay, record, Saves, Screen } from 'pixterm';
import { launch } from 'pixterm/testing';
import { expect, onTestFinished, test } from 'vitest';
import { gameFolder } from '../../tools/repo/test-support/game-folder.ts';
import { UnpacedHost } from '../features/replay/unpaced-host.fixture.ts';
import { standard } from './environment.ts';
import { kernelOf } from './game.ts';

/** A game that runs `act` for each text that it gets. */
const reacting = (act) => () => {
  const game = new Game({ id: 'same', columns: 10, rows: 1 });
  game.switchScreen(
    class extends Screen {
      handleEvent(event) {
        return event.type === 'text' && act(event.text, this);
      }
    },
  );
  return game;
};

function remember(name) {
  Preferences.load().set('name', name);
  Preferences.load().save();
}

const storedName = ({ game }) =>
  JSON.parse(kernelOf(game).environment.store.read('preferences') ?? '{}')['name@same'];

/** A file's address, and what lets it arrive. */
async function slowFile() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const asked = once(server, 'request');
  const finish = async () => (await asked)[1].setHeader('connection', 'close').end('arrived');
  return { url: `http://127.0.0.1:${server.address().port}/slow.txt`, asked, finish };
}

test("one game's load pauses that game and no other", async () => {
  const { url, asked, finish } = await slowFile();
  const loading = await launch(reacting(() => loadAsset(url)));
  const other = await launch(reacting(() => {}));
  const frame = loading.paste('go');
  await asked;
  await other.step(59);
  expect([loading.game.time, other.game.time]).toEqual([1 / 60, expect.closeTo(1)]);
  await finish();
  await frame;
  expect(loading.game.time).toBe(2 / 60);
});

test('a load that a module starts once its game runs pauses that game', async () => {
  const { url, asked, finish } = await slowFile();
  let text = '';
  void asked.then(() => setTimeout(finish, 20));
  await launch(async () => {
    void reacting(() => {})().run();
    text = (await loadAsset(url)).text;
  });
  expect(text).toBe('arrived');
});

test('games that are made and played at the same time keep their own storage and folders', async () => {
  const act = async (_, screen) => {
    await screen.sleep(0.05);
    remember((await loadAsset('name.txt')).text);
  };
  const runs = await Promise.all(
    ['Ann', 'Bob'].map(async (name) => {
      const folder = gameFolder({ 'name.txt': name }).root;
      const run = await launch(() => new Promise(setImmediate).then(reacting(act)), { folder });
      await run.paste('go');
      await run.wait(0.1);
      return run;
    }),
  );
  expect(runs.map(storedName)).toEqual(['Ann', 'Bob']);
});

test("a test's own code sees the game that it last played or stopped", async () => {
  const first = await launch(reacting(remember), { preferences: { name: 'Ann' } });
  const second = await launch(reacting(remember), { preferences: { name: 'Bob' } });
  const name = () => Preferences.load().get('name');
  expect(name()).toBe('Bob');
  await first.step();
  expect(name()).toBe('Ann');
  second.stop();
  expect(name()).toBe('Bob');
  expect(kernelOf(new Game()).environment.store).toBe(kernelOf(second.game).environment.store);
});

test('a replay beside a live game shares nothing with it', async () => {
  const recorder = record();
  await (await launch(reacting(remember))).paste('Replayed');
  const live = await launch(reacting(remember));
  const slow = await slowFile();
  const act = async (name) => {
    remember(name);
    await loadAsset(slow.url);
    remember(`${name} later`);
  };
  standard.createHost = () => new UnpacedHost(() => {});
  const playing = playReplay(reacting(act), await recorder.toText());
  await slow.asked;
  remember('Page');
  expect(storedName(live)).toBe('Page');
  const late = new Game({ id: 'same' });
  await new Saves(late).save('slot', 1);
  expect(await new Saves(live.game).load('slot')).toEqual({ ok: true, data: 1 });
  await live.paste('Live');
  await slow.finish();
  await playing;
  expect([storedName(live), Preferences.load().get('name')]).toEqual(['Live', 'Live']);
});
