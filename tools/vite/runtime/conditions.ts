import type { Condition, Doubt } from '../protocol.ts';
import { modules } from './modules.ts';
import { Unit, units } from './units.ts';

const NEVER_CALLED = new Unit();

function holdsFor(has: Condition['has'], name: string): boolean {
  const { draw, play, setup } = (units.get(name) ?? NEVER_CALLED).calls;
  const [file, variable] = name.split(/#(?!.*#)/);
  const module = modules.get(file);
  const value = (): unknown => module?.current.read(variable);
  const tests: Record<Condition['has'], () => boolean> = {
    'been called': () => draw + play + setup > 0,
    drawn: () => draw > 0,
    run: () => play + setup > 0,
    'run once': () => play + setup === 1,
    'run since': () => draw + play > 0,
    'set up': () => setup > 0,
    // What `render` has called only once is being kept, as by `this.cache ??= build()`.
    'set up once': () => play === 0 && (setup === 1 || (setup === 0 && draw === 1)),
    changed: () => module?.hasChanged(variable) ?? false,
    'an object': () => Object(value()) === value(),
    'not finished': () => !modules.get(name)?.versions[0].isFinished,
  };
  return tests[has]();
}

/** The doubts about a swap that the run so far bears out. */
export function confirmed(doubts: Doubt[]): Doubt[] {
  const holds = ({ has, names }: Condition): boolean => names.some((name) => holdsFor(has, name));
  return doubts.filter(({ when }) => when.every(holds));
}
