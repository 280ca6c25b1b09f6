import type { Frame } from '../../../game/frame.ts';
import type { Grid } from '../../../grid/grid.ts';
import { HIDDEN } from '../../../grid/style.ts';
import type { Page } from './page.ts';
import type { InputTarget } from './target.ts';

const UNSEEN =
  'position:absolute;left:0;top:0;width:1px;height:1px;margin:0;overflow:hidden;contain:strict;clip-path:inset(50%);white-space:pre';
const KEPT_ANNOUNCEMENTS = 30;
/** Nobody listens faster than this, and a moving screen must not lay text out in every frame. */
const REFRESH_MILLISECONDS = 400;
/** Lines, blocks and braille draw pictures, and would be spelled out one by one. */
const DRAWING = /[\s\u2500-\u259f\u2800-\u28ff\u{1fb00}-\u{1fbaf}]+/gu;

function readableLines(grid: Grid): string[] {
  const lines: string[] = [];
  for (let y = 0; y < grid.rows; y++) {
    let line = '';
    for (let x = 0; x < grid.columns; x++) {
      const at = grid.offset(x, y);
      line += grid.words[at + 2] & HIDDEN ? ' ' : grid.textOf(grid.words[at]);
    }
    lines.push(line.replace(DRAWING, ' ').trim());
  }
  return lines.filter(Boolean);
}

/** What a screen reader finds: the screen's text, which is quiet, and a log, which speaks. */
export class ScreenReader {
  private readonly text: HTMLElement;
  private readonly log: HTMLElement;
  private timer: number | undefined;

  constructor({ root, ownsWindow, options }: InputTarget, page: Page) {
    const title = options.title ?? 'Game';
    const isMain = ownsWindow && !document.querySelector('main,[role=main]');
    root.setAttribute('role', isMain ? 'main' : ownsWindow ? 'region' : 'group');
    root.setAttribute('aria-label', title);
    if (ownsWindow && !document.querySelector('h1')) page.add('h1', UNSEEN).textContent = title;
    this.text = page.add('div', UNSEEN, { role: 'document', 'aria-label': 'Screen' });
    this.log = page.add('div', UNSEEN, { role: 'log', 'aria-live': 'polite', 'aria-label': 'Announcements' });
  }

  present(frame: Frame): void {
    const { log } = this;
    for (const text of frame.announcements) addLine(log).textContent = text;
    while (
      log.childElementCount > Math.max(KEPT_ANNOUNCEMENTS, frame.announcements.length) &&
      frame.announcements.length > 0
    )
      log.firstChild?.remove();
    if (frame.changes.count === 0 || this.timer !== undefined) return;
    this.timer = window.setTimeout(
      () => this.refresh(frame.grid),
      this.text.firstChild ? REFRESH_MILLISECONDS : 0,
    );
  }

  dispose(): void {
    clearTimeout(this.timer);
  }

  /** Changes only the lines that differ, so that a reader keeps its place in the others. */
  private refresh(grid: Grid): void {
    const { text } = this;
    const lines = readableLines(grid);
    this.timer = undefined;
    lines.forEach((line, index) => {
      const element = text.children[index] ?? addLine(text);
      if (element.textContent !== line) element.textContent = line;
    });
    while (text.childElementCount > lines.length) text.lastChild?.remove();
  }
}

function addLine(parent: HTMLElement): HTMLElement {
  return parent.appendChild(document.createElement('div'));
}
