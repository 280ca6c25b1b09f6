import { Game, Screen } from '../../entries/core.ts';

class Sampler extends Screen {
  render() {
    this.cli.box(0, 0, 40, 6, { border: 'rounded', title: 'Sampler', fg: 'cyan' });
    this.cli.write(
      '\x1b[1mbold\x1b[0;2m dim\x1b[0;3m italic\x1b[0;4m under\x1b[0;7m inverse\x1b[0;9m out',
      2,
      1,
    );
    for (let color = 0; color < 16; color++)
      this.cli.print('▚░', 2 + color * 2, 2, { fg: color, bg: 100 + color });
    this.cli.print('Zoë Привет λ', 2, 3, { fg: '#ff8800' });
    this.game.sprites.put(20.5, 2.75, '@', { fg: 'yellow', scale: 2, opacity: 0.7 });
    this.cli.write('\x1b[5;3H\x1b[?25h');
  }
}

/** A still game with every style, colours of each kind, a sprite and the cursor. */
export function sampler(options) {
  const game = new Game({ columns: 40, rows: 6, ...options });
  game.addScreen('sampler', Sampler);
  game.switchScreen('sampler');
  return game;
}
