import { platform } from '#platform';
import type { Failure } from './guard.ts';
import { type Screen, scopeOf } from './screen.ts';

interface Named {
  readonly name: string;
}

/** A change of the stack, as far as advice needs to know it. */
export interface Request {
  kind: 'push' | 'pop' | 'repeated pop' | 'switch' | 'reset' | 'other';
  /** The screen whose code asked for it. */
  asker?: Named;
}

function mistakeIn(
  { kind, asker }: Request,
  later: readonly Request[],
  screens: readonly Named[],
): string | undefined {
  const top = screens.at(-1);
  if (kind === 'repeated pop' && screens.length === 1 && later.length === 0)
    return 'One hook called popScreen more than once, which emptied the stack and stopped the game. game.closeScreen(this) is safe to call twice.';
  if (!top || !asker || asker === top) return undefined;
  if (kind === 'switch' && screens.includes(asker))
    return `"${asker.name}" called switchScreen, which replaces "${top.name}" above it and leaves "${asker.name}" below. To replace the screen that asked, call game.replaceScreen(this, next).`;
  if (
    (kind === 'switch' || kind === 'reset') &&
    later.some((next) => next.kind === 'push' && next.asker === top)
  )
    return `"${asker.name}" changed screens twice in one hook. "${top.name}" is replaced at once, but the screen that it pushed still opens. game.replaceScreen(this, next) is safe to call twice.`;
  return undefined;
}

/** Warns once, during development, of each change that is allowed but unlikely to be what was meant. */
export class StackAdvice {
  private readonly said = new Set<string>();

  /** Looks at a change that is about to be applied to `screens`, with those that are queued after it. */
  review(request: Request, later: readonly Request[], screens: readonly Named[]): void {
    const mistake = platform.development && mistakeIn(request, later, screens);
    if (!mistake || this.said.has(mistake)) return;
    this.said.add(mistake);
    platform.warn(mistake);
  }
}

/** Says, during development, when an exception may be due to a screen that runs before it has loaded. */
export function adviseOn({ hook }: Failure, top: (Named & { screen: Screen }) | undefined): void {
  if (!platform.development || !top || !['update', 'render'].includes(hook)) return;
  if (!scopeOf(top.screen).isEntering) return;
  platform.warn(
    `"${top.name}" is running, although its onEntry has not finished, because a sleep or a dialog is waiting. If ${hook} needs something that onEntry loads, start that wait after the load.`,
  );
}
