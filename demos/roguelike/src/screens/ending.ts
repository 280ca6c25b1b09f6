import { effectsOf, Screen, soundOf } from 'pixterm';
import { centered, drawLabel, drawPanel, Menu, splitColumns, splitRows, themeColors } from 'pixterm/widgets';
import { SOUNDS } from '../content/sounds.ts';
import { newState } from '../rules/run.ts';
import { type State, scoreOf } from '../rules/state.ts';
import { recordScore } from '../storage.ts';
import { drawBackdrop } from '../view/backdrop.ts';

/** Death or victory. */
export class EndingScreen extends Screen {
  private won = false;
  private story = '';
  private tally = '';
  private score = '';
  private readonly menu = new Menu(this, [
    {
      label: 'Descend again',
      onSelect: () => effectsOf(this.game).fadeTo('dungeon', newState(this.game.random)),
    },
    { label: 'Title screen', onSelect: () => effectsOf(this.game).fadeTo('title') },
  ]);

  override onEntry(state: State): void {
    const { hero, floor, turn, ending } = state;
    const isBest = recordScore(this.game, scoreOf(state));
    this.won = ending?.won ?? false;
    this.story = ending?.text ?? '';
    this.tally = `Floor ${floor.depth + 1}, level ${hero.level}, ${hero.kills} slain, ${hero.gold} gold, ${turn} turns.`;
    this.score = `Score ${scoreOf(state)}${isBest ? ', your best!' : ''}`;
    this.menu.selected = 0;
    soundOf(this.game).play(this.won ? SOUNDS.victory : SOUNDS.death);
    this.game.announce(`${this.story} ${this.score}`);
  }

  override render(): void {
    const { cli, won } = this;
    const { good, danger, muted, warning } = themeColors(cli);
    const height = this.menu.height + 6;
    const [, ground] = splitRows(cli, ['*', Math.max(height, Math.floor(this.game.height / 4))]);
    drawBackdrop(this.game, won ? 'dawn' : 'ash', ground.height);
    const title = won ? 'Victory' : 'Your torch goes out';
    const inside = drawPanel(cli, centered(ground, 78, height), { title, color: won ? good : danger });
    const [text, bottom] = splitRows(inside, ['*', this.menu.height]);
    const [score, menu] = splitColumns(bottom, ['*', this.menu.width]);
    drawLabel(cli, text, [`${this.story}\n`, { text: this.tally, fg: muted }], { verticalAlign: 'middle' });
    drawLabel(cli, score, this.score, { fg: warning, bold: true });
    this.menu.draw(menu);
  }
}
