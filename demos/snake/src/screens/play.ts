import { type GameEvent, Screen, styled, type View } from 'pixterm';
import { highScore, recordScore } from '../high-score.ts';
import { DIRECTIONS, FIELD_HEIGHT, FIELD_WIDTH, Snake } from '../snake.ts';

// Change these while the game runs: the next frame uses them, and the snake stays where it is.
const POINTS = 10;
const STRIPES = ['green', 'green', 'cyan'];
const FIRST_PACE = 0.14;
const FASTEST_PACE = 0.06;

export class PlayScreen extends Screen {
  snake = new Snake();
  score = 0;

  override onEntry(): void {
    this.snake = new Snake();
    this.score = 0;
    // Timers run on game time: they wait while this screen is paused, and end when it exits.
    this.after(0.6, () => this.step());
  }

  override handleEvent(event: GameEvent): void {
    // An action stands for the arrows, WASD, a gamepad and a swipe alike.
    const action = event.type === 'action' ? event.action : '';
    if (action in DIRECTIONS) this.snake.turn(DIRECTIONS[action]);
    if (action === 'pause' || action === 'cancel' || event.type === 'pointerup')
      this.game.pushScreen('pause');
  }

  step(): void {
    const outcome = this.snake.step(this.game.random);
    if (outcome === 'crashed') {
      this.game.pushScreen('game-over', { score: this.score, isBest: recordScore(this.game, this.score) });
      return;
    }
    if (outcome === 'ate') this.score += POINTS;
    this.after(Math.max(FASTEST_PACE, FIRST_PACE - this.snake.body.length * 0.002), () => this.step());
  }

  // The grid is blank at the start of each render, and only the cells that changed are painted.
  override render(): void {
    const { cli, game } = this;
    cli.write(`Score ${styled(this.score, { fg: 'yellow', bold: true })}`, 2, 0);
    cli.print(`Best ${highScore(game)}`.padStart(20), game.width - 22, 0);
    cli.print('Arrows, WASD or swipes turn · P or a tap pauses', 2, game.height - 1, { dim: true });
    cli.box(1, 1, FIELD_WIDTH * 2 + 2, FIELD_HEIGHT + 2, { border: 'rounded', fg: 'blue' });
    // A view has its own coordinates, and clips what is drawn on it.
    this.drawField(cli.view(2, 2, FIELD_WIDTH * 2, FIELD_HEIGHT));
  }

  /** A cell is twice as tall as it is wide, so each square takes two. */
  drawField(field: View): void {
    const { body, food } = this.snake;
    for (let y = 1; y < FIELD_HEIGHT; y += 3) {
      for (let x = 1; x < FIELD_WIDTH; x += 3) field.put(x * 2, y, '·', { fg: 'blue', dim: true });
    }
    field.print('██', food.x * 2, food.y, { fg: 'red' });
    body.forEach((part, index) => {
      field.print('██', part.x * 2, part.y, { fg: STRIPES[index % STRIPES.length] });
    });
    field.print('••', body[0].x * 2, body[0].y, { fg: 'green', inverse: true });
  }
}
