import { expect } from 'vitest';
import { frames } from '../../../../tools/repo/test-support/browser.ts';

/** A page's script: games of 20 by 10 cells that record their events, and draw with `window.draw`. */
export const recorder = (...options) => `
  import { Game, Screen } from 'pixterm';
  import { kernelOf } from './framework/game/game.ts';
  window.games = ${JSON.stringify(options.length > 0 ? options : [{}])}.map((options) => {
    const game = new Game({ columns: 20, rows: 10, renderer: 'canvas', ...options });
    game.events = [];
    game.addScreen('main', class extends Screen {
      handleEvent(event) { game.events.push(event); }
      render() { window.draw?.(game); }
    });
    game.switchScreen('main');
    game.run();
    return game;
  });
  window.game = games[0];
  window.clock = kernelOf(game).clock;`;

/** A page's script: a console that collects lines in `window.lines`. */
export const consolePage = `
  import { Game, Screen, TextConsole } from 'pixterm';
  window.lines = [];
  const game = window.game = new Game({ columns: 20, rows: 10, renderer: 'canvas' });
  game.addScreen('main', class extends Screen {
    async onEntry() {
      const out = new TextConsole(this, { symbols: { e: 'éèêë' } });
      for (;;) lines.push(await out.input('Name? '));
    }
  });
  game.switchScreen('main');
  game.run();`;

/** Waits until a game has run two more frames, so that it has had every event that was sent. */
export async function settle(page) {
  await frames(page, 1);
  for (let frame = 0; frame < 2; frame++) {
    const time = await page.evaluate('game.time');
    await page.waitForFunction((before) => window.game.time > before, time);
  }
}

/** Takes a game's events whose type matches, each as a few words, such as `keydown a` or `pointerup 3 4 0`. */
export async function take(page, types = /./, index = 0) {
  await settle(page);
  const events = await page.evaluate((at) => window.games[at].events.splice(0), index);
  return events
    .filter(({ type }) => types.test(type))
    .map(({ type, key, text, action, x, y, button, deltaY, repeat }) =>
      [type, key, text, action, x, y, button, deltaY, repeat ? 'repeat' : undefined]
        .filter((part) => part !== undefined)
        .join(' '),
    );
}

/** Presses Enter in `consolePage`, and checks the line that the script gets. */
export async function expectLine(page, line) {
  await page.keyboard.press('Enter');
  await expect.poll(() => page.evaluate('lines.at(-1)'), { timeout: 30_000 }).toBe(line);
}
