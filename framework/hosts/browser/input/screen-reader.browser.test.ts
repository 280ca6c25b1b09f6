import axe from 'axe-core';
import { expect, test } from 'vitest';
import { useBrowser } from '../../../../tools/test-support/browser.ts';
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
  await page.evaluate('game.announce("Hit!"); game.announce("Hit!")');
  await settle(page);
  expect(await spoken(page)).toEqual([
    expect.stringContaining('Play'),
    expect.stringContaining('Quit'),
    'Hit!',
    'Hit!',
  ]);
});

test('game.reducedMotion follows the system', async () => {
  const page = await open(recorder(), { reducedMotion: 'reduce' });
  expect(await page.evaluate('game.reducedMotion')).toBe(true);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.waitForFunction('!game.reducedMotion');
});

test('axe-core finds nothing in a demo', async () => {
  const page = await openDemo('adventure');
  await page.getByRole('log').getByText('What does she call you?').waitFor({ state: 'attached' });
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
