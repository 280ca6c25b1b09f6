import { describe, expect, test } from 'vitest';
import { frames, useBrowser } from '../../../../tools/repo/test-support/browser.ts';
import { ALT, fingers, middle, PHONE, rawKeyboard } from './devices.fixture.ts';
import { recorder, settle, take } from './recorder.fixture.ts';

const { open } = useBrowser();

describe('an input method', () => {
  test('can compose only while the game takes text, and pasting works either way', async () => {
    const page = await open(recorder());
    const raw = await rawKeyboard(page);
    const compose = async () => {
      await settle(page);
      await raw.compose('ㅈ');
      await raw.commit('자');
      return take(page, /text/);
    };
    expect(await compose()).toEqual([]);
    await page.evaluate('window.draw = (game) => game.input.acceptText(0, 0)');
    expect(await compose()).toEqual(['text 자']);
    await page.evaluate('window.draw = undefined');
    expect(await compose()).toEqual([]);
    await page.context().grantPermissions(['clipboard-write']);
    await page.evaluate('navigator.clipboard.writeText("map")');
    await page.keyboard.press('Control+v');
    expect(await take(page, /text/)).toEqual(['text map']);
  });

  test('that takes a key all the same leaves its place to the game, as a dead key does', async () => {
    const page = await open(recorder({ actions: { pack: ['i'], console: ['Backquote'] } }));
    const raw = await rawKeyboard(page);
    for (const code of ['KeyW', 'KeyI'])
      await raw.press({ key: 'Process', code, windowsVirtualKeyCode: 229 });
    await raw.send('rawKeyDown', { key: 'Dead', code: 'Backquote' });
    expect(await take(page, /action|text/)).toEqual(['action up', 'action pack', 'action console']);
    expect(await page.evaluate('game.input.keysDown()')).toEqual([]);
  });
});

test("Option's chords fire in Chromium and in Firefox, by the key's own letter, and AltGr's do not", async () => {
  const page = await open(recorder({ actions: { map: ['Alt+m'], all: ['Alt+a'], quit: ['Alt+q'] } }));
  const raw = await rawKeyboard(page);
  await raw.press({ key: 'µ', code: 'KeyM', modifiers: ALT, windowsVirtualKeyCode: 77 });
  await raw.press({ key: 'æ', code: 'KeyQ', modifiers: ALT, windowsVirtualKeyCode: 65 });
  expect(await take(page, /action/)).toEqual(['action map', 'action all']);
  const press = (altKey) => {
    const init = { bubbles: true, key: 'µ', code: 'KeyM', altKey, modifierAltGraph: true };
    for (const type of ['keydown', 'keyup'])
      document.activeElement.dispatchEvent(new KeyboardEvent(type, init));
  };
  await page.evaluate(press, true);
  expect(await take(page, /action|text/)).toEqual(['action map']);
  await page.evaluate(press, false);
  expect(await take(page, /action|text/)).toEqual(['text µ']);
});

test('a letter takes the accent of a dead key that was never reported', async () => {
  const page = await open(recorder());
  await page.evaluate('window.draw = (game) => game.input.acceptText(0, 0)');
  const raw = await rawKeyboard(page);
  await settle(page);
  // With the clock held, a slow machine cannot make the key give up waiting for its text.
  await page.waitForFunction('!clock.isInFrame && (clock.isInFrame = true)');
  await raw.press({ key: 'e', code: 'KeyE', text: 'é' });
  await page.evaluate('clock.isInFrame = false');
  await page.keyboard.type('te');
  expect(await take(page, /text/)).toEqual(['text é', 'text t', 'text e']);
});

test('a page that cancels every keydown still lets the player type', async () => {
  const page = await open(recorder());
  await page.evaluate('addEventListener("keydown", (event) => event.preventDefault())');
  await page.evaluate('window.draw = (game) => game.input.acceptText(0, 0)');
  await settle(page);
  await page.keyboard.down('w');
  await page.waitForFunction('game.input.isDown("w")');
  expect(await take(page)).toEqual(['keydown w', 'text w']);
});

test('a second finger presses a button while the first holds a slider', async () => {
  const page = await open(
    `import { Game, Screen } from 'pixterm';
    import { Button, Slider } from 'pixterm/widgets';
    const game = (window.game = new Game({ columns: 20, rows: 10, renderer: 'canvas' }));
    window.presses = 0;
    game.switchScreen(class extends Screen {
      slider = (window.slider = new Slider(this, '', { min: 0, max: 10, value: 5 }));
      button = new Button(this, 'Fire', () => presses++);
      render() {
        this.slider.draw({ x: 0, y: 1, width: 20, height: 1 });
        this.button.draw({ x: 0, y: 7, width: 10, height: 3 });
      }
    });
    game.run();`,
    PHONE,
  );
  const touch = await fingers(page);
  const [first, second] = [await middle(page, 8, 1), await middle(page, 4, 8)];
  await touch('touchStart', first);
  await page.waitForFunction('game.input.pointer.buttons.length > 0');
  await touch('touchStart', first, second);
  await touch('touchEnd', undefined, second);
  await page.waitForFunction('presses === 1');
  expect(await page.evaluate('game.input.pointer')).toEqual({ x: 8, y: 1, buttons: [0] });
  await touch('touchMove', await middle(page, 19, 1));
  await page.waitForFunction('slider.value === 10');
});

test('a held swipe follows the finger like a stick, and is no click', async () => {
  const page = await open(recorder({ swipes: 'hold' }), PHONE);
  const touch = await fingers(page);
  const [x, y] = await middle(page, 10, 5);
  // With the clock held, the finger has not rested however slow the machine is.
  await page.waitForFunction('!clock.isInFrame && (clock.isInFrame = true)');
  await touch('touchStart', [x, y]);
  const heard = [];
  for (const move of [[x + 40, y + 10], [x + 40, y - 35], [x, y - 5], [x, y + 40], undefined]) {
    await touch(move ? 'touchMove' : 'touchEnd', move);
    await frames(page, 2);
    if (heard.length === 0) await page.evaluate('clock.isInFrame = false');
    heard.push(await take(page, /button|pointer/));
  }
  expect(heard).toEqual([
    ['buttondown SwipeRight'],
    ['buttondown SwipeUp'],
    ['buttonup SwipeRight', 'buttonup SwipeUp'],
    ['buttondown SwipeDown'],
    ['buttonup SwipeDown'],
  ]);
});

test('a corner of the on-screen pad is a diagonal, and its middle is nothing', async () => {
  const page = await open(recorder({ touchPad: true }), PHONE);
  const touch = await fingers(page);
  const up = await page.locator('[data-button=PadUp]').boundingBox();
  const held = async () => {
    await settle(page);
    return page.evaluate(() =>
      ['left', 'right', 'up', 'down'].filter((name) => window.game.input.isDown(name)),
    );
  };
  await touch('touchStart', [up.x + up.width * 1.3, up.y + up.height * 0.7]);
  expect(await held()).toEqual(['right', 'up']);
  await touch('touchMove', [up.x + up.width / 2, up.y + up.height * 1.5]);
  expect([await held(), await take(page, /pointer/)]).toEqual([[], []]);
});

test("the device follows the player, but not a phone's own keyboard; leaving the game centers the sticks", async () => {
  const page = await open(recorder(), PHONE);
  const state = async () => {
    await settle(page);
    return page.evaluate('[game.input.device, game.input.axis("LeftStickX")]');
  };
  expect(await state()).toEqual(['touch', 0]);
  await page.keyboard.press('x');
  expect(await state()).toEqual(['keyboard', 0]);
  await page.evaluate('navigator.getGamepads = () => [{ buttons: [], axes: [1, 0] }]');
  expect(await state()).toEqual(['gamepad', 1]);
  await page.touchscreen.tap(...(await middle(page, 1, 1)));
  await page.evaluate('window.draw = (game) => game.input.acceptText(0, 0)');
  await settle(page);
  await page.keyboard.press('Enter');
  await page.evaluate('dispatchEvent(new Event("blur"))');
  expect(await state()).toEqual(['touch', 0]);
});
