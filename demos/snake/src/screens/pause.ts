import { type GameEvent, Screen } from 'pixterm';
import { centered, drawPanel, Menu } from 'pixterm/widgets';

export class PauseScreen extends Screen {
  // The screen below is drawn first, and stands still.
  override transparent = true;

  menu = new Menu(this, [
    { label: 'Carry on', onSelect: () => this.game.popScreen() },
    { label: 'Give up', onSelect: () => this.giveUp() },
  ]);

  override onEntry(): void {
    this.menu.selected = 0;
  }

  override handleEvent(event: GameEvent): void {
    if (event.type === 'action' && ['pause', 'cancel'].includes(event.action)) this.game.popScreen();
  }

  giveUp(): void {
    this.game.popScreen();
    this.game.switchScreen('menu');
  }

  override render(): void {
    this.menu.draw(drawPanel(this.cli, centered(this.cli, 24, this.menu.height + 2), { title: 'Paused' }));
  }
}
