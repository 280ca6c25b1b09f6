import { Layer } from 'pixterm/map';
import { expect, test } from 'vitest';
import { show } from '../../../../framework/layer/layer.fixture.ts';
import { CellWatch } from './cell-watch.ts';

test("a cell of a map is drawn by the game's call of draw, and by nothing else", async () => {
  const map = new Layer({ columns: 4, rows: 4 });
  map.fill(0, 0, 4, 4, '#', { bg: 'blue' });
  const drawMap = (cli) => map.draw(cli);
  const run = await show(drawMap);
  const watch = new CellWatch(run.game, { x: 2, y: 1 });
  await run.step();
  watch.stop();
  expect(watch.strokes()).toEqual([{ kind: 'cell', stack: expect.stringContaining('drawMap') }]);
});
