import type { Condition, Doubt } from '../protocol.ts';
import { revisionId } from '../runtime/revisions.ts';
import { type Difference, differenceOf } from './code.ts';
import { doubtsAbout, isEntryHook, isGenerator } from './doubts.ts';
import { revisionOf } from './history.ts';
import {
  importsOf,
  lostExport,
  type Modules,
  originsOf,
  outgrownBarrels,
  placeOf,
  placesUsed,
} from './links.ts';
import { constructorKey, type Outline, type Part, STATEMENTS } from './outline.ts';

/** What an edit takes. */
export interface Plan {
  /** The modules to run again. */
  stale: Set<string>;
  /** The constants and fields to work out anew, as the game names them. */
  renewed: string[];
  doubts: Doubt[];
  /** The parts whose numbers or logic have changed. */
  edits: (Site & { before: Part })[];
}

/** A part, and where it is. */
interface Site {
  id: string;
  key: string;
  part: Part;
}

/**
 * Works out how an edit can be swapped in, and under which conditions that would be wrong. Only the game
 * can tell whether those hold, since they are about what has run.
 */
class Planner {
  readonly plan: Plan = { stale: new Set(), renewed: [], doubts: [], edits: [] };
  private readonly uses = new Map<Site, Set<string>>();
  private readonly followed = new Set<string>();

  constructor(private readonly modules: Modules) {}

  addEdit(id: string): void {
    const { modules } = this;
    const [before, now] = [modules.running(id), modules.outline(id)];
    this.plan.stale.add(id);
    if (!now) this.addData(id);
    else if (!before) this.catchUp(`${modules.name(id)} is new`);
    else {
      this.compareLinks(id, before, now);
      for (const key of new Set([...before.parts.keys(), ...now.parts.keys()]))
        this.comparePart(id, key, before, now);
    }
  }

  /** An import of a module that is awaiting `game.run()` would wait for as long. */
  checkAwaits(): void {
    const { modules } = this;
    for (const id of this.plan.stale) {
      for (const source of importsOf(modules, id)) {
        if (!modules.outline(source)?.awaits) continue;
        const reason = `${modules.name(id)} leads to ${modules.name(source)}, which is still running`;
        this.catchUp(reason, { has: 'not finished', names: [modules.name(source)] });
      }
    }
  }

  private catchUp(reason: string, ...when: Condition[]): void {
    this.plan.doubts.push({ verdict: 'catch up', reason, when });
  }

  private unit(id: string, key: string): string {
    return `${this.modules.name(id)}#${key}`;
  }

  private label(id: string, key: string): string {
    const what = key.replace(/^new (.*)/, 'the constructor of $1').replace('__default', 'the default export');
    return `${what} ${key === STATEMENTS ? 'of' : 'in'} ${this.modules.name(id)}`;
  }

  /** The name under which the game counts a part's runs. A field runs with its constructor. */
  private counted({ id, key, part }: Site): string {
    return this.unit(id, part.kind === 'field' ? constructorKey(part.owner) : key);
  }

  private compareLinks(id: string, before: Outline, now: Outline): void {
    const { modules } = this;
    const name = modules.name(id);
    const gone = [...before.declared].find((each) => !now.declared.has(each)) ?? lostExport(before, now);
    if (gone) this.catchUp(`${gone} was renamed, moved or taken out of ${name}`);
    const moved = [...before.imports.keys()].find((each) => {
      const [old, fresh] = [originsOf(modules.running, id, each), originsOf(modules.outline, id, each)];
      const isRenamed =
        now.imports.has(each) && now.imports.get(each)?.name !== before.imports.get(each)?.name;
      return isRenamed || (fresh.length > 0 && String(old) !== String(fresh));
    });
    if (moved) this.catchUp(`${name} takes ${moved} from somewhere else`);
    for (const [source, file = source] of now.sources) {
      if (before.sources.get(source) === file || /^pixterm($|\/)/.test(source)) continue;
      const reason = `${name} imports ${source} for the first time`;
      if (modules.outline(file)) this.catchUp(reason, { has: 'not finished', names: [modules.name(file)] });
      else this.catchUp(reason);
    }
    const named = new Set([...before.imports.values()].map(({ source }) => source));
    const dropped = [...before.sources.keys()].find(
      (source) => !named.has(source) && !now.sources.has(source),
    );
    if (dropped) this.catchUp(`${name} no longer imports ${dropped}`);
  }

  private comparePart(id: string, key: string, outlineBefore: Outline, outline: Outline): void {
    const [before, part] = [outlineBefore.parts.get(key), outline.parts.get(key)];
    const { kind, owner, isSealed, isField } = part ?? (before as Part);
    const label = this.label(id, key);
    const isBound = ({ declared, imports }: Outline, name: string): boolean =>
      declared.has(name) || imports.has(name);
    // Old closures cannot see a name that their module has only now been given.
    const hasNewName = [...(before?.names ?? [])].some(
      (name) => !isBound(outlineBefore, name) && isBound(outline, name),
    );
    const difference = before && part && !hasNewName ? differenceOf(before, part) : 'logic';
    if (!difference) return;
    if (
      before?.kind === kind &&
      part &&
      kind !== 'startup' &&
      revisionId(revisionOf(before)) !== revisionId(revisionOf(part))
    )
      this.plan.edits.push({ id, key, part, before });
    const isNewOwner = !outlineBefore.declared.has(owner);
    const made: Condition = { has: 'been called', names: [this.unit(id, constructorKey(owner))] };
    if (isSealed || before?.isSealed)
      this.catchUp(`${owner} has #private members, which its objects cannot be given anew`, made);
    if (kind === 'startup' || before?.kind === 'startup') {
      if (!(isNewOwner && key.startsWith('class '))) this.catchUp(`${label} runs only once`);
    } else if (before && part && before.kind !== kind) {
      this.catchUp(`${label} is no longer the same kind of thing`);
    } else if (!before || !part) {
      if (isEntryHook(key) || (isField && !part)) this.catchUp(`${label} was added or removed`, made);
      if (!isField || !part) return;
      this.plan.renewed.push(this.unit(id, key));
      this.catchUp(`objects of ${owner} lack the new field ${key}`, {
        has: 'run',
        names: [this.objects(id, owner)],
      });
    } else if (kind === 'constant') {
      this.addConstant({ id, key, part }, difference, difference === 'logic' || !part.isTable);
    } else {
      const old = hasNewName && before.closures ? { ...before, closures: 'blind' } : before;
      this.touch({ id, key, part }, old, difference, label);
      if (kind === 'function' && key === owner && !isGenerator(part))
        this.checkStartups(placeOf(id, key), label, this.unit(id, key));
    }
  }

  private objects(id: string, owner: string): string {
    return this.unit(id, `objects of ${owner}`);
  }

  private touch(site: Site, before: Part, difference: Difference, label: string): void {
    const { id, key, part } = site;
    if (part.kind === 'field') this.plan.renewed.push(this.unit(id, key));
    const names = { unit: this.counted(site), objects: this.objects(id, part.owner) };
    this.plan.doubts.push(...doubtsAbout(key, { part, before, difference, label, ...names }));
  }

  private readersOf(place: string): Site[] {
    const { modules, uses } = this;
    if (uses.size === 0) {
      for (const id of modules.ids())
        for (const [key, part] of (modules.outline(id) as Outline).parts)
          uses.set({ id, key, part }, placesUsed(modules, id, part));
    }
    return [...uses].flatMap(([site, places]) => (places.has(place) ? site : []));
  }

  /** Finds top-level code that calls an edited function, unless only by way of a generator. */
  private checkStartups(place: string, label: string, unit: string): void {
    const places = new Set([place]);
    for (const each of places) {
      for (const { id, key, part } of this.readersOf(each)) {
        if (part.kind === 'function' && key === part.owner && !isGenerator(part))
          places.add(placeOf(id, key));
        if (part.kind === 'startup')
          this.catchUp(`${this.label(id, key)} came from ${label}`, { has: 'set up', names: [unit] });
      }
    }
  }

  /** `isReplaced` is false for a table that takes its new values in place. */
  private addConstant({ id, key }: Site, difference: Difference, isReplaced: boolean): void {
    const [label, name] = [this.label(id, key), this.unit(id, key)];
    if (this.followed.has(name)) return;
    this.followed.add(name);
    this.plan.stale.add(id);
    this.plan.renewed.push(name);
    this.catchUp(`the game has changed ${label} since it began`, { has: 'changed', names: [name] });
    const readers = this.addReaders(placeOf(id, key), label, difference);
    if (isReplaced)
      this.catchUp(
        `the game may hold the old ${label}`,
        { has: 'an object', names: [name] },
        { has: 'run', names: readers },
      );
  }

  private addData(id: string): void {
    const { modules } = this;
    const name = modules.name(id).replace(/\?.*/, '');
    const readers = this.addReaders(placeOf(id), name, 'logic');
    const isPlainImport = (importer: string): boolean => {
      const outline = modules.outline(importer);
      const locals = [...(outline?.imports ?? [])].filter(
        ([, link]) => outline?.sources.get(link.source) === id,
      );
      return (
        locals.length > 0 && !locals.some(([local]) => [...(outline?.exports.values() ?? [])].includes(local))
      );
    };
    const isSealed = this.readersOf(placeOf(id)).some(({ part }) => part.isSealed);
    this.catchUp(`the game has read ${name} already`, { has: 'run', names: readers });
    if (isSealed || !modules.importers(id).every(isPlainImport))
      this.catchUp(`${name} cannot be swapped where it is used`);
    for (const importer of modules.importers(id))
      if (modules.outline(importer)) this.plan.stale.add(importer);
  }

  /** Follows a new value to the code that reads it, and gives the names under which that is counted. */
  private addReaders(place: string, label: string, difference: Difference): string[] {
    const sites = this.readersOf(place);
    const running = sites.filter(({ part }) => part.kind !== 'constant' && part.kind !== 'startup');
    const names = running.map((site) => this.counted(site));
    for (const site of sites) {
      const { id, key, part } = site;
      if (part.kind === 'constant') this.addConstant(site, difference, !part.isTable);
      else if (part.kind === 'startup') this.catchUp(`${this.label(id, key)} came from ${label}`);
      else
        this.touch(
          site,
          part,
          difference,
          `${this.label(id, key)}, which reads ${label.replace(/ in .*/, '')},`,
        );
    }
    const isTag = sites.some(({ id, part }) => placesUsed(this.modules, id, part, part.tags).has(place));
    if (isTag) this.catchUp(`the game may hold old values of ${label}`, { has: 'run', names });
    // Such as a map's width, on which the code that built the map and the code that draws it must agree.
    const builders = running.filter(({ part }) => part.kind !== 'field').map((site) => this.counted(site));
    const users = running.filter(({ part }) => part.kind === 'function' && !isGenerator(part));
    this.catchUp(
      `${label} was used to set the game up, and is used still`,
      { has: 'set up', names: builders },
      { has: 'run since', names: users.map((site) => this.counted(site)) },
    );
    return names;
  }
}

export function planSwap(modules: Modules, edited: string[]): Plan {
  const planner = new Planner(modules);
  for (const id of edited) planner.addEdit(id);
  for (const id of outgrownBarrels(modules, edited)) planner.plan.stale.add(id);
  planner.checkAwaits();
  return planner.plan;
}
