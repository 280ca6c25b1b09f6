import { Screen } from 'pixterm';
import { centered, drawPanel, Menu, splitRows } from 'pixterm/widgets';

interface Result {
  score: number;
  isBest: boolean;
}

export class GameOverScreen extends Screen {
  override transparent = true;
  message = '';

  menu = new Menu(this, [
    { label: 'Play again', onSelect: () => this.game.resetScreens('play') },
    { label: 'Menu', onSelect: () => this.game.resetScreens('menu') },
  ]);

  // What was passed to pushScreen arrives here.
  override onEntry({ score, isBest }: Result): void {
    this.message = isBest ? `${score} points: a new best!` : `${score} points`;
    this.menu.selected = 0;
    this.game.announce(`Game over. ${this.message}`);
  }

  override render(): void {
    // A menu's rows are taller on a touch screen, so ask it for its height.
    const panel = centered(this.cli, 34, this.menu.height + 5);
    const inside = drawPanel(this.cli, panel, { title: 'Game over', color: 'red' });
    const [top, rest] = splitRows(inside, [3, '*']);
    this.cli.print(this.message, top.x + 2, top.y + 1, { bold: true });
    this.menu.draw(rest);
  }
}
