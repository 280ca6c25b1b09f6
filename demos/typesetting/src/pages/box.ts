import type { GameEvent, Rect, Screen } from 'pixterm';
import { drawText, drawTextSprites, type TextLayout, type TextOptions } from 'pixterm/text';
import { contains, drawPanel, inset, Picker, splitColumns, themeColors } from 'pixterm/widgets';
import { type Fonts, inPixels, rowsHigh } from '../fonts.ts';
import { PASSAGES } from '../samples.ts';

const SMALLEST = { width: 10, height: 4 };
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const WHEN_FULL = {
  ellipsis: { overflow: 'ellipsis' },
  clip: { overflow: 'clip' },
  shrink: { fit: 'shrink' },
  fill: { fit: 'fill' },
} satisfies Record<string, TextOptions>;

function makePickers(screen: Screen) {
  const picker = <const Value extends string>(label: string, values: readonly Value[]): Picker<Value> =>
    new Picker(screen, label, { values, labelWidth: 9 });
  return {
    passage: picker('Text', ['English', 'Mixed', 'Japanese', 'Thai']),
    font: picker('Font', ['Serif', 'Sans', 'Terminus', 'the grid']),
    align: picker('Align', ['start', 'center', 'end', 'justify']),
    verticalAlign: picker('Vertical', ['top', 'middle', 'bottom']),
    direction: picker('Direction', ['auto', 'ltr', 'rtl', 'ttb']),
    whenFull: picker('Fit', ['ellipsis', 'clip', 'shrink', 'fill']),
  };
}

/** A box of text that the mouse resizes, with a caret, and a picker for each way to set it. */
export class BoxPage {
  pickers: ReturnType<typeof makePickers>;
  frame: Rect = { x: 0, y: 0, width: 60, height: 22 };
  room: Rect = this.frame;
  layout: TextLayout | undefined;
  caret = 0;
  resizing = false;

  constructor(readonly screen: Screen) {
    this.pickers = makePickers(screen);
  }

  /** Says whether the event was for the box. */
  handleEvent(event: GameEvent): boolean {
    const { frame, layout } = this;
    const inside = inset(frame, 2, 1);
    if (event.type === 'keydown' && event.shift && event.key in ARROWS) {
      this.resize(frame.width + ARROWS[event.key][0], frame.height + ARROWS[event.key][1]);
      return true;
    }
    if (event.type === 'pointerup') this.resizing = false;
    if (event.type === 'pointermove' && this.resizing)
      this.resize(event.x - frame.x + 1, event.y - frame.y + 1);
    if (event.type !== 'pointerdown') return false;
    this.resizing = contains(
      { x: frame.x + frame.width - 3, y: frame.y + frame.height - 1, width: 5, height: 2 },
      event,
    );
    if (layout && contains(inside, event)) {
      const cell = layout.font ? this.screen.game.cellSize : { width: 1, height: 1 };
      const { exactX = event.x + 0.5, exactY = event.y + 0.5 } = event;
      const [x, y] = [(exactX - inside.x) * cell.width, (exactY - inside.y) * cell.height];
      this.caret = layout.font ? layout.caretAt(x, y) : layout.indexAt(x, y);
    }
    return false;
  }

  resize(width: number, height: number): void {
    this.frame.width = Math.max(SMALLEST.width, Math.min(this.room.width, width));
    this.frame.height = Math.max(SMALLEST.height, Math.min(this.room.height, height));
  }

  draw(area: Rect, fonts: Fonts): void {
    const { cli, game } = this.screen;
    const { passage, font, align, verticalAlign, direction, whenFull } = this.pickers;
    const [side, room] = splitColumns(area, [30, '*'], 3);
    Object.values(this.pickers).forEach((picker, at) => {
      picker.draw({ ...side, y: side.y + 2 * at, height: 1 });
    });
    this.room = room;
    this.frame = { ...this.frame, x: room.x, y: room.y };
    const { x, y, width, height } = this.frame;
    const inside = drawPanel(cli, this.frame, { title: `${width - 4} × ${height - 2}` });
    cli.print('━┛', x + width - 2, y + height - 1, { fg: themeColors(cli).accent, bold: true });

    const text = PASSAGES[passage.value];
    const options = {
      align: align.value,
      verticalAlign: verticalAlign.value,
      direction: direction.value,
      ...WHEN_FULL[whenFull.value],
    };
    this.layout =
      font.value === 'the grid'
        ? drawText(cli.view(inside), text, 0, 0, options)
        : drawTextSprites(game, text, inside.x, inside.y, {
            ...options,
            ...inPixels(game, inside),
            font: fonts[font.value],
            size: rowsHigh(game, 1.1),
            tabSize: 16,
          });
    this.drawCaret(this.layout, inside);
    this.drawMeasures(this.layout, {
      ...side,
      x: side.x + 2,
      y: side.y + 13,
      width: side.width - 2,
      height: 10,
    });
  }

  drawCaret(layout: TextLayout, inside: Rect): void {
    const { cli, game } = this.screen;
    const { accent, onAccent } = themeColors(cli);
    const point = layout.pointAt(this.caret);
    if (!layout.font) {
      const view = cli.view(inside);
      view.put(point.x, point.y, view.cell(point.x, point.y).char, { fg: onAccent, bg: accent });
      return;
    }
    const size = this.pickers.direction.value === 'ttb' ? [point.width, 2] : [2, point.height];
    const place = { offsetX: point.caretX, offsetY: point.caretY };
    game.sprites.fill(inside.x, inside.y, size[0], size[1], { ...place, fg: accent, depth: 1 });
  }

  drawMeasures(layout: TextLayout, area: Rect): void {
    const { cli } = this.screen;
    const sizeOf = ({ width, height }: { width: number; height: number }): string =>
      `${Math.ceil(width)} × ${Math.ceil(height)}`;
    const rows = [
      ['Measured in', layout.font ? 'pixels' : 'cells'],
      ['Text', sizeOf(layout)],
      ['Ink', sizeOf(layout.inkBounds)],
      ['Smallest box', sizeOf(layout.minSize)],
      ['Em', String(layout.em)],
      ['Lines', `${layout.lines.length}${layout.truncated ? ', cut short' : ''}`],
      ['Caret', `${this.caret}, on line ${layout.pointAt(this.caret).line + 1}`],
    ];
    const spans = rows.flatMap(([name, value]) => [
      { text: `${name}\t`, fg: themeColors(cli).muted },
      `${value}\n`,
    ]);
    drawText(cli.view(area), spans, 0, 0, { tabStops: [13] });
  }
}
