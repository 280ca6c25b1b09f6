import { Random } from '../../../game/random.ts';
import type { Point } from '../../../grid/point.ts';
import { ScreenMemory } from './screen-memory.ts';
import type { Step } from './steps.ts';
import type { View } from './view.ts';
import { Vocabulary } from './vocabulary.ts';

/** How often each kind of move is made, before a run's own taste and the screen are taken into account. */
const WEIGHTS = {
  action: 24,
  hint: 14,
  anyKey: 20,
  effective: 12,
  exit: 3,
  hold: 2,
  type: 1,
  widget: 12,
  pointer: 8,
  wait: 2,
  window: 0.5,
};
type Move = keyof typeof WEIGHTS;

/** The weight of typing on a screen that reads text. */
const TYPING_WEIGHT = 120;
/** Each run multiplies each weight by one of these. Some faults show only when other input stays away. */
const TASTES = [0.05, 1, 1, 4];
const WINDOW_SIZES = [
  [20, 10],
  [40, 20],
  [40, 60],
  [80, 24],
  [120, 40],
  [200, 60],
];

/** Chooses what to do next. What it learns of a game lasts from run to run. */
export class Explorer {
  private readonly screens = new Map<string, ScreenMemory>();
  private readonly vocabulary = new Vocabulary();
  private random = new Random(0);
  private weights = WEIGHTS;
  private isResizable = false;
  private repeats: Step[] = [];

  /** Starts a run, which has a taste of its own. */
  begin(seed: string, isResizable: boolean): void {
    this.random = new Random(seed);
    this.isResizable = isResizable;
    this.repeats = [];
    this.weights = { ...WEIGHTS };
    for (const move of Object.keys(WEIGHTS) as Move[]) this.weights[move] *= this.random.pick(TASTES);
  }

  choose(view: View): Step {
    const { random } = this;
    const repeat = this.repeats.pop();
    if (repeat) return repeat;
    const memory = this.memoryOf(view.screen);
    for (;;) {
      const move = this.pickMove(view.hasCaret || memory.takesText);
      const step = this.make(move, view, memory);
      if (!step || (memory.isQuit(step) && random.chance(0.9))) continue;
      // Single presses in random directions would seldom reach a wall or the end of a list.
      if (step.kind === 'press' && move !== 'anyKey' && random.chance(0.08))
        this.repeats = Array(this.upTo(64)).fill(step);
      return step;
    }
  }

  /** Notes what a step did. There is no view after one that ended the game. */
  learn(step: Step, before: View, after: View | undefined): void {
    this.memoryOf(before.screen).learn(step, before, after);
    if (after?.screen !== before.screen) this.repeats = [];
    if (after && after.text !== before.text)
      this.vocabulary.read(after.text, step.kind === 'type' ? step.text : undefined);
  }

  private memoryOf(screen: string): ScreenMemory {
    if (!this.screens.has(screen)) this.screens.set(screen, new ScreenMemory());
    return this.screens.get(screen) as ScreenMemory;
  }

  /** A whole number from 1, where small ones are the most likely. */
  private upTo(most: number): number {
    return Math.round(most ** this.random.next());
  }

  private pickMove(isTyping: boolean): Move {
    const weights = Object.entries({ ...this.weights, ...(isTyping && { type: TYPING_WEIGHT }) });
    let roll = this.random.next() * weights.reduce((sum, [, weight]) => sum + weight, 0);
    for (const [move, weight] of weights) {
      roll -= weight;
      if (roll < 0) return move as Move;
    }
    return 'wait';
  }

  /** Gives nothing if the screen offers no such move. */
  private make(move: Move, view: View, memory: ScreenMemory): Step | undefined {
    const { random } = this;
    const any = <Item>(items: Item[]): Item | undefined =>
      items.length > 0 ? random.pick(items) : undefined;
    const press = (key: string | undefined): Step | undefined => (key ? { kind: 'press', key } : undefined);
    const actionKey = (): string | undefined => {
      const inputs = any(view.bindings()) ?? [];
      return random.chance(0.8) ? inputs[0] : any(inputs);
    };
    switch (move) {
      case 'action':
        return press(actionKey());
      case 'hint':
        return press(any(view.hintedKeys()));
      case 'anyKey':
        return press(memory.nextKey(random));
      case 'effective':
        return any([...memory.effective.values()]);
      case 'exit': {
        const visits = (screen: string): number => this.memoryOf(screen).steps;
        const rarer = [...memory.exits].filter(([screen]) => visits(screen) < memory.steps);
        return any(rarer)?.[1];
      }
      case 'hold': {
        const keys = Array.from({ length: random.pick([1, 1, 2]) }, () =>
          random.chance(0.5) ? actionKey() : any(view.hintedKeys()),
        ).filter((key) => key !== undefined);
        return keys.length > 0
          ? { kind: 'hold', keys: [...new Set(keys)], frames: 1 + this.upTo(150) }
          : undefined;
      }
      case 'type': {
        this.vocabulary.read(view.text);
        const line = this.vocabulary.line(random, view.screen, view.text);
        if (line && random.chance(0.03)) return { kind: 'paste', text: `${line} `.repeat(this.upTo(50)) };
        return line ? { kind: 'type', text: `${line}\n` } : press('Enter');
      }
      case 'widget': {
        const area = any(view.widgets());
        if (!area) return undefined;
        const { x, y, width, height } = area;
        return this.point(view, { x: random.int(x, x + width - 1), y: random.int(y, y + height - 1) });
      }
      case 'pointer':
        return this.point(view, (random.chance(0.5) && any(view.marks())) || this.anyCell(view));
      case 'wait':
        return { kind: 'wait', frames: this.upTo(180) };
      default: {
        const [columns, rows] = random.pick(WINDOW_SIZES);
        return this.isResizable && random.chance(0.7) ? { kind: 'resize', columns, rows } : { kind: 'blur' };
      }
    }
  }

  /** Edges get more than their share, since that is where an index runs out. */
  private anyCell({ game }: View): Point {
    const { random } = this;
    const along = (size: number): number =>
      random.chance(0.15) ? random.pick([0, size - 1]) : random.int(0, size - 1);
    return { x: along(game.width), y: along(game.height) };
  }

  private point(view: View, at: Point): Step {
    const { random } = this;
    const roll = random.next();
    if (roll < 0.7) return { kind: 'click', at, button: roll < 0.6 ? 0 : 2 };
    if (roll < 0.8) return { kind: 'move', at };
    if (roll < 0.9) return { kind: 'drag', at, to: this.anyCell(view) };
    return { kind: 'wheel', at, rows: random.pick([-1, 1]) * this.upTo(30) };
  }
}
