import xterm from '@xterm/headless';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { getTheme, Screen } from '../../entries/core.ts';
import { Layer } from '../../entries/map.ts';
import { launch } from '../../entries/testing.ts';
import { kernelOf } from '../../game/game.ts';
import { probe } from '../headless/probe.fixture.ts';
import { colorDepthOf } from './colors.ts';
import { Display } from './display.ts';

/** A game whose frames go through a display to xterm.js. `show` draws one, and gives what was sent. */
async function connect(depth, options = {}) {
  let draw = () => {};
  const run = await launch(
    probe(
      {
        render() {
          draw(this.cli, this.game);
        },
      },
      options,
    ).createGame,
  );
  const display = new Display(depth);
  const terminal = new xterm.Terminal({ cols: 20, rows: 4, allowProposedApi: true });
  const row = (y) => terminal.buffer.active.getLine(y);
  return {
    run,
    terminal,
    cell: (x, y = 0) => row(y).getCell(x),
    lines: () => [0, 1, 2, 3].map((y) => row(y).translateToString().trimEnd()),
    async show(next) {
      draw = next;
      await run.step();
      const sent = display.update(kernelOf(run.game).frame);
      await new Promise((resolve) => terminal.write(sent, resolve));
      return sent;
    },
  };
}

test('a still frame sends nothing, and one changed cell sends one cell', async () => {
  const { show } = await connect(4);
  await show((cli) => cli.write('hello'));
  expect(await show((cli) => cli.write('hello'))).toBe('');
  expect(await show((cli) => cli.write('hallo'))).toBe('\x1b[1;2Ha');
});

test('after any run of frames the terminal shows the last, and cells never act as escapes', async () => {
  const { show, lines, run, cell } = await connect(8);
  const text = fc.string({
    unit: fc.constantFrom(...'ab 日本─\x1b\x9b\x07\n', 'e\u0301', '[2J'),
    maxLength: 6,
  });
  const write = fc.tuple(
    text,
    fc.integer({ min: -1, max: 19 }),
    fc.nat(3),
    fc.integer({ min: 16, max: 255 }),
  );
  for (const writes of fc.sample(fc.array(write), { seed: 6, numRuns: 150 })) {
    await show((cli) => {
      for (const [content, x, y, bg] of writes) cli.print(content, x, y, { bg });
    });
    expect(lines()).toEqual(run.lines());
    for (const [, x, y] of writes) {
      if (x >= 0 && run.cell(x, y).bg) expect(cell(x, y).getBgColor()).toBe(run.cell(x, y).bg);
    }
  }
});

test('sprites snap to cells, keep the background, and leave nothing behind', async () => {
  const { show, lines, cell } = await connect(4);
  const floor = (cli) => cli.print('.....', 0, 1, { bg: 'blue' });
  await show((cli, { sprites }) => {
    floor(cli);
    sprites.put(1.6, 0.9, '@', { fg: 'red' });
    sprites.put(99, -5, 'x');
  });
  expect(lines()).toEqual(['', '..@..', '', '']);
  expect([cell(2, 1).getFgColor(), cell(2, 1).getBgColor()]).toEqual([1, 4]);
  await show(floor);
  expect(lines()[1]).toBe('.....');
});

test('the cursor is shown where the game has it', async () => {
  const { show, terminal } = await connect(4);
  const sent = await show((cli) => cli.write('\x1b[?25habc\x1b[2;2H'));
  expect(sent.endsWith('\x1b[?25h')).toBe(true);
  await show((cli) => cli.write('\x1b[?25habd\x1b[2;2H'));
  expect([terminal.buffer.active.cursorX, terminal.buffer.active.cursorY]).toEqual([1, 1]);
  expect(await show((cli) => cli.write('abd'))).toBe('\x1b[?25l');
});

const COLORS = ['#ff0000', '#5f87af', '#121212', 208, 'green'];
const swatches = (cli) => COLORS.forEach((fg, x) => void cli.put(x, 0, '#', { fg }));

test.each([
  // Dracula's green is #50fa7b, and the cube's nearest is 95, 255, 135.
  [24, [0xff0000, 0x5f87af, 0x121212, 208, 0x50fa7b]],
  [8, [196, 67, 233, 208, 84]],
  [4, [9, 8, 0, 3, 2]],
  [1, [-1, -1, -1, -1, -1]],
])('with %i bits of colour', async (depth, expected) => {
  const { show, cell } = await connect(depth, { theme: 'dracula' });
  await show(swatches);
  expect(COLORS.map((_, x) => cell(x).getFgColor())).toEqual(expected);
});

test('a new theme recolours every cell', async () => {
  const { show, cell, run } = await connect(24);
  await show(swatches);
  run.game.setTheme('solarized_light');
  await show(swatches);
  expect(cell(19, 3).getBgColor()).toBe(Number.parseInt(getTheme('solarized_light').background.slice(1), 16));
});

test('without colour, styles stay and a highlight becomes inverse', async () => {
  const { show, cell } = await connect(1);
  await show((cli) => cli.write('\x1b[1;31ma\x1b[0;30;47mb\x1b[97;44mc'));
  expect([0, 1, 2].map((x) => Boolean(cell(x).isInverse()))).toEqual([false, true, false]);
  expect(cell(0).isBold()).toBeTruthy();
});

test.each([
  [{ TERM: 'xterm-256color', COLORTERM: 'truecolor' }, 24],
  [{ TERM: 'xterm-kitty' }, 24],
  [{ TERM: 'tmux-256color' }, 8],
  [{ TERM: 'linux' }, 4],
  [{ TERM: 'vt100' }, 1],
  [{ COLORTERM: 'truecolor', NO_COLOR: '1' }, 1],
  [{ TERM: 'xterm-256color', NO_COLOR: '' }, 8],
  [{ TERM: 'xterm', FORCE_COLOR: '3' }, 24],
])('%j has %i bits of colour', (env, depth) => {
  expect(colorDepthOf(env, 'linux')).toBe(depth);
});

test('a map shows in slots of two cells, with its sprites, and scrolls', async () => {
  const { show, lines } = await connect(8, { columns: 8, rows: 2 });
  const map = new Layer({ columns: 9, rows: 2, tiles: { wall: '█' } });
  map.print('abcdefghi', 0, 0);
  map.fill(0, 1, 9, 1, 'wall');
  const drawAt = (x) => (cli) => {
    map.draw(cli, undefined, { center: { x, y: 0 }, bounds: true });
    map.sprites.put(2.1, 0, '@');
  };
  await show(drawAt(0));
  expect(lines().slice(0, 2)).toEqual(['a b @ d', '████████']);
  await show(drawAt(9));
  expect(lines().slice(0, 2)).toEqual(['f g h i', '████████']);
});

test("a pushed screen's cells cover the sprites below it", async () => {
  const { show, lines, run } = await connect(8);
  run.game.pushScreen(
    class extends Screen {
      transparent = true;
      render() {
        this.cli.print('up', 0, 0);
      }
    },
  );
  await show((_, { sprites }) => {
    for (const x of [0, 1, 2]) sprites.put(x, 0, '*');
  });
  expect(lines()[0]).toBe('up*');
});
