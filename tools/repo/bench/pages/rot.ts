import { Display } from 'rot-js';
import { everyFrame, Workload } from './workload.ts';

const work = new Workload();
const colors = work.colors.map((color) => `rgb(${color.join()})`);
// This size gives cells 8 pixels wide, and only 13 high, which is in rot.js's favour.
const display = new Display({ width: work.columns, height: work.rows, fontSize: 13 });
document.body.append(display.getContainer() as HTMLElement);

function draw(cell: number): void {
  const char = String.fromCharCode(work.codeOf(cell));
  display.draw(
    cell % work.columns,
    Math.floor(cell / work.columns),
    char,
    colors[work.fgOf(cell)],
    colors[work.bgOf(cell)],
  );
}

everyFrame(() => work.advance(draw));
