import { frameOf } from 'pixterm';
import { expect, test } from 'vitest';
import { stage } from './stage.fixture.ts';

async function film(settings, options) {
  const { run } = await stage({}, options);
  const since = run.game.time + 0.02;
  let seen = '';
  for (let frame = 0; frame < 10; frame++) {
    seen += frameOf(run.game, ['a', 'b', 'c'], { fps: 50, since, ...settings }) ?? '.';
    await run.step();
  }
  return seen;
}

test('frames loop, or play once', async () => {
  expect(await film({})).toBe('ccaabbccaa');
  expect(await film({ loop: false })).toBe('..aabbcc..');
  expect(await film({ loop: false, since: -Infinity })).toBe('..........');
});

test('reduced motion holds the first frame for the same time', async () => {
  expect(await film({}, { reducedMotion: true })).toBe('aaaaaaaaaa');
  expect(await film({ loop: false }, { reducedMotion: true })).toBe('..aaaaaa..');
});

test('mistakes get clear errors', async () => {
  const { run, screen } = await stage();
  expect(() => frameOf(screen, ['a'])).toThrow('this.game');
  expect(() => frameOf(run.game, [])).toThrow('a list of frames');
  expect(() => frameOf(run.game, ['a'], 8)).toThrow('{ fps: 8 }');
  expect(() => frameOf(run.game, ['a'], { fps: -1 })).toThrow('fps must be');
  expect(() => frameOf(run.game, ['a'], { since: Number.NaN })).toThrow('since must be');
});
