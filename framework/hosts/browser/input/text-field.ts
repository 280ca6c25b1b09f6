import type { Frame } from '../../../game/frame.ts';
import { pageWord } from '../../../game/words.ts';
import { splitCharacters } from '../../../grid/width.ts';
import type { Page } from './page.ts';
import type { InputTarget } from './target.ts';

/** Kept in the field so that a phone's Backspace, which sends no key, always has something to delete. */
const FILLER = ' ';
const PLAIN = { shift: false, ctrl: false, alt: false, meta: false, repeat: false };

/** Most of a colour's brightness. */
const greenOf = (hex: string): number => Number.parseInt(hex.slice(3, 5), 16);

/**
 * The unseen field that holds the game's focus. Input methods, dead keys and phone keyboards write in it,
 * and each finished change of its value is turned into Backspaces and text.
 */
export class TextField {
  readonly element: HTMLTextAreaElement;
  composing = false;
  /** The value that the game has been told of. */
  private known = FILLER;
  private place = '';

  constructor(
    private readonly target: InputTarget,
    page: Page,
  ) {
    // A font under 16 pixels makes phones zoom in on the field.
    const element = page.add(
      'textarea',
      'position:absolute;left:0;top:0;width:1px;height:1px;margin:0;padding:0;border:0;outline:0;opacity:0;resize:none;overflow:hidden;white-space:pre;pointer-events:none;font:16px monospace',
      {
        'aria-label': target.options.title ?? pageWord(target.options.words, 'game'),
        'aria-description': pageWord(target.options.words, 'leaving'),
        autocapitalize: 'off',
        autocomplete: 'off',
        autocorrect: 'off',
        spellcheck: 'false',
        inputmode: 'none',
        enterkeyhint: 'enter',
      },
    );
    this.element = element;
    element.readOnly = true;
    this.clear();
    page.listen(element, 'compositionstart', () => this.setComposing(true));
    page.listen(element, 'compositionend', () => {
      this.setComposing(false);
      this.report(true);
      this.awaitAccent(false);
    });
    page.listen(element, 'input', (event) => {
      if (this.composing) element.style.width = `${element.scrollWidth}px`;
      else this.report(/^delete/.test((event as InputEvent).inputType));
    });
    page.listen(element, 'paste', (event) => {
      event.preventDefault();
      const text = event.clipboardData?.getData('text/plain').replace(/\r\n?/g, '\n');
      if (text) target.send({ type: 'text', text });
      this.clear();
    });
  }

  /** Whether a screen is taking text. */
  get typing(): boolean {
    return this.element.inputMode === 'text';
  }

  get focused(): boolean {
    return (this.element.getRootNode() as Document).activeElement === this.element;
  }

  focus(): void {
    this.element.focus({ preventScroll: true });
  }

  /** Without a caret the field is read-only, or an input method would take the game's keys. A dead key opens it. */
  awaitAccent(isPending: boolean): void {
    this.element.readOnly = !this.typing && !isPending;
  }

  /** Forgets what was typed, once the game's line may no longer end with it. */
  clear(): void {
    if (this.composing || this.element.value === FILLER) return;
    this.element.value = FILLER;
    this.known = FILLER;
  }

  /** Lays the field over the caret, where an input method then opens. */
  present({ caret, theme }: Frame): void {
    const { element } = this;
    if (this.typing !== (caret !== undefined)) {
      element.inputMode = caret ? 'text' : 'none';
      this.awaitAccent(false);
      this.clear();
    }
    if (!caret) return;
    const { left, top, width, height } = this.target.cellBox(caret.x, caret.y);
    const place = [left, top, width, height, theme.foreground, theme.background].join();
    if (place === this.place) return;
    this.place = place;
    // A browser may put a bright highlight behind a composition, so its ink is the darker of the two colours.
    const [color, background] = [theme.foreground, theme.background].sort((a, b) => greenOf(a) - greenOf(b));
    Object.assign(element.style, {
      left: `${left}px`,
      top: `${top}px`,
      minWidth: `${width}px`,
      maxWidth: `calc(100% - ${left}px)`,
      height: `${height}px`,
      lineHeight: `${height}px`,
      color,
      background,
    });
  }

  /** The field shows only while it holds text that is not yet the game's. */
  private setComposing(composing: boolean): void {
    const { element } = this;
    this.composing = composing;
    Object.assign(element.style, { opacity: composing && this.typing ? 1 : 0, width: '1px', textIndent: 0 });
    // What the game already shows is moved out of sight.
    if (composing) element.style.textIndent = `-${element.scrollWidth}px`;
  }

  private report(canDeleteFiller: boolean): void {
    const { value } = this.element;
    const before = splitCharacters(this.known);
    const after = splitCharacters(value);
    const hasFiller = value.startsWith(FILLER);
    let same = 0;
    while (same < before.length && before[same] === after[same]) same++;
    const deleted = before.length - same - (hasFiller || (canDeleteFiller && value === '') ? 0 : 1);
    for (let count = 0; count < deleted; count++) this.press('Backspace');
    for (const text of after.slice(same).join('').split(/(\n)/)) {
      if (text === '\n') this.press('Enter');
      else if (text) this.target.send({ type: 'text', text });
    }
    this.known = value;
    if (!hasFiller || value.includes('\n')) this.clear();
  }

  private press(key: string): void {
    for (const type of ['keydown', 'keyup'] as const) this.target.send({ type, key, code: key, ...PLAIN });
  }
}
