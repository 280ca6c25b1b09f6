import type { View } from '../ansi/view.ts';
import type { Screen } from '../game/screen.ts';
import { textWidth } from '../grid/width.ts';
import type { GameEvent } from '../input/events.ts';
import { type ThemeColors, themeColors } from './colors.ts';
import { Dialog } from './dialog.ts';
import { splitRows } from './layout.ts';
import { clamp, printLine } from './line.ts';
import { LineEditor } from './line-editor.ts';
import { RECT } from './members.ts';
import { Widget } from './widget.ts';

const WIDTH = 39;
const KEYS = [
  ...['ABCDEFGHIJKLM', 'NOPQRSTUVWXYZ', 'abcdefghijklm', 'nopqrstuvwxyz', "0123456789.-'"].map((row) => [
    ...row,
  ]),
  ['Space', 'Delete', 'Done'],
];

class Keys extends Widget {
  private row = 0;
  /** A column of the full-sized keyboard, so that moving through a row of wide keys keeps the place. */
  private x = 0;

  constructor(
    screen: Screen,
    private readonly onKey: (key: string) => void,
  ) {
    super(screen);
  }

  override describe(): string {
    return KEYS[this.row][this.column];
  }

  override handleEvent(event: GameEvent): boolean {
    const action = event.type === 'action' ? event.action : '';
    const across = Number(action === 'right') - Number(action === 'left');
    const down = Number(action === 'down') - Number(action === 'up');
    this.x = (this.x + across * this.keyWidth + WIDTH) % WIDTH;
    this.row = (this.row + down + KEYS.length) % KEYS.length;
    if (!this.isActivation(event)) return across !== 0 || down !== 0;
    if ('x' in event) {
      this.x = clamp(Math.floor(event.x / this.scale), 0, WIDTH - 1);
      this.row = clamp(event.y, 0, KEYS.length - 1);
    }
    this.onKey(this.describe());
    return true;
  }

  protected override paint(view: View, colors: ThemeColors): void {
    KEYS.forEach((keys, y) => {
      const edge = (column: number): number => Math.round((column * WIDTH * this.scale) / keys.length);
      keys.forEach((key, column) => {
        const [x, width] = [edge(column), edge(column + 1) - edge(column)];
        const isLit = y === this.row && column === this.column;
        if (isLit) view.fill(x, y, width, 1, ' ', { bg: colors.accent });
        printLine(view, key, { x, y, width, align: 'center' }, { fg: isLit ? colors.onAccent : colors.text });
      });
    });
  }

  /** On a narrow grid the keys close up. */
  private get scale(): number {
    return clamp(Math.floor((3 * this[RECT].width) / WIDTH), 1, 3) / 3;
  }

  private get keyWidth(): number {
    return WIDTH / KEYS[this.row].length;
  }

  private get column(): number {
    return Math.floor(this.x / this.keyWidth);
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
    if (event.type === 'buttondown' && event.button === 'PadX') this.press('Delete');
    if (event.type === 'buttondown' && event.button === 'PadStart') this.press('Done');
    return super.handleEvent(event);
  }

  override render(): void {
    const colors = themeColors(this.cli);
    const inside = this.drawFrame(WIDTH, KEYS.length + 2, {
      title: this.title,
      footer: 'X delete · Start done',
    });
    const [lineArea, keysArea] = splitRows(inside, [1, '*'], 1);
    const line = this.cli.view(lineArea);
    const text = `${this.editor.value}_`;
    line.clear({ bg: colors.raised });
    line.print(text, Math.min(1, line.columns - textWidth(text)), 0, { fg: colors.text });
    this.keys.draw(keysArea);
  }

  private press(key: string): void {
    const { editor } = this;
    if (key === 'Done') this.game.closeScreen(this, true);
    else if (key === 'Delete') editor.value = editor.characters.slice(0, -1).join('');
    else editor.insert(key === 'Space' ? ' ' : key);
  }
}
