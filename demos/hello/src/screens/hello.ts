import { type GameEvent, Screen, styled } from 'pixterm';

const GREETING = 'Hello, pixterm!';
const COLORS = ['red', 'yellow', 'green', 'cyan', 'blue', 'magenta'];

export class HelloScreen extends Screen {
  // State lives in fields, and survives every edit of this file while the game runs.
  x = 29;
  y = 12;

  override handleEvent(event: GameEvent): void {
    // An action stands for the arrows, WASD, a gamepad and a swipe alike.
    if (event.type !== 'action') return;
    if (event.action === 'left') this.x = Math.max(1, this.x - 1);
    if (event.action === 'right') this.x = Math.min(this.game.width - 2, this.x + 1);
    if (event.action === 'up') this.y = Math.max(1, this.y - 1);
    if (event.action === 'down') this.y = Math.min(this.game.height - 2, this.y + 1);
  }

  // The grid is blank at the start of each render, and only the cells that changed are painted.
  override render(): void {
    const { cli, game } = this;
    cli.box(0, 0, game.width, game.height, { border: 'rounded', title: 'pixterm', fg: 'blue' });
    [...GREETING].forEach((letter, index) => {
      const fg = COLORS[(index + Math.floor(game.time * 4)) % COLORS.length];
      cli.put(15 + index * 2, 6, letter, { fg });
    });
    cli.write(`Walk with the ${styled('arrow keys', { fg: 'yellow' })}.`, 17, 8);
    cli.print('Edit src/screens/hello.ts while this runs.', 9, 17, { dim: true });
    cli.put(this.x, this.y, '@', { fg: 'green' });
  }
}
