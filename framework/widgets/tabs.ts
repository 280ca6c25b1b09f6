import type { View } from '../ansi/view.ts';
import type { Screen } from '../game/screen.ts';
import { textWidth } from '../grid/width.ts';
import type { GameEvent } from '../input/events.ts';
import type { ThemeColors } from './colors.ts';
import { type AnsiOption, clamp, plainText, printLine } from './line.ts';
import { ANSI, GROUP, HANDLE_SHORTCUT, KEEPS_SIDEWAYS, RECT } from './members.ts';
import { FINGER_ROWS, isTouch } from './touch.ts';
import { Widget } from './widget.ts';
import { say } from './words.ts';

/** The settings of `Tabs`. */
export interface TabsOptions extends AnsiOption {
  /** Runs when the player turns to another tab. */
  onChange?: (index: number) => unknown;
}

const SHORTCUTS = new Map([
  ['[', -1],
  [']', 1],
  ['PadLB', -1],
  ['PadRB', 1],
]);

/** A row of titles, underlined if it is given two rows. The screen draws the page that `selected` names. */
export class Tabs extends Widget {
  private index = 0;

  constructor(
    screen: Screen,
    /** The titles. */
    public labels: readonly string[],
    private readonly options: TabsOptions = {},
  ) {
    super(screen);
    this[ANSI] = options.ansi;
    this[KEEPS_SIDEWAYS] = true;
  }

  /** The index of the open tab. */
  get selected(): number {
    return clamp(Math.floor(this.index), 0, this.labels.length - 1);
  }

  set selected(index: number) {
    this.index = index;
  }

  /** @internal */
  override describe(): string {
    const { labels, selected, screen } = this;
    if (labels.length === 0) return say(screen.game, 'emptyMenu');
    const position = say(screen.game, 'tabPosition', { number: selected + 1, count: labels.length });
    return `${plainText(labels[selected], this[ANSI])}, ${position}`;
  }

  /** @internal */
  override handleEvent(event: GameEvent): boolean {
    if (event.type === 'pointerdown') {
      const index = this.spans().findIndex(({ x, width }) => event.x >= x && event.x < x + width);
      return index < 0 || this.turn(index - this.selected);
    }
    if (event.type !== 'action' || (event.action !== 'left' && event.action !== 'right')) return false;
    return this.turn(event.action === 'left' ? -1 : 1);
  }

  /** @internal */
  override [HANDLE_SHORTCUT](name: string): boolean {
    const step = SHORTCUTS.get(name);
    return step !== undefined && this.turn(step);
  }

  /** @internal */
  protected override paint(view: View, colors: ThemeColors): void {
    const band = isTouch(this.screen.game) ? clamp(view.rows - 1, 1, FINGER_ROWS) : 1;
    for (let x = 0; x < view.columns; x++) view.put(x, band, '─', { fg: colors.border });
    this.spans().forEach(({ x, width }, index) => {
      const label = this.labels[index];
      const isOpen = index === this.selected;
      const fg = isOpen && !this.disabled ? (this.focused ? colors.onAccent : colors.accent) : colors.muted;
      if (isOpen) {
        view.fill(x, 0, width, band, ' ', { bg: this.focused ? colors.accent : colors.raised });
        view.print('━'.repeat(width), x, band, { fg: colors.accent });
      }
      const isRecolored = this.disabled || (isOpen && this.focused);
      printLine(
        view,
        label,
        { x, y: band >> 1, width, align: 'center', ansi: this[ANSI], isRecolored },
        { fg, bold: isOpen },
      );
    });
  }

  /** Where each title lies. In a narrow row they close up, and then slide to keep the open one in view. */
  private spans(): { x: number; width: number }[] {
    const longest = this[GROUP].rules >= 4 ? Math.max(0, this[RECT].width - 2) : Infinity;
    const widths = this.labels.map((label) => Math.min(longest, textWidth(plainText(label, this[ANSI]))));
    const padding = widths.reduce((sum, width) => sum + width + 4, 0) <= this[RECT].width ? 4 : 2;
    let end = 0;
    const spans = widths.map((width) => {
      end += width + padding;
      return { x: end - width - padding, width: width + padding };
    });
    const open = spans[this.selected] ?? { x: 0, width: 0 };
    const centring = open.x - ((this[RECT].width - open.width) >> 1);
    const shift = Math.max(0, Math.min(centring, end - this[RECT].width));
    return spans.map(({ x, width }) => ({ x: x - shift, width }));
  }

  private turn(steps: number): true {
    const count = this.labels.length;
    if (steps === 0 || count < 2) return true;
    this.selected = (this.selected + steps + count) % count;
    this.notify(() => this.options.onChange?.(this.selected));
    return true;
  }
}
