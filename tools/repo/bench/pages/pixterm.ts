import { Game, rgb, Screen } from 'pixterm';
import { renderer, Workload } from './workload.ts';

const work = new Workload();
const colors = work.colors.map((color) => rgb(...color));

// As the manual advises: the whole screen is drawn in every frame, whatever has changed.
class BenchScreen extends Screen {
  override update(): void {
    work.advance();
  }

  override render(): void {
    const style = { fg: 0, bg: 0 };
    for (let y = 0, cell = 0; y < work.rows; y++) {
      for (let x = 0; x < work.columns; x++, cell++) {
        style.fg = colors[work.fgOf(cell)];
        style.bg = colors[work.bgOf(cell)];
        this.cli.put(x, y, String.fromCharCode(work.codeOf(cell)), style);
      }
    }
    work.markDrawn();
  }
}

const game = new Game({ columns: work.columns, rows: work.rows, fontSize: 16, renderer });
game.switchScreen(BenchScreen);
await game.run();
