import type { Point } from '../../../grid/point.ts';
import { splitCharacters } from '../../../grid/width.ts';
import type { GameEvent } from '../../../input/events.ts';
import { quote } from '../../../platform/errors.ts';
import { pasteEvent } from '../../keyboard.ts';
import { HeldKeys } from '../held-keys.ts';

/** One thing that a player does. It takes a frame or more. */
export type Step =
  | { kind: 'press'; key: string }
  | { kind: 'hold'; keys: string[]; frames: number }
  | { kind: 'type' | 'paste'; text: string }
  | { kind: 'click'; at: Point; button: number }
  | { kind: 'move'; at: Point }
  | { kind: 'drag'; at: Point; to: Point }
  | { kind: 'wheel'; at: Point; rows: number }
  | { kind: 'resize'; columns: number; rows: number }
  | { kind: 'blur' }
  | { kind: 'wait'; frames: number };

/** A held key repeats after this many frames, and then in every other one, much as a keyboard's does. */
const REPEAT_DELAY = 20;

const pointer = (type: 'pointerdown' | 'pointerup' | 'pointermove', at: Point, button = 0): GameEvent => ({
  type,
  ...at,
  button,
});

/** Turns steps into the events of each frame. */
export class Hands {
  private readonly keys = new HeldKeys();
  /** A key comes up at the start of the next frame, so that a game which polls `isDown` sees it. */
  private releases: GameEvent[] = [];

  *framesOf(step: Step): Generator<GameEvent[]> {
    if (step.kind === 'type') {
      for (const char of splitCharacters(step.text))
        yield* this.framesOf({ kind: 'press', key: char === '\n' ? 'Enter' : char });
      return;
    }
    const [first, ...rest] = this.eventsOf(step);
    yield [...this.releases, ...first];
    yield* rest;
    const held = step.kind === 'press' ? [step.key] : step.kind === 'hold' ? step.keys : [];
    this.releases = held.map((key) => this.keys.up(key));
  }

  private eventsOf(step: Step): GameEvent[][] {
    switch (step.kind) {
      case 'press':
        return [this.keys.down(step.key)];
      case 'hold':
        return Array.from({ length: step.frames }, (_, frame) => {
          const repeating = frame >= REPEAT_DELAY && frame % 2 === 0 ? step.keys.slice(-1) : [];
          return (frame === 0 ? step.keys : repeating).flatMap((key) => this.keys.down(key));
        });
      case 'click':
        return [
          [pointer('pointermove', step.at), pointer('pointerdown', step.at, step.button)],
          [pointer('pointerup', step.at, step.button)],
        ];
      case 'move':
        return [[pointer('pointermove', step.at)]];
      case 'drag':
        return [
          [pointer('pointermove', step.at), pointer('pointerdown', step.at)],
          [pointer('pointermove', step.to)],
          [pointer('pointerup', step.to)],
        ];
      case 'wheel':
        return [[pointer('pointermove', step.at), { type: 'wheel', ...step.at, deltaY: step.rows }]];
      case 'resize':
        return [[{ type: 'resize', columns: step.columns, rows: step.rows }]];
      case 'blur':
        return [[{ type: 'blur' }], [{ type: 'focus' }]];
      case 'wait':
        return Array.from({ length: step.frames }, () => []);
      default:
        return [[pasteEvent(step.text)]];
    }
  }
}

/** The events of each frame of some steps. */
export function framesOf(steps: readonly Step[]): GameEvent[][] {
  const hands = new Hands();
  return steps.flatMap((step) => [...hands.framesOf(step)]);
}

/** A number with its noun, such as `1 frame` or `2,000 frames`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A step in the words of a report. */
export function describeStep(step: Step): string {
  const cell = ({ x, y }: Point): string => `(${x}, ${y})`;
  switch (step.kind) {
    case 'press':
      return `press ${step.key}`;
    case 'hold':
      return `hold ${step.keys.join(' and ')} for ${counted(step.frames, 'frame')}`;
    case 'click':
      return `${['', 'middle-', 'right-'][step.button]}click ${cell(step.at)}`;
    case 'move':
      return `point at ${cell(step.at)}`;
    case 'drag':
      return `drag from ${cell(step.at)} to ${cell(step.to)}`;
    case 'wheel':
      return `scroll ${step.rows < 0 ? 'up' : 'down'} ${counted(Math.abs(step.rows), 'row')} at ${cell(step.at)}`;
    case 'resize':
      return `resize to ${step.columns} × ${step.rows}`;
    case 'blur':
      return 'leave the window and come back';
    case 'wait':
      return `wait ${counted(step.frames, 'frame')}`;
    case 'paste':
      return `paste ${quote(step.text)}`;
    default:
      return `type ${quote(step.text.replace(/\n$/, ''))}${step.text.endsWith('\n') ? ' and Enter' : ''}`;
  }
}
