import { PixtermError, quote, unknownName } from '../platform/errors.ts';
import { Screen, type ScreenClass } from './screen.ts';

/** A screen that has been asked for. */
export interface Target {
  name: string;
  type: ScreenClass;
  /** Whether it was asked for by name, and so has one instance that lasts. */
  isNamed: boolean;
}

const isScreenClass = (type: unknown): boolean => Object(type).prototype instanceof Screen;

/** A game's named screens. */
export class Registry {
  /** The lasting instance of each named screen that has been shown. */
  readonly instances = new Map<string, Screen>();
  private readonly types = new Map<string, ScreenClass>();

  constructor(private readonly rules: number) {}

  add(name: string, type: ScreenClass): void {
    if (!isScreenClass(type)) {
      throw new PixtermError(
        `The screen ${quote(name)} must be a class that extends Screen, not an instance or anything else.`,
      );
    }
    if (this.types.has(name)) throw new PixtermError(`There is already a screen named ${quote(name)}.`);
    this.types.set(name, type);
  }

  /** Throws for an unknown name. */
  find(screen: string | ScreenClass): Target {
    if (typeof screen === 'function') {
      const isNamed = this.rules < 2 && this.types.get(screen.name) === screen;
      return { name: screen.name, type: screen, isNamed };
    }
    const type = this.types.get(screen);
    if (!type) throw unknownName('screen', screen, this.types.keys());
    return { name: screen, type, isNamed: true };
  }
}
