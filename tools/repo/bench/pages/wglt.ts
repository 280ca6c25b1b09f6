import { Font, fromRgb, Terminal } from 'wglt';
import { Workload } from './workload.ts';

/** wglt's own font is 8 by 8, so it gets a sheet with cells the size of ours. */
function fontSheet(): string {
  const sheet = Object.assign(document.createElement('canvas'), { width: 128, height: 256 });
  const context = sheet.getContext('2d') as CanvasRenderingContext2D;
  context.fillRect(0, 0, 128, 256);
  context.fillStyle = 'white';
  context.font = '13px monospace';
  for (let code = 33; code < 127; code++)
    context.fillText(String.fromCharCode(code), (code % 16) * 8, (code >> 4) * 16 + 12);
  return sheet.toDataURL();
}

const work = new Workload();
const colors = work.colors.map((color) => fromRgb(...color));
const canvas = document.body.appendChild(document.createElement('canvas'));
const terminal = new Terminal(canvas, work.columns, work.rows, { font: new Font(fontSheet(), 8, 16) });

function draw(cell: number): void {
  terminal.drawChar(
    cell % work.columns,
    Math.floor(cell / work.columns),
    work.codeOf(cell),
    colors[work.fgOf(cell)],
    colors[work.bgOf(cell)],
  );
}

terminal.update = (): void => work.advance(draw);
