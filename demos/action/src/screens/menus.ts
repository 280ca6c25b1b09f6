import { frameOf, type GameEvent, Preferences, Screen } from 'pixterm';
import { Layer } from 'pixterm/map';
import { centered, drawLabel, drawPanel, Menu, splitRows } from 'pixterm/widgets';
import { LEVELS } from '../levels.ts';
import { drawBackdrop, paintBackdrop, SPAN } from '../scenery.ts';
import { loadSheet, TILES } from '../tiles.ts';
import type { Run } from './play.ts';

export class TitleScreen extends Screen {
  backdrop: Layer[] = [];
  logo = new Layer({ columns: 9, rows: 1, tiles: TILES });
  result = '';
  menu = new Menu(this, [
    { label: 'Play', onSelect: () => this.play(false) },
    { label: 'Auto-run, for terminals', hint: '↓ stops', onSelect: () => this.play(true) },
  ]);

  play(isSticky: boolean): void {
    this.game.resetScreens('play', { level: 0, seconds: 0, coins: 0, falls: 0, isSticky });
  }

  /** With a finished run, this is the ending. */
  override async onEntry(run?: Run): Promise<void> {
    const [preferences, key] = [Preferences.load(), `${this.game.id}.best`];
    const best = Math.min(preferences.get(key, Infinity), run?.seconds ?? Infinity);
    this.result = best < Infinity ? `Best time ${best.toFixed(1)} s` : 'Bring the fox home.';
    if (run) {
      this.result = `Home in ${run.seconds.toFixed(1)} s! Coins: ${run.coins}. Falls: ${run.falls}.\n${this.result}`;
      preferences.set(key, best);
      preferences.save();
    }
    this.game.announce(this.result);
    this.logo.print(run ? 'YOU WIN' : 'FOXTROT', 2, 0, { fg: '#fd3' });
    this.logo.font = await loadSheet();
    this.backdrop = paintBackdrop(LEVELS[run ? 2 : 1], this.logo.font, 400);
  }

  override render(): void {
    const { cli, game } = this;
    const [top, bottom] = splitRows(cli, ['*', '2*']);
    const bounds = { x: 0, y: 0, width: 400, height: 76 };
    const x = game.reducedMotion ? 200 : 200 + 180 * Math.sin(game.time / 30);
    drawBackdrop(cli, this.backdrop, { span: SPAN, center: { x, y: 50 }, bounds });
    this.logo.draw(cli, top, { span: { width: 11, height: 2 } });
    this.logo.sprites.put(0.5, 0, frameOf(game, ['run1', 'run2']));
    const help = game.input.device === 'keyboard' ? 'Arrows run. Space jumps.' : 'The pad runs. A jumps.';
    const [text, menu] = splitRows(drawPanel(cli, centered(bottom, 46, this.menu.height + 6)), [4, '*']);
    drawLabel(cli, text, `${this.result}\n${help}`, { align: 'center' });
    this.menu.draw(menu);
  }
}

export class PauseScreen extends Screen {
  override transparent = true;
  menu = new Menu(this, [
    { label: 'Carry on', onSelect: () => this.game.closeScreen(this) },
    { label: 'Give up', onSelect: () => this.game.resetScreens('title') },
  ]);

  override onEntry(): void {
    this.menu.selected = 0;
  }

  override handleEvent(event: GameEvent): void {
    if (event.type === 'action' && event.action === 'pause' && !event.repeat) this.game.closeScreen(this);
  }

  override render(): void {
    this.menu.draw(drawPanel(this.cli, centered(this.cli, 24, this.menu.height + 2), { title: 'Paused' }));
  }
}
