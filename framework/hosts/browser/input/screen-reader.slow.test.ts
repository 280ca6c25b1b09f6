import axe from 'axe-core';
import { expect, test } from 'vitest';
import { useBrowser } from '../../../../tools/repo/test-support/browser.ts';
import { recorder, settle } from './recorder.fixture.ts';

const { open, openDemo } = useBrowser();

const spoken = (page) => page.locator('[aria-live] > *').allTextContents();

async function violations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run()');
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

test("the screen's text can be read, without borders or hidden cells, and a map stays quiet", async () => {
  const page = await open(recorder());
  await page.evaluate(() => {
    window.draw = ({ cli, time }) => {
      cli.box(0, 0, 20, 10, { title: '<b>Cave' });
      cli.print('secret', 2, 2, { hidden: true });
      cli.put(2 + ((time * 60) % 15), 4, '@');
    };
  });
  await page.getByRole('document', { name: 'Screen' }).getByText('@').waitFor({ state: 'attached' });
  expect(await page.locator('[role=document] > *').allTextContents()).toEqual(['<b>Cave', '@']);
  expect(await spoken(page)).toEqual([]);
});

test('text that is drawn as sprites can be read too, in its place, for as long as it shows', async () => {
  const page = await open(`import { drawTextSprites } from 'pixterm/text';
    ${recorder()}
    window.draw = (game) => {
      game.cli.print('above', 0, 0);
      game.cli.print('below', 0, 9);
      if (!window.isGone) drawTextSprites(game, ['Big ', { text: 'secret', hidden: true }, 'title'], 0, 3, { scale: 2 });
    };`);
  const lines = () => page.locator('[role=document] > *').allTextContents();
  await expect.poll(lines).toEqual(['above', 'Big title', 'below']);
  await page.evaluate('window.isGone = true');
  await expect.poll(lines).toEqual(['above', 'below']);
});

test("a menu's selection is said once, and so is each announcement", async () => {
  const page = await open(`
    import { Game, Screen } from 'pixterm';
    import { Menu } from 'pixterm/widgets';
    const game = window.game = new Game({ columns: 20, rows: 10, renderer: 'canvas' });
    game.switchScreen(class extends Screen {
      menu = new Menu(this, ['Play', 'Quit']);
      render() { this.menu.draw(this.cli); }
    });
    game.run();`);
  await page.keyboard.press('ArrowDown');
  await settle(page);
  await page.evaluate('game.announce("Hit!"); game.announce("═══"); game.announce("║ Hit! ║")');
  await settle(page);
  expect(await spoken(page)).toEqual([
    expect.stringContaining('Play'),
    expect.stringContaining('Quit'),
    'Hit!',
    'Hit!',
  ]);
});

test('a wish for less motion stills blinking text and the cursor, for as long as it lasts', async () => {
  const page = await open(recorder(), { reducedMotion: 'reduce' });
  await page.evaluate(() => {
    window.draw = ({ cli }) => {
      cli.print('Danger', 0, 0, { blink: true });
      cli.cursorVisible = true;
    };
  });
  await settle(page);
  /** Whether the game wants less motion, and whether its picture changes in a blink and a half of game time. */
  const watch = () =>
    page.evaluate(async () => {
      const pictures = new Set();
      for (
        const end = window.game.time + 1.5;
        window.game.time < end;
        await new Promise(requestAnimationFrame)
      )
        pictures.add(document.querySelector('canvas').toDataURL());
      return [window.game.reducedMotion, pictures.size > 1];
    });
  expect(await watch()).toEqual([true, false]);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  expect(await watch()).toEqual([false, true]);
});

test('the adventure can be played to its end by ear, and axe-core finds nothing in it', async () => {
  const page = await openDemo('adventure');
  const hear = (text) => page.getByRole('log').getByText(text).waitFor({ state: 'attached' });
  await hear('What does she call you?');
  const commands = `robin, take fish, n, w, take spoon, feed cat, e, s, e, give spoon to crab, w, n, unlock door, e,
    get oil, w, n, up, fill lamp, light lamp, four`;
  for (const command of commands.split(/,\s+/)) {
    await page.keyboard.insertText(command);
    await page.keyboard.press('Enter');
  }
  await hear('Press a key to play again.');
  expect((await spoken(page)).filter((text) => text.includes('Anything happen, Robin?'))).toHaveLength(1);
  expect(await violations(page)).toEqual([]);
});

test('axe-core finds nothing in a bare page with a pad, or around two embedded games', async () => {
  const bare = await open(recorder({ touchPad: 'always' }));
  await bare.locator('[data-button=PadA]').waitFor();
  expect(await violations(bare)).toEqual([]);
  const html =
    '<main><h1>Games</h1><div id="a" style="width:200px"></div><div id="b" style="width:200px"></div></main>';
  expect(await violations(await open(recorder({ parent: '#a' }, { parent: '#b' }), { html }))).toEqual([]);
});

test("the page speaks the game's words, in its language", async () => {
  const words = {
    language: 'ja',
    game: 'ゲーム',
    screen: '画面',
    announcements: 'お知らせ',
    leaving: '出口',
  };
  const page = await open(recorder({ words }));
  const spokenLabels = await page.evaluate(() =>
    [...document.querySelectorAll('[lang=ja], [lang=ja] *')].flatMap((element) =>
      ['aria-label', 'aria-description'].flatMap((name) => element.getAttribute(name) ?? []),
    ),
  );
  expect(new Set(spokenLabels)).toEqual(new Set(['ゲーム', '画面', 'お知らせ', '出口']));
});
