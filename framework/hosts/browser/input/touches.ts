const SWIPE_PIXELS = 24;
/** A finger that rests this long has pressed, and drags from then on. */
const HOLD_MILLISECONDS = 400;

/** What fingers can do to a game. */
export interface TouchTarget {
  /** Whether a finger that lands here drags at once. */
  dragsAt(point: PointerEvent): boolean;
  /** Moves the pointer, and presses or releases it. */
  point(point: PointerEvent, isDown: boolean): void;
  /** Releases the pointer where it is. */
  cancel(): void;
  /** Clicks without moving the pointer, which another finger holds. */
  tapBeside(point: PointerEvent): void;
  /** Whether a swipe lasts until its finger lifts. */
  holdsSwipes(): boolean;
  swipe(button: string, isDown: boolean): void;
  /** A finger that did not swipe has lifted. */
  lifted(): void;
}

/** Until a finger lifts, rests or moves, nobody knows whether it taps, drags or swipes. */
interface Finger {
  start: PointerEvent;
  since?: number;
  /** Set once it has swiped: the directions that it holds. */
  swipes?: string[];
}

/** The directions from where a finger landed, the main one first. Near a diagonal there are two. */
function directionsOf(start: PointerEvent, { clientX, clientY }: PointerEvent): string[] {
  const [x, y] = [clientX - start.clientX, clientY - start.clientY];
  if (Math.hypot(x, y) < SWIPE_PIXELS) return [];
  const names = [x < 0 ? 'SwipeLeft' : 'SwipeRight', y < 0 ? 'SwipeUp' : 'SwipeDown'];
  const slope = Math.abs(y / x);
  return (slope < 1 ? names : names.reverse()).slice(0, Math.min(slope, 1 / slope) > 0.6 ? 2 : 1);
}

/** Tells each finger's taps, swipes and drags apart. One at a time can drag; the others still tap and swipe. */
export class Touches {
  private readonly fingers = new Map<number, Finger>();
  private dragging: Finger | undefined;

  constructor(private readonly target: TouchTarget) {}

  poll(now: number): void {
    for (const finger of this.fingers.values()) {
      finger.since ??= now;
      if (this.dragging || finger.swipes || now - finger.since < HOLD_MILLISECONDS) continue;
      this.dragging = finger;
      this.target.point(finger.start, true);
    }
  }

  handle(event: PointerEvent): void {
    const { fingers, target } = this;
    if (event.type === 'pointerdown') {
      fingers.set(event.pointerId, { start: event });
      if (target.dragsAt(event)) this.dragging ??= fingers.get(event.pointerId);
    }
    const finger = fingers.get(event.pointerId);
    if (!finger) return;
    const drags = finger === this.dragging;
    const isLifted = event.type === 'pointerup' || event.type === 'pointercancel';
    if (isLifted) fingers.delete(event.pointerId);
    if (isLifted && drags) this.dragging = undefined;
    const isCancelled = event.type === 'pointercancel';
    if (drags && isCancelled) target.cancel();
    else if (drags) target.point(event, !isLifted);
    else if (!isCancelled && !target.dragsAt(finger.start)) this.swipe(finger, event);
    if (isLifted && finger.swipes) this.hold(finger, []);
    if (!isLifted || isCancelled || finger.swipes) return;
    if (this.dragging) target.tapBeside(finger.start);
    else if (!drags) for (const isDown of [true, false]) target.point(finger.start, isDown);
    target.lifted();
  }

  private swipe(finger: Finger, point: PointerEvent): void {
    const directions = directionsOf(finger.start, point);
    if (!finger.swipes && directions.length === 0) return;
    if (this.target.holdsSwipes()) this.hold(finger, directions);
    else if (!finger.swipes) for (const held of [[directions[0]], []]) this.hold(finger, held);
  }

  private hold(finger: Finger, swipes: string[]): void {
    const before = finger.swipes ?? [];
    finger.swipes = swipes;
    for (const name of before) if (!swipes.includes(name)) this.target.swipe(name, false);
    for (const name of swipes) if (!before.includes(name)) this.target.swipe(name, true);
  }
}
