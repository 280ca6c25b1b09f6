import type { View } from '../ansi/view.ts';
import type { Screen } from '../game/screen.ts';
import type { Color } from '../grid/color.ts';
import type { Style } from '../grid/style.ts';
import { readableColor, type ThemeColors } from './colors.ts';
import { type Size, splitColumns } from './layout.ts';
import { type Alignment, clamp, plainText, printLine } from './line.ts';
import {
  ANSI,
  CHOOSE,
  COUNT,
  GIVEN_ROW_HEIGHT,
  GROUP,
  HEADER_ROWS,
  IS_ENABLED,
  MOVED,
  PAINT_ROW,
  ROW_WIDTH,
} from './members.ts';
import type { MenuOptions } from './menu.ts';
import { checkRowHeight, RowList } from './row-list.ts';
import { say } from './words.ts';

/** One column of a table. */
export interface TableColumn {
  /** Its heading. */
  title: string;
  /** Its size, as in `splitColumns`; `'*'` by default. */
  width?: Size;
  /** Where its text goes; `'left'` by default. */
  align?: Alignment;
}

/** One value of a table, alone or with a colour. Its `ansi` overrides the table's. */
export type TableCell = string | number | { text: string | number; color?: Color; ansi?: boolean };

/** The settings of a `Table`. */
export interface TableOptions extends Omit<MenuOptions, 'align'> {
  /** The columns, or just their headings. */
  columns: readonly (string | TableColumn)[];
  /** The rows at the start. */
  rows?: Table['rows'];
}

const MARGIN = 2;
const GAP = 2;

const textOf = (cell: TableCell | undefined): string =>
  String((typeof cell === 'object' ? cell?.text : cell) ?? '');

const ansiOf = (cell: TableCell | undefined): boolean | undefined =>
  typeof cell === 'object' ? cell?.ansi : undefined;

/** Rows of values under headings. It scrolls, and a row can be chosen as in a menu. */
export class Table extends RowList {
  /** A value for each column of each row. Change or replace them at any time. Nothing in them is parsed, unless `ansi` is on. */
  rows: readonly (readonly TableCell[])[];
  private readonly columns: TableColumn[];

  constructor(
    screen: Screen,
    private readonly options: TableOptions,
  ) {
    super(screen);
    this.rows = options.rows ?? [];
    this.columns = options.columns.map((column) => (typeof column === 'string' ? { title: column } : column));
    this[HEADER_ROWS] = 2;
    this[ANSI] = options.ansi;
    this[GIVEN_ROW_HEIGHT] = checkRowHeight(options.rowHeight);
  }

  /** @internal */
  override describe(): string {
    const row = this.rows[this.selected];
    const plain = (cell: TableCell): string => plainText(textOf(cell), ansiOf(cell) ?? this[ANSI]);
    const values = row ? this.columns.map(({ title }, index) => `${plain(title)} ${plain(row[index])}`) : [];
    const place = { number: this.selected + 1, count: this[COUNT] };
    const position = say(this.screen.game, row ? 'rowPosition' : 'emptyTable', place);
    return [...values, position, this.options.label].filter(Boolean).join(', ');
  }

  /** @internal */
  protected override get [COUNT](): number {
    return this.rows.length;
  }

  /** @internal */
  protected override [IS_ENABLED](): boolean {
    return true;
  }

  /** @internal */
  protected override [CHOOSE](index: number): void {
    this.notify(() => this.options.onSelect?.(index));
  }

  /** @internal */
  protected override [MOVED](index: number): void {
    this.notify(() => this.options.onChange?.(index));
  }

  /** @internal */
  protected override paint(view: View, colors: ThemeColors): void {
    const titles = this.columns.map(({ title }) => title);
    // The rule, and then the headings, give way to the selected row.
    if (this[GROUP].rules >= 4) this[HEADER_ROWS] = clamp(view.rows - 1, 0, 2);
    const header = view.view(0, 0, view.columns, this[HEADER_ROWS]);
    this.printValues(header, titles, this.disabled, () => ({
      fg: this.disabled ? colors.muted : colors.accent,
      bold: true,
    }));
    for (let x = 0; x < view.columns; x++) header.put(x, 1, '─', { fg: colors.border });
    super.paint(view, colors);
  }

  /** @internal */
  protected override [PAINT_ROW](
    view: View,
    index: number,
    colors: ThemeColors,
    forced: Style | undefined,
  ): void {
    this.printValues(
      view,
      this.rows[index],
      forced !== undefined,
      (color) => forced ?? { fg: color === undefined ? colors.text : readableColor(this.screen.cli, color) },
    );
  }

  private printValues(
    view: View,
    values: readonly TableCell[],
    isRecolored: boolean,
    styleOf: (color?: Color) => Style,
  ): void {
    const row = { x: MARGIN, y: 0, width: this[ROW_WIDTH] - MARGIN - 1, height: 1 };
    const sizes = this.columns.map(({ width = '*' }) => width);
    splitColumns(row, sizes, GAP).forEach((cell, index) => {
      const value = values[index];
      const style = styleOf(typeof value === 'object' ? value?.color : undefined);
      const ansi = ansiOf(value) ?? this[ANSI];
      printLine(view, textOf(value), { ...cell, align: this.columns[index].align, ansi, isRecolored }, style);
    });
  }
}
