import { expect, test } from 'vitest';
import { editedGame, play } from '../../../tools/vite/edited-game.fixture.ts';

test('a top-level queue and its particles keep their place through a swap and a catch-up', async () => {
  const game = await editedGame({
    'world.ts': `import { Animations, Particles } from 'pixterm';
      export const animations = new Animations();
      export const particles = new Particles();
      export const hero = { x: 0, y: 0 };
      export function label() { return 'at'; }
      export async function turn() {
        const from = { ...hero };
        hero.x += 60;
        await animations.move(hero, from, { seconds: 1 });
        particles.burst(hero, { count: 7, life: 99 });
      }`,
    'play.ts': play(
      `onEntry() { this.title = 'Cave'; animations.attach(this); particles.attach(this); }
      onKey() { void turn(); }
      render() { this.show(this.title, label(), Math.round(animations.lookOf(hero).x), particles.count); }`,
      `import { animations, hero, label, particles, turn } from './world.ts';`,
    ),
  });
  await game.press('a', 'a');
  await game.step(9);
  // The hero glides one tile a frame, and an edit runs one frame.
  expect(game.line()).toBe('Cave at 70 7');
  expect(await game.edit('world.ts', `'at'`, `'near'`)).toBe('swapped: Cave near 71 7');
  expect(await game.edit('play.ts', 'Cave', 'Wood')).toMatch(/^caught up: Wood near 7[12] 7$/);
  await game.step(60);
  expect(game.line()).toBe('Wood near 120 14');
});
