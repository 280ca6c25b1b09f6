import { moveBox, type Point, type Rect, type Side } from 'pixterm/map';

const WALK_SPEED = 2;
const CRUMBLE_TIME = 0.45;

/** Each kind's hit box (x, y, width and height in its tile), its animation, and what touching it does. */
export const KINDS: Record<string, { box: number[]; frames: string[]; is?: 'loot' | 'foe' | 'harm' }> = {
  '@': { box: [0, 0, 0, 0], frames: [' '] },
  $: { box: [0, 0, 1, 1], frames: ['coin1', 'coin2', 'coin3', 'coin2'], is: 'loot' },
  D: { box: [0, -1, 1, 2], frames: ['door'] },
  F: { box: [0, -4, 1, 5], frames: ['pole'] },
  '%': { box: [0, -0.01, 1, 0.01], frames: ['crumble'] },
  '!': { box: [0, 0.5, 1, 0.5], frames: ['spring'] },
  '^': { box: [0.25, 0.6, 0.5, 0.4], frames: ['spikes'], is: 'harm' },
  s: { box: [0.1, 0.3, 0.8, 0.7], frames: ['slime1', 'slime1', 'slime2', 'slime2'], is: 'foe' },
  h: { box: [0.2, 0.4, 0.6, 0.6], frames: ['hog1', 'hog2'], is: 'harm' },
  b: { box: [0.1, 0.2, 0.8, 0.6], frames: ['bat1', 'bat2'], is: 'foe' },
};

export type IsSolid = (x: number, y: number, side: Side) => boolean;

/** Whatever the hero can touch. Its `kind` is its character in the level. */
export class Thing {
  readonly id: string;
  readonly box: Rect;
  facing = -1;
  touchedAt: number | undefined;

  constructor(
    readonly kind: string,
    readonly home: Point,
  ) {
    const [x, y, width, height] = KINDS[kind].box;
    this.box = { x: home.x + x, y: home.y + y, width, height };
    this.id = `${kind}${home.x},${home.y}`;
  }

  isGone(time: number): boolean {
    if (!this.touchedAt) return false;
    return this.kind === '%' ? time > this.touchedAt + CRUMBLE_TIME : KINDS[this.kind].is !== undefined;
  }

  update(dt: number, time: number, isSolid: IsSolid): void {
    const { kind, box } = this;
    if (kind === 'b') box.y = this.home.y + 2 * Math.sin(2 * time + this.home.x);
    if (kind === 's' || kind === 'h') {
      const hit = moveBox(box, this.facing * WALK_SPEED * dt, 10 * dt, isSolid);
      const toe = Math.floor(box.x + (this.facing > 0 ? box.width : 0));
      const isAtLedge = hit.bottom && !isSolid(toe, Math.round(box.y + box.height), 'bottom');
      if (hit.left || hit.right || isAtLedge) this.facing *= -1;
    }
    // Springs and crumbled blocks work again after a while.
    const rest = kind === '!' ? 0.1 : kind === '%' ? 2.5 : Infinity;
    if (this.touchedAt && time > this.touchedAt + rest) this.touchedAt = undefined;
  }
}
