import { isGenerator } from './doubts.ts';
import { type Modules, placeOf, placesUsed } from './links.ts';
import type { Outline, Part } from './outline.ts';

/** A part, and where it is. */
export interface Site {
  id: string;
  key: string;
  part: Part;
}

export const sitesOf = (id: string, outline: Outline | undefined): Site[] =>
  [...(outline?.parts ?? [])].map(([key, part]) => ({ id, key, part }));

const isTopLevelFunction = ({ key, part }: Site): boolean => part.kind === 'function' && key === part.owner;

/** The word with which other code makes a part run. */
const calledAs = ({ key, part }: Site): string =>
  part.kind === 'field' ? part.owner : (key.split(/[. ]/).at(-1) as string);

/** Which parts of a game's code name which others. */
export class Uses {
  private readonly places = new Map<Site, Set<string>>();

  constructor(private readonly modules: Modules) {}

  readersOf(place: string): Site[] {
    return [...this.all()].flatMap(([site, used]) => (used.has(place) ? site : []));
  }

  /** The parts that fill a cache with the help of something with the name of one of these. */
  cachersOf(helpers: Site[]): Site[] {
    const names = helpers.map(calledAs);
    return [...this.all().keys()].filter(({ part }) => names.some((name) => part.cache?.names.has(name)));
  }

  /** The code that may use a part, however indirectly. Methods are told apart by their names alone. */
  namersOf(site: Site): Site[] {
    const names = new Set([calledAs(site)]);
    const found = new Set<Site>();
    for (const name of names) {
      for (const other of this.all().keys()) {
        const { kind, names: variables, members } = other.part;
        if (kind === 'startup' || !(variables.has(name) || members.has(name))) continue;
        found.add(other);
        names.add(calledAs(other));
      }
    }
    return [...found];
  }

  private all(): Map<Site, Set<string>> {
    const { modules, places } = this;
    if (places.size === 0) {
      for (const id of modules.ids()) {
        for (const site of sitesOf(id, modules.outline(id)))
          places.set(site, placesUsed(modules, id, site.part));
      }
    }
    return places;
  }

  /** The top-level code that calls a function, unless only by way of a generator. */
  startupCallers(site: Site): Site[] {
    if (!isTopLevelFunction(site) || isGenerator(site.part)) return [];
    return this.callers(site).filter(({ part }) => part.kind === 'startup');
  }

  /** Whether a generator calls a function or makes a class's objects, as it does a monster's. */
  servesGenerator(site: Site): boolean {
    if (site.part.kind === 'function' && !isTopLevelFunction(site)) return false;
    // An engine's constructor may well place the monsters at random, and make the one player too.
    const kinds = site.part.kind === 'function' ? ['function', 'constructor'] : ['function'];
    return this.callers(site).some(({ part }) => kinds.includes(part.kind) && isGenerator(part));
  }

  /** The parts that name a function or a class, directly or through top-level functions that are not generators. */
  private callers({ id, part }: Site): Site[] {
    const places = new Set([placeOf(id, part.owner)]);
    const found: Site[] = [];
    for (const place of places) {
      for (const caller of this.readersOf(place)) {
        found.push(caller);
        if (isTopLevelFunction(caller) && !isGenerator(caller.part))
          places.add(placeOf(caller.id, caller.key));
      }
    }
    return found;
  }
}
