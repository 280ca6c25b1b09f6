import { Game, Preferences, record, Screen } from 'pixterm';
import { checkReplay, launch } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { kernelOf } from '../game/game.ts';
import { startHeadless } from '../hosts/headless/launch.ts';
import { memoryStore } from './store.ts';

/** One site's storage. Each visit reads it afresh, at an address and under a page title. */
function site(stored = {}) {
  const disk = memoryStore({ preferences: JSON.stringify({ version: 1, ...stored }) });
  return {
    stored: () => JSON.parse(disk.read('preferences')),
    async visit(id, { before, after, places = [`/${id}/`, id], rules = 4 } = {}) {
      const seen = {};
      const make = () => {
        seen.before = before?.(Preferences.load());
        const game = new Game({ id, theme: 'pastel_pink', fontSize: 14 });
        Preferences.load().applyTheme(game.cli);
        seen.after = after?.(Preferences.load());
        game.switchScreen(class extends Screen {});
        return game;
      };
      const { game } = await startHeadless(make, { store: { ...disk, places: () => places }, rules });
      game.stop();
      return { ...seen, look: [game.cli.theme.name, kernelOf(game).frame.font] };
    },
  };
}

const setting = (values) => (preferences) => {
  for (const [key, value] of Object.entries(values)) preferences.set(key, value);
  return preferences.save();
};
const best = (preferences) => preferences.get('best', 'none');
const CHOICES = { themeName: 'dracula', fontSize: 32, best: 9 };

test.each(['before', 'after'])("what a game sets %s it is made reaches no other game's", async (when) => {
  const { visit, stored } = site();
  await visit('a', { [when]: setting(CHOICES) });
  expect(await visit('b', { before: best, after: best })).toEqual({
    before: 'none',
    after: 'none',
    look: ['pastel_pink', 14],
  });
  expect(await visit('a', { before: best, after: best })).toEqual({
    before: 9,
    after: 9,
    look: ['dracula', 32],
  });
  // A game on the first release reads the plain keys, and saves only to version 1.
  expect(Object.keys(CHOICES).filter((key) => key in stored())).toEqual([]);
  expect(stored().version).toBe(1);
});

test.each(['before', 'after'])(
  'released values apply until the game sets its own %s it is made',
  async (when) => {
    const released = { themeName: 'gruvbox_dark', fontSize: 18, best: 5 };
    const { visit, stored } = site(released);
    const asReleased = { before: 5, after: 5, look: ['gruvbox_dark', 18] };
    expect(await visit('a', { before: best, after: best })).toEqual(asReleased);
    expect(stored()).toEqual({ version: 1, ...released });
    await visit('a', { [when]: setting({ themeName: 'dracula', fontSize: undefined, best: null }) });
    expect(await visit('a', { after: best })).toMatchObject({ after: null, look: ['dracula', 14] });
    expect(await visit('b', { before: best, after: best })).toEqual(asReleased);
    expect(stored()).toMatchObject(released);
  },
);

test('what is set early and not saved applies to this run only', async () => {
  const { visit, stored } = site();
  const before = (preferences) => preferences.set('fontSize', 20);
  expect((await visit('a', { before })).look).toEqual(['pastel_pink', 20]);
  expect(stored()).toEqual({ version: 1 });
});

test('early code finds its values at a new address, and a namesake neither keeps nor changes them', async () => {
  const { visit } = site();
  await visit('a', { after: setting({ best: 9 }), places: ['/1/', 'my-game'] });
  expect((await visit('a', { before: best, places: ['/2/', 'my-game'] })).before).toBe(9);
  await visit('b', { before: setting({ best: 1 }), places: ['/3/', 'my-game'] });
  expect(await visit('a', { before: best, after: best, places: ['/1/', 'my-game'] })).toMatchObject({
    before: 9,
    after: 9,
  });
  expect((await visit('b', { before: best, places: ['/3/', 'my-game'] })).before).toBe(1);
});

test('a key that names its game stays where the release put it', async () => {
  const { visit, stored } = site({ 'a.best': 1, 'best:a': 1 });
  await visit('a', { after: setting({ 'a.best': 2, 'best:a': 3 }) });
  expect(stored()).toEqual({ version: 1, 'a.best': 2, 'best:a': 3 });
});

test("a theme from a released settings screen outranks one from another game's, except in old replays", async () => {
  const chosen = { 'theme:a': 'dracula', 'theme:b': 'basic_white' };
  const { visit } = site({ ...chosen, themeName: 'basic_white' });
  expect((await visit('a')).look[0]).toBe('dracula');
  expect((await visit('a', { rules: 3 })).look[0]).toBe('basic_white');
  // No settings screen chose this one, so the game's own menu may have.
  expect((await site({ ...chosen, themeName: 'gruvbox_dark' }).visit('a')).look[0]).toBe('gruvbox_dark');
});

test('two games that one script makes keep their choices apart', async () => {
  await launch(() => {
    const a = new Game({ id: 'a' });
    Preferences.load().themeName = 'dracula';
    const b = new Game({ id: 'b', theme: 'basic_white' });
    Preferences.load(a).set('best', 1);
    for (const game of [a, b]) Preferences.load().applyTheme(game.cli);
    expect([a, b].map((game) => [game.cli.theme.name, best(Preferences.load(game))])).toEqual([
      ['dracula', 1],
      ['basic_white', 'none'],
    ]);
    b.switchScreen(class extends Screen {});
    return b;
  });
});

test("a replay has what early code read, and none of the player's places", async () => {
  const make = () => {
    const early = best(Preferences.load());
    const game = new Game({ id: 'a' });
    game.switchScreen(
      class extends Screen {
        render() {
          this.cli.print(`best ${early}`, 0, 0);
        }
      },
    );
    return game;
  };
  const preferences = JSON.stringify({ 'best@a': 9, 'game at /home/ann/a': 'a' });
  const recorder = record();
  const run = await startHeadless(make, {
    store: { ...memoryStore({ preferences }), places: () => ['/home/ann/a'] },
  });
  await run.until('best 9');
  const text = await recorder.toText();
  expect(text).not.toContain('ann');
  await checkReplay(make, text);
});

test("launch's preferences outrank what an earlier launch chose", async () => {
  const make = () => new Game({ id: 'a' });
  const storage = await launch(make);
  setting({ best: 1 })(Preferences.load());
  await launch(make, { storage, preferences: { best: 2 } });
  expect(best(Preferences.load())).toBe(2);
});
