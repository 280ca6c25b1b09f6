import type { Frame } from '../../game/frame.ts';
import type { Viewport } from './viewport.ts';

/** A stretch of the page from top to bottom, in CSS pixels. */
interface Band {
  top: number;
  bottom: number;
}

/** Less than this is a scroll bar or rounding, and no keyboard. */
const THINNEST_KEYBOARD = 40;
/** How much of an embedded game is kept above the keyboard, even if that lifts it out of its place. */
const LEAST_SHOWN = 160;

/**
 * Keeps the caret above a phone's keyboard. The keyboard covers the page without resizing it, and only
 * `visualViewport` tells what is left.
 */
export class OnScreenKeyboard {
  /** The rows that fit above the keyboard, for a grid that can shrink. */
  mostRows = Infinity;
  /** Stands for the window, because browsers disagree on what `innerHeight` and client coordinates refer to. */
  private readonly window = document.createElement('div');
  /** The caret's latest row. A keyboard may stay open after the caret has gone. */
  private caretRow: number | undefined;
  /** Set when the game has left its caret below the grid that was shrunk for it. */
  private needsAllRows = false;
  private panned = 0;
  private lift = 0;

  constructor(private readonly viewport: Viewport) {
    this.window.style.cssText = 'position:fixed;inset:0;visibility:hidden';
    document.documentElement.append(this.window);
  }

  /** Comes after each frame's layout. */
  follow({ caret, grid }: Frame): void {
    const { viewport } = this;
    this.caretRow = caret?.y ?? this.caretRow;
    const uncovered = this.caretRow === undefined ? undefined : this.findUncovered();
    const room = uncovered && this.makeRoom(uncovered);
    if (!room) {
      this.caretRow = undefined;
      this.needsAllRows = false;
      this.liftBy(0);
      this.place(Infinity, 0);
      return;
    }
    const cell = viewport.cellBox(0, 0);
    const row = this.caretRow ?? 0;
    const height = room.bottom - room.top;
    const spare = height - grid.rows * cell.height;
    // A grid that fits is centered. A taller one slides up until the caret shows, with a row below it if there is room.
    const caretBottom = (row + (height >= 3 * cell.height ? 2 : 1)) * cell.height;
    const top = room.top + (spare >= 0 ? spare / 2 : Math.max(spare, Math.min(0, height - caretBottom)));
    this.needsAllRows ||= caret !== undefined && row >= grid.rows;
    this.place(
      this.needsAllRows ? Infinity : Math.max(1, Math.floor(height / cell.height + 0.001)),
      top - (cell.top - viewport.slide),
    );
  }

  dispose(): void {
    this.window.remove();
  }

  /** What the keyboard leaves of the window, in client coordinates, if it is open for this game. */
  private findUncovered(): (Band & { windowBottom: number }) | undefined {
    const visible = window.visualViewport;
    if (!visible || !this.viewport.root.matches(':focus-within')) return undefined;
    const whole = this.window.getBoundingClientRect();
    // A pinch narrows the visible part both ways, and a keyboard only shortens it. `scale` alone would
    // miss a pinch on a page that starts zoomed out.
    const zoom = Math.max(1, visible.scale, whole.width / visible.width);
    const height = visible.height * zoom;
    if (whole.height - height < THINNEST_KEYBOARD) return undefined;
    // The browser pans the page toward the focused field. Panning while zoomed in is the player's own.
    if (zoom < 1.05) this.panned = visible.offsetTop;
    const top = whole.top + Math.min(this.panned, whole.height - height);
    return { top, bottom: top + height, windowBottom: whole.bottom };
  }

  /** The uncovered part of the root, in its own pixels. There is none if the game is scrolled out of the window. */
  private makeRoom(uncovered: Band & { windowBottom: number }): Band | undefined {
    const { root } = this.viewport;
    const shown = root.getBoundingClientRect();
    // A CSS transform above the game may scale it.
    const scale = shown.height / Number.parseFloat(getComputedStyle(root).height);
    const restingTop = shown.top + this.lift * scale;
    if (!(scale > 0) || restingTop >= uncovered.windowBottom) return undefined;
    const least = Math.min(LEAST_SHOWN, shown.height, uncovered.bottom - uncovered.top);
    this.liftBy(Math.max(0, Math.round((restingTop + least - uncovered.bottom) / scale)));
    const origin = restingTop - this.lift * scale;
    const top = Math.max(0, uncovered.top - origin) / scale;
    const bottom = Math.min(shown.height, uncovered.bottom - origin) / scale;
    return bottom > top ? { top, bottom } : undefined;
  }

  private liftBy(pixels: number): void {
    if (pixels !== this.lift) this.viewport.root.style.translate = pixels ? `0 ${-pixels}px` : '';
    this.lift = pixels;
  }

  private place(mostRows: number, slide: number): void {
    const { viewport } = this;
    if (mostRows !== this.mostRows) viewport.isStale = true;
    this.mostRows = mostRows;
    // Whole device pixels keep the text sharp.
    const pixels = Math.round(slide * viewport.pixelRatio) / viewport.pixelRatio;
    if (pixels !== viewport.slide) viewport.slideTo(pixels);
  }
}
