import type { Draft } from './draft.ts';
import { importsOf, lostExport, originsOf } from './links.ts';
import type { Outline } from './outline.ts';

/** Adds what has become of a module's names and imports. Live objects and old closures keep the old ones. */
export function planImports(draft: Draft, id: string, before: Outline, now: Outline): void {
  const { modules } = draft;
  const name = modules.name(id);
  const gone = [...before.declared].find((each) => !now.declared.has(each)) ?? lostExport(before, now);
  if (gone) draft.catchUp(`${gone} was renamed, moved or taken out of ${name}`);

  const hasMoved = (local: string): boolean => {
    const [old, fresh] = [originsOf(modules.running, id, local), originsOf(modules.outline, id, local)];
    const isRenamed =
      now.imports.has(local) && now.imports.get(local)?.name !== before.imports.get(local)?.name;
    return isRenamed || (fresh.length > 0 && String(old) !== String(fresh));
  };
  const moved = [...before.imports.keys()].find(hasMoved);
  if (moved) draft.catchUp(`${name} takes ${moved} from somewhere else`);

  for (const [source, file = source] of now.sources) {
    if (before.sources.get(source) === file || /^pixterm($|\/)/.test(source)) continue;
    const reason = `${name} imports ${source} for the first time`;
    if (modules.outline(file)) draft.catchUp(reason, { has: 'not finished', names: [modules.name(file)] });
    else draft.catchUp(reason);
  }

  // An import that names nothing is there for what it does.
  const named = new Set([...before.imports.values()].map(({ source }) => source));
  const dropped = [...before.sources.keys()].find((source) => !named.has(source) && !now.sources.has(source));
  if (dropped) draft.catchUp(`${name} no longer imports ${dropped}`);
}

/** An import of a module that is awaiting `game.run()` would wait for as long. */
export function planAwaits(draft: Draft): void {
  const { modules } = draft;
  for (const id of draft.plan.stale) {
    for (const source of [...importsOf(modules, id)].filter((each) => modules.outline(each)?.awaits)) {
      const reason = `${modules.name(id)} imports ${modules.name(source)}, which is still running`;
      draft.catchUp(reason, { has: 'not finished', names: [modules.name(source)] });
    }
  }
}
