import type { View } from '../ansi/view.ts';
import type { Screen } from '../game/screen.ts';
import type { Color } from '../grid/color.ts';
import type { Style } from '../grid/style.ts';
import { textWidth } from '../grid/width.ts';
import { foldCase } from '../input/names.ts';
import { readableColor, type ThemeColors } from './colors.ts';
import { type Alignment, type AnsiOption, plainText, printLine, widest } from './line.ts';
import {
  ANSI,
  CHOOSE,
  COUNT,
  GIVEN_ROW_HEIGHT,
  GROUP,
  HANDLE_SHORTCUT,
  HAS_KEY,
  HIGHLIGHT,
  IS_ENABLED,
  MOVED,
  PAINT_ROW,
  RECT,
} from './members.ts';
import { checkRowHeight, RowList } from './row-list.ts';
import { scrollsForTouch, targetRows } from './touch.ts';
import { say } from './words.ts';

/** One row of a menu. */
export interface MenuItem {
  /** Its text. Nothing in it is parsed, unless `ansi` is on. */
  label: string;
  /** Whether its label and hint obey ANSI styles; the menu's `ansi` by default. */
  ansi?: boolean;
  /** Runs when the player chooses it. */
  onSelect?: () => unknown;
  /** Quieter text at the right, such as a price. */
  hint?: string;
  /** A key that chooses it at once, shown before the label. A letter works in either case, unless another item has the other. */
  key?: string;
  /** The label's colour, made readable in the theme. */
  color?: Color;
  /** Whether it is greyed out and passed over. */
  disabled?: boolean;
}

/** The settings of a `Menu`. */
export interface MenuOptions extends AnsiOption {
  /** Its name for screen readers. */
  label?: string;
  /** Where the labels go; `'left'` by default. */
  align?: Alignment;
  /** The height of each row in cells. By default 1, or 3 on a touch screen where there is room. */
  rowHeight?: number;
  /** Runs when the player chooses any item. */
  onSelect?: (index: number) => unknown;
  /** Runs when the player moves the highlight. */
  onChange?: (index: number) => unknown;
}

const MARGIN = 2;

const toItem = (item: string | MenuItem): MenuItem =>
  typeof item === 'object' ? item : { label: String(item) };

/** An item's label and hint without their styles. */
function textsOf(item: string | MenuItem, menuAnsi: boolean | undefined): [label: string, hint: string] {
  const { label, hint = '', ansi = menuAnsi } = toItem(item);
  return [plainText(label, ansi), plainText(hint, ansi)];
}

/** A list to choose from. It scrolls when its rectangle is too short for it. */
export class Menu extends RowList {
  constructor(
    screen: Screen,
    /** The rows. Change or replace them at any time. */
    public items: readonly (string | MenuItem)[] = [],
    private readonly options: MenuOptions = {},
  ) {
    super(screen);
    this[ANSI] = options.ansi;
    this[GIVEN_ROW_HEIGHT] = checkRowHeight(options.rowHeight);
  }

  /** The columns that it needs to show every item in full. */
  get width(): number {
    const texts = this.items
      .map((item) => textsOf(item, this[ANSI]))
      .map(([label, hint]) => (hint ? `${label}  ${hint}` : label));
    return widest(texts) + this.keysWidth + 2 * MARGIN;
  }

  /** The rows that it would like: one for each item, or on a phone three for each, as far as the grid has room. */
  get height(): number {
    const { game } = this.screen;
    const given = this[GIVEN_ROW_HEIGHT];
    const roomy = this[COUNT] * (given ?? targetRows(game));
    if (given) return roomy;
    if (scrollsForTouch(this.screen))
      return Math.min(roomy, Math.max(this[COUNT], Math.floor((2 * game.height) / 3)));
    return roomy <= game.height / 2 ? roomy : this[COUNT];
  }

  /** @internal */
  override describe(): string {
    const { selected } = this;
    const texts = selected < 0 ? [] : textsOf(this.items[selected], this[ANSI]);
    const place = { number: selected + 1, count: this[COUNT] };
    const position = say(this.screen.game, selected < 0 ? 'emptyMenu' : 'position', place);
    return [...texts, position, this.options.label].filter(Boolean).join(', ');
  }

  /** @internal */
  override [HAS_KEY](name: string): boolean {
    return this.items.some((item) => toItem(item).key === name);
  }

  /** @internal */
  override [HANDLE_SHORTCUT](name: string): boolean {
    const matches = ({ key, disabled }: MenuItem): unknown =>
      this[GROUP].rules >= 4 ? key === name && !disabled : key && foldCase(key) === foldCase(name);
    const index = this.items.map(toItem).findIndex(matches);
    if (index < 0 || !this[IS_ENABLED](index)) return false;
    this.focus();
    this[HIGHLIGHT](index);
    this[CHOOSE](index);
    return true;
  }

  /** @internal */
  protected override get [COUNT](): number {
    return this.items.length;
  }

  /** @internal */
  protected override [IS_ENABLED](index: number): boolean {
    return !toItem(this.items[index]).disabled;
  }

  /** @internal */
  protected override [CHOOSE](index: number): void {
    const item = toItem(this.items[index]);
    this.notify(() => item.onSelect?.());
    this.notify(() => this.options.onSelect?.(index));
  }

  /** @internal */
  protected override [MOVED](index: number): void {
    this.notify(() => this.options.onChange?.(index));
  }

  /** @internal */
  protected override [PAINT_ROW](
    view: View,
    index: number,
    colors: ThemeColors,
    forced: Style | undefined,
  ): void {
    const { label, hint = '', key, color, ansi = this[ANSI] } = toItem(this.items[index]);
    const [labelWidth, fullHintWidth] = textsOf(this.items[index], ansi).map(textWidth);
    const x = MARGIN + this.keysWidth;
    const needed = x + labelWidth + (hint ? fullHintWidth + 1 : 0) + MARGIN;
    // `width` does not count the scroll bar, so a row that needs that column takes it from the margin.
    const isTight = needed > view.columns && needed <= this[RECT].width && this[GROUP].rules >= 4;
    const width = (isTight ? needed : view.columns) - x - MARGIN;
    const look = { y: 0, ansi, isRecolored: forced !== undefined };
    // The hint gives way to the label, down to a third of the row.
    const hintWidth = Math.min(fullHintWidth, Math.max(width - labelWidth - 1, Math.floor(width / 3)));
    const fg = color === undefined ? colors.text : readableColor(this.screen.cli, color);
    const { align } = this.options;
    if (key) view.print(key, MARGIN, 0, forced ?? { fg: colors.accent });
    printLine(
      view,
      label,
      { ...look, x, width: width - hintWidth - (hint ? 1 : 0), align },
      forced ?? { fg },
    );
    printLine(
      view,
      hint,
      { ...look, x: x + width - hintWidth, width: hintWidth },
      forced ?? { fg: colors.muted },
    );
  }

  private get keysWidth(): number {
    let width = 0;
    for (const item of this.items) {
      if (typeof item === 'object' && item.key) width = Math.max(width, textWidth(item.key) + 1);
    }
    return width;
  }
}
