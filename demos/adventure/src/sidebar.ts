import type { CLI, Rect } from 'pixterm';
import { drawPanel, splitRows, themeColors } from 'pixterm/widgets';
import type { World } from './world.ts';

export const SIDEBAR_WIDTH = 26;

/** Draws a map of the rooms that the player has seen, and what they carry. */
export function drawSidebar(cli: CLI, area: Rect, world: World): void {
  const colors = themeColors(cli);
  const [above, below] = splitRows(area, [11, '*']);
  const map = cli.view(drawPanel(cli, above, { title: 'Gannet Rock' }));
  const cellOf = (id: string): [number, number] => {
    const [column, row] = world.story.rooms[id].place;
    return [3 + column * 8, 1 + row * 2];
  };
  for (const id of world.visited) {
    const [x, y] = cellOf(id);
    for (const [toX, toY] of Object.values(world.story.rooms[id].exits).map(cellOf)) {
      if (toX === x) map.put(x, (y + toY) / 2, '│', { fg: colors.border });
      else map.print('─────', Math.min(x, toX) + 2, y, { fg: colors.border });
      map.put(toX, toY, '?', { fg: colors.muted });
    }
  }
  for (const id of world.visited) {
    const [x, y] = cellOf(id);
    const isHere = id === world.here;
    map.print(isHere ? '[@]' : '[ ]', x - 1, y, { fg: isHere ? colors.warning : colors.text, bold: isHere });
  }

  const pockets = cli.view(drawPanel(cli, below, { title: 'Pockets' }));
  if (world.pockets.length === 0) pockets.print('only sand', 0, 1, { fg: colors.muted });
  for (const [row, name] of world.pockets.entries())
    pockets.print(`• ${name}`, 0, row + 1, { fg: colors.accent });
}
