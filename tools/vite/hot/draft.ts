import type { Condition, Doubt } from '../protocol.ts';
import type { Difference } from './code.ts';
import { doubtsAbout } from './doubts.ts';
import type { Modules } from './links.ts';
import { constructorKey, type Part, STATEMENTS } from './outline.ts';
import { DEFAULT_NAME } from './syntax.ts';
import { type Site, Uses } from './uses.ts';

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

/** A plan in the making. */
export class Draft {
  readonly plan: Plan = { stale: new Set(), renewed: [], doubts: [], edits: [] };
  readonly uses: Uses;

  constructor(readonly modules: Modules) {
    this.uses = new Uses(modules);
  }

  /** Asks for a catch-up, if the game finds that all the conditions hold. */
  catchUp(reason: string, ...when: Condition[]): void {
    this.plan.doubts.push({ verdict: 'catch up', reason, when });
  }

  /** Adds a function, a constructor or a field that was edited, or that reads a constant which was. */
  touch(site: Site, before: Part, difference: Difference, label: string): void {
    const { id, key, part } = site;
    if (part.kind === 'field') this.plan.renewed.push(this.nameOf(id, key));
    const names = { unit: this.countedAs(site), objects: this.objectsOf(id, part.owner) };
    const isGenerated = difference === 'numbers' && this.uses.servesGenerator(site);
    this.plan.doubts.push(...doubtsAbout(key, { part, before, difference, label, isGenerated, ...names }));
  }

  /** Adds a function or a constant from which drawing may have filled a cache. */
  checkCaches(site: Site, more: Site[] = []): void {
    const reason = `a cache may hold what ${this.labelOf(site.id, site.key)} gave`;
    const drawn = (sites: Site[]): Condition => ({
      has: 'drawn',
      names: sites.map((each) => this.countedAs(each)),
    });
    const near = [...more, ...this.uses.cachersOf([site])];
    if (near.length > 0) this.catchUp(reason, drawn(near));
    const callers = this.uses.namersOf(site);
    const far = this.uses.cachersOf(callers);
    if (far.length > 0)
      this.catchUp(reason, drawn(far), drawn(site.part.kind === 'function' ? [site] : callers));
  }

  /** How the game names a part. */
  nameOf(id: string, key: string): string {
    return `${this.modules.name(id)}#${key}`;
  }

  /** The name under which the game counts a part's runs. A field runs with its constructor. */
  countedAs({ id, key, part }: Site): string {
    return this.nameOf(id, part.kind === 'field' ? constructorKey(part.owner) : key);
  }

  /** The name under which it counts a class's objects, other than screens. */
  objectsOf(id: string, owner: string): string {
    return this.nameOf(id, `objects of ${owner}`);
  }

  /** How the log names a part. */
  labelOf(id: string, key: string): string {
    if (key === DEFAULT_NAME) return this.modules.name(id).replace(/\?.*/, '');
    const what = key
      .replace(/^new (.*)/, 'the constructor of $1')
      .replace(DEFAULT_NAME, 'the default export');
    return `${what} ${key === STATEMENTS ? 'of' : 'in'} ${this.modules.name(id)}`;
  }
}
