import { join } from 'node:path';
import { expect, test } from 'vitest';
import { playtest } from '../../../framework/entries/testing.ts';
import { demoNames } from '../../repo/package/demos.ts';
import { gameFolder } from '../../repo/test-support/game-folder.ts';
import { ownPackage } from '../../vite/own-package.ts';

/** The screens that take a whole game, won or lost, to reach. */
const FAR = { action: ['ending'], roguelike: ['ending'] };
/** A snake takes three seconds to reach a wall, and random keys keep pausing it. */
const FRAMES = { snake: 6000 };

test.each(demoNames())('the %s demo survives random input on each of its screens', async (name) => {
  const out = join(gameFolder().root, 'crash.json');
  const { unreached, notes } = await playtest(join(ownPackage().folder, 'demos', name), {
    frames: FRAMES[name] ?? 1500,
    out,
  });
  expect(unreached.filter((screen) => !FAR[name]?.includes(screen))).toEqual([]);
  expect(notes).toEqual([]);
});
