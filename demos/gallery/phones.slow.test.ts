// Plays each template from its title to its end by touch alone, upright and sideways, and turns the phone on the way.
import { buffer } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../tools/repo/test-support/browser.ts';
import { holdPhone } from './phone.fixture.ts';

const { openDemo } = useBrowser();

describe.each([
  ['upright', 3, -1],
  ['upright', 2, 1],
  ['sideways', 3, 1],
  ['sideways', 2, -1],
])('%s at a pixel ratio of %s', (way, ratio, side) => {
  const start = (demo) => holdPhone(openDemo, demo, { way, ratio, side });

  test('hello', async () => {
    const phone = await start('hello');
    await phone.shows('Walk with a swipe.', 'while this runs.');
    const { x, y } = await phone.find('@');
    await phone.swipe(1, 0);
    await expect.poll(() => phone.find('@')).toEqual({ x: x + 1, y });
    await phone.turn();
    await phone.shows('@', 'while this runs.');
  });

  test('snake', async () => {
    const phone = await start('snake');
    await phone.shows('Play', 'Change colours');
    // The snake stands still until the test lets it go, however slow the machine is.
    await phone.page.evaluate(`import('./src/snake.ts').then(({ Snake: { prototype } }) => {
      const { step } = prototype;
      prototype.step = function (random) { return window.isFree ? step.call(this, random) : 'moved'; };
    })`);
    await phone.tap('Play');
    await phone.shows('Score', 'Swipe to turn · Tap to pause');
    await phone.page.touchscreen.tap(200, 200);
    await phone.shows('Paused');
    await phone.tap('Carry on');
    await phone.turn();
    await phone.shows('Paused', 'Score', 'Tap to pause');
    await phone.tap('Carry on');
    await phone.page.evaluate('window.isFree = true');
    await phone.shows('Game over');
    await phone.tap('Menu');
    await phone.shows('Change colours');
  });

  test('action', async () => {
    const phone = await start('action');
    const hero = 'game.screens.top.world.hero';
    await phone.shows('Bring the fox home.', 'A jumps.');
    await phone.page.locator('[data-button=PadA]').tap();
    await phone.shows('Meadow');
    // One thumb runs into the first step, and the other jumps onto it.
    await phone.holdButtons('PadRight');
    await phone.shows('$ 3');
    await phone.page.waitForFunction(`${hero}.speedX === 0`);
    const { x, y } = await phone.page.evaluate(hero);
    await phone.holdButtons('PadRight', 'PadA');
    await phone.page.waitForFunction(`${hero}.x > ${x + 2} && ${hero}.y <= ${y - 1}`);
    await phone.holdButtons();
    await phone.tap('Pause');
    await phone.shows('Paused');
    await phone.turn();
    await phone.tap('Give up');
    await phone.shows('Bring the fox home.');
  });

  test('adventure', async () => {
    const phone = await start('adventure');
    await phone.shows('What does she call you?', 'Tap to type');
    await phone.openKeyboard();
    await phone.type('robin', 'help');
    await phone.shows('swipe down');
    await phone.closeKeyboard();
    await phone.shows('Tap to type');
    await phone.turn();
    await phone.openKeyboard();
    const commands = `take fish, n, w, take spoon, feed cat, e, s, e, give spoon to crab, w, n, unlock door, e,
      get oil, w, n, up, fill lamp, light lamp, four`;
    await phone.type(...commands.split(/,\s+/));
    await phone.closeKeyboard();
    await phone.shows('Anything happen, Robin?', /Tap\s+to\s+play\s+again\./);
    await phone.page.touchscreen.tap(100, 10);
    await phone.shows('What does she call you?');
  });

  test('roguelike', async () => {
    const phone = await start('roguelike');
    const { page, tap, shows } = phone;
    const run = 'game.screens.top.run';
    await shows('New descent');
    await tap('How to play');
    await shows('Hold the map', 'Save, settings and help');
    await tap('OK');
    await tap('Settings');
    await shows('Theme');
    await tap('Sound');
    await shows('Volume');
    await tap('Done');
    await tap('New descent');
    await shows('The Cellars', 'Swipe');
    // Each visit makes another floor, so it is cleared.
    await page.evaluate(`{ const { hero, floor } = ${run}; hero.health = 10;
      Object.assign(floor, { monsters: [], items: [], tiles: floor.tiles.fill('floor') }); }`);
    await phone.swipe(0, -1);
    await page.waitForFunction(`${run}.state.turn === 1`);
    await tap('Pack');
    await shows('Tap to read');
    await tap('Healing potion');
    await shows('Health 25/30');
    await page.evaluate(`${run}.hero.boons = 1`);
    await tap('Wait');
    await shows('Choose your reward');
    await tap('Vigour');
    await phone.turn();
    await shows('Health 32/37');

    await tap('Menu');
    await shows('Paused');
    await tap('Save and leave');
    await tap('Export or import');
    await shows('Saved descent');
    const [download] = await Promise.all([page.waitForEvent('download'), tap('Export to a file')]);
    const file = {
      name: 'save.json',
      mimeType: 'text/plain',
      buffer: await buffer(await download.createReadStream()),
    };
    await shows('Exported as');
    await tap('OK');
    await tap('Export or import');
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), tap('Import from a file')]);
    await chooser.setFiles(file);
    await shows('Replace your saved descent?');
    await tap('Replace it');
    await tap('OK');
    await tap('Continue');
    await shows('Health 32/37');

    const rat = `{ kind: 'rat', health: 99, awake: true, frozen: 0, cooldown: 0, threat: [] }`;
    await page.evaluate(`{ const { hero, floor } = ${run}; hero.health = 1;
      floor.monsters = [{ ...${rat}, x: hero.x, y: hero.y + 1 }]; }`);
    await tap('Explore');
    await shows('Your torch goes out', 'turns.');
    await tap('Title screen');
    await shows('New descent');
  });
});
