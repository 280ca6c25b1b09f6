import type { GameEvent, KeyEvent } from '../../../input/events.ts';
import type { Page } from './page.ts';

/**
 * Pairs a key with the text that it types. Only the browser knows that text, since an unreported dead key may
 * turn `e` into `é`, and it tells just after the keydown. The key waits, so that the game gets both in one frame.
 */
export class TypedText {
  private waiting: { key: KeyEvent; polls: number } | undefined;
  /** Who has supplied the text of the key that is down. */
  private source: 'browser' | 'key' | undefined;

  constructor(
    private readonly send: (event: GameEvent) => void,
    field: HTMLElement,
    page: Page,
  ) {
    // A read-only field gets only the first of these, and a phone's keyboard may send only the second.
    page.listen(field, 'keypress', (event) => this.take(event, String.fromCharCode(event.charCode)));
    page.listen(field, 'beforeinput', (event) => {
      if (event.inputType === 'insertText') this.take(event, event.data ?? '');
    });
  }

  /** Holds a key back until its text is known. */
  expect(key: KeyEvent): void {
    this.end();
    this.waiting = { key, polls: 0 };
  }

  /** No text comes if the page cancels the keydown. */
  poll(): void {
    if (this.waiting && ++this.waiting.polls > 1) this.flush();
  }

  /** Sends the key that was waiting, with its own character as the text unless the browser has told another. */
  flush(text?: string): void {
    const key = this.waiting?.key;
    if (!key) return;
    this.waiting = undefined;
    this.source = text ? 'browser' : 'key';
    this.send(key);
    this.send({ type: 'text', text: text || key.key });
  }

  /** Leaves any further text to the field. */
  end(): void {
    this.flush();
    this.source = undefined;
  }

  private take(event: Event, text: string): void {
    if (!this.waiting && !this.source) return;
    event.preventDefault();
    if (this.waiting) this.flush(text);
    // A dead key and a letter that it cannot accent come as two characters.
    else if (this.source === 'browser') this.send({ type: 'text', text });
  }
}
