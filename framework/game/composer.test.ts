import { expect, test } from 'vitest';
import { kernelOf } from './game.ts';
import { start, warnings } from './screens.fixture.ts';

/** The cells that a host is told to paint, as text. */
function changedText(game) {
  const { grid, changes } = kernelOf(game).frame;
  const cells = [...changes.cells.subarray(0, changes.count)];
  return cells
    .map((at) => grid.textOf(grid.words[grid.offset(at % grid.columns, Math.floor(at / grid.columns))]))
    .join('');
}

test('a frame has the time, the theme, the caret, the cursor and the sprites of that frame alone', async () => {
  const { play, game } = await start({
    a: {
      render() {
        this.game.input.acceptText(3, 1);
        this.cli.moveCursor(3, 1);
        this.cli.cursorVisible = true;
        this.game.sprites.put(0, 0, 'b', { depth: 2 });
        this.game.sprites.put(0, 0, 'a', { depth: 1 });
      },
    },
    over: { transparent: true },
  });
  const { frame } = kernelOf(game);
  game.setTheme('dracula');
  await play.step();
  expect(frame).toMatchObject({
    time: 2 / 60,
    theme: { name: 'dracula' },
    caret: { x: 3, y: 1 },
    cursor: 63,
  });
  expect(frame.sprites.map(({ char }) => char)).toEqual(['a', 'b']);
  game.pushScreen('over');
  await play.step();
  expect([frame.caret, frame.cursor]).toEqual([undefined, -1]);
});

test('a host gets only the changes, and every cell after a resize or a stray write', async () => {
  warnings();
  const { play, game } = await start({
    a: {
      render() {
        this.cli.print('hi', 0, 0);
      },
    },
  });
  expect(changedText(game)).toBe('hi');
  await play.step();
  expect(changedText(game)).toBe('');
  await play.resize(20, 3);
  expect([changedText(game), kernelOf(game).frame.grid.columns]).toEqual(['hi', 20]);
  const { grid } = kernelOf(game).frame;
  game.cli.print('lost', 0, 1);
  await play.step();
  expect([changedText(game), kernelOf(game).frame.grid === grid]).toEqual(['hi', false]);
});

test('nothing that a failed render drew is left over its error', async () => {
  const { play, game } = await start({
    a: {},
    bad: {
      render() {
        this.game.sprites.put(0, 0, '@');
        throw new Error('boom');
      },
    },
  });
  game.switchScreen('bad');
  await expect(play.step()).rejects.toThrow('boom');
  expect(kernelOf(game).frame.sprites).toEqual([]);
});
