import { record, type Screen, TextConsole } from 'pixterm';
import { checkReplay, launch } from 'pixterm/testing';
import { Button, Menu, SettingsScreen, showConfirm, showMenu, showPrompt, Table } from 'pixterm/widgets';
import { describe, expect, test, vi } from 'vitest';
import { kernelOf } from '../game/game.ts';
import { scopeOf } from '../game/screen.ts';
import { probe } from '../hosts/headless/probe.fixture.ts';
import { numbered, show, showBackdrop, track } from './widgets.fixture.ts';

const targetsOf = (game) =>
  [...scopeOf(game.screens.top as Screen).parts].flatMap((part) => part.areas?.() ?? []);

describe.each([
  [48, 60],
  [105, 27],
  [105, 22],
])('under a finger, on a grid of %i by %i', (columns, rows) => {
  async function open(ask) {
    const { run, game } = await showBackdrop({ columns, rows, device: 'touch' });
    const answer = track(ask(game));
    await run.step(2);
    return { run, game, answer };
  }

  test('the buttons and the field of a question are three rows high', async () => {
    const { game } = await open((game) => showPrompt(game, ''));
    expect(targetsOf(game).map(({ height }) => height)).toEqual([3, 3, 3]);
    const { run, answer } = await open((game) => showConfirm(game, 'Sure?'));
    await run.click(run.find('Yes').x, run.find('Yes').y - 1);
    expect(answer.value).toBe(true);
  });

  test('a long menu keeps its tall rows, scrolls, and has a button to leave by', async () => {
    const { run, game, answer } = await open((game) => showMenu(game, numbered(40)));
    const { x, y } = run.find('Item 2');
    expect(y - run.find('Item 1').y).toBe(3);
    await run.send({ type: 'wheel', x, y, deltaY: 6 });
    await run.click(x, y + 1);
    expect(answer.value).toBe(3);
    const second = track(showMenu(game, numbered(40)));
    await run.step(2);
    await run.click(run.find('Cancel').x, run.find('Cancel').y + 1);
    expect(second.value).toBeUndefined();
  });

  test('the settings have tall rows, and a tap backs out of rebinding', async () => {
    const { run, game } = await open((game) => game.pushScreen(SettingsScreen));
    const tap = (text) => run.click(run.find(text).x, run.find(text).y);
    if (rows > 22) expect(Math.min(...targetsOf(game).map(({ height }) => height))).toBe(3);
    expect(run).toShow('Full screen');
    await tap('Controls');
    expect(run.find('Down').y - run.find('Up').y).toBe(3);
    await tap('Up');
    await tap('Tap to cancel');
    expect(game.screens.top).toBeInstanceOf(SettingsScreen);
  });
});

test.each(['keyboard', 'touch'])(
  "with a %s, a menu's Cancel button does not stop it from wrapping",
  async (device) => {
    const { run, game } = await showBackdrop({ device });
    const answer = track(showMenu(game, numbered(3)));
    await run.press('ArrowUp', 'Enter');
    expect(answer.value).toBe(2);
  },
);

test('rowHeight sets the rows of a menu or a table for any device', async () => {
  const { run, widget } = await show((screen) => new Menu(screen, numbered(4), { rowHeight: 3 }), {
    rows: 6,
  });
  await run.press('End');
  expect([widget.height, run.find('Item 3').y, run.find('› Item 4').y]).toEqual([12, 1, 4]);
  const make = (rowHeight) => (screen) => new Table(screen, { columns: ['N'], rows: [[1], [2]], rowHeight });
  expect((await show(make(1), { rows: 20, device: 'touch' })).run.find('2').y).toBe(3);
  await expect(show(make(0))).rejects.toThrow('rowHeight is a whole number');
});

test('the first touch after a key chooses the row that was under it', async () => {
  const onSelect = vi.fn();
  const { run, game } = await show((screen) => new Menu(screen, numbered(30), { onSelect }), {
    rows: 15,
    game: { fit: 'fill' },
  });
  kernelOf(game).send({ type: 'device', device: 'touch' });
  for (const type of ['pointerdown', 'pointerup']) await run.send({ type, x: 3, y: 7, button: 0 });
  expect(onSelect.mock.calls).toEqual([[7]]);
});

test('readKey takes a tap outside its console, unless a widget or the screen uses it', async () => {
  const onPress = vi.fn();
  let console: TextConsole;
  const make = (screen) => {
    console = new TextConsole(screen, { area: { x: 0, y: 3, width: 30, height: 2 } });
    screen.handleEvent = (event) => event.type === 'pointerdown' && event.y === 1;
    return new Button(screen, 'Map', onPress);
  };
  const { run } = await show(make, { draw: ([button]) => button.draw({ x: 0, y: 0, width: 9, height: 1 }) });
  const key = track(console.readKey());
  await run.click(2, 0);
  await run.click(2, 1);
  expect([onPress.mock.calls.length, key.value]).toEqual([1, 'pending']);
  await run.click(20, 0);
  expect(key.value).toBe('Enter');
});

test.each([
  ['keyboard', 48, 60],
  ['touch', 105, 27],
])("a replay has the tall rows that fit: 'fill' gave a %s on %i by %i", async (device, columns, rows) => {
  const { createGame } = probe(
    {
      onEntry() {
        this.menu = new Menu(this, numbered(12));
      },
      render() {
        this.menu.draw(this.cli);
      },
    },
    { fit: 'fill' },
  );
  const recorder = record();
  await launch(createGame, { device, columns, rows });
  const again = await checkReplay(createGame, await recorder.toText());
  expect(again.find('Item 2').y - again.find('Item 1').y).toBe(3);
});
