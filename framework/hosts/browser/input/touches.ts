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
  swipe(button: string): void;
  /** A finger that did not swipe has lifted. */
  lifted(): void;
}

/** Until a finger lifts, rests or moves, nobody knows whether it taps, drags or swipes. */
interface Finger {
  start: PointerEvent;
  since?: number;
  hasSwiped?: boolean;
}

/** Tells each finger's taps, swipes and drags apart. One at a time can drag; the others still tap and swipe. */
export class Touches {
  private readonly fingers = new Map<number, Finger>();
  private dragging: Finger | undefined;

  constructor(private readonly target: TouchTarget) {}

  poll(now: number): void {
    for (const finger of this.fingers.values()) {
      finger.since ??= now;
      if (this.dragging || finger.hasSwiped || now - finger.since < HOLD_MILLISECONDS) continue;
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
    if (event.type === 'pointercancel') {
      if (drags) target.cancel();
      return;
    }
    if (drags) target.point(event, !isLifted);
    else if (!finger.hasSwiped && !target.dragsAt(finger.start)) this.trySwipe(finger, event);
    if (!isLifted || finger.hasSwiped) return;
    if (this.dragging) target.tapBeside(finger.start);
    else if (!drags) for (const isDown of [true, false]) target.point(finger.start, isDown);
    target.lifted();
  }

  private trySwipe(finger: Finger, { clientX, clientY }: PointerEvent): void {
    const across = clientX - finger.start.clientX;
    const down = clientY - finger.start.clientY;
    if (Math.hypot(across, down) < SWIPE_PIXELS) return;
    finger.hasSwiped = true;
    const isLevel = Math.abs(across) > Math.abs(down);
    this.target.swipe(`Swipe${isLevel ? (across < 0 ? 'Left' : 'Right') : down < 0 ? 'Up' : 'Down'}`);
  }
}
