import type { Revision } from '../protocol.ts';
import { revisionId } from '../runtime/revisions.ts';
import { isBound, type Outline, type Part } from './outline.ts';

/** An earlier form of a function that can run by itself. */
interface Form {
  text: string;
  /** The names of its module that it uses. */
  needs: string[];
}

/** For each edited part of a module, by key, its earlier forms by `revisionId`. */
export type ModuleHistory = Map<string, Map<string, Form>>;

/** More earlier forms of one function are not kept. The first stays, since it may have made the level. */
const MOST_FORMS = 100;

export const revisionOf = ({ layers, numbers }: Part): Revision => ({
  logic: layers.logic,
  numbers: numbers.map(({ value }) => value),
});

/** The earlier forms of the game's code, so that a catch-up can run each for the frames that it played. */
export class History {
  private readonly modules = new Map<string, ModuleHistory>();

  ids(): string[] {
    return [...this.modules.keys()];
  }

  of(id: string): ModuleHistory | undefined {
    return this.modules.get(id);
  }

  /** Notes a part of the version of a module that is about to be replaced. */
  add(id: string, key: string, outline: Outline): void {
    const before = outline.parts.get(key) as Part;
    const needs = [...before.names].filter((name) => isBound(outline, name));
    const parts: ModuleHistory = this.modules.get(id) ?? new Map();
    const forms = parts.get(key) ?? new Map<string, Form>();
    this.modules.set(id, parts.set(key, forms));
    if (before.standalone) forms.set(revisionId(revisionOf(before)), { text: before.standalone, needs });
    if (forms.size > MOST_FORMS) forms.delete([...forms.keys()][1]);
  }
}
