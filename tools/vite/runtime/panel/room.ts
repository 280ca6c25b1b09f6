import type { GameOptions } from '../../../../framework/game/options.ts';
import type { GameBox } from './game-box.ts';

const MARK = 'data-pixterm-beside';

/**
 * A game with `fit: 'fill'` would answer less room with a smaller grid, which is an input that changes its run.
 * So it is scaled, and never learns of the panel. Any other game is fitted again, and stays sharp.
 */
function rulesFor({ parent, fit }: GameOptions, width: number): string {
  if (fit !== 'fill')
    return parent
      ? `html { margin-right: ${width}px !important }`
      : `[${MARK}] { right: ${width}px !important }`;
  const scale = Math.max(0.1, 1 - width / document.documentElement.clientWidth);
  const [scaled, origin] = parent ? ['body', '0 0'] : [`[${MARK}]`, '0 50%'];
  return `${scaled} { scale: ${scale} !important; transform-origin: ${origin} !important }
    [${MARK}] canvas { image-rendering: auto !important }`;
}

/** Makes room for the panel at the right of the page. It is all one style sheet, so closing leaves no trace. */
export class Room {
  private readonly sheet = new CSSStyleSheet();
  private rules = '';
  private marked: Element | undefined;

  make(width: number, options: GameOptions | undefined, box: GameBox | undefined): void {
    const rules = `#pixterm-figures, #pixterm-notice, #pixterm-progress {
        right: ${width + 8}px !important; max-width: min(90vw - ${width}px, 80ch) !important }
      vite-error-overlay::part(backdrop) { width: calc(100% - ${width}px) }
      vite-error-overlay::part(window) { max-width: calc(100% - 32px) }
      ${options ? rulesFor(options, width) : ''}`;
    this.mark(box?.root);
    if (rules === this.rules) return;
    if (!this.rules) document.adoptedStyleSheets.push(this.sheet);
    this.rules = rules;
    this.sheet.replaceSync(rules);
  }

  giveBack(): void {
    this.mark(undefined);
    this.rules = '';
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== this.sheet);
  }

  private mark(root: Element | undefined): void {
    if (root === this.marked) return;
    this.marked?.removeAttribute(MARK);
    this.marked = root;
    root?.setAttribute(MARK, '');
  }
}
