import { Screen, scopeOf } from '../../game/screen.ts';
import { toCell } from '../../grid/region.ts';
import type { Style } from '../../grid/style.ts';
import type { Rect } from '../../grid/surface.ts';
import { PixtermError } from '../../platform/errors.ts';
import { toSpans } from '../../text/content.ts';
import type { TextContent } from '../../text/options.ts';
import type { Area } from '../layout.ts';
import { toLines } from './lines.ts';
import type { InputOptions, KeyPress, PrintOptions, TextConsoleOptions } from './options.ts';
import { Prompt } from './prompt.ts';
import { Session } from './session.ts';
import { layoutFrom, type Transcript } from './transcript.ts';

/**
 * A scrolling page for scripts that think in `print` and `input`. It draws itself after its screen's
 * `render`, and takes its events before its screen's `handleEvent`.
 */
export class TextConsole {
  /** The rectangle that it fills, or a function that gives it; `undefined` for the whole grid. */
  area: Rect | (() => Rect) | undefined;
  /** The status bar's text, which may hold styles. */
  status: string;
  /** Where the status bar is; nowhere when false. */
  statusBar: boolean | 'top' | 'bottom';
  /** The typewriter's characters a second; 0 shows text at once. */
  speed: number;
  /** Columns from one tab stop to the next. */
  tabSize: number;
  /** While this is false it keeps its content, but neither draws, speaks nor takes events. */
  visible = true;
  /** The lines that the player has entered, oldest first. Up and Down recall them. */
  readonly history: string[] = [];
  private readonly style: Style;
  private readonly session: Session;

  constructor(
    private readonly screen: Screen,
    options: Omit<TextConsoleOptions, 'area'> & { area?: Area | (() => Area) } = {},
  ) {
    if (!(screen instanceof Screen))
      throw new PixtermError('A console belongs to a screen. Inside one, write new TextConsole(this).');
    // A view is kept as it is. The property's type omits views, because games read it as a rectangle.
    this.area = options.area as TextConsole['area'];
    this.status = options.status ?? '';
    this.statusBar = options.statusBar ?? 'bottom';
    this.speed = options.speed ?? 0;
    this.tabSize = options.tabSize ?? 4;
    this.style = { ...options.style };
    this.session = new Session(screen, this, options);
    this.session.attach();
  }

  /** The page's width in cells. */
  get columns(): number {
    return this.session.fit().columns;
  }

  /** The page's height in cells, without the status bar. */
  get rows(): number {
    return this.session.fit().rows;
  }

  /** Where the next text goes, counted from the page's top-left corner. */
  get cursor(): { x: number; y: number } {
    const { x, y, top, width } = this.transcript;
    return { x: Math.min(x, width - 1), y: y - top };
  }

  /** Moves the cursor to a cell of the page, or to the nearest one. */
  moveCursor(x: number, y: number): void {
    const { transcript } = this;
    const clamp = (value: number, size: number): number => Math.max(0, Math.min(size - 1, toCell(value)));
    transcript.moveTo(clamp(x, transcript.width), transcript.top + clamp(y, transcript.height));
  }

  /** Prints at the cursor, wrapping at words, and moves to a new line. Styles last to the end of the text. */
  print(text: TextContent | number = '', { newline = true, ...style }: PrintOptions = {}): void {
    const spans = toSpans(text, { ...this.style, ...style });
    this.keepingPrompt((transcript) => {
      toLines(spans).forEach((line, index) => {
        if (index > 0) transcript.newline();
        transcript.write(line);
      });
      if (newline) transcript.newline();
    });
    this.session.announce(spans.map((span) => span.text).join(''));
  }

  /** Prints on one row of the page, clipped. The cursor stays, and tabs and newlines show as symbols. */
  printAt(text: TextContent | number, x: number, y: number, style: Style = {}): void {
    const { transcript } = this;
    const spans = toSpans(text, { ...this.style, ...style });
    const row = toCell(y);
    if (row >= 0 && row < transcript.height) transcript.place(spans, toCell(x), transcript.top + row);
  }

  /** Empties the page and the scrollback, and puts the cursor at the top left. */
  clear(): void {
    this.keepingPrompt((transcript) => transcript.clear());
    this.session.type(Infinity);
    this.session.viewport.scrollToEnd();
  }

  /** Prints a prompt and lets the player write a line there. The line never holds a control character. */
  input(prompt: TextContent = '', options: InputOptions = {}): Promise<string> {
    const { session } = this;
    const { maxLength, capitals, value, newline = true, ...given } = options;
    const style = { ...this.style, ...given };
    session.refuseSecondQuestion();
    this.print(prompt, { newline: false });
    const line = new Prompt(
      { maxLength, capitals, value },
      style,
      this.history,
      session.symbols,
      scopeOf(this.screen).rules,
    );
    return session.ask((text) => {
      const { transcript } = this;
      const spans = toLines([{ ...style, text }])[0];
      // A line that has wrapped stays where the player saw it, and a short one can be wrapped again later.
      const hasWrapped = layoutFrom(transcript.x, spans, transcript.width, 'character').height > 1;
      transcript.write(spans, hasWrapped ? 'character' : 'word');
      if (newline) transcript.newline();
      session.type(Infinity);
      return text;
    }, line);
  }

  /** Waits for a key and gives its name, such as `'y'` or `'ArrowUp'`. A click or a tap gives `'Enter'`. */
  readKey(): Promise<string> {
    return this.askForKey((key) => key);
  }

  /** Waits as `readKey` does, and also gives the key's code: `{ key: 'w', code: 'KeyW' }`. */
  readKeyPress(): Promise<KeyPress> {
    return this.askForKey((key, code) => ({ key, code }));
  }

  /** Ends a wait for the player now, as when time is up: `input` gives the line so far, and `readKey` gives `''`. */
  stopWaiting(): void {
    const { session } = this;
    session.symbols.choice = undefined;
    session.answer(session.question?.prompt?.editor.value ?? '');
  }

  /** Waits until the typewriter has shown everything that was printed. */
  flush(): Promise<void> {
    const { session } = this;
    if (!session.viewport.isTyping) return Promise.resolve();
    return scopeOf(this.screen).wait<void>((resume) => session.waiting.push(resume));
  }

  private get transcript(): Transcript {
    this.session.attach();
    this.session.fit();
    return this.session.transcript;
  }

  private askForKey<Result>(take: (key: string, code: string) => Result): Promise<Result> {
    this.session.refuseSecondQuestion();
    this.session.attach();
    return this.session.ask(take);
  }

  /** Makes a change above the line that the player is writing, if there is one. */
  private keepingPrompt(change: (transcript: Transcript) => void): void {
    const { transcript, session } = this;
    const prompt = session.question?.prompt ? transcript.takeBack() : [];
    change(transcript);
    transcript.write(prompt);
    session.update(0);
  }
}
