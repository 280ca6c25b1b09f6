import { messageOf } from '../../../../framework/platform/errors.ts';
import type { SourceLine } from '../../panel/questions.ts';
import type { Timeline } from '../run/timeline.ts';
import { button, element, setAttribute } from './dom.ts';
import { drawnBy } from './drawn-by.ts';
import type { CellPlace, Drawing, Memory } from './memory.ts';
import type { Server } from './server.ts';
import type { Tab } from './tab.ts';

const HINT = 'Click a cell of the game, or enter its column and row, to see the line that drew it.';

function titleOf({ kind, lines, isGuess }: Drawing, index: number): string {
  const what = `${index > 0 ? 'Under that, ' : ''}${kind === 'sprite' ? 'a sprite ' : ''}drawn by`;
  const title = isGuess ? `${what} pixterm${lines.length > 0 ? ', probably for' : ' itself.'}` : what;
  return title[0].toUpperCase() + title.slice(1);
}

/** Shows the source lines that drew a chosen cell. */
export class CellTab implements Tab {
  readonly name = 'Cell';
  private readonly column = element('input', { id: 'column', type: 'number', min: '0', value: '0' });
  private readonly row = element('input', { id: 'row', type: 'number', min: '0', value: '0' });
  private readonly result = element('div', { id: 'drawings', 'aria-live': 'polite' });
  readonly element: HTMLElement;
  private isWanted = false;
  private isLooking = false;

  constructor(
    private readonly memory: Memory,
    private readonly server: Server,
    private readonly say: (problem: string) => void,
  ) {
    const { column, row } = this;
    const chooseTyped = (): void => {
      if (column.value && row.value) this.choose({ x: column.valueAsNumber, y: row.valueAsNumber });
    };
    for (const input of [column, row]) {
      input.addEventListener('input', chooseTyped);
      input.addEventListener('keydown', ({ key }) => key === 'Enter' && chooseTyped());
    }
    const place = element(
      'div',
      { class: 'row' },
      element('label', {}, 'Column', column),
      element('label', {}, 'Row', row),
      button('look-up', 'Look up', chooseTyped),
    );
    this.element = element('div', {}, place, this.result);
    if (memory.cell) this.fillIn(memory.cell);
    this.showReport();
  }

  /** Takes a cell that was clicked. The arrow keys then go on from it. */
  pick(cell: CellPlace): void {
    this.fillIn(cell);
    this.choose(cell);
    this.column.focus();
  }

  update(timeline: Timeline): void {
    const { width, height } = timeline.game;
    const { cell } = this.memory;
    setAttribute(this.column, 'max', width - 1);
    setAttribute(this.row, 'max', height - 1);
    // One lookup at a time, since each wraps the same methods.
    if (!cell || !this.isWanted || this.isLooking) return;
    this.isWanted = false;
    if (cell.x >= 0 && cell.y >= 0 && cell.x < width && cell.y < height) void this.lookUp(timeline, cell);
    else this.showNote(`The grid has columns 0 to ${width - 1} and rows 0 to ${height - 1}.`);
  }

  private fillIn({ x, y }: CellPlace): void {
    this.column.valueAsNumber = x;
    this.row.valueAsNumber = y;
  }

  private choose({ x, y }: CellPlace): void {
    this.memory.cell = { x: Math.floor(x), y: Math.floor(y) };
    this.isWanted = true;
  }

  private async lookUp(timeline: Timeline, cell: CellPlace): Promise<void> {
    this.isLooking = true;
    try {
      this.memory.report = await drawnBy(timeline, cell, this.server);
      this.showReport();
    } catch (error) {
      this.showNote(`The lookup failed: ${messageOf(error)}`);
    } finally {
      this.isLooking = false;
    }
  }

  private showNote(text: string): void {
    this.memory.report = undefined;
    this.result.replaceChildren(element('p', { class: 'note' }, text));
  }

  private showReport(): void {
    const { report } = this.memory;
    if (!report) {
      this.showNote(HINT);
      return;
    }
    const parts = report.drawings.flatMap((drawing, index) => [
      element('h3', {}, titleOf(drawing, index)),
      ...drawing.lines.map((line, depth) => this.linkTo(line, `source-${index}-${depth}`, depth > 0)),
    ]);
    if (parts.length === 0) parts.push(element('p', { class: 'note' }, 'Nothing drew on this cell.'));
    this.result.replaceChildren(element('p', { class: 'code' }, report.heading), ...parts);
  }

  private linkTo(source: SourceLine, id: string, isCaller: boolean): HTMLElement {
    const place = `${source.name}:${source.line}`;
    const link = button(id, '', () => void this.openInEditor(source), 'Open in the editor');
    link.className = isCaller ? 'source caller' : 'source';
    link.append(
      element('span', {}, isCaller ? `from ${place}` : place),
      ' ',
      element('code', {}, source.text),
    );
    return link;
  }

  private async openInEditor({ file, name, line, column }: SourceLine): Promise<void> {
    // Vite's own route lies beside its client, under the base.
    const client = document.querySelector<HTMLScriptElement>('script[src$="/@vite/client"]')?.src;
    const route = `../__open-in-editor?file=${encodeURIComponent(`${file}:${line}:${column}`)}`;
    const response = await fetch(new URL(route, client ?? location.origin)).catch(() => undefined);
    if (!response?.ok) this.say(`The dev server could not open ${name}.`);
  }
}
