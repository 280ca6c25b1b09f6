import { expect, test } from 'vitest';
import { frames, screenshot, useBrowser } from '../../../tools/repo/test-support/browser.ts';
import { PHONE, setVisualViewport } from '../../../tools/repo/test-support/phone.ts';

const { open } = useBrowser();

/** A game whose caret is a red cell, on the last row unless `window.row` names one. */
async function openTyping(options, html = '') {
  const script = `
    import { Game, Screen } from 'pixterm';
    const game = window.game = new Game({ columns: 48, rows: 60, fontSize: 14, ...${JSON.stringify(options)} });
    game.switchScreen(class extends Screen {
      handleEvent(event) { if (event.type === 'pointerup') window.tapped = event.y; }
      render() {
        const y = window.row ?? game.height - 1;
        this.cli.fill(0, y, game.width, 1, ' ', { bg: '#ff0000' });
        game.input.acceptText(0, y);
      }
    });
    game.run();`;
  const page = await open(script, { ...PHONE, html });
  await page.getByRole('textbox', { name: 'Game' }).focus();
  return page;
}

/** The top and the bottom of the red row on the page, in CSS pixels. */
async function caretOf(page) {
  const shot = await screenshot(page);
  const rows = Array.from({ length: shot.height }, (_, y) => y).filter((y) => shot.at(600, y) === '#ff0000');
  return [rows[0] / 3, (rows.at(-1) + 1) / 3];
}

const expectCaret = (page, top) => expect.poll(() => caretOf(page)).toEqual([top, top + 14]);
const sizeOf = (page) => page.evaluate('[game.width, game.height]');

test('a grid that fills gives up rows to the keyboard, follows the pan, and gets them back', async () => {
  const page = await openTyping({ fit: 'fill' });
  await setVisualViewport(page, { height: 504 });
  await expectCaret(page, 490);
  expect(await sizeOf(page)).toEqual([48, 36]);
  await setVisualViewport(page, { height: 504, offsetTop: 340 });
  await expectCaret(page, 830);
  expect(await sizeOf(page)).toEqual([48, 36]);
  await setVisualViewport(page, {});
  // 60 rows leave 4 pixels, of which 2 are above them.
  await expectCaret(page, 828);
  expect(await sizeOf(page)).toEqual([48, 60]);
});

test('the keyboard leaves an automatic font as it was', async () => {
  const page = await openTyping({ fit: 'fill', fontSize: 'auto', columns: 32, rows: 35 });
  expect(await sizeOf(page)).toEqual([32, 35]);
  await setVisualViewport(page, { height: 480 });
  await expect.poll(() => sizeOf(page)).toEqual([32, 20]);
});

test('a game that keeps its caret below the shrunken grid is slid instead', async () => {
  const page = await openTyping({ fit: 'fill' });
  await page.evaluate('window.row = 50');
  await setVisualViewport(page, { height: 504 });
  await expectCaret(page, 476);
  expect(await sizeOf(page)).toEqual([48, 60]);
});

test('a grid that scales slides up, and taps and the unseen field follow it', async () => {
  const page = await openTyping({});
  await setVisualViewport(page, { height: 504 });
  await expectCaret(page, 490);
  expect(await sizeOf(page)).toEqual([48, 60]);
  expect((await page.getByRole('textbox').boundingBox()).y).toBe(490);
  await page.touchscreen.tap(200, 497);
  await page.waitForFunction('window.tapped === 59');
  await page.evaluate('window.row = 0');
  await expectCaret(page, 0);
});

test('a pinch is no keyboard, and changes nothing while one is open', async () => {
  const page = await openTyping({ fit: 'fill' });
  await setVisualViewport(page, { height: 504 });
  await expectCaret(page, 490);
  await setVisualViewport(page, { scale: 2, width: 195, height: 252, offsetTop: 300 });
  await frames(page, 10);
  expect(await caretOf(page)).toEqual([490, 504]);
  await setVisualViewport(page, { scale: 2, width: 195, height: 422, offsetTop: 300 });
  await expectCaret(page, 828);
});

test.each([
  ['fill', 294],
  ['scale', 294],
  ['fill', 560],
  ['scale', 560],
])('with fit %s, a parent that starts %s pixels down shows its caret', async (fit, top) => {
  const html = `<input><div id="game" style="position:absolute;top:${top}px;width:100%;height:280px"></div>`;
  const page = await openTyping({ fit, rows: 20, parent: '#game' }, html);
  await setVisualViewport(page, { height: 504 });
  await expect
    .poll(async () => (await caretOf(page))[1])
    .toSatisfy((bottom) => bottom > 490 && bottom <= 504);
  // The keyboard now belongs to the page's own field.
  await page.locator('input').focus();
  await expectCaret(page, top + 266);
});

test('a page that reaches under the notch keeps the grid in the safe area', async () => {
  const page = await openTyping({ fit: 'fill' });
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setSafeAreaInsetsOverride', { insets: { top: 54, bottom: 34 } });
  await expectCaret(page, 844 - 34 - 14);
  expect(await sizeOf(page)).toEqual([48, 54]);
});
