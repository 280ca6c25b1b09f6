import type { Rect, Screen } from 'pixterm';
import { Button, drawPanel, inset, Menu, splitColumns, splitRows } from 'pixterm/widgets';
import { isOnStairs } from '../rules/actions.ts';
import type { Run } from '../rules/run.ts';
import { drawFoesPanel, drawHeroPanel, drawStatusBar, packItems } from './hud.ts';

/** Each button's action and label. */
const BUTTONS = { confirm: 'Wait', explore: 'Explore', pack: 'Pack', cancel: 'Menu' };

/** Lays out the dungeon's screen to suit its size and the player's device. */
export class Panels {
  private readonly pack: Menu;
  private readonly buttons: Button[];

  constructor(
    private readonly screen: Screen,
    perform: (action: string) => unknown,
    use: (packRow: number) => unknown,
  ) {
    this.pack = new Menu(screen, [], { onSelect: use });
    this.buttons = Object.entries(BUTTONS).map(
      ([action, label]) => new Button(screen, label, () => perform(action)),
    );
    // The arrows belong to the hero, so these answer only to the pointer and to their own keys.
    for (const widget of [this.pack, ...this.buttons]) widget.focusable = false;
  }

  /** Draws what surrounds the map and the log, and returns the places of those two. */
  draw(run: Run): Rect[] {
    const { width, height, input } = this.screen.game;
    const isTouch = input.device === 'touch';
    return width >= 100 && height >= 30 && !isTouch ? this.drawSidebar(run) : this.drawBars(run, isTouch);
  }

  /** A wide screen has a sidebar. */
  private drawSidebar(run: Run): Rect[] {
    const { cli } = this.screen;
    const [main, side] = splitColumns(cli, ['*', 28]);
    const [hero, foes, pack, buttons] = splitRows(side, [11, '*', 7, 7]);
    const [upper, lower] = splitRows(inset(drawPanel(cli, buttons), 0, 1), [1, 1], 1);
    drawHeroPanel(cli, hero, run.hero);
    drawFoesPanel(cli, foes, run.foes);
    this.pack.items = packItems(run.hero);
    this.pack.draw(drawPanel(cli, pack, { title: 'Pack' }));
    this.drawButtons(
      run,
      [upper, lower].flatMap((row) => splitColumns(row, ['*', '*'], 2)),
    );
    return splitRows(main, ['*', 7]);
  }

  /** A phone or a small terminal has bars. A phone on its side has the log and the buttons at the right. */
  private drawBars(run: Run, isTouch: boolean): Rect[] {
    const { cli } = this.screen;
    const buttonRows = isTouch ? 5 : 1;
    const [main, rest] =
      isTouch && cli.columns > 2 * cli.rows
        ? splitColumns(cli, ['*', 39], 1)
        : splitRows(cli, ['*', Math.max(5, cli.rows / 5) + buttonRows]);
    const [status, map] = splitRows(main, [1, '*']);
    const [log, buttons] = splitRows(rest, ['*', buttonRows]);
    drawStatusBar(cli, status, run.hero);
    this.drawButtons(run, splitColumns(buttons, ['*', '*', '*', '*'], 1));
    return [map, log];
  }

  private drawButtons(run: Run, places: Rect[]): void {
    this.buttons[0].label = isOnStairs(run) ? 'Descend' : 'Wait';
    for (const [index, button] of this.buttons.entries()) button.draw(places[index]);
  }
}
