import type { Game } from '../../game/game.ts';
import type { Style } from '../../grid/style.ts';
import type { Surface } from '../../grid/surface.ts';
import { textWidth } from '../../grid/width.ts';
import { drawText } from '../../text/layout-text.ts';
import { say } from '../words.ts';
import type { SymbolPicker } from './symbol-picker.ts';

/** What a status bar shows. */
export interface Status {
  text: string;
  shift: boolean;
  capsLock: boolean;
  /** The rows that scrolling back has put below the page. */
  rowsBelow: number;
  choice: SymbolPicker['choice'];
}

/** Draws the text at the left of a row, and the indicators that are on at its right. */
export function drawStatusBar(game: Game, row: Surface, status: Status, style: Style): void {
  const { choice, rowsBelow } = status;
  const indicators = [
    choice?.list.map((symbol, index) => (index === choice.index ? `[${symbol}]` : ` ${symbol} `)).join(''),
    rowsBelow > 0 && say(game, 'more', { count: rowsBelow }),
    status.shift && say(game, 'shift'),
    status.capsLock && say(game, 'capsLock'),
  ]
    .filter(Boolean)
    .join('  ');
  const left = row.columns - 1 - textWidth(indicators);
  row.fill(0, 0, row.columns, 1, ' ', style);
  drawText(row, status.text, 1, 0, {
    width: left - (indicators ? 2 : 1),
    wrap: 'none',
    overflow: 'ellipsis',
    style,
  });
  row.print(indicators, left, 0, { ...style, bold: true });
}
