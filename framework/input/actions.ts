import { PixtermError, quote, unknownName } from '../platform/errors.ts';
import { isRecord } from '../platform/json.ts';
import type { ButtonEvent, KeyEvent } from './events.ts';
import { foldCase, isModifier, meaningsOf, misspelling, prefixOf } from './names.ts';

/** For each action, the keys (by `key` or `code`), gamepad buttons and swipes that fire it. */
export type Bindings = Record<string, readonly string[]>;

/** The part of `Preferences` that keeps a player's bindings. */
interface Settings {
  get(key: string): unknown;
  set(key: string, value: unknown): void;
  save(): boolean;
}

type BindingList = Iterable<[string, readonly string[]]>;

const VERSION = 1;

const DIRECTIONS: Bindings = {
  up: ['ArrowUp', 'KeyW', 'Numpad8', 'k', 'PadUp', 'LeftStickUp', 'SwipeUp'],
  down: ['ArrowDown', 'KeyS', 'Numpad2', 'j', 'PadDown', 'LeftStickDown', 'SwipeDown'],
  left: ['ArrowLeft', 'KeyA', 'Numpad4', 'h', 'PadLeft', 'LeftStickLeft', 'SwipeLeft'],
  right: ['ArrowRight', 'KeyD', 'Numpad6', 'l', 'PadRight', 'LeftStickRight', 'SwipeRight'],
  upLeft: ['Numpad7', 'y'],
  upRight: ['Numpad9', 'u'],
  downLeft: ['Numpad1', 'b'],
  downRight: ['Numpad3', 'n'],
};

const CHOICES: Bindings = { confirm: ['Enter', 'Space', 'PadA'], cancel: ['Escape', 'PadB'] };

const isDirection = (action: string): boolean => Object.hasOwn(DIRECTIONS, action);

const isList = (inputs: unknown): inputs is string[] =>
  Array.isArray(inputs) && inputs.every((input) => typeof input === 'string' && input !== '');

function checkInputs(action: string, inputs: unknown): string[] {
  if (!isList(inputs)) {
    throw new PixtermError(
      `The action ${quote(action)} takes a list of key and button names, such as ["x", "PadX"], not ${quote(inputs)}.`,
    );
  }
  for (const input of inputs) {
    const reason = misspelling(input);
    if (reason)
      throw new PixtermError(`The action ${quote(action)} cannot be bound to ${quote(input)}. ${reason}`);
  }
  return [...new Set(inputs)];
}

/** Makes `KeyW` and `w` one name, as they are one key for most players. */
const keyCap = (input: string): string =>
  foldCase(input.replace(/^(Key|Digit)(?=.$)/, '').replace(/^Space$/, ' '));

const without = (inputs: readonly string[], others: readonly string[]): string[] =>
  inputs.filter((input) => !others.some((other) => keyCap(other) === keyCap(input)));

/** A game's named actions, and what fires them. A player's changes are saved under the game's id. */
export class Actions {
  private readonly defaults = new Map(Object.entries({ ...DIRECTIONS, ...CHOICES }));
  private readonly own = new Map<string, readonly string[]>();
  private readonly rebound = new Map<string, readonly string[]>();
  private readonly settingsKey: string;
  private isFromLaterVersion = false;

  /** @internal */
  constructor(
    bindings: Bindings = {},
    private readonly settings: Settings,
    gameId: string,
    private readonly rules: number,
  ) {
    for (const [action, inputs] of Object.entries(bindings))
      this.own.set(action, checkInputs(action, inputs));
    this.settingsKey = `bindings:${gameId}`;
    const saved = settings.get(this.settingsKey);
    if (!isRecord(saved)) return;
    this.isFromLaterVersion = Number(saved.version) > VERSION;
    if (this.isFromLaterVersion || !isRecord(saved.actions)) return;
    const stored = Object.entries(saved.actions).filter(
      (entry): entry is [string, string[]] => isList(entry[1]) && this.list().includes(entry[0]),
    );
    // The game may since have given one of the player's keys to a new action.
    if (rules >= 5) for (const [action, inputs] of stored) this.takeFromOthers(action, inputs);
    for (const [action, inputs] of stored) this.rebound.set(action, inputs);
  }

  /** The names of all actions: the default ones, then the game's own. */
  list(): string[] {
    return [...new Set([...this.defaults.keys(), ...this.own.keys()])];
  }

  /** The keys, buttons and swipes that fire an action. */
  get(action: string): string[] {
    const chosen = this.chosen();
    const inputs = chosen.get(action) ?? this.defaults.get(action);
    if (!inputs) throw unknownName('action', action, this.list());
    return without(inputs, chosen.has(action) ? [] : [...chosen.values()].flat());
  }

  /**
   * Replaces what fires an action, and says whether that could be saved. An input that is new to this
   * action is taken from any other that has it.
   */
  rebind(action: string, inputs: readonly string[]): boolean {
    const checked = checkInputs(action, inputs);
    this.takeFromOthers(action, checked);
    this.rebound.set(action, checked);
    return this.save();
  }

  /** Gives one action, or all of them, the game's bindings back, and says whether that could be saved. */
  reset(action?: string): boolean {
    if (action === undefined) {
      this.rebound.clear();
    } else if (this.rebound.has(action)) {
      const gameInputs = [...this.own.values()].flat();
      this.takeFromOthers(
        action,
        this.own.get(action) ?? without(this.defaults.get(action) ?? [], gameInputs),
      );
      this.rebound.delete(action);
    } else if (!this.list().includes(action)) {
      throw unknownName('action', action, this.list());
    }
    return this.save();
  }

  /** @internal The names by which a game can mean a key or a button: its place, then its meanings. */
  namesOf(event: KeyEvent | ButtonEvent): string[] {
    if ('button' in event) return [event.button];
    return [event.code, ...(this.rules >= 4 ? meaningsOf(event) : [event.key])];
  }

  /** @internal The actions that a key or button fires. */
  firedBy(event: KeyEvent | ButtonEvent): string[] {
    const chosen = this.chosen();
    const names = this.namesOf(event);
    if ('key' in event && !isModifier(event.key)) {
      const fired = this.match(chosen, names, prefixOf(event));
      if (fired.length > 0) return fired;
      // A modifier that is itself bound, as Ctrl to fire, must not stop the other keys from working.
      const blocks = (held: boolean, key: string): boolean =>
        held && this.match(chosen, [key, `${key}Left`, `${key}Right`]).length === 0;
      if (blocks(event.ctrl, 'Control') || blocks(event.alt, 'Alt') || event.meta) return [];
    }
    const fired = this.match(chosen, names);
    const untouched = [...this.defaults].filter(([action]) => !chosen.has(action));
    return fired.length > 0 ? fired : this.match(untouched, names);
  }

  /** The actions that are bound to a key's place, and to the first of its meanings that is bound at all. */
  private match(bindings: BindingList, [place, ...meanings]: string[], prefix = ''): string[] {
    const isExact = this.rules >= 4;
    const [byPlace, ...byMeaning] = [place, ...meanings].map((name) =>
      boundTo([...bindings], prefix + name, isExact),
    );
    // The number pad's 2 is the digit only if it is nothing else.
    if (isExact && byPlace.length > 0 && place.startsWith('Numpad')) return byPlace;
    const meant = byMeaning.find((actions) => actions.length > 0) ?? [];
    // A layout can put a vi key where WASD is. Its place then decides the direction.
    const hasDirection = byPlace.some(isDirection);
    return [...new Set([...byPlace, ...meant.filter((action) => !(hasDirection && isDirection(action)))])];
  }

  /** The bindings of the game and the player, which win over the defaults. */
  private chosen(): Map<string, readonly string[]> {
    return new Map([...this.own, ...this.rebound]);
  }

  private takeFromOthers(action: string, inputs: readonly string[]): void {
    const added = without(inputs, this.get(action));
    const gameInputs = [...this.own.values()].flat();
    // To a game that binds both, `q` and `Q` are two keys.
    const isTwin = (input: string): boolean =>
      this.rules >= 4 &&
      !added.includes(input) &&
      added.some((other) => foldCase(other) === foldCase(input) && gameInputs.includes(other)) &&
      gameInputs.includes(input);
    for (const [other, had] of this.chosen()) {
      const left = had.filter((input) => isTwin(input) || without([input], added).length > 0);
      if (other !== action && left.length < had.length) this.rebound.set(other, left);
    }
  }

  private save(): boolean {
    if (this.isFromLaterVersion) return false;
    const value = { version: VERSION, actions: Object.fromEntries(this.rebound) };
    this.settings.set(this.settingsKey, this.rebound.size > 0 ? value : undefined);
    return this.settings.save();
  }
}

/** The actions that are bound to a name in either case. If `prefersExact`, any in its own case win. */
function boundTo(bindings: [string, readonly string[]][], name: string, prefersExact: boolean): string[] {
  const exact = bindings.filter(([, inputs]) => prefersExact && inputs.includes(name));
  const loose = bindings.filter(([, inputs]) => inputs.some((input) => foldCase(input) === foldCase(name)));
  return (exact.length > 0 ? exact : loose).map(([action]) => action);
}
