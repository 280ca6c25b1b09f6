import type { Difference } from './code.ts';
import { isGenerator } from './doubts.ts';
import type { Draft } from './draft.ts';
import { placeOf, placesUsed } from './links.ts';
import type { Part } from './outline.ts';
import type { Site } from './uses.ts';

/** How a constant has changed. */
interface Change {
  difference: Difference;
  /** For a table in which only numbers were edited: the keys that those are under. */
  keys?: string[];
}

/** The keys of the numbers that differ, if each has one. */
function changedKeys(before: Part, now: Part): string[] | undefined {
  const changed = now.numbers.filter(({ value }, at) => value !== before.numbers[at]?.value);
  return changed.every(({ key }) => key !== undefined) ? changed.map(({ key }) => key as string) : undefined;
}

/** Adds an edited constant, and all that is worked out from it or reads it. */
export function planConstant(draft: Draft, site: Site, before: Part, difference: Difference): void {
  const keys = difference === 'numbers' ? changedKeys(before, site.part) : undefined;
  renew(draft, site, { difference, keys }, difference === 'logic' || !site.part.isTable);
}

/** `isReplaced` is false for a table that takes its new values in place. */
function renew(draft: Draft, constant: Site, change: Change, isReplaced: boolean): void {
  const { id, key } = constant;
  const [label, name] = [draft.labelOf(id, key), draft.nameOf(id, key)];
  const place = placeOf(id, key);
  if (draft.plan.renewed.includes(name)) return;
  draft.plan.stale.add(id);
  draft.plan.renewed.push(name);
  draft.catchUp(`the game may have changed ${label}`, { has: 'changed', names: [name] });

  draft.checkCaches(constant);

  const readers: Site[] = [];
  for (const site of draft.uses.readersOf(place)) {
    const { part } = site;
    const reader = draft.labelOf(site.id, site.key);
    if (part.kind === 'startup') draft.catchUp(`${reader} has used ${label} already`);
    else if (part.kind === 'constant')
      renew(draft, site, part.members.size > 0 ? { ...change, keys: undefined } : change, !part.isTable);
    else {
      draft.touch(site, part, change.difference, `${reader} (which reads ${label.replace(/ in .*/, '')})`);
      readers.push(site);
    }
  }

  const namesOf = (sites: Site[]): string[] => sites.map((site) => draft.countedAs(site));
  const hasRun = { has: 'run', names: namesOf(readers) } as const;
  const concerned = readers.filter(
    ({ part }) => change.keys?.some((each) => part.members.has(each) || part.names.has(each)) ?? true,
  );
  if (isReplaced)
    draft.catchUp(`the game may hold the old ${label}`, { has: 'an object', names: [name] }, hasRun);
  if (concerned.some((site) => placesUsed(draft.modules, site.id, site.part, site.part.tags).has(place)))
    draft.catchUp(`the game may hold old values of ${label}`, hasRun);
  // Such as a map's width, on which the code that built the map and the code that draws it must agree.
  draft.catchUp(
    `${label} was used to set the game up, and is used still`,
    { has: 'set up', names: namesOf(readers.filter(({ part }) => part.kind !== 'field')) },
    {
      has: 'run since',
      names: namesOf(concerned.filter(({ part }) => part.kind === 'function' && !isGenerator(part))),
    },
  );
}
