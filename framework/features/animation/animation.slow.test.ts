import { expect, test } from 'vitest';
import { frames, screenshot, useBrowser } from '../../../tools/repo/test-support/browser.ts';

const { open } = useBrowser();

// The screen stops the game's clock at a chosen moment by covering itself, so no test depends on real time.
const gameWith = (renderer) => `
  import { Animations, Game, markup, Particles, Screen } from 'pixterm';
  import { Layer } from 'pixterm/map';
  const game = new Game({ renderer: '${renderer}' });
  class Pause extends Screen { transparent = true; onEntry() { window.isPaused = true; } }
  game.switchScreen(class extends Screen {
    map = new Layer({ columns: 20, rows: 10 });
    animations = new Animations(this);
    particles = new Particles(this);
    hero = { x: 0, y: 0 };
    async handleEvent(event) {
      if (event.type !== 'keydown') return;
      const from = { ...this.hero };
      this.hero.x += 4;
      if (event.key === 'a') return void (window.played = await this.animations.move(this.hero, from, { seconds: 1e6 }));
      this.animations.skippable = false;
      this.animations.move(this.hero, from, { seconds: 1 });
      this.particles.burst({ x: 0, y: 5 }, { count: 1, speed: 8, direction: 0, life: 9, chars: '█', colors: ['#0f0'] });
      this.isTiming = true;
      await this.sleep(0.5);
      game.pushScreen(Pause);
    }
    update(dt) { if (this.isTiming) window.elapsed = (window.elapsed ?? 0) + dt; }
    render() {
      this.map.draw(this.cli, undefined, { zoom: 4 });
      this.animations.put(this.map.sprites, this.hero, '█', { fg: '#f00' });
      this.particles.draw(this.map.sprites);
      this.cli.write(markup\`[orange]█[/]\`, 0, 39);
    }
  });
  game.run();`;

/** The first pixel of a color in a row. */
const leftOf = (shot, color, y) => Array.from({ length: shot.width }, (_, x) => shot.at(x, y)).indexOf(color);

test.each(['canvas', 'webgl'])(
  '%s shows a skipped move, a glide between tiles, a particle and tags',
  async (renderer) => {
    const page = await open(gameWith(renderer));
    await page.keyboard.press('a');
    await frames(page);
    expect(leftOf(await screenshot(page), '#ff0000', 16)).toBe(0);
    await page.keyboard.press('b');
    await page.waitForFunction('window.isPaused');
    await frames(page);
    const shot = await screenshot(page);
    const elapsed = await page.evaluate('elapsed');
    expect(await page.evaluate('played')).toBe(false);
    // A tile is 32 pixels, and sprites land on the font's pixels, which are 4.
    expect(Math.abs(leftOf(shot, '#ff0000', 16) - 32 * (4 + 4 * elapsed))).toBeLessThanOrEqual(4);
    expect(Math.abs(leftOf(shot, '#00ff00', 176) - 32 * 8 * elapsed)).toBeLessThanOrEqual(4);
    expect(shot.at(4, 632)).toBe('#ffa500');
  },
);

test('prefers-reduced-motion makes a move jump, and hides particles', async () => {
  const page = await open(gameWith('canvas'), { reducedMotion: 'reduce' });
  await page.keyboard.press('b');
  await page.waitForFunction('window.isPaused');
  await frames(page);
  const shot = await screenshot(page);
  expect(leftOf(shot, '#ff0000', 16)).toBe(128);
  expect(shot.colors()).not.toContain('#00ff00');
});
