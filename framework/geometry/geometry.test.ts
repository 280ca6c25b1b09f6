import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { circleCells, lineCells, moveBox, overlaps, rectCells } from '../entries/map.ts';
import { CLI } from '../entries/node.ts';
import { PixelCanvas } from '../entries/widgets.ts';

const RUNS = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 500) };
const rect = (x, y, width = 1, height = 1) => ({ x, y, width, height });
const sides = (hit) => Object.keys(hit).filter((side) => hit[side]);
const wallsOf =
  (...rows) =>
  (x, y) =>
    rows[y]?.[x] === '#';
const whole = (min, max) => fc.integer({ min, max });
const points = fc.record({ x: whole(-20, 20), y: whole(-20, 20) });

describe('overlaps', () => {
  test.each([
    ['sharing a corner of area', rect(0.9, 0.9), true],
    ['one inside the other', rect(0.4, 0.4, 0.1, 0.1), true],
    ['crossing', rect(0.4, -5, 0.1, 10), true],
    ['touching', rect(1, 0), false],
    ['beside it on one axis only', rect(0, 2), false],
    ['empty', rect(0.5, 0.5, 0, 0), false],
    ['negative', rect(2, 2, -2, -2), false],
  ])('%s', (_, other, expected) => {
    expect([overlaps(rect(0, 0), other), overlaps(other, rect(0, 0))]).toEqual([expected, expected]);
  });

  test('rounding does not make neighbors overlap', () => {
    expect(overlaps(rect(0.1, 0, 0.2), rect(0.3, 0))).toBe(false);
  });
});

describe('moveBox', () => {
  test('stops flush against a wall on each side, at any speed', () => {
    const room = wallsOf('#####', '#...#', '#...#', '#...#', '#####');
    for (const speed of [2, 1e6, Number.MAX_VALUE]) {
      const ends = [
        [-1, 0],
        [1, 0],
        [0, -1],
        [1, 1],
      ].map(([x, y]) => {
        const box = rect(2, 2, 0.5, 0.75);
        return [...sides(moveBox(box, x * speed, y * speed, room)), box.x, box.y];
      });
      expect(ends).toEqual([
        ['left', 1, 2],
        ['right', 3.5, 2],
        ['top', 2, 1],
        ['right', 'bottom', 3.5, 3.25],
      ]);
    }
  });

  test('follows the diagonal: it hits what lies on it, and misses what lies beside it', () => {
    const [blocked, free] = [rect(0.25, 0.25, 0.5, 0.5), rect(0.25, 0.25, 0.5, 0.5)];
    expect(sides(moveBox(blocked, 8, 8, (x, y) => x === 4 && y === 4))).toEqual(['bottom']);
    expect(blocked).toMatchObject({ x: 8.25, y: 3.5 });
    expect(sides(moveBox(free, 8, 8, (x, y) => Math.abs(x - y) > 1))).toEqual([]);
  });

  test('does not slip between tiles that meet at a corner', () => {
    const box = rect(0.5, 0.5, 0.5, 0.5);
    expect(sides(moveBox(box, 3, 3, wallsOf('.#', '#.')))).toEqual(['right', 'bottom']);
    expect(box).toMatchObject({ x: 0.5, y: 0.5 });
  });

  test('fits a corridor of its own size', () => {
    const box = rect(0, 1);
    expect(sides(moveBox(box, 3, 0.1, wallsOf('####', '....', '####')))).toEqual(['bottom']);
    expect(box).toEqual(rect(3, 1));
  });

  test('a box that starts in a wall can leave it, but enters no other solid tile', () => {
    const walls = wallsOf('.##.');
    const [out, further] = [rect(1.25, 0, 0.5), rect(1.25, 0, 0.5)];
    expect([sides(moveBox(out, -1, 0, walls)), out.x]).toEqual([[], 0.25]);
    expect([sides(moveBox(further, 2, 0, walls)), further.x]).toEqual([['right'], 1.5]);
  });

  test('the side makes a one-way platform', () => {
    const platform = (_, y, side) => y === 2 && side === 'bottom';
    const box = rect(0, 4);
    expect([sides(moveBox(box, 0, -4, platform)), box.y]).toEqual([[], 0]);
    expect([sides(moveBox(box, 0, 4, platform)), box.y]).toEqual([['bottom'], 1]);
  });

  test('neither snags on seams nor creeps into a floor, with any size, place or pressure', () => {
    const size = fc.double({ min: 0.01, max: 3, noNaN: true });
    const pressure = fc.constantFrom(1e-300, 1e-9, 1e-7, 0.01, 50);
    const floors = fc.constantFrom(-1000, 0, 7, 999_999_000);
    const property = fc.property(size, size, pressure, floors, (width, height, push, floor) => {
      const [walker, slider] = [
        rect(0, floor - height, width, height),
        rect(floor - width, 0, width, height),
      ];
      for (let frame = 0; frame < 100; frame++) {
        if (moveBox(walker, 0.1, push, (_, y) => y >= floor).right) return false;
        if (moveBox(slider, push, -0.1, (x) => x >= floor).top) return false;
      }
      expect([walker.x, walker.y + height - floor, slider.x + width - floor, slider.y]).toEqual(
        [10, 0, 0, -10].map((value) => expect.closeTo(value, 5)),
      );
    });
    fc.assert(property, RUNS);
  });

  test('ends where a box that takes thousands of tiny steps does', () => {
    // In whole thousandths of a tile, so that the judge has no rounding of its own.
    const creep = (box, move, isSolid) => {
      const isBlocked = () => {
        for (let y = Math.floor(box[1] / 1000); y * 1000 < box[1] + box[3]; y++)
          for (let x = Math.floor(box[0] / 1000); x * 1000 < box[0] + box[2]; x++)
            if (isSolid(x, y)) return true;
        return false;
      };
      const [taken, stopped] = [
        [0, 0],
        [false, false],
      ];
      const due = (axis) =>
        stopped[axis] || taken[axis] === Math.abs(move[axis]) ? Infinity : taken[axis] / Math.abs(move[axis]);
      while (Math.min(due(0), due(1)) < Infinity) {
        const axis = due(0) <= due(1) ? 0 : 1;
        taken[axis]++;
        box[axis] += Math.sign(move[axis]);
        stopped[axis] = isBlocked();
        if (stopped[axis]) box[axis] -= Math.sign(move[axis]);
      }
      return [box[0] / 1000, box[1] / 1000].map((value) => expect.closeTo(value, 6));
    };
    // Places in tenths and moves in prime thousandths keep the two axes from crossing tiles at one instant.
    const place = whole(1, 9).map((tenths) => tenths * 100 + 3);
    const size = whole(2, 18).map((tenths) => tenths * 100 + 24);
    const moves = fc.tuple(fc.constantFrom(0, 211, -4409, 7919), fc.constantFrom(0, -353, 5003, -6311));
    const property = fc.property(
      fc.tuple(place, place, size, size),
      moves,
      whole(0, 1e6),
      (start, move, seed) => {
        const isSolid = (x, y) =>
          Math.max(Math.abs(x - 1), Math.abs(y - 1)) > 1 && Math.sin(seed + x * 12.9 + y * y * 78.2) > 0.7;
        const box = rect(...start.map((value) => value / 1000));
        moveBox(box, move[0] / 1000, move[1] / 1000, isSolid);
        expect([box.x, box.y]).toEqual(creep([...start], move, isSolid));
      },
    );
    fc.assert(property, RUNS);
  });

  test('never ends in a wall, and goes the whole way unless it is stopped', () => {
    const step = fc.oneof(whole(-3, 3), fc.double({ min: -9, max: 9, noNaN: true }));
    const size = fc.constantFrom(0.1, 0.3, 0.7, 1);
    const property = fc.property(size, size, fc.array(fc.tuple(step, step)), (width, height, moves) => {
      const isSolid = (x, y) => (x !== 0 || y !== 0) && Math.sin(x * 12.9 + y * y * 78.2) > 0.5;
      const isInWall = (box) => rectCells(box).some(({ x, y }) => isSolid(x, y));
      const box = rect(0, 0, width, height);
      for (const [dx, dy] of moves) {
        const from = { ...box };
        const hit = moveBox(box, dx, dy, isSolid);
        expect(isInWall(box)).toBe(false);
        if (!hit.left && !hit.right) expect(box.x).toBe(from.x + dx);
        if (!hit.top && !hit.bottom) expect(box.y).toBe(from.y + dy);
      }
    });
    fc.assert(property, RUNS);
  });
});

describe('cells', () => {
  test('a rectangle has the cells that it overlaps', () => {
    const tenths = (min, max) => whole(min, max).map((value) => value / 10);
    const boxes = fc.record({
      x: tenths(-30, 30),
      y: tenths(-30, 30),
      width: tenths(-5, 30),
      height: tenths(-5, 30),
    });
    const all = Array.from({ length: 100 }, (_, at) => ({ x: (at % 10) - 3, y: Math.floor(at / 10) - 3 }));
    const property = fc.property(boxes, (box) => {
      expect(rectCells(box)).toEqual(all.filter(({ x, y }) => overlaps(box, rect(x, y))));
    });
    fc.assert(property, RUNS);
  });

  test('a line joins its ends by single steps, within half a cell of the true line, the same both ways', () => {
    const property = fc.property(points, points, (from, to) => {
      const line = lineCells(from, to);
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      const steps = Math.max(Math.abs(dx), Math.abs(dy));
      expect([line[0], line.at(-1), line.length]).toEqual([from, to, steps + 1]);
      expect(lineCells(to, from).reverse()).toEqual(line);
      for (const [at, { x, y }] of line.entries()) {
        expect(Math.abs((x - from.x) * dy - (y - from.y) * dx)).toBeLessThanOrEqual(steps / 2);
        if (at > 0) expect(Math.max(Math.abs(x - line[at - 1].x), Math.abs(y - line[at - 1].y))).toBe(1);
      }
    });
    fc.assert(property, RUNS);
  });

  test('small circles', () => {
    const picture = (cells) => {
      const cli = new CLI({ columns: 5, rows: 5 });
      for (const { x, y } of cells) cli.put(x, y, '#');
      return cli.lines();
    };
    const center = { x: 2.9, y: 2 };
    expect(picture(circleCells(center, 2))).toEqual([' ###', '#####', '#####', '#####', ' ###']);
    expect(picture(circleCells(center, 2, { outline: true }))).toEqual([
      ' ###',
      '#   #',
      '#   #',
      '#   #',
      ' ###',
    ]);
    expect(circleCells(center, 0, { outline: true })).toEqual([{ x: 2, y: 2 }]);
    expect(circleCells(center, -0.5)).toEqual([]);
  });

  test('circles match those of a pixel canvas', () => {
    const shown = (draw) => {
      const [canvas, cli] = [new PixelCanvas(41, 21), new CLI({ columns: 41, rows: 21 })];
      draw(canvas);
      canvas.draw(cli);
      return cli.lines();
    };
    for (let radius = 0; radius <= 20; radius++) {
      for (const outline of [true, false]) {
        const cells = circleCells({ x: 20, y: 20 }, radius, { outline });
        expect(shown((canvas) => cells.map(({ x, y }) => canvas.set(x, y)))).toEqual(
          shown((canvas) => canvas[outline ? 'circle' : 'fillCircle'](20, 20, radius)),
        );
      }
    }
  });
});

test.each([
  [() => overlaps(rect(0, 0), { x: 0, y: 0, w: 1, h: 1 }), /overlaps takes .* but width is undefined/],
  [() => overlaps(undefined, rect(0, 0)), /x is undefined/],
  [() => rectCells(rect(Number.NaN, 0)), /rectCells takes .* but x is NaN/],
  [() => rectCells(rect(0, 0, 1e9, 1e9)), /at most 1000000 cells/],
  [() => lineCells({ x: 0, y: 0 }, { x: 1e9, y: 0 }), /at most 1000000 cells/],
  [() => lineCells({ x: 0, y: '1' }, { x: 0, y: 0 }), /y is "1"/],
  [() => circleCells({ x: 0, y: 0 }, Infinity), /at most 1000000 cells/],
  [() => circleCells({ x: 0, y: 0 }, Number.NaN), /radius, not NaN/],
])('bad shapes are refused: %#', (call, message) => expect(call).toThrow(message));

test.each([
  [rect(0, 0), Number.NaN, () => false, /finite dx and dy, not NaN and 1/],
  [rect(0, 0), Infinity, () => false, /not Infinity and 1/],
  [rect(0, 0), 1e300, () => false, /at most 1000000 tiles/],
  [rect(0, 0, 1e9, 1e9), 1, () => false, /at most 1000000 tiles/],
  [rect(1e300, 0), 1, () => false, /x is 1e\+300/],
  [rect(0, 0, 0, 1), 1, () => false, /at least 0.001 tiles each way, not 0 by 1/],
  [rect(0, 0), 1, ['#'], /takes a function last/],
])('a bad move is refused, and leaves the box where it was: %#', (box, dx, isSolid, message) => {
  const before = { ...box };
  expect(() => moveBox(box, dx, 1, isSolid)).toThrow(message);
  expect(box).toEqual(before);
});
