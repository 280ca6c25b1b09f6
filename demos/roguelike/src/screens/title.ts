import { effectsOf, type LoadResult, Screen, soundOf } from 'pixterm';
import {
  centered,
  drawLabel,
  drawPanel,
  Menu,
  SettingsScreen,
  showAlert,
  showConfirm,
  splitColumns,
  splitRows,
  themeColors,
} from 'pixterm/widgets';
import { SOUNDS } from '../content/sounds.ts';
import { newState } from '../rules/run.ts';
import type { State } from '../rules/state.ts';
import { bestScore, deleteRun, isSaveTemporary, loadRun } from '../storage.ts';
import { drawBackdrop } from '../view/backdrop.ts';
import { showHelp } from './help.ts';
import { offerSaveFile } from './save-file.ts';

const TEMPORARY = 'This browser may forget your saved descent. Export it before you leave.';

export class TitleScreen extends Screen {
  private readonly menu = new Menu(this, [], { onChange: () => soundOf(this.game).play(SOUNDS.step) });
  private notice = '';

  override async onEntry(): Promise<void> {
    await this.fillMenu();
    this.notice = isSaveTemporary(this.game) ? TEMPORARY : '';
    this.game.announce(`Emberdeep. ${this.notice}`.trim());
  }

  override render(): void {
    const { cli, game, notice } = this;
    const best = bestScore(game);
    const height = this.menu.height + 2;
    const noticeRows = notice ? Math.ceil(notice.length / game.width) : 0;
    const groundRows = Math.max(height + noticeRows, Math.floor(game.height / 4));
    const [, ground, bottom] = splitRows(cli, ['*', groundRows - noticeRows, noticeRows]);
    // On a phone's side a tall menu would leave no room for the picture above, so it stands in front, at the right.
    const isCramped = groundRows > game.height / 2;
    const place = isCramped ? splitColumns(ground, ['*', 32])[1] : ground;
    drawBackdrop(game, 'fire', isCramped ? 2 : groundRows);
    const footer = best > 0 ? `Best ${best}` : '';
    this.menu.draw(drawPanel(cli, centered(place, 30, height), { footer }));
    drawLabel(cli, bottom, notice, { align: 'center', fg: themeColors(cli).warning });
  }

  private async fillMenu(): Promise<void> {
    const saved = await loadRun(this.game);
    const hasSave = saved.ok || saved.problem === 'broken' || saved.problem === 'newer';
    const hint = saved.ok ? `floor ${saved.data.floor.depth + 1}` : '';
    this.menu.items = [
      { label: 'Continue', hint, disabled: !hasSave, onSelect: () => this.resume(saved) },
      { label: 'New descent', onSelect: () => this.start(hasSave) },
      {
        label: 'Export or import',
        onSelect: () => offerSaveFile(this.game, hasSave).then(() => this.fillMenu()),
      },
      { label: 'How to play', onSelect: () => showHelp(this.game) },
      { label: 'Settings', onSelect: () => this.game.pushScreen(SettingsScreen) },
    ];
    this.menu.selected = 0;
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
