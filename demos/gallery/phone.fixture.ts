import { expect } from 'vitest';
import { frames } from '../../tools/repo/test-support/browser.ts';
import { PHONE, setVisualViewport } from '../../tools/repo/test-support/phone.ts';

const KEYS = /\b(press|keys?(?= to)|enter|esc|escape|arrows?|wasd|click|mouse|page up)\b/i;
/** Just under half of the 40 CSS pixels that a target must have each way. */
const MISS = 19.9;
const turned = ({ width, height }) => ({ width: height, height: width });

/** Gives the page its game as `window.game`. */
const exposeGame = (page) =>
  page.route('**/src/main.ts*', async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace('createGame()', '(window.game = createGame())');
    await route.fulfill({ response, body });
  });

/**
 * Opens a demo on a phone. Each tap misses the middle of its label by `MISS` pixels both ways, up and left if `side`
 * is -1 and down and right if it is 1. So a target that takes both is large enough.
 */
export async function holdPhone(openDemo, demo, { way, ratio, side }) {
  const viewport = way === 'upright' ? PHONE.viewport : turned(PHONE.viewport);
  const page = await openDemo(demo, { ...PHONE, viewport, deviceScaleFactor: ratio, prepare: exposeGame });
  const session = await page.context().newCDPSession(page);
  const lines = () => page.evaluate('game.cli.lines()');
  let uncovered = Infinity;

  async function measure() {
    const box = await page.locator('canvas[data-renderer]').boundingBox();
    const [columns, rows] = await page.evaluate('[game.width, game.height]');
    return { ...box, cellWidth: box.width / columns, cellHeight: box.height / rows };
  }

  /** The last place, since a dialog may cover a label that is also in the text above. */
  async function find(text) {
    const rows = await lines();
    const y = rows.findLastIndex((row) => row.includes(text));
    return y < 0 ? undefined : { x: rows[y].indexOf(text), y };
  }

  /** Waits for some texts, and then checks the screen that has them. */
  async function shows(...texts) {
    const text = async () => (await lines()).join('\n');
    for (const wanted of texts) await expect.poll(text).toMatch(wanted);
    const { x, y, width, height, cellHeight } = await measure();
    const room = page.viewportSize();
    expect(cellHeight).toBeGreaterThanOrEqual(12);
    expect(
      Math.min(x, y, room.width - x - width, Math.min(uncovered, room.height) - y - height),
    ).toBeGreaterThan(-0.1);
    expect(await text()).not.toMatch(KEYS);
    expect(await text(), 'text that is cut short').not.toContain('…');
  }

  async function tap(label) {
    await expect.poll(() => find(label), { message: label }).toBeDefined();
    // A fade ignores input.
    await page.waitForFunction(() => !document.querySelector('canvas').parentElement.style.opacity);
    const [cell, { x, y, cellWidth, cellHeight }] = [await find(label), await measure()];
    const [across, down] = [(cell.x + label.length / 2) * cellWidth, (cell.y + 0.5) * cellHeight];
    await page.touchscreen.tap(x + across + side * MISS, y + down + side * MISS);
    await settle();
  }

  async function settle() {
    await frames(page, 2);
    const time = await page.evaluate('game.time');
    await page.waitForFunction(`game.time > ${time + 0.07}`);
  }

  /** All three events are sent at once, so that the finger never counts as resting. */
  async function swipe(across, down) {
    const send = (type, touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await Promise.all([
      send('touchStart', [{ x: 150, y: 150 }]),
      send('touchMove', [{ x: 150 + 60 * across, y: 150 + 60 * down }]),
      send('touchEnd', []),
    ]);
  }

  /** Rests a finger on each of these buttons of the on-screen pad. With none, all fingers lift. */
  async function holdButtons(...names) {
    const boxes = await Promise.all(names.map((name) => page.locator(`[data-button=${name}]`).boundingBox()));
    const touchPoints = boxes.map(({ x, y, width, height }, id) => ({
      x: x + width / 2,
      y: y + height / 2,
      id,
    }));
    await session.send('Input.dispatchTouchEvent', {
      type: names.length > 0 ? 'touchStart' : 'touchEnd',
      touchPoints,
    });
  }

  async function turn() {
    const before = await page.evaluate('game.width');
    await page.setViewportSize(turned(page.viewportSize()));
    await page.waitForFunction(`game.width !== ${before}`);
  }

  async function coverBelow(height) {
    const before = await page.evaluate('game.height');
    uncovered = height ?? Infinity;
    await setVisualViewport(page, height ? { height } : {});
    await page.waitForFunction(`game.height !== ${before}`);
    await settle();
  }

  async function openKeyboard() {
    await page.touchscreen.tap(100, 100);
    await expect.poll(() => page.evaluate('document.activeElement.inputMode')).toBe('text');
    await coverBelow(page.viewportSize().height > 800 ? 500 : 130);
    await shows('Tap to type');
  }

  /** A phone's keyboard writes in the field, and sends no keys for letters. */
  async function type(...commands) {
    for (const command of commands) {
      await page.keyboard.insertText(command);
      await page.keyboard.press('Enter');
    }
  }

  return {
    page,
    find,
    shows,
    tap,
    swipe,
    holdButtons,
    turn,
    openKeyboard,
    closeKeyboard: () => coverBelow(),
    type,
  };
}
