import { COLOR_MASK } from '../grid/color.ts';
import { CLUSTER, CODE_MASK, type Grid, TAIL, WIDE } from '../grid/grid.ts';
import { type Palette, resolveColor } from '../grid/palette.ts';
import { INVERSE } from '../grid/style.ts';
import { textWidth } from '../grid/width.ts';
import { blended, lit, paperOf } from './colors.ts';
import { drawHalfBlocks } from './half-blocks.ts';
import type { Placement } from './placement.ts';
import { isPixels, Projection } from './projection.ts';
import type { Windows } from './windows.ts';

/** What fills the second cell of a slot, so that walls and lines have no gaps. */
const CONTINUED = /* @__PURE__ */ new Map([
  ...[...'█▓▒░▀▄▁▂▃▅▆▇'].map((block) => [block, block] as const),
  ...['─┌└├┬┴┼╭╰╓╙╟╥╨╫', '═╔╚╠╦╩╬╒╘╞╤╧╪', '━┏┗┣┳┻╋'].flatMap((lines) =>
    [...lines].map((line) => [line, lines[0]] as const),
  ),
]);

/** Writes layers into the cells that show them, as characters, for hosts that have no pixels. */
export class Flattener {
  private view!: Projection;
  private index = 0;

  constructor(
    private readonly grid: Grid,
    private readonly windows: Windows,
    private readonly palette: Palette,
  ) {}

  flatten(placements: readonly Placement[]): void {
    const { grid, windows } = this;
    windows.each(grid, (cell, at) => {
      if (windows.first[cell] < 0) return;
      grid.words[at] = 0x20;
      grid.words[at + 1] = 0;
      grid.words[at + 2] = windows.base[cell];
    });
    placements.forEach((placement, index) => {
      this.index = index;
      this.view = new Projection(placement, undefined);
      if (placement.opacity > 0 && isPixels(placement)) {
        drawHalfBlocks(grid, placement, this.view, this.palette, (x, y) =>
          this.isOpen(y * windows.columns + x),
        );
      } else if (placement.opacity > 0) {
        this.drawTiles(placement);
        this.drawSprites(placement);
      }
      if (placement.fade === 0) return;
      windows.each(grid, (cell, at) => {
        if (this.isOpen(cell)) this.veil(at, this.palette.background, placement.fade);
      });
    });
  }

  private drawTiles({ grid: tiles, opacity }: Placement): void {
    const { view, palette } = this;
    const { words } = tiles;
    const { x, y, width, height } = view.visible;
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++) {
        const at = tiles.offset(column, row);
        if ((words[at] | words[at + 2]) === 0) continue;
        const tile = tiles.tileAt(at);
        const light = words[at + 1] & COLOR_MASK;
        const paper = paperOf(words[at + 2], tile?.bg, light, palette);
        const fg = (words[at + 1] & ~COLOR_MASK) | lit(tile?.fg ?? 0, light, palette);
        const char = tiles.textOf(words[at]) || ' ';
        this.drawSlot(
          view.leftOf(column),
          view.topOf(row),
          char,
          fg,
          (words[at + 2] & ~COLOR_MASK) | paper,
          opacity,
        );
      }
    }
  }

  private drawSprites({ sprites, opacity }: Placement): void {
    const { view } = this;
    for (const sprite of sprites) {
      if (sprite.char === '') continue;
      const fg = lit(sprite.tile?.fg ?? 0, sprite.color, this.palette);
      const left = view.leftOf(sprite.x + (sprite.width - 1) / 2);
      this.drawSlot(
        left,
        view.topOf(sprite.y + (sprite.height - 1) / 2),
        sprite.char,
        fg,
        0,
        opacity * sprite.opacity,
      );
    }
  }

  private drawSlot(x: number, y: number, char: string, fg: number, bg: number, opacity: number): void {
    const { grid, palette } = this;
    const paper = bg & COLOR_MASK;
    for (let column = x; paper !== 0 && column < x + this.view.stepX; column++) {
      if (!this.shows(column, y)) continue;
      if (opacity === 1) grid.set(column, y, 0x20, 0, paper);
      else this.veil(grid.offset(column, y), resolveColor(paper, palette, 0), opacity);
    }
    if (char === ' ' && !(bg & INVERSE)) return;
    const isWide = char >= '\u1100' && textWidth(char) === 2;
    if (!isWide || this.shows(x + 1, y))
      this.drawCharacter(x, y, char, isWide, fg, bg & ~COLOR_MASK, opacity);
    if (!isWide && this.view.stepX > 1)
      this.drawCharacter(x + 1, y, CONTINUED.get(char) ?? ' ', false, fg, bg & ~COLOR_MASK, opacity);
  }

  private drawCharacter(
    x: number,
    y: number,
    char: string,
    isWide: boolean,
    fg: number,
    flags: number,
    opacity: number,
  ): void {
    if (!this.shows(x, y)) return;
    const { grid, palette } = this;
    const at = grid.offset(x, y);
    const bg = grid.words[at + 2] & COLOR_MASK;
    // A cell has room for one character, and a faint one gives way.
    if (opacity < 0.5 && (grid.words[at] & (CODE_MASK | CLUSTER | TAIL)) !== 0x20) return;
    const ink =
      opacity === 1
        ? fg
        : (fg & ~COLOR_MASK) |
          blended(bg, palette.background, resolveColor(fg, palette, palette.foreground), opacity, palette);
    const code = char.codePointAt(0) as number;
    const content = char.length === (code > 0xffff ? 2 : 1) ? code : grid.addCluster(char);
    grid.set(x, y, content | (isWide ? WIDE : 0), ink, bg | flags);
  }

  /** Moves both colors of a cell part of the way to 0xrrggbb. */
  private veil(at: number, color: number, amount: number): void {
    const { palette } = this;
    const { words } = this.grid;
    words[at + 1] =
      (words[at + 1] & ~COLOR_MASK) | blended(words[at + 1], palette.foreground, color, amount, palette);
    words[at + 2] =
      (words[at + 2] & ~COLOR_MASK) | blended(words[at + 2], palette.background, color, amount, palette);
  }

  private shows(x: number, y: number): boolean {
    const { left, top, right, bottom } = this.view;
    return x >= left && x < right && y >= top && y < bottom && this.isOpen(y * this.windows.columns + x);
  }

  private isOpen(cell: number): boolean {
    const first = this.windows.first[cell];
    return first >= 0 && first <= this.index;
  }
}
