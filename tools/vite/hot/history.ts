import type { Revision } from '../protocol.ts';
import { revisionId } from '../runtime/revisions.ts';
import type { Part } from './outline.ts';

/** For each edited part of a module, by key, the text of each earlier form that can run by itself. */
export type ModuleHistory = Map<string, Map<string, string>>;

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

  add(id: string, key: string, before: Part): void {
    const parts: ModuleHistory = this.modules.get(id) ?? new Map();
    const forms = parts.get(key) ?? new Map<string, string>();
    this.modules.set(id, parts.set(key, forms));
    if (before.standalone) forms.set(revisionId(revisionOf(before)), before.standalone);
    if (forms.size > MOST_FORMS) forms.delete([...forms.keys()][1]);
  }
}
