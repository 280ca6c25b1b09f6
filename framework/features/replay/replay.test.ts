import { describe, expect, test } from 'vitest';
import { terminalOf } from '../../ansi/view.ts';
import { CLI, Preferences, playReplay, ReplayError, record } from '../../entries/core.ts';
import { checkReplay, launch } from '../../entries/testing.ts';
import { nextEnvironment, standard } from '../../game/environment.ts';
import { probe } from '../../hosts/headless/probe.fixture.ts';
import { snapshotSaves } from '../../storage/save-store.ts';
import { checksumOf } from './checksum.ts';
import { dice } from './dice.fixture.ts';
import { UnpacedHost } from './unpaced-host.fixture.ts';

/** Frame 1 is the launch, 2 to 10 are idle, 11 rolls, 12 pastes, 13 clicks and 14 resizes. */
async function recordDice(createGame = dice(), options = {}) {
  const recorder = record();
  const run = await launch(createGame, { seed: 99, ...options });
  await run.step(9);
  await run.press('Enter');
  await run.paste('Zoë 日本');
  await run.click(3, 4);
  await run.resize(25, 8);
  return { run, recorder, text: await recorder.toText() };
}

test('a replay starts from the recorded seed, size, preferences, bindings and saves', async () => {
  const earlier = await launch(dice(), { preferences: { name: 'Ann' } });
  earlier.game.actions.rebind('confirm', ['x']);
  const recorder = record();
  const run = await launch(dice(), { storage: earlier, seed: 'abc', columns: 28 });
  await run.hold('Ctrl');
  await run.release('Ctrl');
  await run.press('x');
  expect(run.text()).toMatch(/^28 wide.*\nvisit 2 of Ann\nrolled \d+\nnamed x/);
  expect((await checkReplay(dice(), await recorder.toText())).text()).toBe(run.text());
});

test('the game can be played on where the replay ends', async () => {
  const { run, text } = await recordDice();
  const replayed = await checkReplay(dice(), new TextEncoder().encode(text));
  await run.press('Enter');
  await replayed.press('Enter');
  expect(replayed.text()).toBe(run.text());
});

test('a game that diverges is told the first frame that differs', async () => {
  let outside = 0;
  const unrecorded = dice({ roll: () => ++outside });
  const error = await checkReplay(unrecorded, (await recordDice(unrecorded)).text).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ReplayError);
  expect(error.frame).toBe(11);
  expect(error.message).toMatch(
    /frame 11 of 14 \(0\.18 s in\): the cells differ.*setTimeout[\s\S]*│rolled 2/,
  );
});

test('stopping early, and being another game, are named', async () => {
  const { text } = await recordDice();
  await expect(checkReplay(dice({ roll: (game) => game.stop() }), text)).rejects.toThrow(
    /frame 11 .*the game stopped/,
  );
  await expect(checkReplay(probe().createGame, text)).rejects.toThrow(/frame 1 .*made with the game "dice"/);
});

test('the frame that stops the game is replayed', async () => {
  const { run, recorder } = await recordDice();
  await run.press('Escape');
  expect((await checkReplay(dice(), await recorder.toText())).stopped).toBe(true);
});

test('a recorded crash comes back, and passes once it is fixed', async () => {
  const crashing = dice({ roll: () => null.side });
  const recorder = record();
  const run = await launch(crashing);
  await expect(run.press('Enter')).rejects.toThrow(TypeError);
  await expect(run.step()).rejects.toThrow(TypeError);
  expect(recorder.frames).toBe(2);
  await expect(checkReplay(crashing, await recorder.toText())).rejects.toThrow(TypeError);
  expect((await checkReplay(dice(), await recorder.toText())).text()).toContain('rolled');
});

test('a recording cannot start late or be taken early, and a still minute is small', async () => {
  const recorder = record();
  await expect(recorder.toText()).rejects.toThrow(/No frame/);
  const run = await launch(probe().createGame);
  expect(() => record(run.game)).toThrow(/before game.run/);
  await run.wait(60);
  expect((await recorder.toText()).length).toBeLessThan(8000);
});

describe('playReplay', () => {
  async function play(createGame, text) {
    const shown = [];
    standard.createHost = () => new UnpacedHost((frame) => shown.push(frame.time));
    await playReplay(createGame, text);
    return shown;
  }

  test('shows every frame and leaves the player’s storage alone, even after the run', async () => {
    const { text } = await recordDice();
    await launch(dice(), { preferences: { name: 'Player' } });
    const preferences = Preferences.load();
    const saves = await snapshotSaves('dice', nextEnvironment().store.saves);
    const shown = await play(async () => {
      await dice()().run();
      await new Promise((resolve) => setTimeout(resolve));
      preferences.set('name', 'Late');
      preferences.save();
    }, text);
    expect(shown).toHaveLength(14);
    expect(preferences.get('name')).toBe('Player');
    expect(await snapshotSaves('dice', nextEnvironment().store.saves)).toEqual(saves);
  });

  test('rejects when the cells differ or the game stops early', async () => {
    const { text } = await recordDice();
    await expect(play(dice({ roll: () => 0 }), text)).rejects.toMatchObject({ frame: 11 });
    await expect(play(dice({ roll: (game) => game.stop() }), text)).rejects.toMatchObject({ frame: 11 });
    await expect(play(dice({ roll: () => null.side }), text)).rejects.toThrow(TypeError);
  });
});

test('the checksum follows whatever a cell reports, and nothing else', () => {
  const sum = (text, columns = 4) => {
    const cli = new CLI({ columns, rows: 8 / columns });
    cli.write(text);
    return checksumOf(terminalOf(cli).grid);
  };
  const styles = [1, 2, 3, 4, 5, 7, 8, 9, 31, 41, '38;2;0;0;1'].map((code) => `\x1b[${code}mab`);
  const different = ['', 'ab', 'ba', ' ab', '\nab', 'e\u0301', 'e\u0300', '日', ...styles].map((text) =>
    sum(text),
  );
  expect(new Set([...different, sum('', 2)]).size).toBe(different.length + 1);
  expect(sum('  ')).toBe(sum(''));
  expect(sum('a\u0301\n\ne\u0301\x1b[A')).toBe(sum('\ne\u0301'));
});
