import { toCell } from '../grid/region.ts';
import type { Rect } from '../grid/surface.ts';
import { PixtermError, quote, unknownName } from '../platform/errors.ts';
import type { Actions } from './actions.ts';
import { AXES, type Axis, type Controls, type Device, type HostEvent } from './controls.ts';
import type { ActionEvent, ButtonEvent, GameEvent, KeyEvent } from './events.ts';
import { foldCase, isCharacter, misspelling, prefixOf } from './names.ts';

/** Where the pointer is, and what it holds. */
export interface Pointer {
  /** Its column; -1 until it has been over the grid. */
  readonly x: number;
  /** Its row; -1 until it has been over the grid. */
  readonly y: number;
  /** The column with its fraction, if the last pointer event had one. */
  readonly exactX?: number;
  /** The row with its fraction, likewise. */
  readonly exactY?: number;
  /** The buttons that are down, numbered as in pointer events. */
  readonly buttons: readonly number[];
}

/** @internal One press of a key or a button. */
export interface Press {
  /** Its own names and its actions, as they were when it went down. */
  readonly names: readonly string[];
}

interface Held extends Press {
  event: KeyEvent | ButtonEvent;
  /** Set once its press has been consumed: polling then sees nothing of it, until it repeats. */
  isHidden: boolean;
}

const screenPoints = new WeakSet<object>();

/** Whether a point is a pointer event or `input.pointer`, and so a cell of the screen. A game's own copy may not be. */
export const isScreenPoint = (point: object): boolean => screenPoints.has(point);

const identityOf = (event: KeyEvent | ButtonEvent): string =>
  'button' in event ? event.button : event.code || event.key;

function releaseOf({ event }: Held): GameEvent {
  if ('button' in event) return { ...event, type: 'buttonup', repeat: false };
  return { ...event, type: 'keyup', repeat: false, shift: false, ctrl: false, alt: false, meta: false };
}

/**
 * The state of the keys, buttons and pointer, for polling in `update`. A name is a key (`'a'`), a code
 * (`'KeyA'`), a gamepad button (`'PadA'`) or an action (`'up'`). A press that was consumed, by a widget, by
 * `handleEvent` returning true or by a change of screen, does not show here until its key repeats.
 */
export class Input {
  /** @internal The cell at which a screen takes text in this frame, if one does. */
  caret: { x: number; y: number } | undefined;
  /** @internal */
  reducedMotion = false;
  /** @internal */
  readonly controls: Controls & { axes: number[] } = { device: 'keyboard', axes: AXES.map(() => 0) };
  /** @internal Where, in this frame, a moving finger drags rather than swipes. */
  readonly dragAreas: Rect[] = [];
  private readonly captured: string[] = [];
  /** @internal Names that have been polled, with their letters in lower case, so that each is checked only once. */
  readonly polled = new Map<string, string>();
  private readonly held = new Map<string, Held>();
  private readonly pressed: Held[] = [];
  private readonly released: Held[] = [];
  /** The pointer's buttons that are down, hidden ones included, and those of them that went down in this frame. */
  private readonly pointerButtons = new Set<number>();
  private readonly pointerPresses: number[] = [];
  private readonly pointerState: {
    x: number;
    y: number;
    exactX?: number;
    exactY?: number;
    buttons: number[];
  } = { x: -1, y: -1, buttons: [] };

  /** @internal */
  constructor(private readonly actions: Actions) {
    screenPoints.add(this.pointerState);
    // Not enumerable, since a game may compare the pointer with `{ x, y, buttons }`.
    Object.defineProperties(this.pointerState, { exactX: { writable: true }, exactY: { writable: true } });
  }

  /** The pointer's cell and buttons. */
  get pointer(): Pointer {
    return this.pointerState;
  }

  /** What the player last used, to choose prompts and the size of buttons by. On a touch screen it starts as `'touch'`. */
  get device(): Device {
    return this.controls.device;
  }

  /** How far a stick is tilted, from -1 (left or up) to 1, or a trigger is pulled, from 0 to 1. */
  axis(name: Axis): number {
    const value = this.controls.axes[AXES.indexOf(name)];
    if (value === undefined) throw unknownName('axis', name, AXES);
    return value;
  }

  /** Whether it is held. */
  isDown(name: string): boolean {
    return this.has(this.held.values(), name);
  }

  /** Whether it went down in this frame. */
  wasPressed(name: string): boolean {
    return this.has(this.pressed, name);
  }

  /** Whether it came up in this frame. */
  wasReleased(name: string): boolean {
    return this.has(this.released, name);
  }

  /** The `key` of every key that is held, in the order of pressing. */
  keysDown(): string[] {
    return [...this.held.values()].flatMap(({ event, isHidden }) =>
      'key' in event && !isHidden ? [event.key] : [],
    );
  }

  /**
   * Says that the player is typing at this cell; call it in every `render()` for as long as that lasts.
   * Letters then fire no actions, an input method opens at the cell, and a tap raises a phone's keyboard.
   */
  acceptText(x: number, y: number): void {
    this.caret = { x: toCell(x), y: toCell(y) };
  }

  /**
   * Keeps a key such as `'Tab'`, `'Shift+Tab'`, `'F1'` or `'Ctrl+s'` from the browser; call it in every
   * `render()` for as long as that lasts. A key that is bound to an action needs no call.
   */
  captureKey(name: string): void {
    const reason = misspelling(name);
    if (reason) throw new PixtermError(`The key ${quote(name)} cannot be captured. ${reason}`);
    this.captured.push(foldCase(name));
  }

  /** @internal What polling can see: this frame's presses, and those that are held, oldest first. */
  presses(): { pressed: Press[]; held: Press[] } {
    const visible = (all: Iterable<Held>): Press[] => [...all].filter(({ isHidden }) => !isHidden);
    return { pressed: visible(this.pressed), held: visible(this.held.values()) };
  }

  /** @internal Whether a key is captured, or fires an action. */
  claims(event: KeyEvent): boolean {
    const isCaptured = (name: string): boolean => this.captured.includes(foldCase(prefixOf(event) + name));
    return this.actions.namesOf(event).some(isCaptured) || this.actionsOf(event).length > 0;
  }

  /** @internal Forgets what the last `render()` asked for. */
  beginRender(): void {
    this.caret = undefined;
    this.captured.length = 0;
    this.dragAreas.length = 0;
  }

  /** @internal */
  beginFrame(): void {
    this.pressed.length = 0;
    this.released.length = 0;
    this.pointerPresses.length = 0;
  }

  /** @internal Hides a consumed press from polling. */
  hide(press: KeyEvent | ButtonEvent): void {
    const held = this.held.get(identityOf(press));
    if (held) held.isHidden = true;
  }

  /** @internal Hides every press of this frame, since they were meant for another screen. */
  hideFramePresses(): void {
    for (const held of this.pressed) held.isHidden = true;
    const pointer = this.pointerState;
    pointer.buttons = pointer.buttons.filter((down) => !this.pointerPresses.includes(down));
  }

  /** @internal The release that each visible key and button has yet to get. */
  pendingReleases(): Map<string, GameEvent> {
    return new Map([...this.held].flatMap(([key, held]) => (held.isHidden ? [] : [[key, releaseOf(held)]])));
  }

  /** @internal */
  isHeld(identity: string): boolean {
    return this.held.has(identity);
  }

  /** @internal Takes in a host's event, and returns the events that screens get for it. */
  apply(event: HostEvent): GameEvent[] {
    if ('x' in event) screenPoints.add(event);
    switch (event.type) {
      case 'keydown':
      case 'buttondown':
        return [event, ...this.press(event)];
      case 'keyup':
      case 'buttonup':
        return this.release(event) ? [event] : [];
      case 'device':
        this.controls.device = event.device;
        return [];
      case 'axis':
        this.controls.axes[AXES.indexOf(event.axis)] = event.value;
        return [];
      case 'cell':
        this.controls.cell = event;
        return [];
      case 'motion':
        this.reducedMotion = event.reduced;
        return [event];
      case 'blur':
        return [...this.releaseAll(), event];
      case 'pointerdown':
      case 'pointerup':
      case 'pointermove': {
        if (event.secondFinger) return [event];
        const pointer = this.pointerState;
        pointer.x = event.x;
        pointer.y = event.y;
        pointer.exactX = event.exactX;
        pointer.exactY = event.exactY;
        // Its release was delivered when the game lost the focus.
        if (event.type === 'pointerup' && !this.pointerButtons.delete(event.button)) return [];
        if (event.type !== 'pointermove')
          pointer.buttons = pointer.buttons.filter((down) => down !== event.button);
        if (event.type !== 'pointerdown') return [event];
        pointer.buttons.push(event.button);
        this.pointerButtons.add(event.button);
        this.pointerPresses.push(event.button);
        return [event];
      }
      default:
        return [event];
    }
  }

  private has(presses: Iterable<Held>, name: string): boolean {
    const wanted = this.checked(name);
    for (const { names, isHidden } of presses) if (!isHidden && names.includes(wanted)) return true;
    return false;
  }

  /** A misspelt name would otherwise just read as up for ever. */
  private checked(name: string): string {
    const known = this.polled.get(name);
    if (known !== undefined) return known;
    const isChord = /^\w+\+./.test(name);
    const reason = isChord
      ? 'Ask for a modifier by itself, or bind the chord to an action.'
      : misspelling(String(name));
    if (reason && !this.actions.list().includes(name)) {
      throw new PixtermError(
        `${quote(name)} is no key, button or action. ${reason} The actions: ${this.actions.list().join(', ')}.`,
      );
    }
    this.polled.set(name, foldCase(name));
    return foldCase(name);
  }

  private actionsOf(event: KeyEvent | ButtonEvent): string[] {
    const isTyping = this.caret && 'key' in event && isCharacter(event.key) && !event.ctrl && !event.meta;
    if (isTyping) return [];
    const fired = this.actions.firedBy(event);
    const { padCode } = event as KeyEvent;
    return padCode && fired.length === 0
      ? this.actions.firedBy({ ...(event as KeyEvent), code: padCode })
      : fired;
  }

  private press(event: KeyEvent | ButtonEvent): ActionEvent[] {
    const actions = this.actionsOf(event);
    const held = this.held.get(identityOf(event));
    if (!held) {
      const names = [...this.actions.namesOf(event), ...actions].map(foldCase);
      const press = { event, names, isHidden: false };
      this.held.set(identityOf(event), press);
      this.pressed.push(press);
    } else if (held.isHidden) {
      // A copy, so that the press itself stays hidden if it came in this same frame.
      this.held.set(identityOf(event), { ...held, isHidden: false });
    }
    return actions.map((action) => ({ type: 'action', action, repeat: event.repeat }));
  }

  private release(event: KeyEvent | ButtonEvent): boolean {
    const held = this.held.get(identityOf(event));
    if (held) this.released.push(held);
    return this.held.delete(identityOf(event));
  }

  /** The releases that the game would never hear of, now that it has lost the keyboard. */
  private releaseAll(): GameEvent[] {
    const { x, y } = this.pointerState;
    const releases = [...this.held.values()].map(releaseOf);
    for (const button of this.pointerButtons) releases.push({ type: 'pointerup', x, y, button });
    return releases.flatMap((release) => this.apply(release));
  }
}
