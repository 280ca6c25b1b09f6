import type { Revision } from '../protocol.ts';
import { type Class, families, finishClass, type Paths, type Shape, startClass } from './classes.ts';
import { Field } from './fields.ts';
import { fingerprint } from './fingerprint.ts';
import { pastForm, pastParts, type Revisable } from './revisions.ts';
import { type Nesting, updateTable } from './tables.ts';
import { type Callback, type Unit, unitOf, units } from './units.ts';

/** What the plugin tells the runtime about one version of a module. */
export interface Manifest {
  name: string;
  version: number;
  /** The keys of its functions. */
  units: string[];
  /** Its uses of what no recording holds, such as `setTimeout`. */
  unrecorded: string[];
}

/** The way into a top-level variable of one run of a module. */
type Accessor = [name: string, read: () => unknown, write: (value: unknown) => void];

/** A variable's first value, as a fingerprint and as the shape of its literal. */
interface Origin {
  print: string | undefined;
  shape: string | undefined;
}

/** What lasts of a module through all its runs. */
export class Module {
  /** Oldest first. Importers and closures may use the variables of any. */
  readonly versions: ModuleVersion[] = [];
  /** What the initializers gave that cannot run twice. */
  readonly kept = new Map<string, unknown>();
  private readonly origins = new Map<string, Origin>();

  /** The run whose variables hold the module's state. */
  get current(): ModuleVersion {
    return this.versions.at(-1) as ModuleVersion;
  }

  /** Takes a variable's new first value. Gives what it is to hold: the old object, if that can take it in place. */
  settle(name: string, value: unknown, old: unknown, nesting: Nesting | undefined): unknown {
    const shape = nesting && JSON.stringify([nesting, shapeOf(value, nesting)]);
    const isInPlace = old && nesting && shape === this.origins.get(name)?.shape && !Object.isFrozen(old);
    this.origins.set(name, { print: fingerprint(value), shape });
    if (isInPlace) updateTable(Object(old), Object(value), nesting);
    return isInPlace ? old : value;
  }

  /** Whether a variable no longer holds its first value, or that cannot be told. */
  hasChanged(name: string): boolean {
    const { print } = this.origins.get(name) ?? { print: fingerprint(undefined) };
    return print === undefined || fingerprint(this.current.read(name)) !== print;
  }
}

/** By name. */
export const modules = new Map<string, Module>();

/** The constants and fields that the current swap works out anew. */
export const renewed = new Set<string>();

/** Hears when a module of the game's starts or ends its first run. */
export const loading = { count: 0, onChange: (): void => {} };

/** One run of a module. Its instrumented code calls this as `__hot`. */
export class ModuleVersion {
  /** Whether the module has run before. */
  readonly isSwap: boolean;
  readonly finishClass = finishClass;
  isFinished = false;
  /** The parts that it has run in an earlier form. */
  readonly pastInUse = new Set<string>();
  private readonly pastNumbers: (Revision['numbers'] | undefined)[] = [];
  /** Each works a constant out again, by its module and name. */
  private readonly constants = new Map<string, () => void>();
  private readonly module: Module;
  private readonly units: Unit[];
  private readonly variables: Map<string, Accessor>;
  /** The variables that this run gives their values, and the classes that it is the first to declare. */
  private readonly fresh = new Set<string>();

  constructor(
    readonly manifest: Manifest,
    accessors: Accessor[],
    private readonly revisable: Revisable[],
  ) {
    const { name } = manifest;
    this.isSwap = modules.has(name);
    this.module = modules.get(name) ?? new Module();
    this.units = manifest.units.map((key) => unitOf(`${name}#${key}`));
    this.variables = new Map(accessors.map((accessor) => [accessor[0], accessor]));
    modules.set(name, this.module);
    if (!this.isSwap) this.module.versions.push(this);
    this.choosePast();
  }

  begin(): void {
    if (this.isSwap) return;
    loading.count++;
    loading.onChange();
  }

  /** A variable's value; `undefined` before its declaration has run. */
  read(name: string): unknown {
    try {
      return this.variables.get(name)?.[1]();
    } catch {
      return undefined;
    }
  }

  /** The variables that can hold state. */
  state(): Record<string, unknown> {
    return Object.fromEntries([...this.variables.keys()].map((name) => [name, this.read(name)]));
  }

  /** Counts a call of a function. Says true instead if a newer version of it is to be called. */
  enter(index: number): boolean {
    const unit = this.units[index];
    if (unit.owner !== undefined && unit.owner !== this) return true;
    unit.count();
    return unit.past !== undefined;
  }

  newest(index: number): Callback | undefined {
    return this.units[index].past ?? this.units[index].newest;
  }

  /** Puts each edited part into the form that `pastParts` asks for, or else the present one. */
  choosePast(): void {
    this.revisable.forEach((part, index) => {
      const name = `${this.manifest.name}#${part.key}`;
      const wanted = pastParts.get(name);
      const form = wanted && pastForm(wanted, part);
      this.pastNumbers[index] = Array.isArray(form) ? form : undefined;
      unitOf(name).past = Array.isArray(form) ? undefined : form;
      if (form) this.pastInUse.add(name);
    });
  }

  pastNumber(part: number, at: number): number | boolean | undefined {
    return this.pastNumbers[part]?.[at];
  }

  /** Works a constant out again, unless the game has changed it. */
  renew(name: string): void {
    this.constants.get(name)?.();
  }

  /** Gives the lasting function for a version of an arrow function. */
  follow(index: number, newest: Callback): Callback {
    const unit = this.units[index];
    unit.newest = newest;
    unit.lasting ??= Object.defineProperties(
      (...values: unknown[]): unknown => {
        unit.count();
        return ((unit.past ?? unit.newest) as Callback)(...values);
      },
      { name: { value: this.manifest.units[index].split('.').at(-1) }, length: { value: newest.length } },
    );
    return unit.lasting;
  }

  field(owner: string, name: string, isFunction: boolean): Field {
    return new Field(`${this.manifest.name}#${owner}.${name}`, name, isFunction);
  }

  startClass(version: Class, shape: Shape): Class {
    if (!families.has(`${this.manifest.name}#${shape.name}`)) this.fresh.add(shape.name);
    const family = startClass(this.manifest.name, version, shape);
    if (family.shape === shape) this.claim(version, shape.methods);
    return family.lasting;
  }

  keepsStatics(name: string): boolean {
    return !this.fresh.has(name);
  }

  keep(key: string, value: unknown): unknown {
    this.module.kept.set(key, value);
    return value;
  }

  /** A plain variable gets its present value when the run ends. This is for patterns, and for the code in between. */
  kept(key: string): unknown {
    return this.module.kept.get(key);
  }

  /** A variable's value, where that can be worked out again: the one that it has, unless it is new or was edited. */
  constant(name: string, make: () => unknown, paths: Paths, nesting?: Nesting): unknown {
    const { module } = this;
    const id = `${this.manifest.name}#${name}`;
    const value = make();
    const isKnown = this.isSwap && module.current.variables.has(name);
    const old = isKnown ? module.current.read(name) : undefined;
    this.claim(value, paths);
    this.constants.set(id, () => {
      if (!module.hasChanged(name)) this.write(name, module.settle(name, make(), this.read(name), nesting));
    });
    if (isKnown && !renewed.has(id)) return old;
    this.fresh.add(name);
    return module.settle(name, value, old, nesting);
  }

  /** Passes a variable's new value on to the module's other runs. */
  share(name: string): void {
    const { versions } = this.module;
    if (versions.length === 1) return;
    const value = this.read(name);
    for (const version of versions) if (version !== this) version.write(name, value);
  }

  finish(): void {
    const { current, versions } = this.module;
    this.isFinished = true;
    if (!this.isSwap) {
      loading.count--;
      loading.onChange();
      return;
    }
    versions.push(this);
    for (const name of this.variables.keys()) {
      if (this.fresh.has(name)) this.share(name);
      else if (current.variables.has(name)) this.write(name, current.read(name));
    }
  }

  private write(name: string, value: unknown): void {
    try {
      this.variables.get(name)?.[2](value);
    } catch {
      // Its declaration has yet to run, as after an `await game.run()`.
    }
  }

  private claim(root: unknown, paths: Paths): void {
    for (const [index, path] of paths) {
      const newest = path.reduce((holder, key) => Object(holder)[key], root);
      Object.assign(this.units[index], { owner: this, newest });
    }
  }
}

/** The keys of a table and of the literals in it. */
function shapeOf(table: unknown, nesting: Nesting): unknown[] {
  const inner = Object.entries(nesting).map(([key, each]) => shapeOf(Object(table)[key], each));
  return [Object.keys(Object(table)), inner];
}

/** The first thing that each of the game's modules calls. */
export function startModule(
  manifest: Manifest,
  accessors: Accessor[],
  revisable: Revisable[],
): ModuleVersion {
  return new ModuleVersion(manifest, accessors, revisable);
}

export function forgetModules(): void {
  for (const registry of [modules, families, units, renewed]) registry.clear();
  loading.count = 0;
}
