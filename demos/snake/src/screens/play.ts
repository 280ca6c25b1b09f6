import { type GameEvent, Screen, type Style, styled, type View } from 'pixterm';
import { centered, inset } from 'pixterm/widgets';
import { highScore, recordScore } from '../high-score.ts';
import { DIRECTIONS, FIELD_HEIGHT, FIELD_WIDTH, Snake, type Square } from '../snake.ts';

// Change these while the game runs: the next frame uses them, and the snake stays where it is.
const POINTS = 10;
const STRIPES = ['green', 'green', 'cyan'];
const FIRST_PACE = 0.14;
const FASTEST_PACE = 0.06;

export class PlayScreen extends Screen {
  snake = new Snake();
  score = 0;
  wasUpright = false;

  override onEntry(): void {
    this.snake = new Snake();
    this.score = 0;
    this.wasUpright = this.isUpright;
    // Timers run on game time: they wait while this screen is paused, and end when it exits.
    this.after(0.6, () => this.step());
  }

  override onResume(): void {
    this.wasUpright = this.isUpright;
  }

  override handleEvent(event: GameEvent): void {
    // An action stands for the arrows, WASD, a gamepad and a swipe alike.
    const action = event.type === 'action' ? event.action : '';
    if (action in DIRECTIONS) this.snake.turn(this.orient(DIRECTIONS[action]));
    // Turning the phone pauses too, so that the player has time to find the snake again.
    const hasTurned = this.isUpright !== this.wasUpright;
    const isTap = event.type === 'pointerup' && this.game.input.device === 'touch';
    if (action === 'pause' || action === 'cancel' || isTap || hasTurned) this.game.pushScreen('pause');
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

  /** On an upright phone the field stands on end, so x and y change places. */
  get isUpright(): boolean {
    const { width, height } = this.game;
    return width < FIELD_WIDTH * 2 + 2 && width < height * 2;
  }

  /** Turns a square or a direction of the field into one of the screen, or back. */
  orient({ x, y }: Square): Square {
    return this.isUpright ? { x: y, y: x } : { x, y };
  }

  // The grid is blank at the start of each render, and only the cells that changed are painted.
  override render(): void {
    const { cli, game } = this;
    // A cell is twice as tall as it is wide, so each square takes two.
    const size = this.orient({ x: FIELD_WIDTH, y: FIELD_HEIGHT });
    const box = centered(inset(cli, 0, 1), size.x * 2 + 2, size.y + 2);
    const best = `Best ${highScore(game)}`;
    const help =
      game.input.device === 'touch' ? 'Swipe to turn · Tap to pause' : 'Arrows or WASD turn · P pauses';
    cli.write(`Score ${styled(this.score, { fg: 'yellow', bold: true })}`, box.x + 1, box.y - 1);
    cli.print(best, box.x + box.width - 1 - best.length, box.y - 1);
    cli.print(help, box.x + 1, box.y + box.height, { dim: true });
    cli.box(box.x, box.y, box.width, box.height, { border: 'rounded', fg: 'blue' });

    // A view has its own coordinates, and clips what is drawn on it.
    const inside = cli.view(inset(box, 1));
    const head = this.orient(this.snake.body[0]);
    const left = scroll(head.x * 2, inside.columns, size.x * 2);
    const top = scroll(head.y, inside.rows, size.y);
    this.drawField(inside.view(-left, -top, size.x * 2, size.y));
  }

  drawField(field: View): void {
    const { body, food } = this.snake;
    const draw = (text: string, square: Square, style: Style): void => {
      const { x, y } = this.orient(square);
      field.print(text, x * 2, y, style);
    };
    for (let y = 0; y < FIELD_HEIGHT; y += 3) {
      for (let x = 0; x < FIELD_WIDTH; x += 3) draw('·', { x, y }, { fg: 'blue', dim: true });
    }
    draw('██', food, { fg: 'red' });
    body.forEach((part, index) => {
      draw('██', part, { fg: STRIPES[index % STRIPES.length] });
    });
    draw('••', body[0], { fg: 'green', inverse: true });
  }
}

/** How many cells to scroll to follow the head, in a window that is too small for the whole field. */
function scroll(head: number, shown: number, whole: number): number {
  return Math.max(0, Math.min(whole - shown, head - Math.floor(shown / 2)));
}
