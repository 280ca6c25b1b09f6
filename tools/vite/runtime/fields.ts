import { Screen } from '../../../framework/game/screen.ts';
import { fingerprint } from './fingerprint.ts';
import { type Callback, unitOf } from './units.ts';

type Fields = Record<PropertyKey, unknown>;

/** For each screen, the fingerprints of its fields' first values, to tell whether the game has changed one since. */
const origins = new WeakMap<object, Map<string, string | undefined>>();

/** A field whose value is plain data or a function. Its initializer has become the method `key`, and so is swapped. */
export class Field {
  readonly key: symbol;

  constructor(
    /** As in `src/play.ts#Play.lives`. */
    readonly id: string,
    readonly name: string,
    private readonly isFunction: boolean,
  ) {
    this.key = Symbol.for(id);
  }

  /** The field's first value. */
  start(target: object): unknown {
    if (this.isFunction) return this.follow(target);
    const value = this.initial(target);
    if (target instanceof Screen) {
      if (!origins.has(target)) origins.set(target, new Map());
      origins.get(target)?.set(this.name, fingerprint(value));
    }
    return value;
  }

  /** Gives a live screen the field's new value. Says false if the game has a value of its own there, or may hold the old one. */
  renew(screen: object): boolean {
    const old = (screen as Fields)[this.name];
    const first = origins.get(screen)?.get(this.name);
    const isUntouched = first !== undefined && fingerprint(old) === first && Object(old) !== old;
    if (Object.hasOwn(screen, this.name) && !isUntouched) return false;
    const value = this.start(screen);
    Object.defineProperty(screen, this.name, { value, writable: true, enumerable: true, configurable: true });
    return true;
  }

  private initial(target: object): unknown {
    return ((target as Fields)[this.key] as Callback).call(target);
  }

  /** A function that always runs the field's newest code, even once it has been handed to a timer or a menu. */
  private follow(target: object): Callback {
    const unit = unitOf(this.id);
    let maker: unknown;
    let current: Callback;
    const newest = (): Callback => {
      const latest = (target as Fields)[this.key];
      if (latest && latest !== maker) [maker, current] = [latest, this.initial(target) as Callback];
      return current;
    };
    newest();
    return function (this: unknown, ...values: unknown[]): unknown {
      unit.count();
      return newest().apply(this, values);
    };
  }
}
