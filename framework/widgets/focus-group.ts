import { platform } from '#platform';
import { contextOf } from '../game/plugin.ts';
import type { ScreenPart } from '../game/scope.ts';
import { type Screen, scopeOf } from '../game/screen.ts';
import type { Rect } from '../grid/surface.ts';
import type { GameEvent, KeyEvent, PointerEvent, WheelEvent } from '../input/events.ts';
import { isCharacter } from '../input/names.ts';
import { hookKind } from '../platform/hook.ts';
import { composed } from '../sprite/sprite-list.ts';
import { contains } from './layout.ts';
import { CLIP, HANDLE_SHORTCUT, HAS_KEY, KEEPS_SIDEWAYS, RECT } from './members.ts';
import { type Direction, isDirection, neighborOf, stepOf } from './neighbors.ts';
import { countedFrom } from './pointer.ts';
import { isBoundAsTyped, isBoundByCode, shortcutsOf } from './shortcuts.ts';
import { standardAction } from './standard-keys.ts';

/** What a focus group needs of a widget. */
interface Focusable {
  readonly disabled: boolean;
  readonly focusable: boolean;
  readonly [RECT]: Rect;
  readonly [CLIP]: Rect;
  readonly [KEEPS_SIDEWAYS]: boolean;
  describe(): string;
  handleEvent(event: GameEvent): boolean;
  [HAS_KEY](name: string): boolean;
  [HANDLE_SHORTCUT](name: string): boolean;
}

/** A widget that is made when it is first drawn is fine. One in each of so many frames is a mistake. */
const MAKING_FRAMES = 10;

const groups = new WeakMap<Screen, FocusGroup>();

const takesFocus = (widget: Focusable): boolean => widget.focusable && !widget.disabled;

/** The widgets of one screen. It hands each event to one of them, and announces the one with the focus. */
export class FocusGroup implements ScreenPart {
  /** Said before the focused widget, once: a dialog's question. */
  introduction = '';
  /** Those of the last frame, and any made since, so that keys typed ahead of a frame are not lost. */
  private shown: Focusable[] = [];
  private drawing: Focusable[] = [];
  private chosen: Focusable | undefined;
  /** Where the last move by direction began. */
  private previous: Focusable | undefined;
  /** The classes that have been seen to use left or right, which is all that tells of a game's own. */
  private readonly sideways = new Set<unknown>();
  private pressed: Focusable | undefined;
  /** What the first finger holds while a second one taps. */
  private pressedBefore: Focusable | undefined;
  /** The last frame whose `render` made a widget, and how many in a row have. */
  private making = { frame: 0, count: 0 };
  private spoken: { widget?: Focusable; text?: string; revision?: number } = {};

  private constructor(private readonly screen: Screen) {}

  static of(screen: Screen): FocusGroup {
    const group = groups.get(screen) ?? new FocusGroup(screen);
    groups.set(screen, group);
    scopeOf(screen).parts.add(group);
    return group;
  }

  get focused(): Focusable | undefined {
    const { chosen } = this;
    return chosen && takesFocus(chosen) ? chosen : undefined;
  }

  /** The version of the rules that the game runs by. An older replay must find the widgets as it left them. */
  get rules(): number {
    return scopeOf(this.screen).rules;
  }

  get isOnTop(): boolean {
    return this.screen.game.screens.top === this.screen;
  }

  /** Whether the focus has anywhere to go in a direction. */
  leads(direction: Direction): boolean {
    const hasSeveral = this.shown.filter(takesFocus).length > 1;
    return (
      hasSeveral &&
      (this.rules < 4 ||
        !this.shown.includes(this.focused as Focusable) ||
        this.neighbor(direction) !== this.focused)
    );
  }

  adopt(widget: Focusable): void {
    this.shown.push(widget);
    if (!platform.development || hookKind() !== 'draw' || this.making.frame === composed.frames) return;
    const count = this.making.frame === composed.frames - 1 ? this.making.count + 1 : 1;
    this.making = { frame: composed.frames, count };
    if (count === MAKING_FRAMES)
      platform.warn(
        `A new ${widget.constructor.name} is made in every render(), so it forgets its selection and its presses. Make it once, as a field of the screen, and only draw it in render().`,
      );
  }

  focus(widget: Focusable): void {
    if (takesFocus(widget)) this.chosen = widget;
  }

  show(widget: Focusable): void {
    if (!this.drawing.includes(widget)) this.drawing.push(widget);
    if (!this.focused) this.focus(widget);
  }

  render(): void {
    this.shown = this.drawing;
    this.drawing = [];
    this.settleFocus();
    if (!this.isOnTop) return;
    this.announce();
    // From the last widget, Tab is left to the page, so that it can leave an embedded game.
    const order = this.shown.filter(takesFocus);
    if (this.chosen !== order.at(-1)) this.screen.game.input.captureKey('Tab');
    if (this.chosen !== order[0]) this.screen.game.input.captureKey('Shift+Tab');
  }

  /** Whether a widget was drawn in the last frame. */
  shows(widget: Focusable): boolean {
    return this.shown.includes(widget);
  }

  areas(): Rect[] {
    return this.shown.map((widget) => widget[CLIP]);
  }

  onExit(): void {
    this.pressed = undefined;
  }

  handleEvent(event: GameEvent): boolean {
    if ('x' in event) return this.handlePointer(event);
    this.settleFocus();
    const { focused } = this;
    if (focused?.handleEvent(event)) {
      if (event.type === 'action' && /^(left|right)$/.test(event.action))
        this.sideways.add(focused.constructor);
      return true;
    }
    if (event.type === 'action') return isDirection(event.action) && this.moveToward(event.action);
    if (event.type !== 'keydown' && event.type !== 'buttondown') return false;
    if ('key' in event && (event.ctrl || event.alt || event.meta)) return false;
    if ('key' in event && event.key === 'Tab') return this.move(event.shift ? -1 : 1);
    const action = standardAction(event);
    if (action) return this.handleEvent({ type: 'action', action, repeat: event.repeat });
    if ('button' in event) return this.offerShortcut(event.button);
    const isTyping = this.screen.game.input.caret !== undefined && isCharacter(event.key);
    return !isTyping && (this.rules >= 4 ? this.offerKey(event) : this.offerShortcut(event.key));
  }

  /** Finds the best of a key's meanings among all the widgets before it offers any, so that `A` is not taken for `a`. */
  private offerKey(event: KeyEvent): boolean {
    const { game } = this.screen;
    const first = this.focused ? [this.focused] : [];
    const others = this.shown.filter((widget) => widget !== this.focused && !widget.disabled);
    const isExact = others.some((widget) => widget[HAS_KEY](event.key));
    const isTheGames = isBoundByCode(game, event) || (!isExact && isBoundAsTyped(game, event));
    const widgets = isTheGames ? first : [...first, ...others];
    const names = shortcutsOf(event);
    const best = names.find((name) => widgets.some((widget) => widget[HAS_KEY](name)));
    return (best ? [best] : names).some((name) => widgets.some((widget) => widget[HANDLE_SHORTCUT](name)));
  }

  private offerShortcut(name: string): boolean {
    return this.shown.some((widget) => !widget.disabled && widget[HANDLE_SHORTCUT](name));
  }

  private handlePointer(event: PointerEvent | WheelEvent): boolean {
    if (event.type !== 'wheel' && event.button !== 0) return false;
    const under = this.shown.findLast((widget) => contains(widget[CLIP], event));
    if (event.type === 'pointerdown') {
      this.pressedBefore = event.secondFinger ? this.pressed : undefined;
      this.pressed = under;
      if (under) this.focus(under);
    }
    // A press holds the pointer until it ends, wherever the pointer goes.
    const { pressed } = this;
    const target = event.type === 'pointerup' ? pressed : (pressed ?? under);
    if (event.type === 'pointerup') this.pressed = event.secondFinger ? this.pressedBefore : undefined;
    if (!target || target.disabled) return target !== undefined && event.type !== 'pointermove';
    const used = target.handleEvent(countedFrom(target[RECT], event));
    return used || pressed !== undefined;
  }

  /** Whether the pointer was pressed on this widget and is still down. */
  isPressed(widget: Focusable): boolean {
    return this.pressed === widget && this.screen.game.input.pointer.buttons.includes(0);
  }

  private moveToward(direction: Direction): boolean {
    const order = this.shown.filter(takesFocus);
    if (this.rules < 4 || order.length < 2) return this.move(stepOf(direction));
    // A handler that declined the event may have disabled its own widget.
    this.settleFocus();
    [this.previous, this.chosen] = [this.chosen, this.neighbor(direction)];
    return true;
  }

  private neighbor(direction: Direction): Focusable {
    const order = this.shown.filter(takesFocus);
    const stops = order.map((widget) => ({
      rect: widget[RECT],
      keepsSideways: widget[KEEPS_SIDEWAYS] || this.sideways.has(widget.constructor),
    }));
    const [from, previous] = [this.chosen, this.previous].map(
      (widget) => stops[order.indexOf(widget as Focusable)],
    );
    return order[stops.indexOf(neighborOf(stops, from, direction, previous))];
  }

  private move(step: number): boolean {
    const order = this.shown.filter(takesFocus);
    if (order.length < 2) return false;
    this.chosen = order.at((order.indexOf(this.chosen as Focusable) + step) % order.length);
    return true;
  }

  private settleFocus(): void {
    if (!this.focused || !this.shown.includes(this.focused)) this.chosen = this.shown.find(takesFocus);
  }

  private announce(): void {
    const { game } = this.screen;
    const { focused: widget, spoken } = this;
    const text = widget?.describe();
    // A new revision means that another screen has spoken since.
    const { revision } = contextOf(game).stack;
    if (widget === spoken.widget && text === spoken.text && revision === spoken.revision) return;
    this.spoken = { widget, text, revision };
    const speech = [this.introduction, text].filter(Boolean).join(' ');
    this.introduction = '';
    if (speech) game.announce(speech);
  }
}
