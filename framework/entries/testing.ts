import type { ScreenMatchers } from '../hosts/headless/matchers.ts';

export { checkReplay } from '../hosts/headless/check-replay.ts';
export { type LaunchOptions, launch } from '../hosts/headless/launch.ts';
export { matchers, type ScreenMatchers } from '../hosts/headless/matchers.ts';
export { type PlaytestOptions, type PlaytestResult, playtest } from '../hosts/headless/playtest/playtest.ts';
export type { TestGame } from '../hosts/headless/test-game.ts';

// Vitest's assertions extend this interface of Jest's, so both get the types and neither has to be installed.
declare global {
  namespace jest {
    interface Matchers<R, T> extends ScreenMatchers<R> {}
  }
}

export type { ShownSprite } from '../hosts/headless/shown-layers.ts';
