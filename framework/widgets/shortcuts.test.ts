import { TextConsole } from 'pixterm';
import { Menu, MessageLog, Tabs, TextField } from 'pixterm/widgets';
import { describe, expect, test } from 'vitest';
import { key, runScript } from './console/console.fixture.ts';
import { numbered, show } from './widgets.fixture.ts';

const down = (name, code, more = {}) => key('keydown', name, { code, ...more });

/** Presses a key before some menus, each a list of keys, and gives what was chosen and then the actions that fired. */
async function choose(menus, event, { focusable = true, actions } = {}) {
  const chosen = [];
  const itemOf = (name) => ({
    label: name,
    key: name[0],
    disabled: name[1] === '!',
    onSelect: () => chosen.push(name),
  });
  const make = (screen) =>
    menus.map((names) => Object.assign(new Menu(screen, names.map(itemOf)), { focusable }));
  const { run, heard } = await show(make, { game: { actions } });
  await run.send(event);
  return [...chosen, ...heard].join();
}

const SHIFT_I = down('I', 'KeyI', { shift: true });

test.each([
  [[['i', 'I']], SHIFT_I, 'I'],
  [[['I', 'i']], down('i', 'KeyI'), 'i'],
  [[['i'], ['I']], SHIFT_I, 'I'],
  [[['i']], SHIFT_I, 'i'],
  [[['I']], down('i', 'KeyI'), 'I'],
  [[['i']], down('I', 'KeyI', { capsLock: true }), 'i'],
  [[['i', 'I!']], SHIFT_I, ''],
  [[['i!', 'i']], down('i', 'KeyI'), 'i'],
  [[['i']], down('ш', 'KeyI'), 'i'],
  [[['i', 'I']], down('Ш', 'KeyI', { shift: true }), 'I'],
  [[['i'], ['ш']], down('ш', 'KeyI'), 'ш'],
  [[['I', 'ш']], down('Ш', 'KeyI', { shift: true }), 'ш'],
  [[['i', 'c']], down('c', 'KeyI'), 'c'],
  [[['i']], down('c', 'KeyI'), ''],
  [[['2']], down('2', 'Numpad2'), '2'],
])('of the keys %j, %j chooses %j', async (menus, event, expected) => {
  expect(await choose(menus, event)).toBe(expected);
});

test.each([
  ['2', down('2', 'Numpad2'), {}, 'down'],
  ['2', down('2', 'Digit2'), {}, '2'],
  ['5', down('5', 'Numpad5'), {}, '5'],
  ['f', down('f', 'KeyF'), { fire: ['KeyF'] }, 'fire'],
  ['a', down('a', 'KeyA'), {}, 'a'],
  ['a', down('a', 'KeyA'), { left: ['KeyA'] }, 'left'],
  ['i', SHIFT_I, { inspect: ['I'] }, 'inspect'],
])('without the focus, an item on %j meets %j and %j: %j', async (name, event, actions, expected) => {
  expect(await choose([[name]], event, { focusable: false, actions })).toBe(expected);
});

test('the brackets turn tabs in a Russian layout', async () => {
  const { run, widget } = await show((screen) => new Tabs(screen, ['A', 'B']));
  await run.send(down('ъ', 'BracketRight'));
  expect(widget.selected).toBe(1);
});

test.each([
  ['log', MessageLog, 'add'],
  ['console', TextConsole, 'print'],
])("a %s leaves the number pad's PageUp to the game, and takes the real one", async (_, Type, add) => {
  const draw = ([widget], { cli }) => widget.draw?.(cli);
  const { run, widget, heard } = await show((screen) => new Type(screen), { draw });
  for (const line of numbered(20)) widget[add](line);
  await run.step();
  await run.send(down('PageUp', 'Numpad9'));
  expect([heard, run.lines().join().includes('Item 20')]).toEqual([['upRight'], true]);
  await run.press('PageUp');
  expect(run).not.toShow('Item 20');
});

describe.each([
  [
    'a field',
    async () => {
      const { run, widget } = await show((screen) => new TextField(screen, '', { value: 'one two' }));
      return { run, read: () => widget.value };
    },
  ],
  [
    'a console',
    async () => {
      const { game } = await runScript((out) => out.input('', { value: 'one two' }));
      return { run: game, read: () => game.lines()[0] };
    },
  ],
])('in %s', (_, start) => {
  const text = (typed) => ({ type: 'text', text: typed });
  const [ctrl, alt] = [{ ctrl: true }, { alt: true }];

  test.each([
    [[down('ф', 'KeyA', ctrl)], '!one two'],
    [[down('A', 'KeyA', { ...ctrl, capsLock: true })], '!one two'],
    [[down('г', 'KeyU', ctrl)], '!'],
    [[down('q', 'KeyA', ctrl)], 'one two!'],
    [[down('∫', 'KeyB', alt), text('∫')], 'one !two'],
    [[down('и', 'KeyB', alt), down('b', 'KeyB', alt), down('ƒ', 'KeyF', alt), text('ƒ')], 'one! two'],
    [[down('[', 'KeyF', { ...alt, letter: 'f' }), text('[')], 'one two[!'],
  ])('%j and then "!" give %j', async (events, expected) => {
    const { run, read } = await start();
    await run.send(...events, text('!'));
    expect(read()).toBe(expected);
  });
});
