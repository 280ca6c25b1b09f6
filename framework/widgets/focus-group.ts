import { contextOf } from '../game/plugin.ts';
import type { ScreenPart } from '../game/scope.ts';
import { type Screen, scopeOf } from '../game/screen.ts';
import type { Rect } from '../grid/surface.ts';
import type { GameEvent, PointerEvent, WheelEvent } from '../input/events.ts';
import { isCharacter } from '../input/names.ts';
import { contains } from './layout.ts';
import { CLIP, HANDLE_SHORTCUT, RECT } from './members.ts';
import { countedFrom } from './pointer.ts';
import { standardAction } from './standard-keys.ts';

/** What a focus group needs of a widget. */
interface Focusable {
  readonly disabled: boolean;
  readonly focusable: boolean;
  readonly [RECT]: Rect;
  readonly [CLIP]: Rect;
  describe(): string;
  handleEvent(event: GameEvent): boolean;
  [HANDLE_SHORTCUT](name: string): boolean;
}

const STEPS: Record<string, number | undefined> = { up: -1, left: -1, down: 1, right: 1 };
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
  private pressed: Focusable | undefined;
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

  /** Whether the focus has anywhere else to go. */
  get hasSeveral(): boolean {
    return this.shown.filter(takesFocus).length > 1;
  }

  adopt(widget: Focusable): void {
    this.shown.push(widget);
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

  areas(): Rect[] {
    return this.shown.map((widget) => widget[CLIP]);
  }

  onExit(): void {
    this.pressed = undefined;
  }

  handleEvent(event: GameEvent): boolean {
    if ('x' in event) return this.handlePointer(event);
    this.settleFocus();
    if (this.focused?.handleEvent(event)) return true;
    if (event.type === 'action') return this.move(STEPS[event.action]);
    if (event.type !== 'keydown' && event.type !== 'buttondown') return false;
    if ('key' in event && (event.ctrl || event.alt || event.meta)) return false;
    if ('key' in event && event.key === 'Tab') return this.move(event.shift ? -1 : 1);
    const action = standardAction(event);
    if (action) return this.handleEvent({ type: 'action', action, repeat: event.repeat });
    if ('button' in event) return this.offerShortcut(event.button);
    const isTyping = this.screen.game.input.caret !== undefined && isCharacter(event.key);
    return !isTyping && this.offerShortcut(event.key);
  }

  private offerShortcut(name: string): boolean {
    return this.shown.some((widget) => !widget.disabled && widget[HANDLE_SHORTCUT](name));
  }

  private handlePointer(event: PointerEvent | WheelEvent): boolean {
    if (event.type !== 'wheel' && event.button !== 0) return false;
    const under = this.shown.findLast((widget) => contains(widget[CLIP], event));
    if (event.type === 'pointerdown') {
      this.pressed = under;
      if (under) this.focus(under);
    }
    // A press holds the pointer until it ends, wherever the pointer goes.
    const { pressed } = this;
    const target = event.type === 'pointerup' ? pressed : (pressed ?? under);
    if (event.type === 'pointerup') this.pressed = undefined;
    if (!target || target.disabled) return target !== undefined && event.type !== 'pointermove';
    const used = target.handleEvent(countedFrom(target[RECT], event));
    return used || pressed !== undefined;
  }

  /** Whether the pointer was pressed on this widget and is still down. */
  isPressed(widget: Focusable): boolean {
    return this.pressed === widget && this.screen.game.input.pointer.buttons.includes(0);
  }

  private move(step: number | undefined): boolean {
    const order = this.shown.filter(takesFocus);
    if (step === undefined || order.length < 2) return false;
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
