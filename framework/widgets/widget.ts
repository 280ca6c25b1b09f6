import type { View } from '../ansi/view.ts';
import { contextOf } from '../game/plugin.ts';
import { Screen } from '../game/screen.ts';
import { boundsOf, clipOf } from '../grid/home.ts';
import { isInRect, type Rect } from '../grid/surface.ts';
import type { GameEvent } from '../input/events.ts';
import { PixtermError } from '../platform/errors.ts';
import { type ThemeColors, themeColors } from './colors.ts';
import { FocusGroup } from './focus-group.ts';
import { type Area, rectOf } from './layout.ts';
import {
  ANSI,
  CLIP,
  GROUP,
  HANDLE_SHORTCUT,
  HAS_KEY,
  KEEPS_SIDEWAYS,
  RECT,
  SCROLLS,
  SHOWS,
} from './members.ts';

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

/**
 * Something that the player works. Make it once, with its screen, and `draw` it in `render()`: for as long as
 * it is drawn, it gets its events by itself. Extend this class for a widget of your own.
 */
export abstract class Widget {
  /** Whether it is greyed out and takes no input. */
  disabled = false;
  /** Whether it can have the focus. One that cannot still answers the pointer, and leaves the keys to the game. */
  focusable = true;
  /** @internal Where on the screen it was last drawn. */
  [RECT]: Rect = NOWHERE;
  /** @internal The part of that which no view or edge cut off. */
  [CLIP]: Rect = NOWHERE;
  /** @internal Whether it uses left and right itself. */
  [KEEPS_SIDEWAYS] = false;
  /** @internal Whether it scrolls, and so ends at the foot of the grid if its rectangle reaches beyond. */
  protected [SCROLLS] = false;
  /** @internal Its `ansi` option. */
  protected [ANSI]: boolean | undefined;
  /** Whether a finger that moves on it drags, like a mouse, where it would otherwise swipe. */
  protected draggable = false;
  /** The screen that it belongs to. */
  protected readonly screen: Screen;
  /** @internal */
  readonly [GROUP]: FocusGroup;

  constructor(screen: Screen) {
    if (!(screen instanceof Screen))
      throw new PixtermError(`A widget takes its screen first, as in new ${new.target.name}(this, …).`);
    this.screen = screen;
    this[GROUP] = FocusGroup.of(screen);
    this[GROUP].adopt(this);
  }

  /** Whether keys and buttons go to it. */
  get focused(): boolean {
    return this[GROUP].focused === this;
  }

  /** Gives it the focus. */
  focus(): void {
    this[GROUP].focus(this);
  }

  /** Paints it into a rectangle or a view of the screen. Tab follows the order of drawing. */
  draw(area: Area): void {
    const { cli, input } = this.screen.game;
    const whole = cli.view(rectOf(area));
    const room = this[SCROLLS] && this[GROUP].rules >= 4 ? cli.rows - boundsOf(whole).y : Infinity;
    const view = room > 0 && room < whole.rows ? whole.view(0, 0, whole.columns, room) : whole;
    this[RECT] = boundsOf(view);
    this[CLIP] = clipOf(view);
    this[GROUP].show(this);
    this.paint(view, themeColors(cli));
    if (this.draggable && !this.disabled) input.dragAreas.push(this[CLIP]);
  }

  /** What a screen reader says when it gains the focus, and again whenever this text changes. */
  describe(): string {
    return '';
  }

  /**
   * Gets keys, text and actions while it has the focus, and pointer events in its own coordinates.
   * Returns whether it used the event, which the screen then does not get.
   */
  handleEvent(_event: GameEvent): boolean {
    return false;
  }

  /** @internal Whether the game gave it a shortcut with exactly this name, even a disabled one. */
  [HAS_KEY](_name: string): boolean {
    return false;
  }

  /** @internal Gets the presses of keys and buttons that the focused widget did not use. */
  [HANDLE_SHORTCUT](_name: string): boolean {
    return false;
  }

  /** Draws it on a view of its rectangle. */
  protected paint(_view: View, _colors: ThemeColors): void {}

  /** Whether an event is the confirm action, or the end of a click or tap on it. */
  protected isActivation(event: GameEvent): boolean {
    if (event.type === 'action') return event.action === 'confirm' && !event.repeat;
    return event.type === 'pointerup' && this[SHOWS](event.x, event.y);
  }

  /** @internal Whether a cell, in its own coordinates, can be seen. */
  protected [SHOWS](x: number, y: number): boolean {
    return isInRect(this[CLIP], this[RECT].x + x, this[RECT].y + y);
  }

  /** Calls a callback as the screen's own hooks are called, so that a failure in an async one is shown. */
  protected notify(callback: () => unknown): void {
    contextOf(this.screen.game).call('a widget', callback);
  }
}
