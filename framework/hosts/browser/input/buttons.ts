import type { GameEvent } from '../../../input/events.ts';

/** The buttons of a gamepad, in the order of the standard mapping. */
const BUTTONS = 'A B X Y LB RB LT RT Select Start LS RS Up Down Left Right'.split(' ');
// A stick lets go nearer the middle than it takes hold, so one that rests at the edge does not chatter.
const STICK_PRESS = 0.5;
const STICK_RELEASE = 0.35;
const REPEAT_DELAY = 350;
const REPEAT_INTERVAL = 90;

function connectedGamepads(): (Gamepad | null)[] {
  try {
    return [...navigator.getGamepads()];
  } catch {
    // The API is missing outside a secure context, and throws in a frame that is not allowed it.
    return [];
  }
}

/** The buttons of every gamepad and of the on-screen pad, as one. Directions repeat while they are held. */
export class Buttons {
  /** What fingers hold on the on-screen pad. */
  private touched: readonly string[] = [];
  private fromGamepads: string[] = [];
  /** When each held button next repeats. */
  private readonly held = new Map<string, number>();
  private now = 0;

  constructor(private readonly send: (event: GameEvent) => void) {}

  /** Reads the gamepads, unless the game has lost the focus. */
  poll(now: number, active: boolean): void {
    this.now = now;
    this.fromGamepads = [];
    for (const gamepad of active ? connectedGamepads() : []) if (gamepad) this.read(gamepad);
    this.update();
  }

  /** Sets what the on-screen pad holds, at once, since a tap can be shorter than a frame. */
  touch(buttons: readonly string[]): void {
    this.touched = buttons;
    this.update();
  }

  private read({ buttons, axes, mapping }: Gamepad): void {
    BUTTONS.forEach((name, index) => {
      if (buttons[index]?.pressed) this.fromGamepads.push(`Pad${name}`);
    });
    // On a pad that the browser does not know, the later axes may be triggers, which rest at -1.
    axes.slice(0, mapping === '' ? 2 : 4).forEach((value, axis) => {
      const direction = (axis % 2 ? ['Up', 'Down'] : ['Left', 'Right'])[value < 0 ? 0 : 1];
      const name = `${axis < 2 ? 'Left' : 'Right'}Stick${direction}`;
      if (Math.abs(value) > (this.held.has(name) ? STICK_RELEASE : STICK_PRESS)) this.fromGamepads.push(name);
    });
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
