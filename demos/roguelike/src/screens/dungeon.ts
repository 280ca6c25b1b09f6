import { effectsOf, type GameEvent, moveStep, Screen } from 'pixterm';
import { squareFont } from 'pixterm/map';
import {
  drawPanel,
  inset,
  MessageLog,
  SettingsScreen,
  showConfirm,
  showMenu,
  Tooltip,
} from 'pixterm/widgets';
import { FLOORS } from '../content/floors.ts';
import type { ItemKind } from '../content/items.ts';
import { MONSTERS } from '../content/monsters.ts';
import { BOONS, isOnStairs, stepTo, takeBoon, useItem, waitOrDescend } from '../rules/actions.ts';
import { add, isInside, type Point, same } from '../rules/geometry.ts';
import { Run } from '../rules/run.ts';
import type { State } from '../rules/state.ts';
import { aimAt, Journey, pathToNearest } from '../rules/travel.ts';
import { deleteRun, prefersGlyphs, saveRun, switchGlyphs } from '../storage.ts';
import { capitalize, describe, kindsInPack } from '../view/hud.ts';
import { MapView } from '../view/map-view.ts';
import { Panels } from '../view/panels.ts';
import { loadSheet } from '../view/sheet.ts';
import { Stage } from '../view/stage.ts';
import { showHelp } from './help.ts';
import { PackScreen } from './pack.ts';

/** Steps a second while a direction is held. */
const WALKING_RATE = 10;
const COMMANDS = ['confirm', 'cancel', 'explore', 'look', 'pack', 'tiles'];
// A tab that is being closed does not wait for a save, so the game saves as it goes.
const SECONDS_BETWEEN_SAVES = 1;
const KEYS_HINT = 'Move and strike with the arrows or a click. E explores, I is your pack.';
const TOUCH_HINT = 'Swipe to move and strike. Tap a place to walk there, or hold it to look.';

export class DungeonScreen extends Screen {
  run!: Run;
  private readonly map = new MapView(this.game);
  private readonly stage = new Stage(this, this.map);
  private readonly log = new MessageLog(this);
  private readonly tooltip = new Tooltip(this);
  private readonly panels = new Panels(
    this,
    (action) => this.perform(action),
    (row) => this.use(kindsInPack(this.run.hero)[row]),
  );
  /** The tile that is being looked at, and whether the direction keys move it. */
  private look: { point: Point; byKeys: boolean } | undefined;
  private journey: Journey | undefined;
  private savedTurn = -1;
  private pressedAt = 0;

  override async onEntry(state: State): Promise<void> {
    const { map, stage, log } = this;
    this.run = new Run(
      state,
      stage.audience(state.hero, (text, tone = 'text') => log.add(text, tone)),
    );
    map.camera.jumpTo(state.hero);
    this.look = this.journey = undefined;
    log.clear();
    log.add(FLOORS[state.floor.depth].greeting, 'accent');
    log.add(this.isTouch ? TOUCH_HINT : KEYS_HINT, 'muted');
    this.savedTurn = -1;
    this.every(SECONDS_BETWEEN_SAVES, () => this.saveProgress());
    await this.loadFont();
  }

  /** This also runs when the game stops, as on Ctrl+C in a terminal. */
  override onExit(): void {
    if (!this.run.state.ending) void this.save();
  }

  override handleEvent(event: GameEvent): unknown {
    if (this.run.state.ending) return;
    if (event.type === 'action') return COMMANDS.includes(event.action) && this.perform(event.action);
    if (event.type === 'blur') return this.save();
    if (event.type !== 'pointermove' && event.type !== 'pointerdown' && event.type !== 'pointerup') return;
    const tile = this.map.minimap.tileAt(event) ?? this.map.ground.tileAt(event);
    const point = tile && this.isTouch ? aimAt(this.run, tile) : tile;
    // A click sets the map scrolling, so only a finger looks at what it presses.
    this.look =
      point && (this.isTouch || event.type === 'pointermove') ? { point, byKeys: false } : undefined;
    if (event.type === 'pointerdown') this.pressedAt = this.game.time;
    if (!this.isTouch) return point && event.type === 'pointerdown' && event.button === 0 && this.goTo(point);
    if (event.type !== 'pointerup') return;
    this.look = undefined;
    // A tap goes down and up in one frame. A finger that rested was only looking.
    if (point && this.game.time === this.pressedAt) return this.goTo(point);
  }

  override update(dt: number): void {
    const { animations } = this.stage;
    const step = moveStep(this.game, { rate: WALKING_RATE });
    if (step && !this.run.state.ending) void this.walk(step);
    else if (!animations.busy) void this.travel();
    this.map.camera.follow(this.look?.byKeys ? this.look.point : animations.lookOf(this.run.hero), dt);
  }

  override render(): void {
    const { cli, run, look } = this;
    const [mapArea, logArea] = this.panels.draw(run);
    const { depth } = run.floor;
    drawPanel(cli, mapArea, { title: FLOORS[depth].name, footer: `Floor ${depth + 1} of ${FLOORS.length}` });
    const trail = look ? [...pathToNearest(run, [look.point]).slice(0, -1), look.point] : [];
    this.map.draw(run, inset(mapArea, 1), trail);
    this.stage.draw(run);
    this.log.draw(drawPanel(cli, logArea));
    if (!look) return;
    const { name, description } = describe(run, look.point);
    const side = look.point.y > run.hero.y ? 'bottom' : 'top';
    // A passing mouse is told only of what is worth a word.
    if (look.byKeys || !['Floor', 'Wall', 'Darkness'].includes(name))
      this.tooltip.draw(this.map.ground.areaOf(look.point), description, { title: capitalize(name), side });
  }

  private get isTouch(): boolean {
    return this.game.input.device === 'touch';
  }

  private async perform(action: string): Promise<void> {
    const { run, look, game } = this;
    this.look = this.journey = undefined;
    if (run.state.ending) return;
    if (look?.byKeys) {
      if (action === 'confirm') await this.goTo(look.point);
    } else if (action === 'confirm') await this.act(() => waitOrDescend(run));
    else if (action === 'explore') this.journey = new Journey(run);
    else if (action === 'tiles') await this.switchFont();
    else if (action === 'look') this.lookAt(run.foes[0] ?? run.hero);
    else if (action === 'pack')
      await this.use(await game.pushScreen<ItemKind | undefined>(PackScreen, run.hero));
    else if (action === 'cancel') await this.pause();
  }

  private async loadFont(): Promise<void> {
    const font = prefersGlyphs(this.game) ? squareFont() : await loadSheet();
    for (const layer of this.map.layers) layer.font = font;
  }

  private async switchFont(): Promise<void> {
    switchGlyphs(this.game);
    await this.loadFont();
  }

  private lookAt({ x, y }: Point): void {
    this.look = { point: { x, y }, byKeys: true };
  }

  /** Moves the hero, or the cursor if the player is looking around. */
  private async walk(step: Point): Promise<void> {
    const { run, look } = this;
    const goal = add(look?.byKeys ? look.point : run.hero, step);
    this.look = this.journey = undefined;
    if (look?.byKeys) this.lookAt(isInside(goal) ? goal : look.point);
    else await this.act(() => stepTo(run, goal));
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
    const wasOnStairs = isOnStairs(run);
    turn();
    if (run.floor !== floor) this.map.camera.jumpTo(run.hero);
    if (isOnStairs(run) && !wasOnStairs)
      this.log.add(
        `Stairs lead down. ${this.isTouch ? 'Tap Descend' : 'Press Enter'} to take them.`,
        'accent',
      );
    this.announce(run.foes.filter((foe) => !foes.includes(foe)));
    if (state.ending) return this.finish();
    if (run.hero.boons > 0) {
      this.journey = undefined;
      await this.stage.animations.wait();
    }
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

  private announce(spotted: Run['foes']): void {
    if (spotted.length > 0)
      this.game.announce(`In sight: ${spotted.map((foe) => MONSTERS[foe.kind].name).join(', ')}.`);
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
    const result = await saveRun(this.game, this.run.state);
    if (!result.ok) this.log.add(result.message, 'danger');
  }

  private async saveAndLeave(): Promise<void> {
    const { game, run } = this;
    const result = await saveRun(game, run.state);
    const leaves = result.ok || (await showConfirm(game, `${result.message}\n\nLeave without saving?`));
    if (leaves) effectsOf(game).fadeTo('title');
  }

  private async pause(): Promise<void> {
    const { game } = this;
    const items = [
      { label: 'Carry on' },
      { label: prefersGlyphs(game) ? 'Show pictures' : 'Show glyphs', onSelect: () => this.switchFont() },
      { label: 'How to play', onSelect: () => showHelp(game) },
      { label: 'Settings', onSelect: () => game.pushScreen(SettingsScreen) },
      { label: 'Save and leave', onSelect: () => this.saveAndLeave() },
    ];
    await showMenu(game, items, { title: 'Paused' });
  }
}
