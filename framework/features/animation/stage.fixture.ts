import { Animations, Game, Screen } from 'pixterm';
import { launch } from 'pixterm/testing';
import { onTestFinished } from 'vitest';

/** Runs a screen that draws a hero and an orc through a queue, at 100 frames a second. */
export async function stage(hooks = {}, options = {}) {
  class Stage extends Screen {
    animations = new Animations(this);
    hero = { x: 2, y: 1 };
    orc = { x: 8, y: 1 };
    log = [];

    walk(thing, x, settings) {
      const from = { ...thing };
      thing.x += x;
      return this.animations.move(thing, from, settings);
    }

    render() {
      this.animations.put(this.game.sprites, this.hero, '@');
      this.animations.put(this.game.sprites, this.orc, 'o');
      this.animations.draw(this.game.sprites);
    }
  }
  Object.assign(Stage.prototype, hooks);
  const run = await launch(() => {
    const game = new Game({ columns: 20, rows: 4, targetFps: 100 });
    game.addScreen('stage', Stage);
    game.switchScreen('stage');
    return game;
  }, options);
  onTestFinished(() => run.game.stop());
  const screen = run.game.screens.top;
  const xs = (char) => run.sprites(char).map(({ x }) => Math.round(x * 1000) / 1000);
  return { run, screen, xs, ...screen };
}
