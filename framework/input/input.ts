import { toCell } from '../grid/region.ts';
import { isInRect, type Rect } from '../grid/surface.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import type { Actions } from './actions.ts';
import type { ActionEvent, ButtonEvent, GameEvent, KeyEvent } from './events.ts';
import { chordsOf, foldCase, isCharacter, misspelling, namesOf } from './names.ts';

/** Where the pointer is, and what it holds. */
export interface Pointer {
  /** Its column; -1 until it has been over the grid. */
  readonly x: number;
  /** Its row; -1 until it has been over the grid. */
  readonly y: number;
  /** The buttons that are down, numbered as in pointer events. */
  readonly buttons: readonly number[];
}

interface Held {
  event: KeyEvent | ButtonEvent;
  /** Its own names and its actions, as they were when it went down. */
  names: string[];
}

const identityOf = (event: KeyEvent | ButtonEvent): string =>
  'button' in event ? event.button : event.code || event.key;

/**
 * The state of the keys, buttons and pointer, for polling in `update`. A name is a key (`'a'`), a code
 * (`'KeyA'`), a gamepad button (`'PadA'`) or an action (`'up'`).
 */
export class Input {
  /** @internal The cell at which a screen takes text in this frame, if one does. */
  caret: { x: number; y: number } | undefined;
  /** @internal */
  reducedMotion = false;
  /** @internal Where, in this frame, a moving finger drags rather than swipes. */
  readonly dragAreas: Rect[] = [];
  private readonly captured: string[] = [];
  /** Names that have been polled, in the case of `namesOf`, so that each is checked only once. */
  private readonly polled = new Map<string, string>();
  private readonly held = new Map<string, Held>();
  private readonly pressed: string[] = [];
  private readonly released: string[] = [];
  private readonly pointerState = { x: -1, y: -1, buttons: [] as number[] };

  /** @internal */
  constructor(private readonly actions: Actions) {}

  /** The pointer's cell and buttons. */
  get pointer(): Pointer {
    return this.pointerState;
  }

  /** Whether it is held. */
  isDown(name: string): boolean {
    const wanted = this.checked(name);
    for (const { names } of this.held.values()) if (names.includes(wanted)) return true;
    return false;
  }

  /** Whether it went down in this frame. */
  wasPressed(name: string): boolean {
    return this.pressed.includes(this.checked(name));
  }

  /** Whether it came up in this frame. */
  wasReleased(name: string): boolean {
    return this.released.includes(this.checked(name));
  }

  /** The `key` of every key that is held, in the order of pressing. */
  keysDown(): string[] {
    return [...this.held.values()].flatMap(({ event }) => ('key' in event ? [event.key] : []));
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

  /** @internal Whether a key is captured, or fires an action. */
  claims(event: KeyEvent): boolean {
    return chordsOf(event).some((name) => this.captured.includes(name)) || this.actionsOf(event).length > 0;
  }

  /** @internal */
  claimsDrag(column: number, row: number): boolean {
    return this.dragAreas.some((area) => isInRect(area, column, row));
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
  }

  /** @internal Takes in a host's event, and returns the events that screens get for it. */
  apply(event: GameEvent): GameEvent[] {
    switch (event.type) {
      case 'keydown':
      case 'buttondown':
        return [event, ...this.press(event)];
      case 'keyup':
      case 'buttonup':
        return this.release(event) ? [event] : [];
      case 'motion':
        this.reducedMotion = event.reduced;
        return [event];
      case 'blur':
        return [...this.releaseAll(), event];
      case 'pointerdown':
      case 'pointerup':
      case 'pointermove': {
        const pointer = this.pointerState;
        pointer.x = event.x;
        pointer.y = event.y;
        // Its release was delivered when the game lost the focus.
        if (event.type === 'pointerup' && !pointer.buttons.includes(event.button)) return [];
        if (event.type !== 'pointermove')
          pointer.buttons = pointer.buttons.filter((down) => down !== event.button);
        if (event.type === 'pointerdown') pointer.buttons.push(event.button);
        return [event];
      }
      default:
        return [event];
    }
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
    return isTyping ? [] : this.actions.firedBy(event);
  }

  private press(event: KeyEvent | ButtonEvent): ActionEvent[] {
    const actions = this.actionsOf(event);
    if (!this.held.has(identityOf(event))) {
      const names = [...namesOf(event), ...actions.map(foldCase)];
      this.held.set(identityOf(event), { event, names });
      this.pressed.push(...names);
    }
    return actions.map((action) => ({ type: 'action', action, repeat: event.repeat }));
  }

  private release(event: KeyEvent | ButtonEvent): boolean {
    this.released.push(...(this.held.get(identityOf(event))?.names ?? []));
    return this.held.delete(identityOf(event));
  }

  /** The releases that the game would never hear of, now that it has lost the keyboard. */
  private releaseAll(): GameEvent[] {
    const { x, y, buttons } = this.pointerState;
    const releases = [...this.held.values()].map(({ event }): GameEvent => {
      if ('button' in event) return { ...event, type: 'buttonup', repeat: false };
      return { ...event, type: 'keyup', repeat: false, shift: false, ctrl: false, alt: false, meta: false };
    });
    releases.push(...buttons.map((button): GameEvent => ({ type: 'pointerup', x, y, button })));
    return releases.flatMap((release) => this.apply(release));
  }
}
