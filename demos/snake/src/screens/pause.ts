import { type GameEvent, Screen } from 'pixterm';
import { centered, drawPanel, Menu } from 'pixterm/widgets';

export class PauseScreen extends Screen {
  // The screen below is drawn first, and is paused.
  override transparent = true;

  menu = new Menu(this, [
    { label: 'Carry on', onSelect: () => this.game.closeScreen(this) },
    { label: 'Give up', onSelect: () => this.game.resetScreens('menu') },
  ]);

  override onEntry(): void {
    this.menu.selected = 0;
  }

  override handleEvent(event: GameEvent): void {
    if (event.type === 'action' && ['pause', 'cancel'].includes(event.action)) this.game.closeScreen(this);
  }

  override render(): void {
    this.menu.draw(drawPanel(this.cli, centered(this.cli, 24, this.menu.height + 2), { title: 'Paused' }));
  }
}
