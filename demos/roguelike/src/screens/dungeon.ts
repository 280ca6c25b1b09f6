import { effectsOf, type GameEvent, type Rect, Screen, soundOf } from 'pixterm';
import {
  Button,
  drawPanel,
  inset,
  Menu,
  MessageLog,
  SettingsScreen,
  showConfirm,
  showMenu,
  splitColumns,
  splitRows,
} from 'pixterm/widgets';
import { FLOORS } from '../content/floors.ts';
import type { ItemKind } from '../content/items.ts';
import { MONSTERS } from '../content/monsters.ts';
import { SOUNDS } from '../content/sounds.ts';
import { BOONS, isOnStairs, stepTo, takeBoon, useItem, waitOrDescend } from '../rules/actions.ts';
import { add, DIRECTIONS, isInside, type Point, same } from '../rules/geometry.ts';
import { Run } from '../rules/run.ts';
import type { State } from '../rules/state.ts';
import { Journey, pathToNearest } from '../rules/travel.ts';
import { deleteRun, saveRun } from '../storage.ts';
import {
  describe,
  drawFoesPanel,
  drawHeroPanel,
  drawStatusBar,
  drawTooltip,
  kindsInPack,
  packItems,
} from '../view/hud.ts';
import { MapView } from '../view/map-view.ts';
import { showHelp } from './help.ts';
import { PackScreen } from './pack.ts';

const SECONDS_A_STEP = 0.05;
// A tab that is being closed does not wait for a save, so the game saves as it goes.
const SECONDS_BETWEEN_SAVES = 1;

export class DungeonScreen extends Screen {
  run!: Run;
  private readonly map = new MapView(this.game);
  private readonly log = new MessageLog(this);
  private readonly pack = new Menu(this, [], {
    onSelect: (index) => this.use(kindsInPack(this.run.hero)[index]),
  });
  private readonly buttons = Object.entries({
    confirm: 'Wait',
    explore: 'Explore',
    pack: 'Pack',
    cancel: 'Menu',
  }).map(([action, label]) => new Button(this, label, () => this.perform(action)));
  /** The tile that is being looked at, and whether the direction keys move it. */
  private look: { point: Point; byKeys: boolean } | undefined;
  private journey: Journey | undefined;
  private savedTurn = -1;

  override onInit(): void {
    // The arrows belong to the hero, so these answer only to the pointer and to their own keys.
    for (const widget of [this.pack, ...this.buttons]) widget.focusable = false;
  }

  override onEntry(state: State): void {
    const { game, map, log } = this;
    this.run = new Run(state, {
      say: (text, tone = 'text') => log.add(text, tone),
      play: (sound) => soundOf(game).play(SOUNDS[sound]),
      shake: (strength) => effectsOf(game).shake(strength),
      flash: (points, color) => map.flash(points, color),
      float: (point, text, color) => map.float(point, text, color),
    });
    this.look = this.journey = undefined;
    log.clear();
    log.add(FLOORS[state.floor.depth].greeting, 'accent');
    log.add('Move and strike with the arrows, a swipe or a click. E explores, I is your pack.', 'muted');
    this.every(SECONDS_A_STEP, () => this.travel());
    this.savedTurn = -1;
    this.every(SECONDS_BETWEEN_SAVES, () => this.saveProgress());
  }

  /** This also runs when the game stops, as on Ctrl+C in a terminal. */
  override onExit(): void {
    if (!this.run.state.ending) void this.save();
  }

  override handleEvent(event: GameEvent): unknown {
    if (this.run.state.ending) return;
    if (event.type === 'action') return this.perform(event.action);
    if (event.type === 'blur') return this.save();
    if (event.type !== 'pointermove' && event.type !== 'pointerdown') return;
    const point = this.map.tileUnder(event);
    this.look = point && { point, byKeys: false };
    if (point && event.type === 'pointerdown' && event.button === 0) return this.goTo(point);
  }

  override render(): void {
    const { cli, run, look } = this;
    const isWide = cli.columns >= 100 && cli.rows >= 30;
    const [mapArea, logArea] = isWide ? this.drawSidebar() : this.drawBars();
    const { depth } = run.floor;
    drawPanel(cli, mapArea, { title: FLOORS[depth].name, footer: `Floor ${depth + 1} of ${FLOORS.length}` });
    const trail = look ? [...pathToNearest(run, [look.point]).slice(0, -1), look.point] : [];
    this.map.draw(run, inset(mapArea, 1), look?.byKeys ? look.point : run.hero, trail);
    this.log.draw(drawPanel(cli, logArea));
    if (!look) return;
    const subject = describe(run, look.point);
    // A passing mouse is told only of what is worth a word.
    if (look.byKeys || !['Floor', 'Wall', 'Darkness'].includes(subject.name))
      drawTooltip(cli, mapArea, this.map.cellOf(look.point), this.map.cellOf(run.hero), subject);
  }

  /** Draws the panels of a wide screen, and returns the places of the map and the log. */
  private drawSidebar(): Rect[] {
    const { cli, run } = this;
    const [main, side] = splitColumns(cli, ['*', 28]);
    const [hero, foes, pack, buttons] = splitRows(side, [11, '*', 7, 7]);
    const [upper, lower] = splitRows(inset(drawPanel(cli, buttons), 0, 1), [1, 1], 1);
    drawHeroPanel(cli, hero, run.hero);
    drawFoesPanel(cli, foes, run.foes);
    this.pack.items = packItems(run.hero);
    this.pack.draw(drawPanel(cli, pack, { title: 'Pack' }));
    this.drawButtons([upper, lower].flatMap((row) => splitColumns(row, ['*', '*'], 2)));
    return splitRows(main, ['*', 7]);
  }

  /** The same for a phone or a small terminal. */
  private drawBars(): Rect[] {
    const isTall = this.cli.rows >= 40;
    const [status, map, log, buttons] = splitRows(this.cli, [1, '*', isTall ? '22%' : 5, isTall ? 5 : 1]);
    drawStatusBar(this.cli, status, this.run.hero);
    this.drawButtons(splitColumns(buttons, ['*', '*', '*', '*'], 1));
    return [map, log];
  }

  private drawButtons(places: Rect[]): void {
    this.buttons[0].label = isOnStairs(this.run) ? 'Descend' : 'Wait';
    for (const [index, button] of this.buttons.entries()) button.draw(places[index]);
  }

  private async perform(action: string): Promise<void> {
    const { run, look, game } = this;
    const step = DIRECTIONS[action];
    this.look = this.journey = undefined;
    if (run.state.ending) return;
    if (look?.byKeys) {
      if (step) this.lookAt(isInside(add(look.point, step)) ? add(look.point, step) : look.point);
      else if (action === 'confirm') await this.goTo(look.point);
    } else if (step) await this.act(() => stepTo(run, add(run.hero, step)));
    else if (action === 'confirm') await this.act(() => waitOrDescend(run));
    else if (action === 'explore') this.journey = new Journey(run);
    else if (action === 'look') this.lookAt(run.foes[0] ?? run.hero);
    else if (action === 'pack')
      await this.use(await game.pushScreen<ItemKind | undefined>(PackScreen, run.hero));
    else if (action === 'cancel') await this.pause();
  }

  private lookAt({ x, y }: Point): void {
    const { name, description } = describe(this.run, { x, y });
    this.look = { point: { x, y }, byKeys: true };
    this.game.announce(`${name}. ${description}`);
  }

  private async goTo(point: Point): Promise<void> {
    if (same(point, this.run.hero)) return this.perform('confirm');
    this.journey = new Journey(this.run, point);
    await this.travel();
  }

  private async travel(): Promise<void> {
    const next = this.journey?.next();
    if (next) await this.act(() => stepTo(this.run, next));
    else this.journey = undefined;
  }

  private async use(kind: ItemKind | undefined): Promise<void> {
    if (kind) await this.act(() => useItem(this.run, kind));
  }

  /** Plays a turn, and then deals with whatever came of it. */
  private async act(turn: () => void): Promise<void> {
    const { run, game } = this;
    const { state, floor, foes } = run;
    if (state.ending) return;
    turn();
    const spotted = run.foes.filter((foe) => !foes.includes(foe));
    if (spotted.length > 0)
      game.announce(`In sight: ${spotted.map((foe) => MONSTERS[foe.kind].name).join(', ')}.`);
    if (state.ending) return this.finish();
    while (run.hero.boons > 0) {
      const rewards = BOONS.map((boon, index) => ({ ...boon, key: `${index + 1}` }));
      const choice = await showMenu(game, rewards, {
        title: `Level ${run.hero.level}`,
        text: 'Choose your reward.',
      });
      if (choice !== undefined) takeBoon(run, choice);
    }
    if (run.floor !== floor) await this.save();
  }

  private async finish(): Promise<void> {
    this.look = this.journey = undefined;
    await deleteRun(this.game);
    await this.sleep(0.8);
    effectsOf(this.game).fadeTo('ending', this.run.state, 1);
  }

  private async saveProgress(): Promise<void> {
    const { turn, ending } = this.run.state;
    if (turn !== this.savedTurn && !ending) await this.save();
  }

  private async save(): Promise<void> {
    this.savedTurn = this.run.state.turn;
    const result = await saveRun(this.game, this.run.snapshot());
    if (!result.ok) this.log.add(result.message, 'danger');
  }

  private async saveAndLeave(): Promise<void> {
    const { game, run } = this;
    const result = await saveRun(game, run.snapshot());
    const leaves = result.ok || (await showConfirm(game, `${result.message}\n\nLeave without saving?`));
    if (leaves) effectsOf(game).fadeTo('title');
  }

  private async pause(): Promise<void> {
    const { game } = this;
    const items = [
      { label: 'Carry on' },
      { label: 'How to play', onSelect: () => showHelp(game) },
      { label: 'Settings', onSelect: () => game.pushScreen(SettingsScreen) },
      { label: 'Save and leave', onSelect: () => this.saveAndLeave() },
    ];
    await showMenu(game, items, { title: 'Paused' });
  }
}
