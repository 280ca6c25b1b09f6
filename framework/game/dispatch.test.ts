import { effectsOf } from 'pixterm';
import { Menu, showAlert } from 'pixterm/widgets';
import { describe, expect, test } from 'vitest';
import { start } from './screens.fixture.ts';

/** A screen that notes all that polling says of the confirm action, in each frame. */
const poller = (polls, more = {}) => ({
  update() {
    const { input } = this.game;
    const seen = ['wasPressed', 'isDown', 'wasReleased'].filter((poll) => input[poll]('confirm'));
    polls.push([...seen, ...input.keysDown(), ...input.pointer.buttons].join(' '));
  },
  ...more,
});

describe('a consumed press', () => {
  test('that closes an alert does not open it again', async () => {
    const { play, game } = await start({
      a: {
        update() {
          if (this.game.input.wasPressed('cancel')) void showAlert(this.game, 'Paused');
        },
      },
    });
    const depths = [];
    for (const _ of [1, 2, 3]) depths.push(await play.press('Escape').then(() => game.screens.stack.length));
    expect(depths).toEqual([2, 1, 2]);
  });

  const startGame = (screen) => screen.game.switchScreen('play');
  test.each([
    [
      'a menu',
      'Enter',
      {
        onEntry() {
          this.menu = new Menu(this, [{ label: 'Start', onSelect: () => startGame(this) }]);
        },
        render() {
          this.menu.draw(this.cli);
        },
      },
    ],
    [
      'a gamepad',
      'PadA',
      {
        handleEvent(event) {
          if (event.type === 'action') startGame(this);
        },
      },
    ],
    [
      'polling',
      'Enter',
      {
        update() {
          if (this.game.input.isDown('confirm')) startGame(this);
        },
      },
    ],
    [
      'a timer',
      'Enter',
      {
        handleEvent() {
          this.after(0, () => startGame(this));
        },
      },
    ],
  ])('that starts the game through %s fires no shot, until it repeats', async (_, key, title) => {
    const polls = [];
    const { play } = await start({ title, play: poller(polls) });
    await play.hold(key);
    await play.step();
    expect(new Set(polls.splice(0))).toEqual(new Set(['']));
    await play.hold(key);
    await play.release(key);
    await play.press(key);
    const held = key === 'Enter' ? 'isDown Enter' : 'isDown';
    expect(polls).toEqual([held, 'wasReleased', 'wasPressed wasReleased']);
  });

  test.each(['keydown', 'action'])('whose %s the screen takes is hidden, release and all', async (type) => {
    const polls = [];
    const { play } = await start({ a: poller(polls, { handleEvent: (event) => event.type === type }) });
    await play.hold('Enter');
    await play.hold('Enter');
    await play.release('Enter');
    expect(polls).toEqual(['', '', '', '']);
  });

  test('is hidden while a fade keeps presses from the screen', async () => {
    const polls = [];
    const { play, game } = await start({ a: poller(polls), b: {} });
    effectsOf(game).fadeTo('b');
    await play.press('Enter');
    expect(polls).toEqual(['', '']);
  });

  test('of the pointer is hidden from the next screen, which still gets its release', async () => {
    const [polls, heard] = [[], []];
    const { play } = await start({
      title: {
        handleEvent() {
          startGame(this);
        },
      },
      play: poller(polls, { handleEvent: (event) => void heard.push(event.type) }),
    });
    for (const type of ['pointerdown', 'pointerup', 'pointerdown'])
      await play.send({ type, x: 1, y: 1, button: 0 });
    expect([polls, heard]).toEqual([
      ['', '', '0'],
      ['pointerup', 'pointerdown'],
    ]);
  });

  test('leaves a key that was already down to the next screen', async () => {
    const polls = [];
    const { play, game } = await start({ room: {}, next: poller(polls) });
    await play.hold('Enter');
    await play.send({ type: 'pointerdown', x: 1, y: 1, button: 2 });
    await play.step();
    game.switchScreen('next');
    await play.step();
    expect(polls).toEqual(['isDown Enter 2']);
  });
});

test('a repeat that changes the screen is hidden from the next one', async () => {
  const polls = [];
  const { play } = await start({
    a: {
      handleEvent(event) {
        if (event.repeat) this.game.switchScreen('b');
      },
    },
    b: poller(polls),
  });
  await play.hold('Enter');
  await play.hold('Enter');
  expect(polls).toEqual(['']);
});

test('only true consumes a press, so an async handleEvent does not', async () => {
  const heard = [];
  const { play } = await start({ a: { handleEvent: async ({ type }) => heard.push(type) } });
  await play.press('Enter');
  expect(heard).toEqual(['keydown', 'action', 'keyup']);
});

test('only the text of the very key that changed the screen is dropped', async () => {
  const texts = [];
  const { play } = await start({
    a: {
      handleEvent(event) {
        if (event.type === 'keydown') this.game.switchScreen('a');
        if (event.type === 'text') texts.push(event.text);
      },
    },
  });
  const down = (key) => ({ type: 'keydown', key, code: '' });
  const text = (typed) => ({ type: 'text', text: typed });
  await play.send(down('a'), text('a'), down('Enter'), text('composed'), down('b'));
  await play.send(text('pasted'));
  expect(texts).toEqual(['composed', 'pasted']);
});

describe('a covered screen', () => {
  async function covered(before = () => {}) {
    const heard = [];
    const started = await start({
      a: {
        handleEvent(event) {
          heard.push(event);
          if (event.key === 'i' && event.type === 'keydown') this.game.pushScreen('b');
        },
        onResume: () => void heard.push('resumed'),
      },
      b: {},
    });
    await before(started.play);
    await started.play.hold('i');
    heard.length = 0;
    return { ...started, heard };
  }

  test('gets the latest of each state when it resumes, once', async () => {
    const { play, game, heard } = await covered();
    game.pushScreen('b');
    await play.resize(30, 5);
    await play.send({ type: 'blur' }, { type: 'motion', reduced: true }, { type: 'fullscreen', on: true });
    await play.send({ type: 'resize', columns: 40, rows: 6 }, { type: 'focus' }, { type: 'text', text: 'x' });
    game.popScreen();
    expect(heard).toEqual([]);
    game.popScreen();
    expect(heard.splice(0)).toEqual([
      'resumed',
      { type: 'resize', columns: 40, rows: 6 },
      { type: 'focus' },
      { type: 'motion', reduced: true },
      { type: 'fullscreen', on: true },
    ]);
    game.pushScreen('b');
    game.popScreen();
    expect(heard).toEqual(['resumed']);
  });

  test('hears of the keys that it saw go down and that came up meanwhile', async () => {
    const { play, game, heard } = await covered((run) => run.hold('ArrowLeft', 'ArrowUp', 'PadX'));
    await play.release('i', 'ArrowLeft', 'PadX');
    await play.press('z');
    game.popScreen();
    expect(heard).toMatchObject([
      'resumed',
      { type: 'keyup', key: 'ArrowLeft' },
      { type: 'buttonup', button: 'PadX' },
    ]);
  });
});
