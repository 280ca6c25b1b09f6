import type { View } from '../ansi/view.ts';
import type { Screen } from '../game/screen.ts';
import { splitCharacters, textWidth } from '../grid/width.ts';
import type { GameEvent } from '../input/events.ts';
import { type ThemeColors, themeColors } from './colors.ts';
import { Dialog } from './dialog.ts';
import { splitRows } from './layout.ts';
import { clamp, printLine, widest } from './line.ts';
import { LineEditor } from './line-editor.ts';
import { GROUP, RECT } from './members.ts';
import { Scroller } from './scroller.ts';
import { FINGER_ROWS, isTouch } from './touch.ts';
import { Widget } from './widget.ts';
import { say, wordOf } from './words.ts';

const COMMANDS = ['space', 'delete', 'done'] as const;
/** Keeps a sum of thirteenths from falling just short of its key. */
const EPSILON = 1e-9;

class Keys extends Widget {
  /** The labels, row by row. The last row has the commands. */
  readonly rows: string[][];
  /** The columns of one key, and of them all, at full size. */
  private readonly keyWidth: number;
  readonly width: number;
  private readonly scroller = new Scroller();
  private rowHeight = 1;
  private row = 0;
  /** How far along its row the highlight is, from 0 to 1, so that moving through wide keys keeps the place. */
  private along = 0;

  constructor(
    screen: Screen,
    private readonly onKey: (key: string) => void,
  ) {
    super(screen);
    const characters = wordOf(screen.game, 'keyboardRows').map(splitCharacters);
    const commands = COMMANDS.map((name) => say(screen.game, name));
    const most = Math.max(COMMANDS.length, ...characters.map((keys) => keys.length));
    this.rows = [...characters, commands];
    this.keyWidth = Math.max(
      widest(characters.flat()) + 2,
      Math.ceil((COMMANDS.length * (widest(commands) + 2)) / most),
    );
    this.width = this.keyWidth * most;
  }

  override describe(): string {
    return this.rows[this.row][this.column];
  }

  override handleEvent(event: GameEvent): boolean {
    const { rows } = this;
    const action = event.type === 'action' ? event.action : '';
    const across = Number(action === 'right') - Number(action === 'left');
    const down = Number(action === 'down') - Number(action === 'up');
    this.along = (this.along + across / rows[this.row].length + 1) % 1;
    this.row = (this.row + down + rows.length) % rows.length;
    if (!this.isActivation(event)) return across !== 0 || down !== 0;
    if ('x' in event) this.aim(event);
    this.onKey(this.row === rows.length - 1 ? COMMANDS[this.column] : this.describe());
    return true;
  }

  protected override paint(view: View, colors: ThemeColors): void {
    const { rows, scroller } = this;
    const height = isTouch(this.screen.game) ? clamp(Math.floor(view.rows / rows.length), 1, FINGER_ROWS) : 1;
    this.rowHeight = height;
    scroller.measure(rows.length * height, view.rows);
    if (this[GROUP].rules >= 4) scroller.reveal(this.row * height, height);
    rows.forEach((keys, row) => {
      keys.forEach((key, column) => {
        const [x, y] = [this.edge(row, column), row * height - scroller.top];
        const width = this.edge(row, column + 1) - x;
        const isLit = row === this.row && column === this.column;
        if (isLit) view.fill(x, y, width, height, ' ', { bg: colors.accent });
        const place = { x, y: y + (height >> 1), width, align: 'center' } as const;
        printLine(view, key, place, { fg: isLit ? colors.onAccent : colors.text });
      });
    });
  }

  /** The columns that it is drawn in. On a narrow grid the keys close up. */
  private get drawnWidth(): number {
    const keys = this.width / this.keyWidth;
    return keys * clamp(Math.floor(this[RECT].width / keys), 1, this.keyWidth);
  }

  private get column(): number {
    const { length } = this.rows[this.row];
    return Math.floor(this.along * length + EPSILON) % length;
  }

  private edge(row: number, column: number): number {
    return Math.round((column * this.drawnWidth) / this.rows[row].length);
  }

  private aim({ x, y }: { x: number; y: number }): void {
    this.row = clamp(Math.floor((this.scroller.top + y) / this.rowHeight), 0, this.rows.length - 1);
    const keys = this.rows[this.row];
    const column = keys.findLastIndex((_, index) => this.edge(this.row, index) <= x);
    this.along = clamp(x / this.drawnWidth, column / keys.length, (column + 1) / keys.length - 2 * EPSILON);
  }
}

/** Edits a line with a gamepad. Its result is true unless the player backs out. */
export class KeyboardDialog extends Dialog {
  private title = '';
  private editor = new LineEditor();
  private readonly keys = new Keys(this, (key) => this.press(key));

  override onEntry({ title, editor }: { title: string; editor: LineEditor }): void {
    this.title = title;
    this.editor = editor;
  }

  override handleEvent(event: GameEvent): unknown {
    if (event.type === 'buttondown' && event.button === 'PadX') this.press('delete');
    if (event.type === 'buttondown' && event.button === 'PadStart') this.press('done');
    return super.handleEvent(event);
  }

  override render(): void {
    const colors = themeColors(this.cli);
    const { game, keys, title } = this;
    const footer = isTouch(game) ? undefined : say(game, 'keyboardHint');
    const height = keys.rows.length * (isTouch(game) ? FINGER_ROWS : 1) + 2;
    const inside = this.drawFrame(Math.max(keys.width, textWidth(footer ?? '')), height, { title, footer });
    const [lineArea, keysArea] = splitRows(inside, [1, '*'], 1);
    const line = this.cli.view(lineArea);
    const text = `${this.editor.value}_`;
    line.clear({ bg: colors.raised });
    line.print(text, Math.min(1, line.columns - textWidth(text)), 0, { fg: colors.text });
    this.keys.draw(keysArea);
  }

  private press(key: string): void {
    const { editor } = this;
    if (key === 'done') this.game.closeScreen(this, true);
    else if (key === 'delete') editor.value = editor.characters.slice(0, -1).join('');
    else editor.insert(key === 'space' ? ' ' : key);
  }
}
