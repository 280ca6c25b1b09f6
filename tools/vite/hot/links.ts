import type { Code } from './code.ts';
import type { Link, Outline } from './outline.ts';

/** The game's modules as the dev server knows them, by id. */
export interface Modules {
  ids(): string[];
  /** Only the game's own scripts have an outline: data, styles and packages have none. */
  outline(id: string): Outline | undefined;
  /** That of the version that the game is running. */
  running(id: string): Outline | undefined;
  importers(id: string): string[];
  isEntry(id: string): boolean;
  /** How the log names a module. */
  name(id: string): string;
}

type Lookup = (id: string) => Outline | undefined;

/** A top-level name in a module. Data and packages are named as a whole. */
export const placeOf = (id: string, name = ''): string => `${id}\n${name}`;

function followLink(
  lookup: Lookup,
  from: Outline,
  link: Link,
  members: ReadonlySet<string>,
  seen: Set<string>,
): string[] {
  const id = from.sources.get(link.source);
  if (id === undefined || seen.has(placeOf(id, link.name))) return [];
  const outline = lookup(id);
  if (!outline) return [placeOf(id)];
  seen.add(placeOf(id, link.name));
  const isUsed = (name: string): boolean => name === link.name || (link.name === '*' && members.has(name));
  const targets = [...outline.exports].flatMap(([name, target]) => (isUsed(name) ? target : []));
  if (link.name === '*' || targets.length === 0)
    targets.push(...outline.passedOn.map((source) => ({ source, name: link.name })));
  return targets.flatMap((target) => {
    const next = typeof target === 'string' ? outline.imports.get(target) : target;
    return next ? followLink(lookup, outline, next, members, seen) : placeOf(id, target as string);
  });
}

/** Where a module's name is declared. For a namespace, where those of its `members` are. */
export function originsOf(
  lookup: Lookup,
  id: string,
  name: string,
  members: ReadonlySet<string> = new Set(),
): string[] {
  const outline = lookup(id) as Outline;
  const link = outline.imports.get(name);
  if (link) return followLink(lookup, outline, link, members, new Set());
  return outline.declared.has(name) ? [placeOf(id, name)] : [];
}

/** The places that some of a piece of code's names lead to. */
export function placesUsed(modules: Modules, id: string, code: Code, names = code.names): Set<string> {
  return new Set([...names].flatMap((name) => originsOf(modules.outline, id, name, code.members)));
}

/** Some modules, and every module that imports one of them, however indirectly. */
export function withImporters(modules: Modules, ids: Iterable<string>): Set<string> {
  const found = new Set(ids);
  for (const id of found) for (const importer of modules.importers(id)) found.add(importer);
  return found;
}

/** Every script that a module imports, however indirectly. */
export function importsOf(modules: Modules, id: string): Set<string> {
  const direct = (each: string): string[] =>
    [...(modules.outline(each)?.sources.values() ?? [])].flatMap((source) =>
      source && modules.outline(source) ? source : [],
    );
  const found = new Set(direct(id));
  for (const each of found) for (const source of direct(each)) found.add(source);
  return found;
}

/**
 * Refuses an edit that takes away an export which is still imported, as in a file that an editor is half way
 * through writing, or imports something that is not there yet. The game then waits for the next save.
 */
export function checkLinks(modules: Modules, id: string): void {
  const isInUse = (user: string): boolean =>
    [...withImporters(modules, [user])].some((each) => modules.outline(each) && modules.isEntry(each));
  const missing = [...(modules.outline(id)?.sources ?? [])].find(([, file]) => file === undefined);
  if (missing) throw new Error(`${modules.name(id)} imports "${missing[0]}", which cannot be found.`);
  for (const importer of [id, ...modules.importers(id)]) {
    const outline = modules.outline(importer);
    for (const link of [...(outline?.imports.values() ?? []), ...(outline?.exports.values() ?? [])]) {
      if (typeof link === 'string' || link.name === '*') continue;
      const source = outline?.sources.get(link.source) ?? '';
      const target = importer === id || source === id ? modules.outline(source) : undefined;
      if (!target || target.exports.has(link.name) || target.passedOn.length > 0 || !isInUse(importer))
        continue;
      const verb = modules.running(source)?.exports.has(link.name) ? 'no longer exports' : 'does not export';
      throw new Error(
        `${modules.name(source)} ${verb} "${link.name}", which ${modules.name(importer)} imports.`,
      );
    }
  }
}

/** The first of a module's exports that no longer leads where its importers were linked to. */
export function lostExport(before: Outline, now: Outline): string | undefined {
  const target = (outline: Outline, name: string): string => {
    const exported = outline.exports.get(name);
    return JSON.stringify((typeof exported === 'string' && outline.imports.get(exported)) || exported);
  };
  return (
    [...before.exports.keys()].find((name) => target(before, name) !== target(now, name)) ??
    before.passedOn.find((source) => !now.passedOn.includes(source))
  );
}

/** The modules that pass on all of an edited one's exports, and so lack those that it has gained. */
export function outgrownBarrels(modules: Modules, edited: Iterable<string>): Set<string> {
  const hasGrown = (id: string): boolean => {
    const [before, now] = [modules.running(id), modules.outline(id)];
    if (!before || !now) return false;
    const hasNewName = [...now.exports.keys()].some((name) => !before.exports.has(name));
    return hasNewName || now.passedOn.some((source) => !before.passedOn.includes(source));
  };
  const passesOn = (barrel: string, id: string): boolean => {
    const outline = modules.outline(barrel);
    const links = [...(outline?.exports.values() ?? [])].map((link) =>
      typeof link === 'string' ? outline?.imports.get(link) : link,
    );
    const whole = links.flatMap((link) => (link?.name === '*' ? link.source : []));
    return [...(outline?.passedOn ?? []), ...whole].some((source) => outline?.sources.get(source) === id);
  };
  const grown = new Set([...edited].filter(hasGrown));
  for (const id of grown)
    for (const barrel of modules.importers(id)) if (passesOn(barrel, id)) grown.add(barrel);
  return grown;
}
