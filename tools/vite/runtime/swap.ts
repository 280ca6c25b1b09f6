import type { PluginContext } from '../../../framework/game/plugin.ts';
import { messageOf } from '../../../framework/platform/errors.ts';
import type { CodeChange } from '../protocol.ts';
import { lineageOf } from './classes.ts';
import { modules, renewed } from './modules.ts';

/** Gives a game's screens, on the stack or waiting for their next visit, the fields that were added or edited. */
export function renewFields({ stack }: PluginContext): string | undefined {
  const screens = new Set([
    ...stack.registry.instances.values(),
    ...stack.entries.map(({ screen }) => screen),
  ]);
  for (const screen of screens) {
    const declared = lineageOf(screen.constructor)
      .toReversed()
      .flatMap((family) => family.shape.fields);
    // In their order of running, but a subclass's field stands for its parent's of the same name.
    for (const field of new Map(declared.map((each) => [each.name, each])).values()) {
      if (renewed.has(field.id) && !field.renew(screen))
        return `the field ${field.name} of ${screen.constructor.name} is in use`;
    }
  }
  return undefined;
}

/** Runs a change's modules again, in place. Gives the reason if that turns out not to be enough. */
export async function swap(
  change: CodeChange,
  games: Iterable<PluginContext>,
  load: (url: string) => Promise<unknown>,
): Promise<string | undefined> {
  const stale = change.stale.filter(({ name }) => modules.has(name));
  // A later version is no harm: saves can overtake their news, which then follows.
  const missed = stale.find(({ name, from }) => (modules.get(name)?.current.manifest.version ?? 0) < from);
  if (missed) return `an earlier edit of ${missed.name} did not reach the game`;
  for (const name of change.renewed) renewed.add(name);
  try {
    // One at a time, since a module runner tells a cycle from a wait only that way.
    for (const { url } of stale) await load(url);
    return [...games].map(renewFields).find(Boolean);
  } catch (error) {
    // In an import cycle the order may be to blame, which only a fresh load can tell.
    return `${change.file} could not run again by itself (${messageOf(error)})`;
  } finally {
    renewed.clear();
  }
}
