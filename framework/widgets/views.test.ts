import { CLI, TextConsole } from 'pixterm';
import {
  Button,
  Checkbox,
  centered,
  contains,
  drawGauge,
  drawLabel,
  drawPanel,
  inset,
  Menu,
  MessageLog,
  Picker,
  PixelCanvas,
  readableColor,
  Slider,
  splitColumns,
  splitRows,
  Table,
  Tabs,
  TextField,
  themeColors,
  Widget,
} from 'pixterm/widgets';
import { describe, expect, test } from 'vitest';
import { numbered, show } from './widgets.fixture.ts';

const grid = (columns, rows) => new CLI({ columns, rows });
const cellsOf = (cli) =>
  Array.from({ length: cli.rows * cli.columns }, (_, at) => cli.cell(at % cli.columns, at / cli.columns));
/** Shows one widget on 40 by 10 cells, in the area that `place` makes of the grid. */
const showIn = (place, make) =>
  show(make, { columns: 40, rows: 10, draw: ([widget], { cli }) => widget.draw(place(cli)) });

describe('a widget in a view', () => {
  test.each([
    ['Button', (screen) => new Button(screen, 'Go', () => {})],
    ['Checkbox', (screen) => new Checkbox(screen, 'Sound')],
    ['Slider', (screen) => new Slider(screen, 'Size', { value: 40 })],
    ['Picker', (screen) => new Picker(screen, 'Hat', { values: ['Cap', 'Fez'] })],
    ['TextField', (screen) => new TextField(screen, 'Name', { value: 'Ann' })],
    ['Tabs', (screen) => new Tabs(screen, ['A', 'B'])],
    ['Menu', (screen) => new Menu(screen, numbered(9))],
    ['Table', (screen) => new Table(screen, { columns: ['N'], rows: [[1], [2]] })],
    ['MessageLog', (screen) => new MessageLog(screen)],
  ])('%s looks and answers as in the same rectangle of the screen', async (_, make) => {
    const results = [];
    for (const place of [
      () => ({ x: 20, y: 5, width: 18, height: 4 }),
      (cli) => cli.view(20, 5, 18, 4),
      (cli) => cli.view(12, 2, 28, 8).view(8, 3, 18, 4),
      (cli) => splitRows(splitColumns(cli.view(10, 3, 28, 6), [10, '*'])[1], [2, '*'])[1],
      (cli) => inset(cli.view(19, 4, 20, 6), 1),
      (cli) => centered(cli.view(18, 4, 22, 6), 18, 4),
    ]) {
      const { run, game, widget, heard } = await showIn(place, make);
      widget.add?.('Hello');
      await run.click(1, 1);
      await run.click(30, 6);
      results.push({ cells: cellsOf(game.cli), heard, said: widget.describe(), caret: game.input.caret });
      expect(game.cli.view(20, 5, 18, 4).lines().join('')).not.toBe('');
    }
    for (const result of results.slice(1)) expect(result).toEqual(results[0]);
  });

  test('is clipped by every view around it, and leaves clicks on what is cut off to the screen', async () => {
    const chosen = [];
    // The menu covers columns 18 to 32 and rows 4 to 7, of which columns 20 to 27 and rows 5 and 6 show.
    const { run, heard } = await showIn(
      (cli) => cli.view(20, 5, 8, 2).view(-2, -1, 15, 4),
      (screen) =>
        new Menu(screen, ['Ant', 'Bumblebees', 'Cat', 'Dog'], { onSelect: (at) => chosen.push(at) }),
    );
    const pad = ' '.repeat(20);
    expect(run.lines().slice(4, 8)).toEqual(['', `${pad}Bumblebe`, `${pad}Cat`, '']);
    for (const [x, y] of [
      [21, 4],
      [21, 7],
      [19, 5],
      [28, 5],
      [27, 6],
    ])
      await run.click(x, y);
    await run.drag(21, 5, 21, 7);
    expect(chosen).toEqual([2]);
    expect(heard).toEqual(['press 21,4', 'press 21,7', 'press 19,5', 'press 28,5']);
  });

  test('is not pressed by a release on a part that is cut off', async () => {
    let presses = 0;
    const { run } = await showIn(
      (cli) => cli.view(20, 5, 5, 1).view(0, 0, 10, 1),
      (screen) => new Button(screen, 'Go', () => presses++),
    );
    await run.drag(21, 5, 26, 5);
    expect(presses).toBe(0);
    await run.drag(21, 5, 24, 5);
    expect(presses).toBe(1);
  });

  test('takes drags only where it shows', async () => {
    const { game } = await showIn(
      (cli) => cli.view(20, 5, 10, 1).view(-5, 0, 30, 3),
      (screen) => new Slider(screen, ''),
    );
    expect(game.input.dragAreas).toEqual([{ x: 20, y: 5, width: 10, height: 1 }]);
  });

  test('has its caret after the text, or at the nearest cell that shows', async () => {
    const { run, game } = await showIn(
      (cli) => cli.view(20, 5, 6, 1).view(0, 0, 18, 1),
      (screen) => new TextField(screen, '', { value: 'ab' }),
    );
    expect(game.input.caret).toEqual({ x: 23, y: 5 });
    await run.type('cdefgh');
    expect(game.input.caret).toEqual({ x: 25, y: 5 });
  });

  test('can lay out, draw and hit-test in the view that it paints on', async () => {
    const hits = [];
    class Card extends Widget {
      button = new Button(this.screen, 'Go', () => hits.push('Go'));

      handleEvent(event) {
        if (event.type === 'pointerdown')
          hits.push([event.x, contains(this.left, event), contains(this.right, event)]);
        return true;
      }

      paint(view) {
        const [top, bottom] = splitRows(drawPanel(view, view), [1, 1]);
        const [left, right] = splitColumns(top, ['*', '*']);
        Object.assign(this, { left, right: view.view(right) });
        drawLabel(view, this.right, 'Hi');
        this.button.draw(bottom);
      }
    }
    const { run, game } = await showIn(
      (cli) => cli.view(20, 5, 12, 4),
      (screen) => new Card(screen),
    );
    expect(game.cli.view(20, 5, 12, 4)).toMatchScreen([
      '╭──────────╮',
      '│     Hi   │',
      '│    Go    │',
      '╰──────────╯',
    ]);
    for (const [x, y] of [
      [22, 6],
      [26, 6],
      [25, 7],
    ])
      await run.click(x, y);
    expect(hits).toEqual([[2, true, false], [6, false, true], 'Go']);
  });
});

describe('drawing', () => {
  const canvas = new PixelCanvas(20, 20);
  canvas.fill(0, 0, 20, 40);
  const kinds = [
    ['drawPanel', (target, area) => drawPanel(target, area, { title: 'T', color: 'red' })],
    ['drawLabel', (target, area) => drawLabel(target, area, 'one two three')],
    ['drawGauge', (target, area) => drawGauge(target, area, { value: 0.4, label: 'HP', color: 'good' })],
    ['a pixel canvas', (target, area) => canvas.draw(target, area)],
  ];

  test.each(kinds)('%s lands in the same cells however they are named', (_, draw) => {
    const expected = grid(20, 8);
    draw(expected, { x: 6, y: 3, width: 8, height: 3 });
    for (const name of [
      (_, __, inner) => [inner, inner],
      (_, outer, inner) => [outer, inner],
      (cli, _, inner) => [cli, inner],
      (_, outer) => [outer, { x: 2, y: 1, width: 8, height: 3 }],
      (_, outer) => [outer, inset(outer, 2, 1)],
      (cli, outer) => [cli, inset(outer, 2, 1)],
    ]) {
      const cli = grid(20, 8);
      const outer = cli.view(4, 2, 12, 5);
      draw(...name(cli, outer, outer.view(2, 1, 8, 3)));
      expect(cellsOf(cli)).toEqual(cellsOf(expected));
    }
  });

  test.each(kinds)('%s stays inside a view that hangs off its parent', (_, draw) => {
    const [whole, expected, cli] = [grid(20, 8), grid(20, 8), grid(20, 8)];
    draw(whole, { x: 2, y: 2, width: 9, height: 4 });
    expected.blit(whole.view(4, 2, 5, 3), 4, 2);
    draw(cli, cli.view(4, 2, 5, 3).view(-2, 0, 9, 4));
    expect(cellsOf(cli)).toEqual(cellsOf(expected));
  });

  test('the inside of a panel in a view is counted in that view, and keeps its place on the grid', () => {
    const cli = grid(12, 4);
    const view = cli.view(4, 1, 8, 3);
    const inside = drawPanel(view, { x: 0, y: 0, width: 8, height: 3 });
    view.print('a', inside.x, inside.y);
    cli.view(inside).print('bcdef', 1, 0);
    expect(cli.lines()[2]).toBe('    │ abcd │');
  });

  test('a view made before the grid shrank draws only on what is left', () => {
    const cli = grid(8, 4);
    const view = cli.view(2, 1, 6, 3);
    cli.resize(4, 3);
    drawPanel(cli, view, { border: 'ascii' });
    expect(cli.lines()).toEqual(['', '  +-', '  |']);
  });

  test("a view has its grid's colors, through a change of theme", () => {
    const cli = grid(8, 4);
    const view = cli.view(1, 1, 4, 2).view(1, 0, 2, 2);
    cli.setTheme('solarized_light');
    expect(themeColors(view).background).toBe('#fdf6e3');
    expect(readableColor(view, 'yellow')).toBe(readableColor(cli, 'yellow'));
  });

  test('what is neither a grid nor a view is refused', () => {
    expect(() => drawPanel({ x: 0 }, grid(4, 4))).toThrow(
      'a grid or a view first, such as this.cli, not {"x":0}',
    );
    expect(() => readableColor(undefined, 'red')).toThrow('a grid or a view first');
  });
});

test('a view contains the pointer where it shows, and other cells in its own coordinates', async () => {
  const { run, game } = await show(() => [], { columns: 40, rows: 10 });
  const view = game.cli.view(20, 5, 4, 2).view(0, 0, 10, 2);
  const [, second] = splitRows(view, [1, 1]);
  const cells = [
    [20, 5],
    [1, 1],
    [25, 5],
    [21, 6],
    [21, 5],
  ];
  const clicks = cells.map(([x, y]) => ({ type: 'pointerdown', x, y, button: 0 }));
  await run.send(...clicks);
  expect(clicks.slice(0, 3).map((at) => contains(view, at))).toEqual([true, false, false]);
  expect(clicks.slice(3).map((at) => contains(second, at))).toEqual([true, false]);
  // A copy that the game has moved into the view's coordinates itself.
  expect(contains(view, { ...clicks[0], x: 0, y: 0 })).toBe(true);
  await run.move(21, 6);
  expect(contains(second, game.input.pointer)).toBe(true);
  expect(
    [
      { x: 9, y: 1 },
      { type: 'orc', x: 0, y: 0 },
      { x: 20, y: 5 },
    ].map((at) => contains(view, at)),
  ).toEqual([true, true, false]);
});

describe('a console in a view', () => {
  const showConsole = (options) =>
    show((screen) => new TextConsole(screen, options(screen.cli)), { columns: 20, rows: 6, draw() {} });

  test.each([
    ['a view', (cli) => cli.view(8, 2, 10, 3)],
    ['a function that gives one', (cli) => () => cli.view(8, 2, 10, 3)],
    ['a rectangle laid out in one', (cli) => inset(cli.view(7, 1, 12, 5), 1)],
  ])('given %s, has its text, bar, caret and cursor there', async (_, area) => {
    const { run, game, widget: out } = await showConsole((cli) => ({ area: area(cli), status: 'Bar' }));
    out.input('> ');
    await run.step();
    await run.type('hi');
    expect(run.lines()).toEqual(['', '', '        > hi', '', '         Bar', '']);
    expect([game.input.caret, game.cli.cursor, game.cli.cursorVisible]).toEqual([
      { x: 12, y: 2 },
      { x: 12, y: 2 },
      true,
    ]);
  });

  test('shows no cursor and takes no click where it is cut off', async () => {
    const {
      run,
      game,
      heard,
      widget: out,
    } = await showConsole((cli) => ({ area: cli.view(8, 2, 4, 3).view(0, 0, 10, 3) }));
    const line = out.input('Name: ');
    await run.step();
    expect([run.lines()[2], game.cli.cursorVisible]).toEqual(['        Name', false]);
    await run.press('Enter');
    await line;
    const key = out.readKey();
    await run.click(13, 2);
    await run.click(9, 2);
    expect([heard, await key]).toEqual([['press 13,2'], 'Enter']);
  });
});

describe('an area keeps its plain numbers', () => {
  const menu = (screen) => new Menu(screen, ['Ant']);

  test('in the view that it was laid out in, and in a pane beside that', () => {
    const cli = grid(10, 3);
    const [left, right] = [cli.view(1, 0, 4, 3), cli.view(6, 0, 4, 3)];
    const middle = centered(left, 2, 1);
    expect(middle).toStrictEqual({ x: 1, y: 1, width: 2, height: 1 });
    left.view(middle).print('abc', 0, 0);
    right.view(middle).print('def', 0, 0);
    expect(cli.lines()).toEqual(['', '  ab   de', '']);
  });

  test.each([
    ['an off-screen grid', () => grid(12, 2), { x: 2, y: 0 }],
    ['a view of one', () => grid(30, 9).view(5, 5, 12, 2), { x: 2, y: 0 }],
    ['a rectangle laid out in that', () => inset(grid(30, 9).view(5, 5, 14, 3), 1), { x: 3, y: 1 }],
    ['a copy', (cli) => ({ ...inset(cli.view(20, 5, 14, 3), 1), x: 21, y: 6 }), { x: 23, y: 6 }],
    [
      'one that was moved',
      (cli) => Object.assign(inset(cli.view(20, 5, 14, 3), 1), { x: 21, y: 6 }),
      { x: 23, y: 6 },
    ],
  ])('when it is %s', async (_, place, expected) => {
    expect((await showIn(place, menu)).run.find('Ant')).toEqual(expected);
  });
});
