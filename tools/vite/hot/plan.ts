import type { Facts, Link, Uses } from './facts.ts';

/** The game's modules as the dev server knows them, by id. */
export interface Modules {
  /** Only the game's own scripts have facts: data, styles and packages have none. */
  facts(id: string): Facts | undefined;
  /** The facts of the version that the game is running. */
  running(id: string): Facts | undefined;
  importers(id: string): string[];
  isEntry(id: string): boolean;
  /** How the log names a module. */
  name(id: string): string;
}

/** What an edit takes. */
export interface Plan {
  stale: Set<string>;
  affected: Set<string>;
  restart?: string;
}

type Test = (id: string, uses?: Uses, local?: string) => boolean;

/** Follows names from one declaration to the next, across modules, until a test passes. */
class Search {
  private readonly seen = new Set<string>();

  constructor(
    private readonly modules: Modules,
    private readonly test: Test,
    /** Whether to go on into what a declaration uses. */
    private readonly isDeep = true,
  ) {}

  uses(id: string, { names, dotted }: Uses): boolean {
    return [...names].some((name) => this.local(id, name, dotted.has(name)));
  }

  local(id: string, name: string, isDotted: boolean): boolean {
    const facts = this.modules.facts(id) as Facts;
    const link = facts.imports.get(name);
    if (link) return this.link(facts, link, isDotted);
    const declaration = facts.declarations.get(name);
    // A class stays the same object through every swap, so only its static members can go stale.
    if (!declaration || (declaration.isClass && !isDotted) || !this.isNew(`local ${name} ${id}`))
      return false;
    return this.test(id, declaration, name) || (this.isDeep && this.uses(id, declaration));
  }

  private link(from: Facts, { source, name }: Link, isDotted: boolean): boolean {
    const id = from.sources.get(source);
    if (id === undefined || !this.isNew(`link ${name} ${isDotted} ${id}`)) return false;
    const facts = this.modules.facts(id);
    if (!facts) return this.test(id);
    const targets = name === '*' ? [...facts.exports.values()] : [facts.exports.get(name) ?? []].flat();
    if (name === '*' || targets.length === 0)
      targets.push(...facts.passedOn.map((source) => ({ source, name })));
    return targets.some((target) =>
      typeof target === 'string' ? this.local(id, target, isDotted) : this.link(facts, target, isDotted),
    );
  }

  private isNew(key: string): boolean {
    return !this.seen.has(key) && Boolean(this.seen.add(key));
  }
}

/** Whether running a module makes a game, so that it must not run twice. */
export function startsGame(modules: Modules, id: string): boolean {
  const facts = modules.facts(id);
  if (!facts) return false;
  const search = new Search(modules, (_, uses) => uses?.setsUp === true);
  return modules.isEntry(id) || facts.eager.setsUp || search.uses(id, facts.eager);
}

/** Whether the links that importers made to the running version no longer lead to the right things. */
function breaksLinks(modules: Modules, id: string): boolean {
  const [before, now] = [modules.running(id), modules.facts(id)];
  if (!before || !now) return true;
  const target = (facts: Facts, name: string): string => {
    const exported = facts.exports.get(name);
    return JSON.stringify((typeof exported === 'string' && facts.imports.get(exported)) || exported);
  };
  return (
    [...before.exports.keys()].some((name) => target(before, name) !== target(now, name)) ||
    before.passedOn.some((source) => !now.passedOn.includes(source))
  );
}

/** Some modules, and every module that imports one of them, however indirectly. */
function withImporters(modules: Modules, ids: Iterable<string>): Set<string> {
  const found = new Set(ids);
  for (const id of found) for (const importer of modules.importers(id)) found.add(importer);
  return found;
}

/**
 * Refuses an edit that takes away an export which is still imported, as in a file that an editor is half way
 * through writing. Starting afresh would fail too, and lose the game's state.
 */
export function checkExports(modules: Modules, id: string): void {
  const [before, now] = [modules.running(id), modules.facts(id)];
  if (!before || !now || now.passedOn.length > 0) return;
  const isInUse = (user: string): boolean =>
    [...withImporters(modules, [user])].some((each) => modules.facts(each) && modules.isEntry(each));
  for (const importer of modules.importers(id)) {
    const facts = modules.facts(importer);
    for (const link of [...(facts?.imports.values() ?? []), ...(facts?.exports.values() ?? [])]) {
      if (typeof link === 'string' || facts?.sources.get(link.source) !== id) continue;
      if (before.exports.has(link.name) && !now.exports.has(link.name) && isInUse(importer))
        throw new Error(
          `${modules.name(id)} no longer exports "${link.name}", which ${modules.name(importer)} imports.`,
        );
    }
  }
}

/** The modules that pass on all of an edited one's exports, and so lack those that it has gained. */
function outgrownBarrels(modules: Modules, edited: Iterable<string>): Set<string> {
  const hasGrown = (id: string): boolean => {
    const [before, now] = [modules.running(id), modules.facts(id)];
    if (!before || !now) return false;
    const hasNewName = [...now.exports.keys()].some((name) => !before.exports.has(name));
    return hasNewName || now.passedOn.some((source) => !before.passedOn.includes(source));
  };
  const passesOn = (barrel: string, id: string): boolean => {
    const facts = modules.facts(barrel);
    const links = [...(facts?.exports.values() ?? [])].map((link) =>
      typeof link === 'string' ? facts?.imports.get(link) : link,
    );
    const whole = links.flatMap((link) => (link?.name === '*' ? link.source : []));
    return [...(facts?.passedOn ?? []), ...whole].some((source) => facts?.sources.get(source) === id);
  };
  const grown = new Set([...edited].filter(hasGrown));
  for (const id of grown)
    for (const barrel of modules.importers(id)) if (passesOn(barrel, id)) grown.add(barrel);
  return grown;
}

/** Whether a module holds on to something of a stale one that setting the old variables anew cannot mend. */
function isTiedToStale(modules: Modules, id: string, stale: Set<string>): boolean {
  const facts = modules.facts(id) as Facts;
  const isAssigned: Test = (owner, _, name = '') =>
    stale.has(owner) && modules.facts(owner)?.assigned.has(name) === true;
  const search = new Search(modules, isAssigned, false);
  return [...facts.imports.keys()].some((name) => search.local(id, name, false));
}

function obstacle(modules: Modules, id: string, affected: Set<string>): string | undefined {
  const facts = modules.facts(id);
  const name = modules.name(id);
  if (!facts)
    return modules.importers(id).length === 0 ? `${name} is not one of the game's scripts` : undefined;
  if (startsGame(modules, id)) return `${name} starts the game, so it cannot run twice`;
  if (facts.setup !== (modules.running(id) ?? facts).setup)
    return `the code in ${name} that sets the game up has changed`;
  if (facts.hasPrivateStatics) return `a class in ${name} has a static #private member`;
  // An import of a module that is awaiting game.run() would wait for as long.
  const waiting = [...facts.sources.values()].find(
    (source = '') => affected.has(source) && modules.facts(source)?.awaits && startsGame(modules, source),
  );
  return waiting && `${name} imports ${modules.name(waiting)}, which is still running the game`;
}

/**
 * Finds the fewest modules that must run again after an edit. An importer sees new functions and constants
 * through its old links, so it runs again only if it worked something out from them while it ran.
 */
export function planSwap(modules: Modules, edited: Iterable<string>): Plan {
  const stale = new Set(edited);
  const affected = withImporters(modules, stale);
  const unlinked = new Set(
    [...stale].filter((id) => breaksLinks(modules, id)).flatMap((id) => modules.importers(id)),
  );
  for (const id of outgrownBarrels(modules, stale)) stale.add(id);
  const mustRun = (id: string): boolean => {
    const facts = modules.facts(id);
    if (unlinked.has(id) || (facts && isTiedToStale(modules, id, stale))) return true;
    if (!facts || startsGame(modules, id)) return false;
    return new Search(modules, (owner) => stale.has(owner)).uses(id, facts.eager);
  };
  for (let size = 0; size < stale.size; ) {
    size = stale.size;
    for (const id of affected) if (!stale.has(id) && mustRun(id)) stale.add(id);
  }
  const restart = [...stale].map((id) => obstacle(modules, id, affected)).find(Boolean);
  return { stale, affected, restart };
}
