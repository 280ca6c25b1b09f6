import type { Frame } from '../../../game/frame.ts';
import { pageWord } from '../../../game/words.ts';
import type { Grid } from '../../../grid/grid.ts';
import { HIDDEN } from '../../../grid/style.ts';
import type { Page } from './page.ts';
import type { InputTarget } from './target.ts';

const UNSEEN =
  'position:absolute;left:0;top:0;width:1px;height:1px;margin:0;overflow:hidden;contain:strict;clip-path:inset(50%);white-space:pre';
/** What every engine lets a call have. */
const MOST_ARGUMENTS = 60_000;
const KEPT_ANNOUNCEMENTS = 30;
/** Nobody listens faster than this, and a moving screen must not lay text out in every frame. */
const REFRESH_MILLISECONDS = 400;
/** Lines, blocks and braille draw pictures, and would be spelled out one by one. */
const DRAWING = /[\s\u2500-\u259f\u2800-\u28ff\u{1cd00}-\u{1ceaf}\u{1fb00}-\u{1fbef}]+/gu;

const speakable = (text: string): string => text.replace(DRAWING, ' ').trim();

const codes: number[] = [];

/** Made in one piece, since adding to a string would allocate for every cell. */
function rowText(grid: Grid, row: number): string {
  let length = 0;
  for (let x = 0; x < grid.columns; x++) {
    const at = grid.offset(x, row);
    const content = grid.words[at + 2] & HIDDEN ? 0 : grid.words[at];
    if (content <= 0xffff) {
      codes[length++] = content || 0x20;
      continue;
    }
    const text = grid.textOf(content);
    for (let unit = 0; unit < text.length; unit++) codes[length++] = text.charCodeAt(unit);
  }
  codes.length = Math.min(length, MOST_ARGUMENTS);
  return String.fromCharCode.apply(null, codes);
}

/** The grid's rows and the sprites' texts, from the top down. */
function readableLines({ grid, captions }: Frame): string[] {
  const lines = captions.map(({ row, read }) => ({ row, text: read() }));
  for (let row = 0; row < grid.rows; row++) lines.push({ row, text: rowText(grid, row) });
  return lines
    .sort((a, b) => a.row - b.row)
    .map(({ text }) => speakable(text))
    .filter(Boolean);
}

/** What a screen reader finds: the screen's text, which is quiet, and a log, which speaks. */
export class ScreenReader {
  private readonly text: HTMLElement;
  private readonly log: HTMLElement;
  private timer: number | undefined;
  private hasRead = false;
  private hadCaptions = false;

  constructor({ root, ownsWindow, options }: InputTarget, page: Page) {
    const { words } = options;
    const title = options.title ?? pageWord(words, 'game');
    const isMain = ownsWindow && !document.querySelector('main,[role=main]');
    root.setAttribute('role', isMain ? 'main' : ownsWindow ? 'region' : 'group');
    root.setAttribute('aria-label', title);
    if (words?.language) root.lang = words.language;
    if (ownsWindow && !document.querySelector('h1')) page.add('h1', UNSEEN).textContent = title;
    this.text = page.add('div', UNSEEN, { role: 'document', 'aria-label': pageWord(words, 'screen') });
    this.log = page.add('div', UNSEEN, {
      role: 'log',
      'aria-live': 'polite',
      'aria-label': pageWord(words, 'announcements'),
    });
  }

  present(frame: Frame): void {
    const { log } = this;
    const speech = frame.announcements.map(speakable).filter(Boolean);
    for (const text of speech) addLine(log).textContent = text;
    while (speech.length > 0 && log.childElementCount > Math.max(KEPT_ANNOUNCEMENTS, speech.length))
      log.firstChild?.remove();
    const hasCaptions = frame.captions.length > 0;
    const mayDiffer = frame.changes.count > 0 || hasCaptions || this.hadCaptions;
    this.hadCaptions = hasCaptions;
    if (!mayDiffer || this.timer !== undefined) return;
    this.timer = window.setTimeout(() => this.refresh(frame), this.hasRead ? REFRESH_MILLISECONDS : 0);
  }

  dispose(): void {
    clearTimeout(this.timer);
  }

  /** Changes only the lines that differ, so that a reader keeps its place in the others. */
  private refresh(frame: Frame): void {
    const { text } = this;
    const lines = readableLines(frame);
    this.hasRead = true;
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
