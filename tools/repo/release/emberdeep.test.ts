import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Random, Saves, soundOf } from 'pixterm';
import { launch } from 'pixterm/testing';
import { describe, expect, test } from 'vitest';
import { createGame } from '../../../demos/roguelike/src/game.ts';
import { enter, SMALL } from '../../../demos/roguelike/src/play.fixture.ts';

const folder = fileURLToPath(new URL('../../../demos/roguelike', import.meta.url));

describe.each([
  ['released', 'Best 500', 'Health 21/40'],
  ['before-layers', 'Best 432', 'Health 22/40'],
])('what a player of Emberdeep stored (%s)', (name, best, health) => {
  const read = (file) => readFileSync(new URL(`fixtures/emberdeep/${name}/${file}`, import.meta.url), 'utf8');

  test('opens whole, and is whole again after it has been saved in the new version', async () => {
    const { version: _, ...preferences } = JSON.parse(read('preferences.json'));
    const { luck, ...saved } = JSON.parse(read('descent.json')).data;
    const first = await launch(createGame, { ...SMALL, folder, preferences });
    expect(await new Saves(first.game).import('descent', read('descent.json'))).toEqual({ ok: true });

    for (const version of [1, 2]) {
      const play = await launch(createGame, { ...SMALL, folder, storage: first });
      const stored = await new Saves(play.game).export('descent');
      expect(JSON.parse(stored.data).version).toBe(version);
      expect([play.text().includes(best), soundOf(play.game).muted]).toEqual([true, true]);
      const { random, ...state } = (await enter(play)).state;
      expect(state).toEqual(saved);
      expect([random instanceof Random, random.state]).toEqual([true, luck]);
      expect(play.text()).toContain(health);

      expect(play.game.actions.get('cancel')).toEqual(['t', 'PadB']);
      await play.press('t');
      expect(play.game.actions.get('tiles')).not.toContain('t');
      await play.click('Save and leave');
      await play.until('Continue');
      play.stop();
    }
  });
});
