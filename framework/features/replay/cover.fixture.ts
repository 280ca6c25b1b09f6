import { Game, Screen } from 'pixterm';
import { Layer } from 'pixterm/map';
import { Dialog } from 'pixterm/widgets';

class Note extends Dialog {
  render() {
    this.drawFrame(4, 1);
    this.game.sprites.put(1, 1, 'n', { depth: -1 });
  }
}

class Field extends Screen {
  map = new Layer({ columns: 9, rows: 9 });
  clicked;

  handleEvent(event) {
    if (event.type === 'pointerdown') this.clicked = this.map.tileAt(event) ?? { x: -1, y: -1 };
    if (event.type === 'keydown') this.game.pushScreen(Note);
  }

  render() {
    if (this.game.input.device === 'touch') this.map.draw(this.cli, { x: 0, y: 1, width: 20, height: 8 });
    if (this.clicked) this.cli.print(`${this.clicked.x},${this.clicked.y}`, 0, 0);
    this.game.sprites.put(1, 1, 'a');
    this.game.sprites.put(4.5, 4, 'b');
  }
}

/** A game whose frames show how version 5 differs from version 4. It draws its layer only on a touch screen. */
export function createGame() {
  const game = new Game({ id: 'cover', columns: 20, rows: 9 });
  game.switchScreen(Field);
  return game;
}
