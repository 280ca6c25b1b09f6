import { PixtermError, quote } from '../../platform/errors.ts';
import { BASES } from './graph.ts';
import { privateNameIn } from './private-names.ts';

/** Classes, by the names under which their objects are stored. */
export type SavedClasses = Readonly<Record<string, { readonly prototype: object }>>;

/** What belongs to the running game rather than to its data. */
export interface Surroundings {
  /** Stored as a mention, which loads as the game that is then running. */
  game: object;
  /** The prototypes of what shows the game, each with a name for it. */
  views: ReadonlyMap<object, string>;
}

/** The built-in type behind a prototype, or why its objects cannot be stored, to follow "is". */
export type Ancestry = { base: string; fault?: undefined } | { fault: string };

const NATIVE = /^function[^{]*\{\s*\[native code\]\s*\}$/;
const sourceOf = (type: object): string => Function.prototype.toString.call(type);
const privateNames = new WeakMap<object, string | undefined>();

/** Whether a function was written as a class. */
export function isClass(type: object): boolean {
  return /^class\b/.test(sourceOf(type));
}

function classOf(prototype: object): { name: string } | undefined {
  const type: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  return typeof type === 'function' ? type : undefined;
}

/** The classes that one save may hold. */
export class ClassTable {
  private readonly types = new Map<string, { prototype: object }>();
  private readonly names = new Map<object | null, string>();
  private readonly ancestries = new Map<object | null, Ancestry>();

  constructor(
    classes: SavedClasses,
    readonly surroundings: Surroundings,
  ) {
    if (typeof classes !== 'object' || classes === null || Symbol.iterator in classes)
      throw new PixtermError('"classes" takes an object whose keys are the stored names: { Engine, Actor }.');
    for (const [name, type] of Object.entries(classes)) {
      if (type === undefined)
        throw new PixtermError(
          `The class ${quote(name)} is undefined. If its module has yet to run, as in an import cycle, write classes: () => ({ … }).`,
        );
      if (typeof type !== 'function' || !(type as SavedClasses[string]).prototype)
        throw new PixtermError(`${quote(name)} in "classes" is not a class.`);
      const { prototype } = type;
      this.types.set(name, type);
      if (!this.names.has(prototype) && !BASES.has(prototype)) this.names.set(prototype, name);
    }
  }

  /** The class with a stored name. */
  find(name: string): { prototype: object } | undefined {
    return this.types.get(name);
  }

  /** The first name under which the class with this prototype is registered. Built-in types have none. */
  nameOf(prototype: object | null): string | undefined {
    return this.names.get(prototype);
  }

  /** Whether a function may itself be a value, as the key of a map of components is. */
  isValue(type: { prototype: object }): boolean {
    return this.find(this.nameOf(type.prototype) as string) === type && !NATIVE.test(sourceOf(type));
  }

  /** What to call a class in a message. A minifier may have changed its own name. */
  labelOf(prototype: object): string {
    return this.nameOf(prototype) ?? (classOf(prototype)?.name || 'a class without a name');
  }

  ancestryOf(prototype: object | null): Ancestry {
    const ancestry = this.ancestries.get(prototype) ?? this.trace(prototype);
    this.ancestries.set(prototype, ancestry);
    return ancestry;
  }

  private trace(prototype: object | null): Ancestry {
    let at = prototype as object;
    for (; !BASES.has(at); at = Object.getPrototypeOf(at)) {
      const view = this.surroundings.views.get(at);
      if (view) return { fault: `${view}. Keep it outside the saved data, and draw it from that data` };
      const type = classOf(at);
      if (!type) continue;
      const source = sourceOf(type);
      if (NATIVE.test(source))
        return { fault: `based on ${type.name}, which no save can hold. Store plain data in its place` };
      if (!privateNames.has(type)) privateNames.set(type, privateNameIn(source));
      const name = privateNames.get(type);
      if (name)
        return {
          fault: `an object of ${this.labelOf(prototype as object)}, whose member ${name} no save can reach. Keep it outside the saved data or, if the class is yours, write TypeScript's "private" in place of the "#"`,
        };
    }
    if (at !== prototype && !classOf(prototype as object) && this.nameOf(prototype) === undefined)
      return { fault: 'an object that inherits from another object. Copy the fields, or use a class' };
    return { base: BASES.get(at) as string };
  }
}
