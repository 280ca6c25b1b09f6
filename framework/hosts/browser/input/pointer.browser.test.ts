import { describe, expect, test } from 'vitest';
import { frames, useBrowser } from '../../../../tools/repo/test-support/browser.ts';
import { fingers, middle, PHONE } from './devices.fixture.ts';
import { recorder, settle, take } from './recorder.fixture.ts';

const { open } = useBrowser();

/** Moves a finger with the game's clock held, so that it has not rested however slow the machine is. */
async function flick(page, touch, start, end) {
  await page.waitForFunction('!clock.isInFrame && (clock.isInFrame = true)');
  await touch('touchStart', start);
  await touch('touchMove', end);
  await touch('touchEnd');
  await frames(page, 2);
  await page.evaluate('clock.isInFrame = false');
}

test.each([
  ['a transform', 'width:400px;height:400px;transform:translate(90px,20px) scale(1.3,0.6)'],
  ['a percentage size', 'width:37%;height:43vh'],
  ['a border and padding', 'width:300px;height:300px;border:17px solid;padding:9px'],
  ['letterboxing', 'width:900px;height:200px'],
  ['a scrolled page', 'width:300px;height:300px;margin:2000px'],
])('clicks hit the corner cells under %s', async (_, style) => {
  const page = await open(recorder({ parent: '#a' }), { html: `<div id="a" style="${style}"></div>` });
  await page.locator('canvas').scrollIntoViewIfNeeded();
  const corners = [
    [0, 0],
    [19, 0],
    [0, 9],
    [19, 9],
  ];
  for (const corner of corners) await page.mouse.click(...(await middle(page, ...corner)));
  expect(await take(page, /pointerdown/)).toEqual(corners.map(([x, y]) => `pointerdown ${x} ${y} 0`));
});

test('the mouse has three buttons and a wheel, no menu, and a drag that leaves the grid still ends', async () => {
  const page = await open(recorder({ parent: '#a' }), { html: '<div id="a" style="width:300px"></div>' });
  await page.evaluate(() =>
    addEventListener('contextmenu', (event) => Object.assign(window, { menu: !event.defaultPrevented })),
  );
  await page.mouse.move(...(await middle(page, 2, 3)));
  await page.mouse.down();
  await page.mouse.down({ button: 'right' });
  expect(await take(page, /pointer/)).toEqual([
    'pointermove 2 3 0',
    'pointerdown 2 3 0',
    'pointerdown 2 3 2',
  ]);
  expect(await page.evaluate('[game.input.pointer, menu]')).toEqual([{ x: 2, y: 3, buttons: [0, 2] }, false]);
  await page.mouse.up({ button: 'right' });
  await page.mouse.wheel(0, -100);
  await page.waitForFunction('game.events.some((event) => event.type === "wheel")');
  await page.mouse.move(900, 600);
  await page.mouse.up();
  expect(await take(page, /up|wheel/)).toEqual(['pointerup 2 3 2', 'wheel 2 3 -3', 'pointerup 19 9 0']);
});

describe('a finger', () => {
  test('taps, swipes without clicking, and drags after resting', async () => {
    const page = await open(recorder(), PHONE);
    const touch = await fingers(page);
    const [start, end] = [await middle(page, 10, 5), await middle(page, 2, 5)];
    await page.touchscreen.tap(...start);
    expect(await take(page, /down|up/)).toEqual(['pointerdown 10 5 0', 'pointerup 10 5 0']);
    await flick(page, touch, start, end);
    expect(await take(page)).toEqual(['buttondown SwipeLeft', 'action left', 'buttonup SwipeLeft']);
    await touch('touchStart', start);
    await page.waitForFunction('game.input.pointer.buttons.length > 0');
    await touch('touchMove', end);
    await touch('touchEnd');
    expect(await take(page)).toEqual(['pointerdown 10 5 0', 'pointermove 2 5 0', 'pointerup 2 5 0']);
  });

  test('drags at once in a game without swipes', async () => {
    const page = await open(recorder({ swipes: false }), PHONE);
    const touch = await fingers(page);
    const [start, end] = [await middle(page, 10, 5), await middle(page, 2, 5)];
    await flick(page, touch, start, end);
    expect(await take(page, /down|up/)).toEqual(['pointerdown 10 5 0', 'pointerup 2 5 0']);
  });

  test('holds one key of the on-screen pad while another finger holds a second', async () => {
    const page = await open(recorder({ touchPad: true }), PHONE);
    const touch = await fingers(page);
    const keyAt = async (button) => {
      const { x, y, width, height } = await page.locator(`[data-button=${button}]`).boundingBox();
      return [x + width / 2, y + height / 2];
    };
    const held = async () => {
      await settle(page);
      return page.evaluate(() => ['left', 'up', 'confirm'].filter((name) => window.game.input.isDown(name)));
    };
    await touch('touchStart', await keyAt('PadLeft'), await keyAt('PadA'));
    expect(await held()).toEqual(['left', 'confirm']);
    await touch('touchMove', await keyAt('PadUp'), await keyAt('PadA'));
    expect(await held()).toEqual(['up', 'confirm']);
    await touch('touchEnd');
    expect([await held(), await take(page, /pointer/)]).toEqual([[], []]);
  });
});

test('a gamepad fires actions, and a desktop has no on-screen pad', async () => {
  const page = await open(recorder({ touchPad: true }));
  await page.evaluate(() => {
    navigator.getGamepads = () => [null, { buttons: [{ pressed: true }], axes: [0.1, -0.9] }];
  });
  expect((await take(page, /action/)).slice(0, 2)).toEqual(['action confirm', 'action up']);
  expect(await page.locator('[data-button]').count()).toBe(0);
});

test("a gamepad's press that is shorter than a slow game's frame still arrives", async () => {
  const page = await open(recorder({ targetFps: 2 }));
  await settle(page);
  await page.evaluate(async () => {
    for (const pressed of [true, false, true, false]) {
      navigator.getGamepads = () => [{ buttons: [{ pressed }], axes: [] }];
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    }
  });
  expect(await take(page, /action/)).toEqual(['action confirm', 'action confirm']);
});

test('a game runs without gamepads, the clipboard and randomUUID', async () => {
  const prepare = (page) =>
    page.addInitScript(() => {
      delete Navigator.prototype.getGamepads;
      delete Navigator.prototype.clipboard;
      delete Crypto.prototype.randomUUID;
    });
  const page = await open(recorder(), { prepare });
  await page.keyboard.press('Enter');
  expect(await take(page, /action/)).toEqual(['action confirm']);
});
