import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lineCells, moveBox, overlaps } from '../entries/map.ts';

/** What Debian's pygame answers for each case. `body` is the body of a Python function of `case`. */
function pygame(body, cases) {
  const script = `import json, sys, pygame\ndef answer(case):${body}\nprint(json.dumps([answer(c) for c in json.load(sys.stdin)]))`;
  const env = { PYGAME_HIDE_SUPPORT_PROMPT: '1' };
  return JSON.parse(execFileSync('/usr/bin/python3', ['-c', script], { input: JSON.stringify(cases), env }));
}

const whole = (min, max) => fc.integer({ min, max });
const sample = (...parts) => fc.sample(fc.tuple(...parts), { seed: 1, numRuns: 2000 });
/** pygame counts whole pixels. Ten to a tile gives fractions that binary cannot hold. */
const inTiles = ([x, y, width, height]) => ({ x: x / 10, y: y / 10, width: width / 10, height: height / 10 });

test('overlaps agrees with colliderect', () => {
  const rects = fc.tuple(whole(-9, 9), whole(-9, 9), whole(0, 14), whole(0, 14));
  const cases = sample(rects, rects);
  const expected = pygame(' return bool(pygame.Rect(case[0]).colliderect(case[1]))', cases);
  expect(cases.map(([a, b]) => overlaps(inTiles(a), inTiles(b)))).toEqual(expected);
});

test('moveBox agrees with a rect that moves a pixel at a time, along one axis and then the other', () => {
  const walls = fc
    .array(fc.tuple(whole(-5, 5), whole(-5, 5)), { minLength: 30, maxLength: 40 })
    .map((tiles) => tiles.filter(([x, y]) => Math.max(Math.abs(x), Math.abs(y)) > 1));
  const boxes = fc.tuple(whole(-10, 0), whole(-10, 0), whole(1, 20), whole(1, 20));
  const cases = sample(boxes, whole(-60, 60), whole(-60, 60), walls);
  const expected = pygame(
    `
    box, walls = pygame.Rect(case[0]), [pygame.Rect(x * 10, y * 10, 10, 10) for x, y in case[3]]
    for x, y in [(case[1], 0), (0, case[2])]:
        for _ in range(abs(x + y)):
            moved = box.move((x > 0) - (x < 0), (y > 0) - (y < 0))
            if moved.collidelist(walls) < 0: box = moved
    return [box.x, box.y]`,
    cases,
  );
  const ends = cases.map(([start, dx, dy, tiles]) => {
    const box = inTiles(start);
    const isSolid = (x, y) => tiles.some((tile) => tile[0] === x && tile[1] === y);
    moveBox(box, dx / 10, 0, isSolid);
    moveBox(box, 0, dy / 10, isSolid);
    return [Math.round(box.x * 1e6) / 1e5 + 0, Math.round(box.y * 1e6) / 1e5 + 0];
  });
  expect(ends).toEqual(expected);
});

test('lineCells agrees with draw.line', () => {
  // An even number of steps can pass exactly between two cells, where either is right.
  const cases = sample(whole(0, 23), whole(0, 23), whole(0, 23), whole(0, 23)).filter(
    ([x1, y1, x2, y2]) => Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1)) % 2 === 1,
  );
  const expected = pygame(
    `
    surface = pygame.Surface((24, 24), depth=32)
    pygame.draw.line(surface, (255, 0, 0), case[:2], case[2:])
    return [at for at in range(24 * 24) if surface.get_at((at % 24, at // 24)).r]`,
    cases,
  );
  const lines = cases.map(([x1, y1, x2, y2]) => lineCells({ x: x1, y: y1 }, { x: x2, y: y2 }));
  expect(lines.map((line) => line.map(({ x, y }) => y * 24 + x).sort((a, b) => a - b))).toEqual(expected);
});
