import type { GameEvent } from '../../input/events.ts';
import type { Transcript } from './transcript.ts';

/** Which part of a transcript shows: how far the typewriter has come, and how far the player has scrolled. */
export class Viewport {
  /** Letters with a smaller serial are showing. */
  shown = 0;
  // Both count rows from the first that was ever printed, so dropping old rows does not move them.
  private typedTop = 0;
  private scrolledTop: number | undefined;

  constructor(private readonly transcript: Transcript) {}

  /** Whether the typewriter has letters left to show. */
  get isTyping(): boolean {
    return this.shown < this.transcript.printed;
  }

  /** The first row that shows. */
  get top(): number {
    const { scrolledTop = Infinity, transcript } = this;
    return Math.max(0, Math.min(scrolledTop - transcript.dropped, this.liveTop));
  }

  /** How many rows the player has scrolled back. */
  get rowsBack(): number {
    return this.liveTop - this.top;
  }

  /** Shows this many more letters. */
  type(count: number): void {
    const { transcript } = this;
    const { dropped, height, printed, top } = transcript;
    const bottom = this.liveTop + height - 1;
    this.shown = Math.min(printed, this.shown + count);
    this.typedTop =
      dropped + (this.isTyping ? transcript.reachedRow(bottom, Math.floor(this.shown)) - height + 1 : top);
  }

  scrollToEnd(): void {
    this.scrolledTop = undefined;
  }

  /** Scrolls by the wheel, Page Up and Page Down, or a swipe. Says whether the event was one that could. */
  scroll(event: GameEvent): boolean {
    const page = Math.max(1, this.transcript.height - 1);
    const name = event.type === 'keydown' ? event.key : event.type === 'buttondown' && event.button;
    let rows = event.type === 'wheel' ? event.deltaY : 0;
    if (name === 'PageUp' || name === 'SwipeDown') rows = -page;
    if (name === 'PageDown' || name === 'SwipeUp') rows = page;
    if (!rows || this.liveTop === 0) return false;
    const top = Math.max(0, this.top + rows);
    this.scrolledTop = top < this.liveTop ? top + this.transcript.dropped : undefined;
    return true;
  }

  /** The first row of the page for a player who has not scrolled. It keeps pace with the typewriter. */
  private get liveTop(): number {
    const { top, dropped } = this.transcript;
    return this.isTyping ? Math.max(0, Math.min(top, this.typedTop - dropped)) : top;
  }
}
