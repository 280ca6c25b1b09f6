import { Game, Particles, Screen } from 'pixterm';
import { describe, expect, test, vi } from 'vitest';
import { stage } from './stage.fixture.ts';

const ORIGIN = { x: 0, y: 0 };

async function sparks(options) {
  const staged = await stage(
    {
      onInit() {
        this.particles = new Particles(this);
      },
      render() {},
    },
    options,
  );
  const drawn = () => {
    const all = [];
    staged.particles.draw({ put: (x, y, char, style) => all.push({ x, y, char, ...style }) });
    return all;
  };
  return { ...staged, drawn };
}

test('a particle flies on a parabola, through its characters and colors, and then ends', async () => {
  const { run, particles, drawn } = await sparks();
  const look = { chars: 'ab🔥', colors: ['#000', '#c80000', '#c8c800'] };
  particles.burst({ x: 1, y: 2 }, { count: 1, speed: 4, direction: -60, gravity: 8, life: 1, ...look });
  await run.wait(0.75);
  const y = 2 - 2 * Math.sqrt(3) * 0.75 + 4 * 0.75 ** 2;
  const [{ fg, ...particle }] = drawn();
  expect(particle).toEqual({
    x: expect.closeTo(2.5),
    y: expect.closeTo(y),
    char: '🔥',
    opacity: expect.closeTo(0.5),
  });
  expect(fg & 0xffffff).toBe(0xc86400);
  await run.wait(0.25);
  expect([drawn(), particles.count]).toEqual([[], 0]);
});

test('a burst spreads over its ranges, and takes no number from the game or from Math.random', async () => {
  const { run, particles, drawn } = await sparks();
  const { state } = run.game.random;
  const random = vi.spyOn(Math, 'random');
  particles.burst(ORIGIN, { count: 500, speed: [2, 4], direction: [0, 90], life: 9 });
  await run.wait(1);
  const reaches = drawn().map(({ x, y }) => Math.hypot(x, y));
  const angles = drawn().map(({ x, y }) => (Math.atan2(y, x) * 2) / Math.PI);
  expect([reaches, angles].flatMap((all) => [Math.min(...all), Math.max(...all)])).toEqual(
    [2, 4, 0, 1].map((end) => expect.closeTo(end, 1)),
  );
  expect([run.game.random.state, random.mock.calls]).toEqual([state, []]);
});

test('a text is centered, and a wide character takes two cells', async () => {
  const { run, screen, particles } = await sparks();
  screen.render = () => particles.draw(run.game.cli);
  particles.burst({ x: 5, y: 1 }, { text: '毒-12', count: 1, speed: 0 });
  await run.step();
  expect(run.lines()[1]).toBe('   毒-12');
});

describe('a stream', () => {
  test('keeps its rate between frames, follows its source, and ends after its seconds', async () => {
    const { run, particles, drawn } = await sparks();
    const source = { x: 0, y: 0 };
    particles.stream(source, { rate: 400, seconds: 0.02, speed: 400, direction: 0, life: 9 });
    await run.step();
    source.y = 7;
    await run.step(2);
    expect(drawn().map(({ x }) => Math.round(x))).toEqual([12, 11, 10, 9, 8, 7, 6, 5]);
    expect(drawn().map(({ y }) => y)).toEqual([0, 0, 0, 0, 7, 7, 7, 7]);
  });

  test('stops, and its particles live on', async () => {
    const { run, particles } = await sparks();
    const stream = particles.stream(ORIGIN, { rate: 10, life: 9 });
    await run.wait(1);
    stream.stop();
    await run.wait(1);
    expect(particles.count).toBe(10);
  });
});

test('at most 2,000 are alive, and the newest stay', async () => {
  const { run, particles, drawn } = await sparks();
  particles.stream(ORIGIN, { rate: 1e12, seconds: 0.01 });
  await run.step();
  particles.burst(ORIGIN, { count: 1e12, chars: 'a' });
  particles.burst(ORIGIN, { count: 5, chars: 'b' });
  expect(particles.count).toBe(2000);
  await run.step();
  expect(
    drawn()
      .map(({ char }) => char)
      .join(''),
  ).toBe(`${'a'.repeat(1995)}bbbbb`);
});

test('they pause under another screen, end with their own, and repeat in its next visit', async () => {
  const { run, particles, drawn } = await sparks();
  const play = async () => {
    particles.burst(ORIGIN);
    await run.step(5);
    return drawn();
  };
  const first = await play();
  run.game.pushScreen(Screen);
  await run.wait(1);
  expect([drawn(), first.length]).toEqual([first, 12]);
  particles.stream(ORIGIN);
  run.game.resetScreens('stage');
  expect(await play()).toEqual(first);
});

test('reduced motion draws only texts, where they are halfway through their life', async () => {
  const { run, particles, drawn } = await sparks({ reducedMotion: true });
  particles.burst(ORIGIN);
  particles.burst(ORIGIN, { text: 14, spacing: 0.5, count: 1, direction: 0, speed: 2, life: 1 });
  for (const seconds of [0.1, 0.8]) {
    await run.wait(seconds);
    expect(drawn()).toMatchObject([
      { char: '1', x: 0.75, opacity: 1 },
      { char: '4', x: 1.25, opacity: 1 },
    ]);
  }
});

test('with no screen a burst does nothing, and drawing says why', () => {
  const particles = new Particles();
  particles.burst(ORIGIN);
  expect(particles.count).toBe(0);
  expect(() => particles.draw(new Game().cli)).toThrow('attach(this)');
});

test.each([
  [{ color: 'red' }, /Unknown particle option "color"/],
  [{ colors: 'red' }, /colors must be a list/],
  [{ colors: ['rde'] }, /"rde" is not a colo/],
  [{ chars: '' }, /chars must be/],
  [{ speed: [1] }, /speed must be a number or \[least, most\]/],
  [{ life: -1 }, /life must be a number, 0 or more/],
  [{ count: Number.NaN }, /count must be a number/],
  [20, /a place and then options/],
])('%j is refused', (options, message) => {
  expect(() => new Particles().burst(ORIGIN, options)).toThrow(message);
});
