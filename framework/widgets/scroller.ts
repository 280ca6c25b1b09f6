import type { View } from '../ansi/view.ts';
import type { GameEvent } from '../input/events.ts';
import type { ThemeColors } from './colors.ts';
import { clamp } from './line.ts';

const PAGES = new Map([
  ['PageUp', -1],
  ['PageDown', 1],
  ['RightStickUp', -1],
  ['RightStickDown', 1],
]);

/** Which rows of something tall are in view. It follows up and down, the wheel, a drag and its scroll bar. */
export class Scroller {
  /** The first row in view. */
  top = 0;
  /** How many rows are in view. */
  height = 0;
  /** How many rows there are. */
  total = 0;
  /** Whether the latest press has scrolled, which makes it no click. */
  private dragged = false;
  private barColumn = -1;
  private grab: { y: number; top: number; onBar: boolean } | undefined;

  /** The highest `top`. */
  get last(): number {
    return Math.max(0, this.total - this.height);
  }

  /** Takes the sizes of this frame. */
  measure(total: number, height: number): void {
    this.total = total;
    this.height = height;
    this.scrollTo(this.top);
  }

  scrollTo(top: number): void {
    this.top = clamp(Math.round(top), 0, this.last);
  }

  /** Scrolls as little as brings some rows into view, or the middle one if they do not fit. */
  reveal(row: number, count = 1): void {
    if (count > 1 && count > this.height) this.reveal(row + (count >> 1));
    else this.scrollTo(clamp(this.top, row + count - this.height, row));
  }

  /** Takes the name of any key or button. Returns whether it scrolled. */
  turnPage(name: string): boolean {
    return this.scrollBy((PAGES.get(name) ?? 0) * Math.max(1, this.height - 1));
  }

  /** Takes an event, with a pointer's `y` counted from the first row in view. Returns whether it scrolled. */
  handleEvent(event: GameEvent): boolean {
    if (event.type === 'action')
      return this.scrollBy(Number(event.action === 'down') - Number(event.action === 'up'));
    if (event.type === 'wheel') {
      this.scrollTo(this.top + event.deltaY);
      return this.last > 0;
    }
    if (event.type === 'pointerdown') {
      this.grab = { y: event.y, top: this.top, onBar: this.last > 0 && event.x === this.barColumn };
      this.dragged = false;
    } else if (event.type === 'pointerup') {
      this.grab = undefined;
      return this.dragged;
    } else if (event.type !== 'pointermove') {
      return false;
    }
    const { grab } = this;
    if (!grab || this.last === 0 || !(grab.onBar || this.dragged || event.y !== grab.y)) return false;
    this.dragged = true;
    this.scrollTo(
      grab.onBar ? (event.y / Math.max(1, this.height - 1)) * this.last : grab.top + grab.y - event.y,
    );
    return true;
  }

  /** Draws a scroll bar down the view's right edge, if anything is out of view. */
  paint(view: View, colors: ThemeColors, active: boolean): void {
    if (this.last === 0) return;
    const size = Math.max(1, Math.round(this.height ** 2 / this.total));
    const start = Math.round((this.top / this.last) * (this.height - size));
    this.barColumn = view.columns - 1;
    for (let row = 0; row < this.height; row++) {
      const isThumb = row >= start && row < start + size;
      const thumb = active ? colors.accent : colors.muted;
      view.put(this.barColumn, row, isThumb ? '┃' : '│', { fg: isThumb ? thumb : colors.border });
    }
  }

  private scrollBy(rows: number): boolean {
    const { top } = this;
    this.scrollTo(top + rows);
    return this.top !== top;
  }
}
