import type { View } from '../ansi/view.ts';
import type { Style } from '../grid/style.ts';
import type { GameEvent } from '../input/events.ts';
import type { ThemeColors } from './colors.ts';
import { contains, targetRows } from './layout.ts';
import { clamp } from './line.ts';
import { Scroller } from './scroller.ts';
import { Widget } from './widget.ts';

/** What `Menu` and `Table` share: rows that scroll, of which one is selected. */
export abstract class RowList extends Widget {
  /** @internal The rows above the scrolling part. */
  protected headerRows = 0;
  private readonly scroller = new Scroller();
  private index = 0;
  private revealed = -1;

  /** The index of the highlighted row, or -1 when there is none. Setting it scrolls the row into view. */
  get selected(): number {
    const index = clamp(Math.floor(this.index), 0, this.count - 1);
    return this.seek(index, 1) ?? this.seek(index, -1) ?? -1;
  }

  set selected(index: number) {
    this.index = index;
    this.revealed = -1;
  }

  /** @internal */
  protected abstract get count(): number;
  /** @internal */
  protected abstract isEnabled(index: number): boolean;
  /** @internal The player has chosen a row. */
  protected abstract choose(index: number): void;
  /** @internal The player has moved the highlight. */
  protected abstract moved(index: number): void;
  /** @internal Draws one row. A selected row is given the style that all its text must have. */
  protected abstract paintRow(
    view: View,
    index: number,
    colors: ThemeColors,
    forced: Style | undefined,
  ): void;

  /** @internal */
  override handleEvent(event: GameEvent): boolean {
    if ('x' in event) return this.handlePointer({ ...event, y: event.y - this.headerRows });
    if (event.type === 'keydown') return this.jump(event.key);
    if (event.type !== 'action') return false;
    if (event.action === 'up' || event.action === 'down') return this.step(event.action === 'up' ? -1 : 1);
    if (!this.isActivation(event) || this.selected < 0) return false;
    this.choose(this.selected);
    return true;
  }

  /** @internal */
  protected override paint(view: View, colors: ThemeColors): void {
    const { scroller, selected, rowHeight } = this;
    const body = view.view(0, this.headerRows, view.columns, view.rows - this.headerRows);
    scroller.measure(this.count, body.rows);
    this.draggable = scroller.last > 0;
    if (selected !== this.revealed) scroller.reveal(selected);
    this.revealed = selected;
    for (let index = scroller.top; index < Math.min(this.count, scroller.top + body.rows); index++) {
      const band = body.view(0, (index - scroller.top) * rowHeight, this.rowWidth, rowHeight);
      const row = band.view(0, rowHeight >> 1, band.columns, 1);
      let forced: Style | undefined =
        this.disabled || !this.isEnabled(index) ? { fg: colors.muted } : undefined;
      if (index === selected && this.showsSelection) {
        band.clear({ bg: this.focused ? colors.accent : colors.raised });
        forced = { fg: this.focused ? colors.onAccent : colors.text, bold: this.focused };
        // The mark shows the selection where colour cannot: in plain text, and in a terminal without colour.
        row.put(0, 0, '›', forced);
      }
      this.paintRow(row, index, colors, forced);
    }
    scroller.paint(body, colors, this.focused);
  }

  /** @internal The columns that the scroll bar leaves. */
  protected get rowWidth(): number {
    return this.rect.width - (this.count > this.rect.height - this.headerRows ? 1 : 0);
  }

  /** @internal Moves the highlight for the player. */
  protected highlight(index: number | undefined): void {
    const before = this.selected;
    if (index !== undefined) this.selected = index;
    if (this.selected !== before) this.moved(this.selected);
  }

  /** Rows grow to suit a finger only if all of them then fit, so a list that scrolls has rows of one cell. */
  private get rowHeight(): number {
    const rows = targetRows(this.screen.game);
    return this.count * rows <= this.rect.height - this.headerRows ? rows : 1;
  }

  /** A list that can never have the focus is highlighted only under the pointer. */
  private get showsSelection(): boolean {
    return !this.disabled && (this.focusable || contains(this.rect, this.screen.game.input.pointer));
  }

  private seek(from: number, step: number): number | undefined {
    for (let index = from; index >= 0 && index < this.count; index += step)
      if (this.isEnabled(index)) return index;
    return undefined;
  }

  private step(step: number): boolean {
    const next = this.seek(this.selected + step, step);
    // Past its end the focus moves on; a list that is alone wraps round instead.
    if (next === undefined && this.group.hasSeveral) return false;
    this.highlight(next ?? this.seek(step > 0 ? 0 : this.count - 1, step));
    return true;
  }

  private jump(key: string): boolean {
    const page = Math.max(1, this.scroller.height - 1);
    const distance = { PageUp: -page, PageDown: page, Home: -this.count, End: this.count }[key];
    if (typeof distance !== 'number') return false;
    this.highlight(this.selected + distance);
    return true;
  }

  private handlePointer(event: GameEvent & { x: number; y: number }): boolean {
    const { scroller } = this;
    if (scroller.handleEvent(event)) return true;
    const index = scroller.top + Math.floor(event.y / this.rowHeight);
    const isInside = event.y >= 0 && event.y < scroller.height && event.x >= 0 && event.x < this.rowWidth;
    if (event.type === 'wheel' || !isInside || index >= this.count || !this.isEnabled(index)) return false;
    // Hovering highlights only in the focused list, so that a passing mouse changes nothing.
    if (event.type === 'pointermove' && this.focusable && !this.focused) return false;
    this.highlight(index);
    // The row is in view already, and revealing it would undo a turn of the wheel later in this frame.
    this.revealed = index;
    if (event.type === 'pointerup') this.choose(index);
    return event.type !== 'pointermove';
  }
}
