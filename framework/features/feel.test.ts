import { effectsOf, Game, Preferences, Random, rgb, Screen, soundOf, tween } from 'pixterm';
import { launch } from 'pixterm/testing';
import { describe, expect, test } from 'vitest';
import { kernelOf } from '../game/game.ts';

class Main extends Screen {
  keys: string[] = [];
  override handleEvent(event) {
    if (event.type === 'keydown') this.keys.push(event.key);
  }
}

async function start(options = {}, gameOptions = {}, first = Main) {
  const run = await launch(() => {
    const game = new Game({ targetFps: 10, columns: 10, rows: 2, ...gameOptions });
    game.addScreen('main', first);
    game.addScreen('next', Main);
    game.switchScreen('main');
    return game;
  }, options);
  return { run, game: run.game, screen: run.game.screens.top, frame: kernelOf(run.game).frame };
}

describe('a tween', () => {
  test('moves colors that are written as in CSS, and ends on the one it was given', async () => {
    const { run, game, screen } = await start();
    const lamp = { fg: 'navy', bg: rgb(0, 0, 0), glow: 'red' };
    tween(screen, lamp, { fg: 'rgb(200 100 0)', bg: 'gray', glow: 'red' }, 1, 'linear');
    await run.step(5);
    expect(lamp).toEqual({ fg: '#643240', bg: '#404040', glow: game.cli.theme.palette[1] });
    await run.step(6);
    expect(lamp).toEqual({ fg: 'rgb(200 100 0)', bg: 'gray', glow: 'red' });
    expect(() => tween(screen, lamp, { bg: 'grue' }, 1)).toThrow(/"bg" would go .* "grue" is not a colour/);
    expect(() => tween(screen, { x: 0 }, { x: 'red' }, 1)).toThrow('"x" would go from 0 to "red"');
  });

  test('moves on game time, pauses with its screen, and lands exactly', async () => {
    const { run, game, screen } = await start();
    const spot = { x: 0, y: 0.1 };
    tween(screen, spot, { x: 10, y: 0.3 }, 1, 'linear');
    await run.step(4);
    void game.pushScreen('next');
    await run.step(20);
    expect(spot.x).toBeCloseTo(4);
    game.popScreen();
    await run.step(6);
    expect(spot).toEqual({ x: 10, y: 0.3 });
  });

  test.each([
    ['in', 0.25],
    ['out', 0.75],
    ['inOut', 0.5],
    ['back', 1.0875],
    ['bounce', 0.765625],
    [(time) => time ** 3, 0.125],
  ])('with easing %s is at %s halfway', async (easing, value) => {
    const { run, screen } = await start();
    const spot = { x: 0 };
    tween(screen, spot, { x: 1 }, 1, easing);
    await run.step(5);
    expect(spot.x).toBeCloseTo(value, 6);
  });

  test('can be awaited by a script in onEntry, which an exit ends', async () => {
    const log = [];
    class Script extends Screen {
      x = 0;
      override async onEntry() {
        log.push(await tween(this, this, { x: 1 }, 0.5), this.game.time);
        await tween(this, this, { x: 2 }, 0.5);
        log.push('too late');
      }
    }
    const { run, game } = await start({}, {}, Script);
    await run.step(6);
    game.switchScreen('next');
    await run.step(10);
    expect(log).toEqual([true, 0.5]);
  });

  test('that is not awaited leaves game time still while its screen loads', async () => {
    class Loading extends Screen {
      x = 0;
      loaded = false;
      override async onEntry() {
        tween(this, this, { x: 1 }, 1);
        await new Promise((resolve) => setTimeout(resolve, 30));
        this.loaded = true;
      }
    }
    expect((await start({}, {}, Loading)).screen.loaded).toBe(true);
  });

  test('gives way to a later one, number by number, or to cancel', async () => {
    const { run, screen } = await start();
    const spot = { x: 0, y: 0, z: 0 };
    const tweens = [{ x: 5, y: 5 }, { x: 7 }, { x: -1 }, { z: 1 }].map((to) => tween(screen, spot, to, 1));
    tweens[3].cancel();
    await run.step(10);
    expect(spot).toEqual({ x: -1, y: 5, z: 0 });
    expect(await Promise.all(tweens)).toEqual([true, false, true, false]);
  });

  test('moves each channel of a color by itself, and keeps it in range', async () => {
    const { run, screen } = await start();
    const look = { fg: rgb(200, 0, 40), bg: rgb(0, 0, 0) };
    tween(screen, look, { fg: rgb(0, 100, 0) }, 1, 'linear');
    tween(screen, look, { bg: rgb(255, 0, 100) }, 1, () => 1.5);
    await run.step(3);
    expect(look).toEqual({ fg: rgb(140, 30, 28), bg: rgb(255, 0, 150) });
  });

  test('names a mistake', async () => {
    const { screen } = await start();
    expect(() => tween(screen, {}, { x: 1 }, 1)).toThrow('"x" would go from undefined to 1');
    expect(() => tween(screen, { x: 0 }, { x: 1 }, Number.NaN)).toThrow('seconds, 0 or more, not NaN');
    expect(() => tween(screen, { x: 0 }, { x: 1 }, 1, 'ease')).toThrow('Unknown easing "ease"');
  });
});

test.each([
  ['as usual', {}, true, [0.5, 1, 0.5, 0]],
  ['with reduced motion', { reducedMotion: true }, true, [0, 0, 0, 0]],
  ['with motion turned off', {}, false, [0, 0, 0, 0]],
])(
  'a fade %s switches screens halfway, and keeps presses from the old one',
  async (_, options, motion, fades) => {
    const { run, game, screen, frame } = await start(options);
    effectsOf(game).motion = motion;
    effectsOf(game).fadeTo('next', undefined, 0.4);
    effectsOf(game).fadeTo('main', undefined, 0);
    const seen = [];
    for (const key of 'abcd') {
      await run.press(key);
      seen.push([game.currentScreen, Number(frame.effects.fade.toFixed(6))]);
    }
    expect(seen).toEqual(fades.map((fade, at) => [at === 0 ? 'main' : 'next', fade]));
    expect([screen.keys, game.screens.top.keys]).toEqual([[], ['c', 'd']]);
    expect(() => effectsOf(game).fadeTo('nxt')).toThrow('Unknown screen "nxt"');
  },
);

test("a shake dies away, and takes none of the game's random numbers", async () => {
  const { run, game, frame } = await start();
  effectsOf(game).shake(2, 1);
  for (let tenth = 1; tenth < 10; tenth++) {
    await run.step();
    expect(Math.abs(frame.effects.shakeX)).toBeGreaterThan(0);
    expect(Math.abs(frame.effects.shakeX)).toBeLessThanOrEqual(2 - tenth / 5);
  }
  await run.step();
  expect(frame.effects).toMatchObject({ shakeX: 0, shakeY: 0 });
  expect(game.random).toEqual(new Random(game.seed));
});

test('a sound is plain data for one frame, and harmless with no speakers', async () => {
  const { run, game, frame } = await start();
  soundOf(game).play([1, undefined, 440], { volume: 3, pan: Number.NaN });
  soundOf(game).playMusic('assets/none.ogg');
  expect(frame.sound.cues).toEqual([{ source: [1, null, 440], volume: 1, rate: 1, pan: 0 }]);
  await run.step();
  expect(frame.sound).toMatchObject({ cues: [], music: { source: 'assets/none.ogg' } });
  expect(() => soundOf(game).play([1, 0, 440, 0, 1e6])).toThrow('the limit is 60');
  expect(() => soundOf(game).play(['a'])).toThrow('a list of zzfx numbers');
  expect(() => soundOf(game.screens.top)).toThrow('that is this.game');
});

test("the player's choices outrank the game's at its next start, and leave other games alone", async () => {
  const { run, game } = await start({}, { crt: true });
  expect(effectsOf(game).crt).toBe(true);
  Object.assign(soundOf(game), { volume: 0.3, musicVolume: -1, muted: true });
  Object.assign(effectsOf(game), { crt: false, motion: false });
  Preferences.load().save();
  const again = await start({ storage: run }, { crt: true });
  expect(effectsOf(again.game).crt).toBe(false);
  expect(effectsOf(again.game).motion).toBe(false);
  expect(soundOf(again.game)).toMatchObject({ volume: 0.3, musicVolume: 0, muted: true });
  expect(soundOf((await start({ storage: run }, { id: 'other' })).game).muted).toBe(false);
});
