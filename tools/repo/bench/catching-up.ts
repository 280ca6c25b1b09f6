import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { type Served, withDevServer } from './dev-server.ts';
import { heapOf } from './memory.ts';
import { type Comparison, compare, interleave } from './results.ts';

const MAIN = `import { createGame } from './game.ts';
const game = (window.game = createGame());
void game.run();
`;
const CAUGHT_UP_SECONDS = 600;
const RECORDED_SECONDS = 3600;

/**
 * Runs in the page. On its first load it takes over the display's clock, so that `playUntil` can play a long run
 * in a short time: a key a second, through the page's own events.
 */
function addPlayer(): void {
  if (sessionStorage.hasPlayed) return;
  sessionStorage.hasPlayed = true;
  const callbacks: FrameRequestCallback[] = [];
  const { port1, port2 } = new MessageChannel();
  let now = 0;
  let presses = 0;
  let state = 1;
  const press = (key: string): void => {
    for (const type of ['keydown', 'keyup'])
      document
        .querySelector('textarea')
        ?.dispatchEvent(new KeyboardEvent(type, { key, code: key, bubbles: true }));
  };
  const playUntil = async (seconds: number): Promise<void> => {
    const { game } = Object(window);
    while (game.time < seconds) {
      if (game.time >= presses + 1) {
        presses++;
        state = (state * 48271) % 2147483647;
        press(
          game.currentScreen === 'dungeon' ? `Arrow${['Up', 'Down', 'Left', 'Right'][state % 4]}` : 'Enter',
        );
      }
      now += 1000 / 30;
      for (const callback of callbacks.splice(0)) callback(now);
      await new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(0);
      });
    }
  };
  Object.assign(window, {
    playUntil,
    requestAnimationFrame: (callback: FrameRequestCallback) => callbacks.push(callback),
  });
}

async function openRoguelike({ browser, folder, url }: Served): Promise<Page> {
  writeFileSync(join(folder, 'src/main.ts'), MAIN);
  const page = await browser.newPage({ viewport: { width: 960, height: 640 } });
  await page.addInitScript(addPlayer);
  await page.goto(url);
  await page.waitForFunction('window.game', undefined, { polling: 100 });
  return page;
}

/** Seconds from an action until the page has loaded again and caught up. */
async function timeCatchUp(page: Page, act: () => unknown): Promise<number> {
  const start = performance.now();
  const done = page.waitForEvent('console', {
    predicate: (message) => /Caught up/.test(message.text()),
    timeout: 0,
  });
  await act();
  const said = (await done).text();
  if (!/^pixterm: Caught up to 10:\d\d, because/.test(said) || /differ/.test(said)) throw new Error(said);
  return (performance.now() - start) / 1000;
}

/** Ten minutes of the roguelike with 600 key presses: caught up after a save, drawn in full, and as it was played. */
export function catchingUp(): Promise<Comparison[]> {
  return withDevServer('roguelike', async (served) => {
    const page = await openRoguelike(served);
    await page.evaluate(`playUntil(${CAUGHT_UP_SECONDS})`);
    await page.keyboard.press('F9');
    await page.getByText('Saved replays/').waitFor();
    const save = (): void => appendFileSync(join(served.folder, 'src/main.ts'), 'game.announce("");\n');
    const times = await interleave({ 'catching up': () => timeCatchUp(page, save) });
    const replay = `${served.url}?replay=replays/run-1.replay.json`;
    times.set('drawing every frame', [await timeCatchUp(page, () => page.goto(replay))]);
    times.set('playing', [CAUGHT_UP_SECONDS]);
    return [compare('Ten minutes of the roguelike', 's', times)];
  });
}

/** The heap of the roguelike under the dev server, which records it, over an hour with 3,600 key presses. */
export function recording(): Promise<Comparison[]> {
  return withDevServer('roguelike', async (served) => {
    const page = await openRoguelike(served);
    const heaps = new Map<string, number[]>();
    for (const seconds of [10, RECORDED_SECONDS + 10]) {
      await page.evaluate(`playUntil(${seconds})`);
      heaps.set(`after ${seconds} s`, [await heapOf(page)]);
    }
    return [compare('Heap while recording', 'MB', heaps)];
  });
}
