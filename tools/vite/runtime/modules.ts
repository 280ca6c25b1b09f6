import { type Class, finishClass, type Shape, startClass } from './classes.ts';
import { Field, type FieldKind } from './fields.ts';
import { keepEqual, Literal, type Nesting } from './tables.ts';

type Values = Record<string, unknown>;

/** The way into the top-level variables of one version of a module. */
interface Variables {
  read(): Values;
  write(values: Values): void;
  /** Never called. By naming the version, it makes it last for as long as any of the module's code does. */
  owner(): ModuleVersion;
}

/** The versions of each module that ran to their end, oldest first, for as long as their code is in use. */
export const modules = new Map<string, WeakRef<ModuleVersion>[]>();
const newest = new Map<string, ModuleVersion>();

/** The newer function for each that the current swap has replaced. */
export const successors = new Map<unknown, unknown>();

/** One run of a module. Its instrumented code calls this as `__hot`. */
export class ModuleVersion {
  readonly finishClass = finishClass;
  private variables: Variables | undefined;
  private readonly spelt: [name: string, table: Values, nesting: Nesting][] = [];
  private readonly literals = new Map<string, Literal>();

  constructor(private readonly name: string) {}

  field(owner: string, name: string, kind: FieldKind, hash: string): Field {
    return new Field(`${this.name}#${owner}`, name, kind, hash);
  }

  startClass(version: Class, shape: Shape): Class {
    return startClass(this.name, version, shape);
  }

  /** A variable's first value, as the same object as before the swap where that can be. */
  keep(name: string, nesting: Nesting | undefined, value: unknown): unknown {
    const before = newest.get(this.name);
    const literal = before?.literals.get(name);
    const isTable = nesting && literal?.isConstant;
    const kept = isTable
      ? literal.update(value as Values, nesting)
      : keepEqual(before?.variables?.read()[name], value);
    // An equal value that was not spelt out before may be a part of another table.
    if (nesting && (isTable || kept === value)) this.spelt.push([name, kept as Values, nesting]);
    // Should this run fail, the next one must not take the update for the game's doing.
    if (isTable) before?.literals.set(name, new Literal(kept as Values, nesting));
    return kept;
  }

  /** Sets every older version's variables to this one's, which is how their importers come to see them. */
  finish(variables: Variables): void {
    const values = variables.read();
    for (const [name, old] of Object.entries(newest.get(this.name)?.variables?.read() ?? {})) {
      const now = values[name];
      if (typeof old === 'function' && typeof now === 'function' && old !== now) successors.set(old, now);
    }
    const older = (modules.get(this.name) ?? []).filter((version) => version.deref());
    for (const version of older) {
      const old = version.deref()?.variables;
      old?.write({ ...old.read(), ...values });
    }
    this.variables = variables;
    for (const [name, table, nesting] of this.spelt) this.literals.set(name, new Literal(table, nesting));
    modules.set(this.name, [...older, new WeakRef(this)]);
    newest.set(this.name, this);
  }
}

/** The first thing that each of the game's modules calls. */
export function startModule(name: string): ModuleVersion {
  if (!modules.has(name)) modules.set(name, []);
  return new ModuleVersion(name);
}

/** The modules that have run to their end. */
export function loadedModules(): string[] {
  return [...newest.keys()];
}

export function forgetModules(): void {
  modules.clear();
  newest.clear();
}
