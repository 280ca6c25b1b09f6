import { Animations, effectsOf, frameOf, Game, moveStep, Particles, record, Screen } from 'pixterm';
import { checkReplay, launch } from 'pixterm/testing';
import { expect, test } from 'vitest';

// At the top level, so each run meets what the last one left.
const animations = new Animations();
const particles = new Particles();

class Brawl extends Screen {
  hero = { x: 2, y: 2 };
  rolls = [];

  onEntry() {
    animations.attach(this);
    particles.attach(this);
    particles.stream(this.hero);
  }

  handleEvent(event) {
    if (event.type === 'text' && event.text === 'm') effectsOf(this.game).motion = false;
  }

  async update() {
    const step = moveStep(this.game);
    if (!step) return;
    const from = { ...this.hero };
    this.hero.x += step.x;
    await animations.move(this.hero, from);
    animations.projectile(this.hero, { x: 30, y: 4 }, '-');
    animations.call(() => {
      particles.burst(this.hero);
      this.rolls.push(Math.floor(Math.random() * 100));
    });
  }

  render() {
    const { cli, game } = this;
    cli.print(this.rolls.join(' '), 0, 0);
    animations.put(game.sprites, this.hero, frameOf(game, ['@', '&']));
    animations.draw(game.sprites);
    particles.draw(game.sprites);
  }
}

function createGame() {
  const game = new Game({ columns: 40, rows: 6 });
  game.switchScreen(Brawl);
  return game;
}

test.each([false, true])('a run with reducedMotion %s repeats, skips and all', async (reducedMotion) => {
  const recorder = record();
  const run = await launch(createGame, { reducedMotion });
  await run.hold('ArrowRight');
  await run.wait(0.5);
  await run.release('ArrowRight');
  await run.press('ArrowLeft', 'm');
  await run.wait(0.3);
  const again = await checkReplay(createGame, await recorder.toText());
  expect(again.lines()[0].split(' ')).toHaveLength(5);
  expect(again.text()).toBe(run.text());
  for (const game of [run, again]) game.stop();
});
