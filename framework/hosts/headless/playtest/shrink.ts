import { FRAMES_PER_START } from './run-log.ts';
import { framesOf, type Step } from './steps.ts';

/** Plays some steps. If the fault comes again, it gives those that were taken until then. */
export type Attempt = (steps: Step[]) => Promise<Step[] | undefined>;

/** The work that shrinking may take, in frames. It is counted rather than timed, so that its result repeats. */
const BUDGET = 120_000;
/** A detour such as opening a menu and closing it again can only go as a whole. */
const DETOUR_LENGTHS = [6, 4, 3, 2];

const lengthOf = (steps: Step[]): number => framesOf(steps).length;

function joinWaits(steps: Step[]): Step[] {
  const joined: Step[] = [];
  for (const step of steps) {
    const last = joined.at(-1);
    if (step.kind === 'wait' && last?.kind === 'wait')
      joined[joined.length - 1] = { kind: 'wait', frames: last.frames + step.frames };
    else joined.push(step);
  }
  return joined;
}

/** Steps that might do the same with less. */
function simpler(step: Step): Step[] {
  const fewer = (frames: number): number[] =>
    [...new Set([1, frames >> 1, frames - (frames >> 3), frames - 1])].filter(
      (less) => less > 0 && less < frames,
    );
  if (step.kind === 'wait') return fewer(step.frames).map((frames) => ({ ...step, frames }));
  if (step.kind === 'drag') return [{ kind: 'click', at: step.at, button: 0 }];
  if (step.kind === 'hold') {
    return [
      ...step.keys.map((key): Step => ({ kind: 'press', key })),
      ...(step.keys.length > 1 ? step.keys.map((key) => ({ ...step, keys: [key] })) : []),
      ...fewer(step.frames).map((frames) => ({ ...step, frames })),
    ];
  }
  if (step.kind !== 'type') return [];
  const words = step.text.trimEnd().split(' ');
  const keys = new Set(
    [...step.text].reverse().map((char) => ({ '\n': 'Enter', ' ': 'Space' })[char] ?? char),
  );
  const lines =
    words.length > 1 ? words.map((_, gone) => words.filter((_, at) => at !== gone).join(' ')) : [];
  return [
    ...[...keys].map((key): Step => ({ kind: 'press', key })),
    ...lines.map((line) => ({ ...step, text: `${line}\n` })),
  ];
}

/** Finds fewer and simpler steps that still lead to a fault. */
export class Shrinker {
  private budget = BUDGET;
  private readonly tried = new Set<string>();

  constructor(
    private steps: Step[],
    private readonly attempt: Attempt,
  ) {}

  async shrink(): Promise<Step[]> {
    const asWait = (steps: Step[]): Step[] => [{ kind: 'wait', frames: lengthOf(steps) }];
    // Many a fault needs only the last step or two, or only time.
    for (let count = 0; count < this.steps.length && count <= 3; count++)
      if (await this.tryOut(this.steps.slice(this.steps.length - count))) break;
    await this.tryOut(asWait(this.steps));
    for (let before: Step[] | undefined; before !== this.steps; ) {
      before = this.steps;
      for (let size = this.steps.length >> 1; size > 0; size >>= 1) {
        await this.sweep(size, size, () => []);
        // Random numbers and timers go by the frame, so a step may matter only for the time that it takes.
        await this.sweep(size, size, asWait);
      }
      for (const size of DETOUR_LENGTHS) await this.sweep(size, 1, () => []);
      for (let at = 0; at < this.steps.length; at++) while (await this.simplify(at));
    }
    return this.steps;
  }

  /** Tries to replace each stretch of steps. */
  private async sweep(size: number, stride: number, instead: (steps: Step[]) => Step[]): Promise<void> {
    for (let at = 0; at < this.steps.length && this.budget > 0; ) {
      const { steps } = this;
      const replacement = instead(steps.slice(at, at + size));
      const isKept = await this.tryOut([...steps.slice(0, at), ...replacement, ...steps.slice(at + size)]);
      if (!isKept) at += stride;
    }
  }

  private async simplify(at: number): Promise<boolean> {
    const { steps } = this;
    for (const step of at < steps.length ? simpler(steps[at]) : [])
      if (await this.tryOut(steps.with(at, step))) return true;
    return false;
  }

  private async tryOut(candidate: Step[]): Promise<boolean> {
    const steps = joinWaits(candidate);
    const name = JSON.stringify(steps);
    if (this.budget <= 0 || this.tried.has(name) || name === JSON.stringify(this.steps)) return false;
    this.tried.add(name);
    this.budget -= FRAMES_PER_START + lengthOf(steps);
    const taken = await this.attempt(steps);
    if (taken) this.steps = taken;
    return taken !== undefined;
  }
}
