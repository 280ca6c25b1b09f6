import type { Rename, Revision } from '../protocol.ts';
import { revisionId } from '../runtime/revisions.ts';
import type { Modules } from './links.ts';
import { isBound, type Outline, type Part } from './outline.ts';
import { heirOf, type NewNames, newNamesIn, withNewNames } from './renames.ts';
import { type Site, sitesOf } from './uses.ts';

/** An earlier form of a function that can run by itself. */
interface Form {
  revision: Revision;
  text: string;
  /** The names of its module that it uses. */
  needs: string[];
}

/** A part that has been edited, as it was last seen, with its earlier forms from the oldest on. */
export interface EditedPart extends Site {
  forms: Form[];
}

/** More earlier forms of one function are not kept. The first stays, since it may have made the level. */
const MOST_FORMS = 100;

export const revisionOf = ({ layers, numbers }: Part): Revision => ({
  logic: layers.logic,
  numbers: numbers.map(({ value }) => value),
});

/** The earlier forms of the game's code, so that a catch-up can run each for the frames that it played. */
export class History {
  private readonly parts: EditedPart[] = [];

  /** `isLoaded` says whether a module is still a part of the game. */
  constructor(
    private readonly modules: Modules,
    private readonly isLoaded: (id: string) => boolean,
  ) {}

  ids(): string[] {
    return this.parts.map(({ id }) => id);
  }

  of(id: string): EditedPart[] {
    return this.parts.filter((edited) => edited.id === id);
  }

  /** Notes an edit to a part, while the game still runs the old version. Says false if it only gave new names. */
  add(site: Site): boolean {
    const running = this.modules.running(site.id) as Outline;
    const before = running.parts.get(site.key) as Part;
    if (newNamesIn(before, site, this.all)) return false;
    if (!this.find(site)) this.parts.push({ ...site, forms: [] });
    const { forms } = this.find(site) as EditedPart;
    const revision = revisionOf(before);
    const needs = [...before.names].filter((name) => isBound(running, name));
    const isKnown = forms.some((form) => revisionId(form.revision) === revisionId(revision));
    if (before.standalone && !isKnown) forms.push({ revision, text: before.standalone, needs });
    if (forms.length > MOST_FORMS) forms.splice(1, 1);
    return true;
  }

  /** Follows the parts that a save has renamed or moved, so that they keep their past. Call it before `add`. */
  follow(changed: string[]): Rename[] {
    const { modules, isLoaded, all } = this;
    const added: Site[] = [];
    for (const id of changed) {
      const [running, now] = [modules.running(id), modules.outline(id)];
      for (const site of sitesOf(id, now)) {
        const before = running?.parts.get(site.key);
        if (!before) added.push(site);
        else this.rename(id, newNamesIn(before, site, all));
      }
    }
    const isFree = (site: Site): boolean => !this.find(site);
    return this.parts.flatMap((edited) => {
      const { id, key, part: before } = edited;
      const part = isLoaded(id) ? modules.outline(id)?.parts.get(key) : undefined;
      const isJustGone = changed.includes(id) && modules.running(id)?.parts.has(key);
      const heir = part
        ? { id, key, part }
        : heirOf(edited, all().filter(isFree), isJustGone ? added.filter(isFree) : []);
      if (!heir) return [];
      const names = newNamesIn(before, heir, all);
      Object.assign(edited, heir);
      if (part && !names?.size) return [];
      if (!part) this.rename(heir.id, names);
      const logic = { from: before.layers.logic, to: heir.part.layers.logic };
      for (const { revision } of edited.forms) if (revision.logic === logic.from) revision.logic = logic.to;
      return { from: `${modules.name(id)}#${key}`, to: `${modules.name(heir.id)}#${heir.key}`, logic };
    });
  }

  private readonly all = (): Site[] =>
    this.modules.ids().flatMap((id) => (this.isLoaded(id) ? sitesOf(id, this.modules.outline(id)) : []));

  private find({ id, key }: Site): EditedPart | undefined {
    return this.parts.find((edited) => edited.id === id && edited.key === key);
  }

  private rename(id: string, names: NewNames | undefined): void {
    if (!names?.size) return;
    for (const form of this.of(id).flatMap(({ forms }) => forms)) {
      form.text = withNewNames(form.text, names);
      form.needs = form.needs.map((name) => names.get(name) ?? name);
    }
  }
}
