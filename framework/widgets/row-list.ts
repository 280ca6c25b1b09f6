import type { View } from '../ansi/view.ts';
import type { Style } from '../grid/style.ts';
import type { GameEvent } from '../input/events.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import type { ThemeColors } from './colors.ts';
import { contains } from './layout.ts';
import { clamp } from './line.ts';
import {
  CHOOSE,
  CLIP,
  COUNT,
  GIVEN_ROW_HEIGHT,
  GROUP,
  HEADER_ROWS,
  HIGHLIGHT,
  IS_ENABLED,
  MOVED,
  PAINT_ROW,
  RECT,
  REVEAL,
  ROW_HEIGHT,
  ROW_WIDTH,
  SCROLLS,
  SHOWS,
} from './members.ts';
import { Scroller } from './scroller.ts';
import { FINGER_ROWS, scrollsForTouch, targetRows } from './touch.ts';
import { Widget } from './widget.ts';

/** A list that scrolls gets rows for a finger only if it then shows this many. */
const FEWEST_TALL_ROWS = 4;

export function checkRowHeight(rows: number | undefined): number | undefined {
  if (rows === undefined || (Number.isInteger(rows) && rows > 0)) return rows;
  throw new PixtermError(`rowHeight is a whole number of rows, 1 or more, not ${quote(rows)}.`);
}

/** What `Menu` and `Table` share: rows that scroll, of which one is selected. */
export abstract class RowList extends Widget {
  /** @internal The rows above the scrolling part. */
  protected [HEADER_ROWS] = 0;
  /** @internal The `rowHeight` option. */
  [GIVEN_ROW_HEIGHT]: number | undefined;
  /** @internal The height of a row as last painted, which is what a pointer aims at. */
  protected [ROW_HEIGHT] = 1;
  /** @internal */
  protected override [SCROLLS] = true;
  private readonly scroller = new Scroller();
  private index = 0;
  private revealed = -1;

  /** The index of the highlighted row, or -1 when there is none. Setting it scrolls the row into view. */
  get selected(): number {
    const index = clamp(Math.floor(this.index), 0, this[COUNT] - 1);
    return this.seek(index, 1) ?? this.seek(index, -1) ?? -1;
  }

  set selected(index: number) {
    this.index = index;
    this.revealed = -1;
  }

  /** @internal */
  protected abstract get [COUNT](): number;
  /** @internal */
  protected abstract [IS_ENABLED](index: number): boolean;
  /** @internal The player has chosen a row. */
  protected abstract [CHOOSE](index: number): void;
  /** @internal The player has moved the highlight. */
  protected abstract [MOVED](index: number): void;
  /** @internal Draws one row. A selected row is given the style that all its text must have. */
  protected abstract [PAINT_ROW](
    view: View,
    index: number,
    colors: ThemeColors,
    forced: Style | undefined,
  ): void;

  /** @internal */
  override handleEvent(event: GameEvent): boolean {
    if ('x' in event) return this.handlePointer({ ...event, y: event.y - this[HEADER_ROWS] });
    if (event.type === 'keydown') return this.jump(event.key);
    if (event.type !== 'action') return false;
    if (event.action === 'up' || event.action === 'down') return this.step(event.action === 'up' ? -1 : 1);
    if (!this.isActivation(event) || this.selected < 0) return false;
    this[CHOOSE](this.selected);
    return true;
  }

  /** @internal */
  protected override paint(view: View, colors: ThemeColors): void {
    const { scroller, selected, rowHeight } = this;
    const body = view.view(0, this[HEADER_ROWS], view.columns, view.rows - this[HEADER_ROWS]);
    const total = this[COUNT] * rowHeight;
    // A list that only gets longer stays where the player has scrolled it.
    const isReshaped =
      body.rows !== scroller.height || rowHeight !== this[ROW_HEIGHT] || total < scroller.total;
    this[ROW_HEIGHT] = rowHeight;
    scroller.measure(total, body.rows);
    this.draggable = scroller.last > 0;
    if (selected !== this.revealed || (isReshaped && this[GROUP].rules >= 4)) this[REVEAL](selected);
    this.revealed = selected;
    const end = Math.min(total, scroller.top + body.rows) / rowHeight;
    for (let index = Math.floor(scroller.top / rowHeight); index < end; index++) {
      const band = body.view(0, index * rowHeight - scroller.top, this[ROW_WIDTH], rowHeight);
      const row = band.view(0, rowHeight >> 1, band.columns, 1);
      let forced: Style | undefined =
        this.disabled || !this[IS_ENABLED](index) ? { fg: colors.muted } : undefined;
      if (index === selected && this.showsSelection) {
        band.clear({ bg: this.focused ? colors.accent : colors.raised });
        forced = { fg: this.focused ? colors.onAccent : colors.text, bold: this.focused };
        // The mark shows the selection where colour cannot: in plain text, and in a terminal without colour.
        row.put(0, 0, '›', forced);
      }
      this[PAINT_ROW](row, index, colors, forced);
    }
    scroller.paint(body, colors, this.focused);
  }

  /** @internal The columns that the scroll bar leaves. */
  protected get [ROW_WIDTH](): number {
    return this[RECT].width - (this[COUNT] * this.rowHeight > this[RECT].height - this[HEADER_ROWS] ? 1 : 0);
  }

  /** @internal Moves the highlight for the player. */
  protected [HIGHLIGHT](index: number | undefined): void {
    const before = this.selected;
    if (index !== undefined) this.selected = index;
    if (this.selected !== before) this[MOVED](this.selected);
  }

  /** @internal Scrolls to a row. The keys never land on disabled rows, so those at either end come with it. */
  private [REVEAL](index: number): void {
    const { scroller } = this;
    if (index >= 0 && this[GROUP].rules >= 4) {
      if (this.seek(index + 1, 1) === undefined) scroller.scrollTo(scroller.last);
      if (this.seek(index - 1, -1) === undefined) scroller.scrollTo(0);
    }
    scroller.reveal(index * this[ROW_HEIGHT], this[ROW_HEIGHT]);
  }

  /** Rows grow to suit a finger if all of them then fit or, under a real finger, if enough do to scroll through. */
  private get rowHeight(): number {
    const { game } = this.screen;
    const needed = scrollsForTouch(this.screen) ? Math.min(this[COUNT], FEWEST_TALL_ROWS) : this[COUNT];
    const hasRoom = needed * FINGER_ROWS <= this[RECT].height - this[HEADER_ROWS];
    return this[GIVEN_ROW_HEIGHT] ?? (hasRoom ? targetRows(game) : 1);
  }

  /** A list that can never have the focus is highlighted only under the pointer. */
  private get showsSelection(): boolean {
    return !this.disabled && (this.focusable || contains(this[CLIP], this.screen.game.input.pointer));
  }

  private seek(from: number, step: number): number | undefined {
    for (let index = from; index >= 0 && index < this[COUNT]; index += step)
      if (this[IS_ENABLED](index)) return index;
    return undefined;
  }

  private step(step: number): boolean {
    const next = this.seek(this.selected + step, step);
    // Past its end the focus moves on; with nowhere to go, the list wraps round instead.
    if (next === undefined && this[GROUP].leads(step > 0 ? 'down' : 'up')) return false;
    this[HIGHLIGHT](next ?? this.seek(step > 0 ? 0 : this[COUNT] - 1, step));
    return true;
  }

  private jump(key: string): boolean {
    const page = Math.max(1, Math.floor(this.scroller.height / this[ROW_HEIGHT]) - 1);
    const distance = { PageUp: -page, PageDown: page, Home: -this[COUNT], End: this[COUNT] }[key];
    if (typeof distance !== 'number') return false;
    this[HIGHLIGHT](this.selected + distance);
    return true;
  }

  private handlePointer(event: GameEvent & { x: number; y: number }): boolean {
    const { scroller } = this;
    if (scroller.handleEvent(event)) return true;
    const index = Math.floor((scroller.top + event.y) / this[ROW_HEIGHT]);
    const width = this[RECT].width - (scroller.last > 0 ? 1 : 0);
    const isInside = event.y >= 0 && event.y < scroller.height && event.x >= 0 && event.x < width;
    if (event.type === 'wheel' || !isInside || index >= this[COUNT] || !this[IS_ENABLED](index)) return false;
    if (!this[SHOWS](event.x, event.y + this[HEADER_ROWS])) return false;
    // Hovering highlights only in the focused list, so that a passing mouse changes nothing.
    if (event.type === 'pointermove' && this.focusable && !this.focused) return false;
    this[HIGHLIGHT](index);
    // The row is in view already, and revealing it would undo a turn of the wheel later in this frame.
    this.revealed = index;
    if (event.type === 'pointerup') this[CHOOSE](index);
    return event.type !== 'pointermove';
  }
}
