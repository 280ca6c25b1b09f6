import type { Random } from 'pixterm';

/** A square of the field. */
export interface Square {
  x: number;
  y: number;
}

export const FIELD_WIDTH = 38;
export const FIELD_HEIGHT = 19;

export const DIRECTIONS: Record<string, Square> = {
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
};

const isSame = (a: Square, b: Square): boolean => a.x === b.x && a.y === b.y;

/** The rules, which know nothing of keys or of drawing. */
export class Snake {
  /** The head comes first. */
  body: Square[] = [8, 7, 6, 5].map((x) => ({ x, y: 9 }));
  food: Square = { x: 20, y: 9 };
  /** The way it is going, then the turns still to make, so that two quick keys both count. */
  headings: Square[] = [DIRECTIONS.right];

  turn(direction: Square): void {
    const last = this.headings[this.headings.length - 1];
    const isSideways = direction.x * last.x + direction.y * last.y === 0;
    if (isSideways && this.headings.length < 3) this.headings.push(direction);
  }

  /** Moves one square, and says what came of it. */
  step(random: Random): 'moved' | 'ate' | 'crashed' {
    if (this.headings.length > 1) this.headings.shift();
    const head = { x: this.body[0].x + this.headings[0].x, y: this.body[0].y + this.headings[0].y };
    const isOutside = head.x < 0 || head.x >= FIELD_WIDTH || head.y < 0 || head.y >= FIELD_HEIGHT;
    // The tail's square is safe, because the tail is about to leave it.
    if (isOutside || this.body.slice(0, -1).some((part) => isSame(part, head))) return 'crashed';

    this.body.unshift(head);
    if (!isSame(head, this.food)) {
      this.body.pop();
      return 'moved';
    }
    const free = this.freeSquares();
    if (free.length > 0) this.food = random.pick(free);
    return 'ate';
  }

  freeSquares(): Square[] {
    const all = Array.from({ length: FIELD_WIDTH * FIELD_HEIGHT }, (_, index) => ({
      x: index % FIELD_WIDTH,
      y: Math.floor(index / FIELD_WIDTH),
    }));
    return all.filter((square) => !this.body.some((part) => isSame(part, square)));
  }
}
