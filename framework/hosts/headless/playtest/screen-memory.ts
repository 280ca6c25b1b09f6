import type { Random } from '../../../game/random.ts';
import { US_LAYOUT } from '../../../input/us-layout.ts';
import type { Step } from './steps.ts';
import type { View } from './view.ts';

const ALL_KEYS = [
  ...[...US_LAYOUT].flatMap(([code, characters]) => (code === 'Space' ? [code] : [...characters])),
  ...'ArrowUp ArrowDown ArrowLeft ArrowRight Enter Escape Tab Shift+Tab Backspace Delete Insert'.split(' '),
  ...'Home End PageUp PageDown Shift Control Numpad5 F1 F2 F3 F4 F5 Ctrl+s Ctrl+z PadStart'.split(' '),
];
/** After so many different characters have appeared when they were pressed, a screen is taken to read text. */
const ECHOES = 4;

const nameOf = (step: Step): string =>
  step.kind === 'hold' ? nameOf({ kind: 'press', key: step.keys[0] }) : JSON.stringify(step);

/** What the runs so far have found out about one screen. */
export class ScreenMemory {
  /** How many steps have been taken on it. */
  steps = 0;
  /** The steps that have changed what it shows, by name. */
  readonly effective = new Map<string, Step>();
  /** The last step that led to each other screen. */
  readonly exits = new Map<string, Step>();
  private readonly quits = new Set<string>();
  private readonly echoed = new Set<string>();
  private untried: string[] = [];

  /** Whether it shows what is typed, even if it has no caret. */
  get takesText(): boolean {
    return this.echoed.size >= ECHOES;
  }

  /** Goes through the whole keyboard, in random order, before it gives any key again. */
  nextKey(random: Random): string {
    if (this.untried.length === 0) this.untried = random.shuffle(ALL_KEYS);
    return this.untried.pop() as string;
  }

  /** Whether a step has been seen to end the game. */
  isQuit(step: Step): boolean {
    return this.quits.has(nameOf(step));
  }

  /** Notes what a step did. There is no view after one that ended the game. */
  learn(step: Step, before: View, after: View | undefined): void {
    this.steps++;
    if (!after) this.quits.add(nameOf(step));
    else if (after.screen !== before.screen) this.exits.set(after.screen, step);
    else if (after.text !== before.text && step.kind === 'press') {
      const count = ({ text }: View): number => text.toLowerCase().split(step.key).length;
      this.effective.set(nameOf(step), step);
      if (/^[a-z]$/.test(step.key) && count(after) === count(before) + 1 && !before.hasCaret)
        this.echoed.add(step.key);
    } else if (after.text === before.text) {
      this.effective.delete(nameOf(step));
      if (step.kind === 'press') this.echoed.delete(step.key);
    }
  }
}
