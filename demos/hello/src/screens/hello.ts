import { type GameEvent, Screen, styled } from 'pixterm';

const GREETING = 'Hello, pixterm!';
const COLORS = ['red', 'yellow', 'green', 'cyan', 'blue', 'magenta'];

export class HelloScreen extends Screen {
  // State lives in fields, and survives every edit of this file while the game runs.
  // The grid follows the window, so places are counted from its middle.
  x = -1;
  y = 2;

  override handleEvent(event: GameEvent): void {
    // An action stands for the arrows, WASD, a gamepad and a swipe alike.
    const action = event.type === 'action' ? event.action : '';
    if (action === 'left') this.x--;
    if (action === 'right') this.x++;
    if (action === 'up') this.y--;
    if (action === 'down') this.y++;
    // This also runs for a resize event, as when a phone is turned.
    this.x = keepInside(this.x, this.game.width);
    this.y = keepInside(this.y, this.game.height);
  }

  // The grid is blank at the start of each render, and only the cells that changed are painted.
  override render(): void {
    const { cli, game } = this;
    const [x, y] = [game.width / 2, game.height / 2];
    cli.box(0, 0, game.width, game.height, { border: 'rounded', title: 'pixterm', fg: 'blue' });
    [...GREETING].forEach((letter, index) => {
      const fg = COLORS[(index + Math.floor(game.time * 4)) % COLORS.length];
      cli.put(x - GREETING.length + index * 2, y - 4, letter, { fg });
    });
    const controls = game.input.device === 'touch' ? 'a swipe' : 'the arrow keys';
    cli.write(`Walk with ${styled(controls, { fg: 'yellow' })}.`, x - 6 - controls.length / 2, y - 2);
    cli.print('Edit src/screens/hello.ts while this runs.', x - 21, game.height - 3, { dim: true });
    cli.put(x + this.x, y + this.y, '@', { fg: 'green' });
  }
}

/** Keeps a place within the border, along a side of so many cells. */
function keepInside(place: number, cells: number): number {
  const middle = Math.floor(cells / 2);
  return Math.max(1 - middle, Math.min(cells - 2 - middle, place));
}
