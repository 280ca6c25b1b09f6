import { expect, test } from 'vitest';
import { MAX_DT, Pacer } from './pacer.ts';

function framesOf(targetFps, hertz) {
  const pacer = new Pacer(targetFps);
  const ticks = Array.from({ length: hertz * 10 }, (_, tick) => Math.round((tick * 10_000) / hertz) / 10);
  return ticks.map((now) => pacer.tick(1234.5 + now)).filter((dt) => dt > 0);
}

test.each(
  [60, 75, 120, 144, 165].flatMap((hertz) => [
    [60, hertz],
    [30, hertz],
    [4, hertz],
  ]),
)('ten seconds at %s fps on a display of %s Hz', (fps, hertz) => {
  const frames = framesOf(fps, hertz);
  expect(Math.abs(frames.length - fps * 10)).toBeLessThanOrEqual(1);
  expect(Math.abs(frames.reduce((sum, dt) => sum + dt) - 10)).toBeLessThanOrEqual(1 / fps);
});

test('after a minute in a hidden tab, dt is capped and no burst follows', () => {
  const pacer = new Pacer(60);
  pacer.tick(0);
  expect(pacer.tick(60_000)).toBe(MAX_DT);
  const next = Array.from({ length: 240 }, (_, tick) => pacer.tick(60_000 + ((tick + 1) * 1000) / 240));
  expect(next.filter((dt) => dt > 0)).toHaveLength(60);
});
