import { getThemeNames, Preferences, Screen } from 'pixterm';
import { centered, drawPanel, Menu, splitRows } from 'pixterm/widgets';
import { highScore } from '../high-score.ts';

const TITLE = [
  '▄████▄  ██   ██   ▄███▄   ██  ▄█▀  ██████',
  '██▄▄    ███▄ ██  ██▀ ▀██  ██▄█▀    ██    ',
  ' ▀▀██▄  ██▀█▄██  ███████  ████     █████ ',
  '▄▄ ▄██  ██ ▀███  ██   ██  ██ ▀█▄   ██    ',
  '▀████▀  ██   ██  ██   ██  ██   ▀█  ██████',
];

export class MenuScreen extends Screen {
  // A widget takes its own keys, clicks and taps once it has been drawn.
  menu = new Menu(
    this,
    [
      { label: 'Play', onSelect: () => this.game.replaceScreen(this, 'play') },
      { label: 'Change colours', onSelect: () => this.nextTheme() },
    ],
    { align: 'center' },
  );

  nextTheme(): void {
    const names = getThemeNames();
    const preferences = Preferences.load();
    preferences.themeName = names[(names.indexOf(this.cli.theme.name) + 1) % names.length];
    preferences.applyTheme(this.cli);
    preferences.save();
  }

  override render(): void {
    const { cli, game } = this;
    const heights = [TITLE.length, this.menu.height + 2, 4];
    const [title, middle, bottom] = splitRows(centered(cli, game.width, this.menu.height + 15), heights, 2);
    TITLE.forEach((row, index) => {
      cli.print(row, (game.width - row.length) / 2, title.y + index, { fg: index < 3 ? 'green' : 'cyan' });
    });
    const panel = centered(middle, 30, middle.height);
    this.menu.draw(drawPanel(cli, panel, { footer: `Best ${highScore(game)}` }));
    this.drawCrawler(bottom.y);
  }

  /** A snake that winds along the bottom, two steps to a cell by way of half blocks. */
  drawCrawler(y: number): void {
    const { cli, game } = this;
    const head = game.reducedMotion ? 40 : Math.floor(40 + game.time * 14) % (game.width + 30);
    for (let x = head - 30; x <= head; x++) {
      const top = Math.round(2 * y + 2 + Math.sin(x / 4) * 2.5);
      const fg = (head - x) % 6 < 4 ? 'green' : 'cyan';
      cli.put(x, top / 2, top % 2 ? '▄' : '█', { fg });
      cli.put(x, top / 2 + 1, top % 2 ? '█' : '▀', { fg });
    }
  }
}
