import { Screen } from '../../../framework/game/screen.ts';
import { fingerprint } from './fingerprint.ts';

/** How a field starts: as a function, as a value that follows from the code alone, or as anything else. */
export type FieldKind = 'function' | 'constant' | 'state';

type Fields = Record<PropertyKey, unknown>;

/** What the constant fields of each screen started as, to tell which the game has changed since. */
const firstValues = new WeakMap<object, Map<string, string | undefined>>();

/** The screen whose constructor is running again. Its fields are kept. */
export const reconstruction: { of?: object } = {};

function setOwn(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
}

/** A field of a class. Its initialiser has become the method `key`, and so is swapped like any other. */
export class Field {
  readonly key: symbol;

  constructor(
    owner: string,
    readonly name: string,
    private readonly kind: FieldKind,
  ) {
    this.key = Symbol.for(`${owner}.${name}`);
  }

  /** The field's first value. */
  start(target: object): unknown {
    const fields = target as Fields;
    if (target === reconstruction.of && Object.hasOwn(target, this.name)) return fields[this.name];
    if (this.kind === 'function') return this.follow(target);
    const value = this.initial(target);
    if (this.kind === 'constant' && target instanceof Screen) {
      if (!firstValues.has(target)) firstValues.set(target, new Map());
      firstValues.get(target)?.set(this.name, fingerprint(value));
    }
    return value;
  }

  /** Gives a live screen the field if it is new, or its new value if the game never changed the old one. */
  refresh(screen: object): void {
    if (!Object.hasOwn(screen, this.name) || this.isOutdated(screen))
      setOwn(screen, this.name, this.start(screen));
  }

  /** Has objects that were made without the field get it when it is first read. */
  supply(prototype: object): void {
    const field = this;
    Object.defineProperty(prototype, this.name, {
      configurable: true,
      get(this: object): unknown {
        if (Object.hasOwn(this, 'constructor')) return undefined;
        const value = field.start(this);
        if (Object.isExtensible(this)) setOwn(this, field.name, value);
        return value;
      },
      set(this: object, value: unknown): void {
        setOwn(this, field.name, value);
      },
    });
  }

  private isOutdated(screen: object): boolean {
    const first = firstValues.get(screen)?.get(this.name);
    if (this.kind !== 'constant' || first === undefined) return false;
    return (
      fingerprint((screen as Fields)[this.name]) === first && fingerprint(this.initial(screen)) !== first
    );
  }

  private initial(target: object): unknown {
    return ((target as Fields)[this.key] as () => unknown).call(target);
  }

  /** A function that always runs the field's newest code, even once it has been handed to a timer or a menu. */
  private follow(target: object): unknown {
    let maker: unknown;
    let current: (...values: unknown[]) => unknown;
    const newest = (): typeof current => {
      const latest = (target as Fields)[this.key];
      if (latest && latest !== maker) [maker, current] = [latest, this.initial(target) as typeof current];
      return current;
    };
    newest();
    return function (this: unknown, ...values: unknown[]): unknown {
      return newest().apply(this, values);
    };
  }
}
