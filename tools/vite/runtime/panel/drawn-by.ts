import { scopeOf } from '../../../../framework/game/screen.ts';
import type { Clue } from '../../panel/questions.ts';
import type { Timeline } from '../run/timeline.ts';
import { CellWatch, type Stroke } from './cell-watch.ts';
import type { CellPlace, CellReport, Drawing } from './memory.ts';
import type { Server } from './server.ts';
import { classOf } from './summary.ts';

/** How many of the display's frames to wait for a game that is not paused, but may be loading. */
const PATIENCE = 90;
const MOST_STROKES = 20;

/** Has the screens draw outside a frame, and shows the result, since the host paints only what has changed. */
function drawAgain({ deck, context }: Timeline): void {
  deck.redraw();
  context.host?.present(context.frame);
  context.frame.announcements.length = 0;
}

/** Watches the next frame being drawn. `render` may change the game, so it is called again only if none comes. */
function watchFrame<Result>(
  timeline: Timeline,
  cell: CellPlace,
  read: (strokes: Stroke[]) => Result,
): Promise<Result> {
  return new Promise((resolve) => {
    let watch: CellWatch | undefined;
    let request = 0;
    const start = (): void => {
      watch?.stop();
      watch = new CellWatch(timeline.game, cell);
    };
    const finish = (): void => {
      watch?.stop();
      cancelAnimationFrame(request);
      stopListening();
      resolve(read(watch?.strokes() ?? []));
    };
    const force = (): void => {
      start();
      try {
        drawAgain(timeline);
      } finally {
        finish();
      }
    };
    const stopListening = timeline.context.listen({
      onRender: start,
      onDrawn: finish,
      onFrame: () => watch?.stop(),
    });
    const wait = (left: number): void => {
      if (left === 0 || timeline.paused || timeline.context.stack.failure) force();
      else request = requestAnimationFrame(() => wait(left - 1));
    };
    wait(PATIENCE);
  });
}

function clueAt({ game }: Timeline, { x, y }: CellPlace): Clue {
  const { cli, screens } = game;
  const chars = Array.from({ length: cli.columns }, (_, column) => cli.cell(column, y).char);
  return {
    row: chars.join(''),
    index: chars.slice(0, x + 1).join('').length - 1,
    screen: screens.top ? classOf(screens.top) : '',
    hasConsole: [...(screens.top ? scopeOf(screens.top).parts : [])].some((part) => 'transcript' in part),
  };
}

function headingOf({ game, position }: Timeline, { x, y }: CellPlace): string {
  const { char, width, fg, bg } = game.cli.cell(x, y);
  const shown = width === 0 ? game.cli.cell(x - 1, y).char : char;
  return `"${shown}" in frame ${position}, fg ${fg ?? 'default'}, bg ${bg ?? 'default'}`;
}

/** Finds the lines of the game's source that draw at a cell. */
export async function drawnBy(timeline: Timeline, cell: CellPlace, server: Server): Promise<CellReport> {
  const { strokes, clue, heading } = await watchFrame(timeline, cell, (all) => ({
    strokes: all.slice(0, MOST_STROKES),
    clue: clueAt(timeline, cell),
    heading: headingOf(timeline, cell),
  }));
  const traces = await server.ask('trace', { stacks: strokes.map(({ stack }) => stack) });
  const guess = traces.some((lines) => lines.length === 0) ? await server.ask('search', clue) : undefined;
  const drawings = traces.map((lines, at): Drawing => {
    const isGuess = lines.length === 0;
    return { kind: strokes[at].kind, lines: isGuess && guess ? [guess] : lines, isGuess };
  });
  // One call, such as `box`, may write a cell several times.
  const distinct = new Map(drawings.map((drawing) => [JSON.stringify(drawing), drawing]));
  return { heading, drawings: [...distinct.values()] };
}
