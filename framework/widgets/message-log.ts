import type { View } from '../ansi/view.ts';
import type { Screen } from '../game/screen.ts';
import type { Color } from '../grid/color.ts';
import type { GameEvent } from '../input/events.ts';
import type { TextLayout } from '../text/layout.ts';
import { layoutText } from '../text/layout-text.ts';
import { readableColor, type ThemeColors } from './colors.ts';
import { HANDLE_SHORTCUT } from './members.ts';
import { Scroller } from './scroller.ts';
import { Widget } from './widget.ts';

/** The settings of a `MessageLog`. */
export interface MessageLogOptions {
  /** How many messages are kept; 200 by default. */
  limit?: number;
}

interface Message {
  text: string;
  color: Color | undefined;
  count: number;
  /** Kept until the width, the theme or the count changes. */
  typeset?: { key: string; colors: ThemeColors; layout: TextLayout };
}

/** The latest messages, wrapped, with the newest last. It leaves the arrows to the game unless made `focusable`. */
export class MessageLog extends Widget {
  /** @internal */
  override focusable = false;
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
    this.screen.game.announce(layoutText(text).text);
  }

  /** Removes every message. */
  clear(): void {
    this.messages.length = 0;
  }

  /** @internal */
  override describe(): string {
    return 'Message log';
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
    const layouts = this.messages.map((message) => this.typeset(message, view.columns - 1, colors));
    const wasAtEnd = scroller.top === scroller.last;
    scroller.measure(
      layouts.reduce((rows, layout) => rows + layout.lines.length, 0),
      view.rows,
    );
    if (wasAtEnd) scroller.scrollTo(scroller.last);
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
      const layout = layoutText(count > 1 ? `${text} ×${count}` : text, { width, style: { fg } });
      message.typeset = { key, colors, layout };
    }
    return message.typeset.layout;
  }
}
