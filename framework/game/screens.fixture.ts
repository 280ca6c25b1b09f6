import { Game, Screen } from 'pixterm';
import { launch } from 'pixterm/testing';
import { onTestFinished, vi } from 'vitest';

const HOOKS = ['onInit', 'onEntry', 'onPause', 'onResume', 'onExit', 'onDeinit'];

/** Starts on the first screen. Each is given as its overrides, and logs its hooks. */
export async function start(screens) {
  const log = [];
  const play = await launch(() => {
    const game = new Game({ columns: 60, rows: 8 });
    for (const [name, overrides] of Object.entries(screens)) {
      const type = class extends Screen {};
      Object.assign(type.prototype, overrides);
      for (const hook of HOOKS) {
        type.prototype[hook] = function (value) {
          log.push(`${name}.${hook}${value === undefined ? '' : ` ${value}`}`);
          return overrides[hook]?.call(this, value);
        };
      }
      game.addScreen(name, type);
    }
    game.switchScreen(Object.keys(screens)[0]);
    return game;
  });
  return { play, game: play.game, log };
}

/** Collects the warnings of one test. */
export function warnings() {
  const said = [];
  const spy = vi.spyOn(console, 'warn').mockImplementation((text) => void said.push(text));
  onTestFinished(() => spy.mockRestore());
  return said;
}

/** A promise that pixterm knows nothing of, as `fetch` gives. */
export const slowLoad = () => new Promise((resolve) => setTimeout(resolve, 20));
