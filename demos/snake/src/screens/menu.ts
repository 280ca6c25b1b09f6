import { getThemeNames, Preferences, Screen } from 'pixterm';
import { centered, drawPanel, Menu } from 'pixterm/widgets';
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
    TITLE.forEach((row, index) => {
      cli.print(row, (game.width - row.length) / 2, 3 + index, { fg: index < 3 ? 'green' : 'cyan' });
    });
    const panel = { ...centered(cli, 30, this.menu.height + 2), y: 11 };
    this.menu.draw(drawPanel(cli, panel, { footer: `Best ${highScore(game)}` }));
    this.drawCrawler();
  }

  /** A snake that winds along the bottom, two steps to a cell by way of half blocks. */
  drawCrawler(): void {
    const { cli, game } = this;
    const head = game.reducedMotion ? 55 : Math.floor(40 + game.time * 14) % (game.width + 30);
    for (let x = head - 30; x <= head; x++) {
      const top = Math.round(38 + Math.sin(x / 4) * 3);
      const fg = (head - x) % 6 < 4 ? 'green' : 'cyan';
      cli.put(x, top / 2, top % 2 ? '▄' : '█', { fg });
      cli.put(x, top / 2 + 1, top % 2 ? '█' : '▀', { fg });
    }
  }
}
