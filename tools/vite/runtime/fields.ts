import { Screen } from '../../../framework/game/screen.ts';
import { Widget } from '../../../framework/widgets/widget.ts';
import { fingerprint } from './fingerprint.ts';

/** How a field starts: as a function, as a value that follows from the code alone, or as anything else. */
export type FieldKind = 'function' | 'constant' | 'state';

type Fields = Record<PropertyKey, unknown>;

/** How a screen's field started: its initialiser's code and, to tell whether the game has changed it since, its value. */
interface Origin {
  hash: string;
  print: string | undefined;
}

const origins = new WeakMap<object, Map<string, Origin>>();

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
    private readonly hash: string,
  ) {
    this.key = Symbol.for(`${owner}.${name}`);
  }

  /** The field's first value. */
  start(target: object): unknown {
    const fields = target as Fields;
    if (target === reconstruction.of && Object.hasOwn(target, this.name)) return fields[this.name];
    if (this.kind === 'function') return this.follow(target);
    const value = this.initial(target);
    if (target instanceof Screen) {
      if (!origins.has(target)) origins.set(target, new Map());
      const print = this.kind === 'constant' ? fingerprint(value) : undefined;
      origins.get(target)?.set(this.name, { hash: this.hash, print });
    }
    return value;
  }

  /**
   * Gives a live screen the field if it is new, if it is a widget whose making was edited, or if the game never
   * changed its old value. Says false, once, of an edit that is not taken because the field holds the game's state.
   */
  refresh(screen: object): boolean {
    const old = (screen as Fields)[this.name];
    const origin = origins.get(screen)?.get(this.name);
    const isEdited = origin !== undefined && origin.hash !== this.hash;
    if (origin) origin.hash = this.hash;
    if (isEdited && old instanceof Widget) this.remakeWidget(screen, old);
    else if (!Object.hasOwn(screen, this.name) || this.isOutdated(screen))
      setOwn(screen, this.name, this.start(screen));
    else return !isEdited;
    return true;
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
    const first = origins.get(screen)?.get(this.name)?.print;
    if (this.kind !== 'constant' || first === undefined) return false;
    return (
      fingerprint((screen as Fields)[this.name]) === first && fingerprint(this.initial(screen)) !== first
    );
  }

  private remakeWidget(screen: object, old: Widget): void {
    const made = this.start(screen);
    setOwn(screen, this.name, made);
    if (!(made instanceof Widget)) return;
    if ('selected' in old && 'selected' in made) made.selected = old.selected;
    if (old.focused) made.focus();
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
