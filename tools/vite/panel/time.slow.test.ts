import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gameFolder } from '../../repo/test-support/game-folder.ts';
import { frames } from '../../repo/test-support/screenshot.ts';
import { play, useDevGames } from './panel.fixture.ts';

const start = useDevGames();

/** A paused game with the panel open, in which a, b and c were pressed some frames apart. */
async function recorded(files = {}) {
  const game = await start(files);
  const { page, press, field, says, text } = game;
  const passes = async (count) => {
    const from = await field('frames');
    await expect.poll(() => field('frames')).toBeGreaterThan(from + count);
  };
  for (const key of 'abc') {
    await passes(10);
    await press(key);
  }
  await passes(10);
  await press('F10', 'Enter');
  await says('#state', 'Paused');
  await frames(page);
  const length = Number(/of (\d+)/.exec(await text('#time'))[1]);
  const restsAt = async (frame) => {
    await says('#time', `frame ${frame} of`);
    await says('#state', 'Paused');
    await expect.poll(() => field('frames')).toBe(frame);
  };
  return { ...game, length, passes, restsAt };
}

test('pause, step and slow motion', async () => {
  const { page, click, press, length, restsAt, passes, says } = await recorded();
  await frames(page, 10);
  await restsAt(length);
  await press('Tab', 'Enter', 'Space');
  await restsAt(length + 2);
  await press('F10');
  await says('#pixterm-notice', 'still paused');
  await press('F10');
  await page.getByLabel('Speed').selectOption('0.1');
  await click('Resume');
  await says('#state', 'Live');
  await passes(1);
  // A busy machine shows fewer frames, but never runs the game ahead of the clock.
  const pace = await page.evaluate(async () => {
    const [from, since] = [window.game.time, await new Promise(requestAnimationFrame)];
    let now = since;
    while (window.game.time < from + 0.1) now = await new Promise(requestAnimationFrame);
    return (window.game.time - from) / ((now - since) / 1000);
  });
  expect(pace).toBeLessThan(0.5);
});

test('dragging goes back on release, and the player can play on from there', async () => {
  const { page, press, click, length, restsAt, reloading, shows, says, text, field, focused } =
    await recorded();
  const marks = await page.locator('#scrubber canvas').evaluate((track) => {
    const { data } = track.getContext('2d').getImageData(0, 0, track.width, 1);
    return data.filter((value, at) => at % 4 === 3 && value > 0).length;
  });
  expect(marks).toBe(3);
  const { x, y, width } = await page.locator('#moment').boundingBox();
  await page.mouse.move(x + width - 4, y + 12);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + 12, { steps: 5 });
  await frames(page, 40);
  const target = Number(await page.locator('#moment').inputValue());
  expect(target / length).toBeCloseTo(0.5, 1);
  expect(await field('frames')).toBe(length);
  await reloading(() => page.mouse.up());
  await restsAt(target);
  expect([await focused(), await text('#time')]).toEqual(['moment', expect.stringContaining(`of ${length}`)]);

  // The keys come in one task, so that no pause can fall between them on a slow machine.
  await reloading(() =>
    page.locator('#moment').evaluate((slider) => {
      for (const key of ['Home', 'PageUp', 'ArrowRight', 'ArrowRight'])
        for (const type of ['keydown', 'keyup']) slider.dispatchEvent(new KeyboardEvent(type, { key }));
    }),
  );
  await shows('keys:a.');
  await says('#state', 'Paused');
  await says('#last-input', /^a$/i);
  await press('PageUp');
  await shows('keys:ab.');
  await says('#state', 'Paused');
  await page.getByRole('tab', { name: 'Cell' }).click();
  await click('Play on from here');
  await says('#state', 'Live');
  await page.mouse.click(300, 320);
  await says('#last-input', 'Click at');
  await press('z');
  await expect.poll(() => field('frames')).toBeGreaterThan(length);
  await shows('keys:abz.');
});

test('the run is replayed through the current code, and Escape in the panel cancels that', async () => {
  const { page, edit, click, shows, says, reloading, focused } = await recorded();
  edit(
    'play.ts',
    /this.keys \+= event.key;([\s\S]*)'keys:'/,
    "this.keys += event.key.toUpperCase();$1'new:'",
  );
  await shows('new:abc.');
  await reloading(() => click('Replay run (F7)'));
  await shows('new:ABC.');
  await says('#outcome', /\w/);
  expect(await focused()).toBe('replay');

  // From inside the fifth frame, since a catch-up this short is over before a real key could arrive.
  await page.addInitScript(() => {
    window.onUpdate = (frame) => {
      const key = new KeyboardEvent('keydown', { key: 'Escape', bubbles: true });
      if (frame === 5) document.querySelector('pixterm-panel').shadowRoot.activeElement.dispatchEvent(key);
    };
  });
  await reloading(() => click('Replay run (F7)'));
  await says('#outcome', 'cancelled');
});

test('a stretch loops, shows an edit, and stops when it is cleared', async () => {
  const { page, press, click, edit, says, shows, reloading, length, field } = await recorded();
  await click('Set end');
  await says('#loop-text', 'Go back and set the start');
  await page.locator('#moment').focus();
  await reloading(() => press('PageDown'));
  await says('#state', 'Paused');
  // Slowly, so that there is time to click between two turns.
  await page.getByLabel('Speed').selectOption('0.1');
  await click('Set start');
  await says('#loop-text', /Looping from 0:\d\d\.\d\d to 0:\d\d\.\d\d/);
  await page.waitForEvent('load');
  await says('#state', 'Looping');
  edit('play.ts', "'keys:'", "'edited:'");
  await shows('edited:abc.');
  await page.waitForEvent('load');
  await says('#state', 'Looping');
  await says('#time', `of ${length}`);
  await expect
    .poll(async () => {
      await page
        .locator('#loop-clear')
        .dispatchEvent('click')
        .catch(() => {});
      return field('frames');
    })
    .toBeGreaterThan(length + 2);
  await says('#loop-text', /^$/);
});

test('a saved replay opens from the list and from the address, and a bad one is named', async () => {
  const game = await recorded({ 'replays/bad.replay.json': '{ "frames": ', 'replays/notes.txt': '' });
  const { page, press, click, shows, says, text, reloading, url, root, length, restsAt } = game;
  await page.getByRole('tab', { name: 'Fields' }).focus();
  await press('ArrowLeft');
  await says('.files', /^bad.replay.json$/);
  await click('bad.replay.json');
  await says('#problem', /could not be opened.*replays\/bad\.replay\.json/);
  await press('F9');
  await says('.files', /^run-1.replay.json\s+bad/);
  await click('Play on from here');
  await press('d');
  await shows('keys:abcd.');
  await reloading(() => click('run-1.replay.json'));
  await shows('keys:abc.');
  await restsAt(length);
  await expect.poll(game.focused).toContain('run-1');

  const elsewhere = gameFolder({ 'far.replay.json': game.read('replays/run-1.replay.json') });
  symlinkSync(elsewhere.root, join(root, 'linked'), 'junction');
  for (const [name, reason] of [
    ['replays/gone.replay.json', 'no such file'],
    ['main.ts', 'ends in .replay.json'],
    ['linked/far.replay.json', 'outside the project'],
  ]) {
    await page.goto(`${url}?replay=${name}`);
    await says('#problem', reason);
    expect(await text('#problem')).toContain(name);
  }
  await press('F10');
  await page.goto(`${url}?level=2&replay=replays/run-1.replay.json`, { waitUntil: 'commit' });
  await shows('keys:abc.');
  await restsAt(length);
  expect(page.url()).toBe(`${url}?level=2`);
});

test('a replay opens at its exception, from where the panel goes back', async () => {
  const { page, press, reloading, shows, says, url } = await start({
    'play.ts': play().replace('this.frames++;', 'this.frames++; if (this.keys) missing();'),
  });
  await expect.poll(() => page.evaluate('game.screens.top.frames')).toBeGreaterThan(10);
  await press('a');
  await page.waitForSelector('vite-error-overlay', { state: 'attached' });
  await press('F9');
  await says('#pixterm-notice', 'Saved');
  await page.goto(`${url}?replay=replays/run-1.replay.json`, { waitUntil: 'commit' });
  await says('#state', 'Error');
  await page.waitForSelector('vite-error-overlay', { state: 'attached' });
  await reloading(() => page.locator('#moment').click({ position: { x: 10, y: 12 } }));
  await says('#state', 'Paused');
  await page.locator('#step').click();
  await shows('keys:.');
  expect(await page.locator('vite-error-overlay').count()).toBe(0);
});
