import type { Game } from '../../../../framework/game/game.ts';
import { element } from './dom.ts';
import type { CellPlace } from './memory.ts';

function place(target: HTMLElement, left: number, top: number, width: number, height: number): void {
  Object.assign(target.style, {
    left: `${left}px`,
    top: `${top}px`,
    width: `${width}px`,
    height: `${height}px`,
  });
}

/** A clear sheet over the grid, which takes the clicks that would reach the game and outlines the chosen cell. */
export class CellPicker {
  private readonly outline = element('div', { id: 'outline' });
  readonly element = element('div', { id: 'picker', hidden: '' }, this.outline);
  private size = { columns: 1, rows: 1 };

  constructor(onPick: (cell: CellPlace) => void) {
    const sheet = this.element;
    // Or the focus would go to the page, and with it the keys to the game.
    sheet.addEventListener('mousedown', (event) => event.preventDefault());
    sheet.addEventListener('pointerdown', ({ clientX, clientY }) => {
      const { left, top, width, height } = sheet.getBoundingClientRect();
      const { columns, rows } = this.size;
      const cellOf = (share: number, count: number): number =>
        Math.max(0, Math.min(count - 1, Math.floor(share * count)));
      onPick({ x: cellOf((clientX - left) / width, columns), y: cellOf((clientY - top) / height, rows) });
    });
  }

  hide(): void {
    this.element.hidden = true;
  }

  /** Lays the sheet over the element that is exactly the game's grid. */
  cover(grid: Element, { width: columns, height: rows }: Game, chosen: CellPlace | undefined): void {
    const { left, top, width, height } = grid.getBoundingClientRect();
    const [across, down] = [width / columns, height / rows];
    this.size = { columns, rows };
    this.element.hidden = false;
    place(this.element, left, top, width, height);
    this.outline.hidden = !chosen;
    if (chosen) place(this.outline, chosen.x * across, chosen.y * down, across, down);
  }
}
