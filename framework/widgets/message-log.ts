import type { View } from '../ansi/view.ts';
import type { Screen } from '../game/screen.ts';
import type { Color } from '../grid/color.ts';
import type { GameEvent } from '../input/events.ts';
import type { TextLayout } from '../text/layout.ts';
import { layoutText } from '../text/layout-text.ts';
import { readableColor, type ThemeColors } from './colors.ts';
import { GROUP, HANDLE_SHORTCUT, SCROLLS } from './members.ts';
import { Scroller } from './scroller.ts';
import { Widget } from './widget.ts';
import { say } from './words.ts';

/** The settings of a `MessageLog`. */
export interface MessageLogOptions {
  /** How many messages are kept; 200 by default. */
  limit?: number;
  /** Whether messages obey ANSI styles, as they do by default. Set it to false for what players write. */
  ansi?: boolean;
}

interface Message {
  text: string;
  color: Color | undefined;
  count: number;
  /** Kept until the width, the theme or the count changes. */
  typeset?: { key: string; colors: ThemeColors; layout: TextLayout };
}

/** Where a row has gone, now that the messages have new heights, so that the same message stays at the top. */
function rewrapped(row: number, before: readonly number[], after: readonly number[]): number {
  let [left, top] = [row, 0];
  for (const [index, rows] of before.entries()) {
    if (left < rows) return top + Math.min(left, after[index] - 1);
    left -= rows;
    top += after[index];
  }
  return top;
}

/** The latest messages, wrapped, with the newest last. It leaves the arrows to the game unless made `focusable`. */
export class MessageLog extends Widget {
  /** @internal */
  override focusable = false;
  /** @internal */
  protected override [SCROLLS] = true;
  private readonly messages: Message[] = [];
  private readonly scroller = new Scroller();

  constructor(
    screen: Screen,
    private readonly options: MessageLogOptions = {},
  ) {
    super(screen);
  }

  /**
   * Adds a message, which may hold ANSI styles, and has screen readers say it. The log follows it unless the player has
   * scrolled back. The colour is made readable in the theme. The same message again is counted, not repeated.
   */
  add(message: string, color?: Color): void {
    const text = String(message).replace(/\r?\n$/, '');
    const last = this.messages.at(-1);
    if (last?.text === text && last.color === color) last.count++;
    else this.messages.push({ text, color, count: 1 });
    const oldest = this.messages.length > (this.options.limit ?? 200) ? this.messages.shift() : undefined;
    // What the player is reading stays where it is.
    if (this.scroller.top < this.scroller.last)
      this.scroller.scrollTo(this.scroller.top - (oldest?.typeset?.layout.lines.length ?? 0));
    this.screen.game.announce(layoutText(text, { ansi: this.options.ansi }).text);
  }

  /** Removes every message. */
  clear(): void {
    this.messages.length = 0;
    if (this[GROUP].rules >= 4) this.scroller.measure(0, this.scroller.height);
  }

  /** @internal */
  override describe(): string {
    return say(this.screen.game, 'log');
  }

  /** @internal */
  override handleEvent(event: GameEvent): boolean {
    return this.scroller.handleEvent(event);
  }

  /** @internal */
  override [HANDLE_SHORTCUT](name: string): boolean {
    return this.scroller.turnPage(name);
  }

  /** @internal */
  protected override paint(view: View, colors: ThemeColors): void {
    const { scroller } = this;
    const before = this.messages.map((message) => message.typeset?.layout.lines.length ?? 0);
    const layouts = this.messages.map((message) => this.typeset(message, view.columns - 1, colors));
    const wasAtEnd = scroller.top === scroller.last;
    const heights = layouts.map((layout) => layout.lines.length);
    const top = this[GROUP].rules >= 4 ? rewrapped(scroller.top, before, heights) : scroller.top;
    scroller.measure(
      heights.reduce((sum, rows) => sum + rows, 0),
      view.rows,
    );
    scroller.scrollTo(wasAtEnd ? scroller.last : top);
    this.draggable = scroller.last > 0;
    let y = -scroller.top;
    for (const layout of layouts) {
      if (y < view.rows && y + layout.lines.length > 0) layout.draw(view, 0, y);
      y += layout.lines.length;
    }
    scroller.paint(view, colors, this.focused);
  }

  private typeset(message: Message, width: number, colors: ThemeColors): TextLayout {
    const { text, color, count } = message;
    const key = `${width} ${count}`;
    if (message.typeset?.key !== key || message.typeset.colors !== colors) {
      const fg = color === undefined ? colors.text : readableColor(this.screen.cli, color);
      const layout = layoutText(count > 1 ? `${text} ×${count}` : text, {
        width,
        ansi: this.options.ansi,
        style: { fg },
      });
      message.typeset = { key, colors, layout };
    }
    return message.typeset.layout;
  }
}
