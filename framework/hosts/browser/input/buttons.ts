import type { Controls } from '../../../input/controls.ts';
import type { GameEvent } from '../../../input/events.ts';
import { Gamepads } from './gamepads.ts';

const REPEAT_DELAY = 350;
const REPEAT_INTERVAL = 90;

/** The buttons of every gamepad and of the on-screen pad, as one. Directions repeat while they are held. */
export class Buttons {
  private readonly gamepads = new Gamepads();
  /** What fingers hold on the on-screen pad. */
  private touched: readonly string[] = [];
  private fromGamepads: string[] = [];
  /** When each held button next repeats. */
  private readonly held = new Map<string, number>();
  private now = 0;

  constructor(
    private readonly send: (event: GameEvent) => void,
    private readonly controls: Controls,
  ) {}

  poll(now: number, pads: readonly Gamepad[]): void {
    const { down, axes } = this.gamepads.read(pads);
    if (down.some((button) => !this.fromGamepads.includes(button))) this.controls.device = 'gamepad';
    this.controls.axes = axes;
    this.fromGamepads = down;
    this.now = now;
    this.update();
  }

  /** Sets what the on-screen pad holds, at once, since a tap can be shorter than a frame. */
  touch(buttons: readonly string[]): void {
    this.touched = buttons;
    this.update();
  }

  private update(): void {
    const { held, now } = this;
    const down = [...this.fromGamepads, ...this.touched];
    for (const button of held.keys()) {
      if (down.includes(button)) continue;
      held.delete(button);
      this.send({ type: 'buttonup', button, repeat: false });
    }
    for (const button of down) {
      const due = held.get(button);
      const repeat = due !== undefined;
      if (repeat && (now < due || !/(Up|Down|Left|Right)$/.test(button))) continue;
      held.set(button, now + (repeat ? REPEAT_INTERVAL : REPEAT_DELAY));
      this.send({ type: 'buttondown', button, repeat });
    }
  }
}
