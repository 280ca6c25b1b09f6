import type { Game, Rect } from 'pixterm';
import { drawTextSprites } from 'pixterm/text';
import { drawPanel, splitColumns, splitRows } from 'pixterm/widgets';
import { type Fonts, inPixels, rowsHigh } from '../fonts.ts';
import { GREETINGS, HAIKU } from '../samples.ts';

/** A card for each script, and a poem in columns. One font, a fallback chain, sets them all. */
export function drawScripts(game: Game, area: Rect, fonts: Fonts): void {
  const card = (place: Rect, title: string, text: string, direction: 'auto' | 'ttb'): void => {
    const inside = drawPanel(game.cli, place, { title });
    drawTextSprites(game, text, inside.x, inside.y, {
      ...inPixels(game, inside),
      font: fonts.Serif,
      size: rowsHigh(game, 1.6),
      fit: 'shrink',
      align: direction === 'ttb' ? 'start' : 'center',
      verticalAlign: 'middle',
      direction,
    });
  };
  const [cards, poem] = splitColumns({ ...area, height: 24 }, ['*', 18], 1);
  const places = splitRows(cards, ['*', '*', '*', '*']).flatMap((row) =>
    splitColumns(row, ['*', '*', '*'], 1),
  );
  GREETINGS.forEach(([name, , text], at) => {
    card(places[at], name, text, 'auto');
  });
  card(poem, 'Vertical', HAIKU, 'ttb');
}
