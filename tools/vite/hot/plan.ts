import type { Condition } from '../protocol.ts';
import { differenceOf } from './code.ts';
import { isEntryHook } from './doubts.ts';
import { Draft, type Plan } from './draft.ts';
import { type Modules, outgrownBarrels } from './links.ts';
import { constructorKey, isBound, type Outline, type Part } from './outline.ts';
import { planConstant } from './plan-constants.ts';
import { planAwaits, planImports } from './plan-imports.ts';

function planPart(draft: Draft, id: string, key: string, old: Outline, now: Outline): void {
  const [before, part] = [old.parts.get(key), now.parts.get(key)];
  const { kind, owner, isSealed, isField } = part ?? (before as Part);
  const label = draft.labelOf(id, key);
  // Old closures cannot see a name that their module has only now been given.
  const hasNewName = [...(before?.names ?? [])].some((name) => !isBound(old, name) && isBound(now, name));
  const difference = before && part && !hasNewName ? differenceOf(before, part) : 'logic';
  if (!difference) return;
  const hasObjects: Condition = { has: 'been called', names: [draft.nameOf(id, constructorKey(owner))] };
  if (isSealed || before?.isSealed)
    draft.catchUp(`${owner} has #private members and live objects`, hasObjects);

  if (kind === 'startup' || before?.kind === 'startup') {
    if (old.declared.has(owner) || !key.startsWith('class ')) draft.catchUp(`${label} runs only at startup`);
  } else if (!before || !part) {
    if (isEntryHook(key) || (isField && !part)) draft.catchUp(`${label} was added or removed`, hasObjects);
    if (!isField || !part) return;
    draft.plan.renewed.push(draft.nameOf(id, key));
    draft.catchUp(`live objects lack the new field ${key}`, {
      has: 'run',
      names: [draft.objectsOf(id, owner)],
    });
  } else if (before.kind !== kind || before.isField !== isField) {
    draft.catchUp(`${label} is no longer the same kind of thing`);
  } else {
    const site = { id, key, part };
    const { logic, numbers } = before.layers;
    if (logic !== part.layers.logic || numbers !== part.layers.numbers)
      draft.plan.edits.push({ ...site, before });
    if (kind === 'constant') planConstant(draft, site, before, difference);
    else
      draft.touch(
        site,
        hasNewName && before.closures ? { ...before, closures: 'blind' } : before,
        difference,
        label,
      );
    if (kind === 'function')
      draft.checkCaches(site, before.cache && before.cache.hash !== part.cache?.hash ? [site] : []);
    for (const caller of draft.uses.startupCallers(site)) {
      const reason = `${draft.labelOf(caller.id, caller.key)} has called ${label} already`;
      draft.catchUp(reason, { has: 'set up', names: [draft.nameOf(id, key)] });
    }
  }
}

/**
 * Works out how an edit can be swapped in, and under which conditions that would be wrong. Only the game can
 * tell whether those hold, since they are about what has run.
 */
export function planSwap(modules: Modules, edited: string[]): Plan {
  const draft = new Draft(modules);
  for (const id of edited) {
    const [before, now] = [modules.running(id), modules.outline(id)];
    draft.plan.stale.add(id);
    if (!before || !now) {
      draft.catchUp(`${modules.name(id)} cannot be swapped`);
      continue;
    }
    planImports(draft, id, before, now);
    for (const key of new Set([...before.parts.keys(), ...now.parts.keys()]))
      planPart(draft, id, key, before, now);
  }
  for (const id of outgrownBarrels(modules, edited)) draft.plan.stale.add(id);
  planAwaits(draft);
  return draft.plan;
}
