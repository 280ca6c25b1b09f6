// Takes Emberdeep's pictures in the middle of a fight, which the tests' bot has really played its way to.
import type { Browser } from 'playwright-core';
import { frames } from '../test-support/screenshot.ts';

/** After a change to the rules, another moment has to be chosen. */
const MOMENT = { seed: 9, moves: 885, seconds: 0.3 };
/** The last moves are played on the screen, so that the log has them. */
const SHOWN_MOVES = 6;

/** In place of the game's main.ts. `film` takes over the display's clock, to stop at one frame. */
const MAIN = `
  import { Bot, NOBODY } from './bot.fixture.ts';
  import { createGame } from './game.ts';
  import { stepTo, takeBoon, useItem, waitOrDescend } from './rules/actions.ts';
  import { newState, Run } from './rules/run.ts';

  const game = createGame();
  const bot = new Bot(true);
  function play(run) {
    const { step, use } = bot.decide(run);
    if (use) useItem(run, use);
    else if (step) stepTo(run, step);
    else waitOrDescend(run);
    while (run.hero.boons > 0) takeBoon(run, run.hero.level % 3);
  }
  const run = new Run(newState(new game.random.constructor(${MOMENT.seed})), NOBODY);
  for (let move = ${SHOWN_MOVES}; move < ${MOMENT.moves}; move++) play(run);
  game.switchScreen('dungeon', run.state);
  void game.run();

  window.film = async () => {
    const callbacks = [];
    let now = await new Promise(requestAnimationFrame);
    window.requestAnimationFrame = (callback) => callbacks.push(callback);
    for (let left = ${SHOWN_MOVES}; left > 0; left--) {
      play(game.screens.top.run);
      for (const end = game.time + (left > 1 ? 2 : ${MOMENT.seconds}); game.time < end; ) {
        now += 1000 / 60;
        for (const callback of callbacks.splice(0)) callback(now);
        await new Promise((resolve) => setTimeout(resolve));
      }
    }
  };`;

export async function takeEmberdeep(browser: Browser, url: string): Promise<void> {
  for (const [path, width, height] of [
    ['demos/gallery/pictures/roguelike.png', 960, 640],
    ['docs/images/roguelike.png', 1200, 800],
  ] as const) {
    const page = await browser.newPage({ viewport: { width, height } });
    await page.route('**/src/main.ts', (route) =>
      route.fulfill({ contentType: 'text/javascript', body: MAIN }),
    );
    await page.goto(`${url}roguelike/`);
    await page.getByText('Torchbearer').waitFor({ state: 'attached' });
    await frames(page, 30);
    await page.evaluate('film()');
    await page.screenshot({ path });
    await page.close();
  }
}
