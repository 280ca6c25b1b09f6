import { CLI } from 'pixterm';
import { PixelCanvas } from 'pixterm/widgets';
import { expect, test } from 'vitest';
import './widgets.fixture.ts';

/** The pixels of a half-block canvas as rows of `#` and `.`, read back from the grid. */
function pixels(width, height, paint) {
  const cli = new CLI({ columns: width, rows: height / 2 });
  const canvas = new PixelCanvas(cli.columns, cli.rows);
  paint(canvas);
  canvas.draw(cli);
  const isSet = (x, y) => ['█', y % 2 ? '▄' : '▀'].includes(cli.cell(x, y >> 1).char);
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (isSet(x, y) ? '#' : '.')).join(''),
  );
}

test('the two pixels of a cell each have a colour, and the grid shows through the rest', () => {
  const cli = new CLI({ columns: 4, rows: 1 });
  cli.print('text', 0, 0, { bg: 'blue' });
  const canvas = new PixelCanvas(4, 1);
  canvas.set(0, 0, 'red');
  canvas.set(0, 1, '#00ff00');
  canvas.set(1, 1, 'red');
  canvas.set(2, 0, 'red');
  canvas.set(2, 1);
  canvas.draw(cli);
  expect([0, 1, 2, 3].map((x) => cli.cell(x, 0))).toMatchObject([
    { char: '▀', fg: 1, bg: '#00ff00' },
    { char: '▄', fg: 1, bg: 4 },
    { char: '▄', fg: null, bg: 1 },
    { char: 't', bg: 4 },
  ]);
});

// Unicode numbers the dots 1, 2, 3, 7 down the left and 4, 5, 6, 8 down the right.
test.each([
  [0, 0, '⠁'],
  [0, 1, '⠂'],
  [0, 2, '⠄'],
  [0, 3, '⡀'],
  [1, 0, '⠈'],
  [1, 1, '⠐'],
  [1, 2, '⠠'],
  [1, 3, '⢀'],
])('the braille dot at %d,%d is %s', (x, y, char) => {
  const cli = new CLI({ columns: 1, rows: 1 });
  const canvas = new PixelCanvas(1, 1, 'braille');
  canvas.set(x, y, 'green');
  canvas.draw(cli);
  expect(cli.cell(0, 0)).toMatchObject({ char, fg: 2 });
});

test('a line has both ends, no gaps, and the same pixels in either direction', () => {
  const shallow = ['##....', '..##..', '....##', '......'];
  expect(pixels(6, 4, (canvas) => canvas.line(0, 0, 5, 2))).toEqual(shallow);
  expect(pixels(6, 4, (canvas) => canvas.line(5, 2, 0, 0))).toEqual(shallow);
  expect(pixels(2, 4, (canvas) => canvas.line(1, 0, 0, 3))).toEqual(['.#', '.#', '#.', '#.']);
  expect(pixels(2, 2, (canvas) => canvas.line(1, 1, 1, 1))).toEqual(['..', '.#']);
});

test('a circle is the edge of its disc', () => {
  const disc = ['.###.', '#####', '#####', '#####', '.###.', '.....'];
  const ring = ['.###.', '#...#', '#...#', '#...#', '.###.', '.....'];
  expect(pixels(5, 6, (canvas) => canvas.fillCircle(2, 2, 2))).toEqual(disc);
  expect(pixels(5, 6, (canvas) => canvas.circle(2, 2, 2))).toEqual(ring);
  expect(pixels(3, 2, (canvas) => canvas.circle(1, 0, 0))).toEqual(['.#.', '...']);
});

test('shapes are clipped and never wrap, however far they reach', () => {
  expect(pixels(3, 2, (canvas) => canvas.fill(2, -4, 9, 5))).toEqual(['..#', '...']);
  expect(pixels(3, 2, (canvas) => canvas.line(-1e15, 1, 1e15, 1))).toEqual(['...', '###']);
  expect(pixels(3, 2, (canvas) => canvas.fillCircle(0, 0, 1e12))).toEqual(['###', '###']);
  expect(pixels(3, 2, (canvas) => canvas.set(1.9, 0.9))).toEqual(['.#.', '...']);
});

test('NaN, negative sizes and cleared pixels draw nothing', () => {
  const drawn = pixels(3, 2, (canvas) => {
    canvas.fill(0, 0, 3, 2);
    canvas.clear();
    canvas.set(-0.5, 0);
    canvas.set(3, 0);
    canvas.fill(2, 1, -2, -1);
    canvas.circle(1, 1, -1);
    for (const method of ['set', 'fill', 'line', 'circle', 'fillCircle']) {
      const count = { set: 2, fill: 4, line: 4 }[method] ?? 3;
      for (let at = 0; at < count; at++) canvas[method](...Array(count).fill(1).with(at, Number.NaN));
    }
  });
  expect(drawn).toEqual(['...', '...']);
});

test('it is drawn from the corner of an area, and clipped by it', () => {
  const cli = new CLI({ columns: 5, rows: 3 });
  const canvas = new PixelCanvas(9, 9);
  canvas.fill(0, 0, 9, 18);
  canvas.draw(cli, { x: 1, y: 1, width: 2, height: 1 });
  expect(cli).toMatchScreen(['', ' ██', '']);
});

test('an impossible size or mode is refused', () => {
  for (const [columns, rows] of [
    [1e5, 1e5],
    [0, 1e12],
    [-1, 1],
    [Number.NaN, 1],
  ])
    expect(() => new PixelCanvas(columns, rows)).toThrow(/A pixel canvas covers at most \d+ cells/);
  expect(() => new PixelCanvas(1, 1, 'brail')).toThrow(/braille/);
});
