import { effectsOf, type LoadResult, Screen, soundOf } from 'pixterm';
import {
  centered,
  drawPanel,
  Menu,
  SettingsScreen,
  showAlert,
  showConfirm,
  splitRows,
} from 'pixterm/widgets';
import { SOUNDS } from '../content/sounds.ts';
import { newState } from '../rules/run.ts';
import type { State } from '../rules/state.ts';
import { bestScore, deleteRun, loadRun } from '../storage.ts';
import { drawBackdrop } from '../view/backdrop.ts';
import { showHelp } from './help.ts';

export class TitleScreen extends Screen {
  private readonly menu = new Menu(this, [], { onChange: () => soundOf(this.game).play(SOUNDS.step) });

  override async onEntry(): Promise<void> {
    const saved = await loadRun(this.game);
    const hasSave = saved.ok || saved.problem === 'broken' || saved.problem === 'newer';
    const hint = saved.ok ? `floor ${saved.data.floor.depth + 1}` : '';
    this.menu.items = [
      { label: 'Continue', hint, disabled: !hasSave, onSelect: () => this.resume(saved) },
      { label: 'New descent', onSelect: () => this.start(hasSave) },
      { label: 'How to play', onSelect: () => showHelp(this.game) },
      { label: 'Settings', onSelect: () => this.game.pushScreen(SettingsScreen) },
    ];
    this.menu.selected = 0;
    this.game.announce('Emberdeep');
  }

  override render(): void {
    const best = bestScore(this.game);
    const height = this.menu.height + 2;
    const [, ground] = splitRows(this.cli, ['*', Math.max(height, Math.floor(this.game.height / 4))]);
    drawBackdrop(this.game, 'fire', ground.height);
    const footer = best > 0 ? `Best ${best}` : '';
    this.menu.draw(drawPanel(this.cli, centered(ground, 30, height), { footer }));
  }

  private async resume(saved: LoadResult<State>): Promise<void> {
    if (saved.ok) effectsOf(this.game).fadeTo('dungeon', saved.data);
    else await showAlert(this.game, saved.message, { title: 'Cannot continue' });
  }

  private async start(hasSave: boolean): Promise<void> {
    const { game } = this;
    if (hasSave) {
      if (!(await showConfirm(game, 'Give up your saved descent?', { ok: 'Give it up', cancel: 'Keep it' })))
        return;
      await deleteRun(game, true);
    }
    effectsOf(game).fadeTo('dungeon', newState(game.random));
  }
}
