import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { launch } from '../hosts/headless/launch.ts';
import { probe } from '../hosts/headless/probe.fixture.ts';

async function start(options = {}, launchOptions = {}, hooks = {}) {
  const { createGame, events } = probe(hooks, { id: 'cave', ...options });
  const run = await launch(createGame, launchOptions);
  /** The actions that a key with this meaning and this place fires. */
  const fired = async (key, code = '', held = {}) => {
    const event = { key, code, shift: false, ctrl: false, alt: false, meta: false, repeat: false, ...held };
    events.length = 0;
    await run.send({ type: 'keydown', ...event }, { type: 'keyup', ...event });
    return events.flatMap((each) => each.action ?? []);
  };
  return { run, events, fired, actions: run.game.actions, input: run.game.input };
}

describe('default actions', () => {
  test.each([
    ['ArrowLeft', 'ArrowLeft', 'left'],
    ['z', 'KeyW', 'up'],
    ['q', 'KeyA', 'left'],
    ['ц', 'KeyW', 'up'],
    ['2', 'Numpad2', 'down'],
    ['PageUp', 'Numpad9', 'upRight'],
    ['K', 'KeyK', 'up'],
    ['j', 'KeyC', 'down'],
    ['b', 'KeyB', 'downLeft'],
    ['Enter', 'NumpadEnter', 'confirm'],
    // Workman has h, and Bépo has u, where WASD is.
    ['h', 'KeyD', 'right'],
    ['u', 'KeyS', 'down'],
  ])('%s at %s fires only %s', async (key, code, action) => {
    expect(await (await start()).fired(key, code)).toEqual([action]);
  });

  test("give way to the game's own on the same key, by meaning or by place", async () => {
    const { fired, actions } = await start({ actions: { quaff: ['q'], look: ['KeyL'], wait: ['s'] } });
    expect(await fired('q', 'KeyA')).toEqual(['quaff']);
    expect(await fired('l', 'KeyL')).toEqual(['look']);
    expect(actions.get('down')).not.toContain('KeyS');
  });

  test('are not fired by shortcuts, which can be bound themselves', async () => {
    const { fired } = await start({ actions: { undo: ['Ctrl+Z'], redo: ['Ctrl+Shift+z'] } });
    expect(await fired('s', 'KeyS', { ctrl: true })).toEqual([]);
    expect(await fired('z', 'KeyZ')).toEqual([]);
    expect(await fired('z', 'KeyZ', { ctrl: true })).toEqual(['undo']);
    expect(await fired('Z', 'KeyZ', { ctrl: true, shift: true })).toEqual(['redo']);
  });

  test('still work under a modifier that is bound', async () => {
    const { fired } = await start({ actions: { fire: ['Control'] } });
    expect(await fired('Control', 'ControlLeft', { ctrl: true })).toEqual(['fire']);
    expect(await fired('ArrowUp', 'ArrowUp', { ctrl: true })).toEqual(['up']);
  });

  test('are not fired by letters while a screen takes text', async () => {
    const { fired } = await start(
      {},
      {},
      {
        render() {
          this.game.input.acceptText(0, 0);
        },
      },
    );
    expect([await fired('w', 'KeyW'), await fired('ArrowUp', 'ArrowUp')]).toEqual([[], ['up']]);
  });
});

describe('other layouts', () => {
  const actions = {
    pack: ['i'],
    descend: ['>'],
    slot: ['1'],
    undo: ['Ctrl+z'],
    map: ['Alt+m'],
    edit: ['Alt+e'],
    all: ['Alt+a'],
  };

  test.each([
    ['Russian', 'ш', 'KeyI', {}, ['pack']],
    ['Russian', 'Ю', 'Period', { shift: true }, ['descend']],
    ['Russian', 'я', 'KeyZ', { ctrl: true }, ['undo']],
    ['Russian', 'д', 'KeyL', {}, ['right']],
    ['Greek', 'ι', 'KeyI', {}, ['pack']],
    ['Hebrew', 'ן', 'KeyI', {}, ['pack']],
    ['Arabic', 'لا', 'KeyB', {}, ['downLeft']],
    ['Arabic', '١', 'Digit1', {}, ['slot']],
    ['Thai', 'ั', 'KeyY', {}, ['upLeft']],
    ['Korean', 'ㅑ', 'KeyI', {}, ['pack']],
    ['Japanese', 'Process', 'KeyI', {}, ['pack']],
    ['French', '&', 'Digit1', {}, ['slot']],
    ['Mac', 'µ', 'KeyM', { alt: true }, ['map']],
    ['Mac', 'Dead', 'KeyE', { alt: true }, ['edit']],
    ['French Mac', 'æ', 'KeyQ', { alt: true, letter: 'a' }, ['all']],
    ['Dvorak', 'c', 'KeyI', {}, []],
    ['Dvorak', 'i', 'KeyG', {}, ['pack']],
    ['Turkish', 'ı', 'KeyI', {}, []],
    ['German', 'y', 'KeyZ', { ctrl: true }, []],
    ['French', ',', 'KeyM', { alt: true }, []],
    ['US', '!', 'Digit1', { shift: true }, []],
  ])('%s %s at %s with %j fires %j', async (_, key, code, held, expected) => {
    expect(await (await start({ actions })).fired(key, code, held)).toEqual(expected);
  });

  test("a game's own letter wins over the fallback", async () => {
    const { fired } = await start({ actions: { pack: ['i'], whisper: ['ш'] } });
    expect(await fired('ш', 'KeyI')).toEqual(['whisper']);
  });

  test('polling and captured keys fall back too', async () => {
    const { run, input } = await start();
    const key = {
      type: 'keydown',
      key: 'ш',
      code: 'KeyI',
      shift: false,
      ctrl: false,
      alt: false,
      meta: false,
    };
    await run.send(key);
    input.captureKey('Ctrl+i');
    expect(['i', 'ш', 'o'].map((name) => input.isDown(name))).toEqual([true, true, false]);
    expect([input.claims({ ...key, ctrl: true }), input.claims(key)]).toEqual([true, false]);
  });
});

describe('an exact match', () => {
  const options = { actions: { quaff: ['q'], quit: ['Q'], eat: ['E'], south: ['Numpad2'], second: ['2'] } };

  test('wins, and without one either case does', async () => {
    const { fired } = await start(options);
    expect(await fired('q', 'KeyQ')).toEqual(['quaff']);
    expect(await fired('Q', 'KeyQ', { shift: true })).toEqual(['quit']);
    expect(await fired('Й', 'KeyQ', { shift: true })).toEqual(['quit']);
    expect(await fired('й', 'KeyQ', { shift: true, capsLock: true })).toEqual(['quaff']);
    expect(await fired('e', 'KeyE')).toEqual(['eat']);
    expect([await fired('2', 'Numpad2'), await fired('2', 'Digit2')]).toEqual([['south'], ['second']]);
  });

  test('survives rebinding and resetting the other case', async () => {
    const { actions } = await start(options);
    actions.rebind('quit', ['x']);
    actions.reset('quit');
    expect([actions.get('quaff'), actions.get('quit')]).toEqual([['q'], ['Q']]);
  });
});

test('a tilt is polled, presses its direction past half way, and sends no other event', async () => {
  const { run, input, events } = await start({}, { device: 'gamepad' });
  await run.tilt('LeftStickY', -0.3);
  expect([input.device, input.axis('LeftStickY'), input.axis('LeftStickX'), events]).toEqual([
    'gamepad',
    -0.3,
    0,
    [],
  ]);
  await run.tilt('LeftStickY', -0.8);
  expect(input.isDown('up')).toBe(true);
  await run.tilt('LeftStickY', 1);
  expect([input.isDown('up'), input.isDown('down')]).toEqual([false, true]);
  expect(() => input.axis('x')).toThrow(/Unknown axis "x".*LeftStickX/);
});

describe('rebinding', () => {
  const options = { actions: { jump: ['z'], dash: ['c', 'PadX'] } };

  test('takes the key from other actions, and reset gives it back', async () => {
    const { fired, actions } = await start(options);
    actions.rebind('jump', ['KeyC', 'KeyW']);
    expect([await fired('c', 'KeyC'), await fired('w', 'KeyW'), await fired('z', 'KeyZ')]).toEqual([
      ['jump'],
      ['jump'],
      [],
    ]);
    expect(actions.get('dash')).toEqual(['PadX']);
    actions.reset('dash');
    expect([await fired('c', 'KeyC'), actions.get('jump')]).toEqual([['dash'], ['KeyW']]);
    actions.reset();
    expect(await fired('w', 'KeyW')).toEqual(['up']);
  });

  test('lasts into the next run of the same game only', async () => {
    const first = await start(options);
    expect(first.actions.rebind('jump', ['x'])).toBe(true);
    expect((await start(options, { storage: first.run })).actions.get('jump')).toEqual(['x']);
    expect((await start({ ...options, id: 'other' }, { storage: first.run })).actions.get('jump')).toEqual([
      'z',
    ]);
  });

  test('reads version 1, without actions that the game no longer has', async () => {
    const { version, ...preferences } = JSON.parse(
      readFileSync(new URL('fixtures/bindings-v1.json', import.meta.url), 'utf8'),
    );
    const { fired } = await start(options, { preferences });
    expect([await fired('x', 'KeyX'), await fired('q', 'KeyQ')]).toEqual([['jump'], []]);
  });

  test.each([7, { version: 1, actions: { jump: 'x' } }, { version: 2, actions: { jump: ['x'] } }])(
    'ignores the stored value %j',
    async (saved) => {
      const { actions } = await start(options, { preferences: { 'bindings:cave': saved } });
      expect(actions.get('jump')).toEqual(['z']);
      expect(actions.rebind('jump', ['v'])).toBe(saved.version !== 2);
    },
  );

  test('names what is wrong', async () => {
    const { actions } = await start(options);
    expect(() => actions.rebind('jmup', ['x'])).toThrow(/Unknown action "jmup".*jump/);
    expect(() => actions.rebind('jump', 'x')).toThrow('takes a list');
  });
});

test.each([
  ['space', 'spelled as in the DOM'],
  ['ENTER', 'spelled as in the DOM'],
  ['Esc', 'called "Escape"'],
  ['Shift+left', 'called "ArrowLeft"'],
  ['ctrl+s', 'in that order'],
  ['Shift+Ctrl+z', 'in that order'],
])('a binding of %j, which could never fire, is refused', async (name, reason) => {
  await expect(start({ actions: { save: [name] } })).rejects.toThrow(reason);
});

test('a plus sign can be bound, alone or in a chord', async () => {
  const { fired } = await start({ actions: { more: ['+'], zoom: ['Ctrl++'] } });
  expect([await fired('+', 'Equal'), await fired('+', 'Equal', { ctrl: true })]).toEqual([
    ['more'],
    ['zoom'],
  ]);
});

describe('polling', () => {
  test('refuses a name that could never be down', async () => {
    const { input } = await start({ actions: { jump: ['z'] } });
    expect(() => input.isDown('jmup')).toThrow(/"jmup" is no key, button or action.*cancel, jump/);
    expect(() => input.wasPressed('Ctrl+s')).toThrow('bind the chord to an action');
    expect(() => input.captureKey('tab')).toThrow('spelled as in the DOM');
    expect(input.isDown('jump')).toBe(false);
  });

  test('knows a key by meaning, place and action, and its edges last one frame', async () => {
    const { run, input } = await start();
    const state = (name) => [input.isDown(name), input.wasPressed(name), input.wasReleased(name)];
    await run.hold('w', 'Shift');
    for (const name of ['w', 'W', 'KeyW', 'up']) expect(state(name)).toEqual([true, true, false]);
    await run.hold('w');
    expect([state('up'), input.keysDown()]).toEqual([
      [true, false, false],
      ['w', 'Shift'],
    ]);
    await run.release('w');
    expect(state('w')).toEqual([false, false, true]);
    await run.press('PadA');
    expect(state('confirm')).toEqual([false, true, true]);
  });

  test('follows the pointer, and losing the focus lets go of everything once', async () => {
    const { run, input, events } = await start();
    await run.hold('PadA');
    await run.send({ type: 'pointerdown', x: 3, y: 2, button: 2 });
    expect(input.pointer).toEqual({ x: 3, y: 2, buttons: [2] });
    events.length = 0;
    await run.send({ type: 'blur' }, { type: 'pointerup', x: 3, y: 2, button: 2 });
    expect(events.map((event) => event.type)).toEqual(['buttonup', 'pointerup', 'blur']);
  });
});

test("the host's wish for less motion arrives as an event, which a recording can hold", async () => {
  const { run, events } = await start();
  run.host.reducedMotion = true;
  await run.step(2);
  expect([run.game.reducedMotion, events]).toEqual([true, [{ type: 'motion', reduced: true }]]);
});
