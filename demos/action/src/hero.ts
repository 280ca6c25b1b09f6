import { moveBox } from 'pixterm/map';
import type { IsSolid } from './things.ts';

// In tiles and seconds. Change these while the game runs: the next frame uses them.
const RUN_SPEED = 8.5;
const ACCELERATION = 70;
const GRAVITY = 52;
const JUMP_HEIGHT = 3.5;
const FASTEST_FALL = 22;
/** A jump still works this long after running off a ledge. */
const COYOTE_TIME = 0.1;
/** A jump that is pressed this long before landing is remembered. */
const JUMP_BUFFER = 0.12;

export class Hero {
  width = 0.625;
  height = 0.875;
  speedX = 0;
  speedY = 0;
  facing = 1;
  sinceGround = Infinity;
  sincePress = Infinity;
  /** Whether letting go of the button ends this rise early. */
  canCut = false;
  diedAt: number | undefined;

  constructor(
    public x: number,
    public y: number,
  ) {}

  launch(height = JUMP_HEIGHT, canCut = true): void {
    this.speedY = -Math.sqrt(2 * GRAVITY * height);
    this.canCut = canCut;
    this.sinceGround = this.sincePress = Infinity;
  }

  update(dt: number, direction: number, isJumpHeld: boolean, isSolid: IsSolid): 'jump' | 'land' | undefined {
    const change = direction * RUN_SPEED - this.speedX;
    this.speedX += Math.sign(change) * Math.min(Math.abs(change), ACCELERATION * dt);
    this.facing = direction || this.facing;
    const hasJumped = this.sincePress <= JUMP_BUFFER && this.sinceGround <= COYOTE_TIME;
    if (hasJumped) this.launch();
    // Falling faster than rising feels less floaty.
    const weight = this.speedY > 0 ? 1.3 : this.canCut && !isJumpHeld ? 3.5 : 1;
    this.speedY = Math.min(FASTEST_FALL, this.speedY + GRAVITY * weight * dt);

    const hit = moveBox(this, this.speedX * dt, this.speedY * dt, isSolid);
    const hasLanded = hit.bottom && this.speedY > 10;
    if (hit.left || hit.right) this.speedX = 0;
    if (hit.top || hit.bottom) this.speedY = 0;
    this.sinceGround = hit.bottom ? 0 : this.sinceGround + dt;
    this.sincePress += dt;
    return hasJumped ? 'jump' : hasLanded ? 'land' : undefined;
  }
}
