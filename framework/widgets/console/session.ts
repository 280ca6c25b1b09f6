import type { View } from '../../ansi/view.ts';
import type { ScreenPart } from '../../game/scope.ts';
import { type Screen, scopeOf } from '../../game/screen.ts';
import { boundsOf, clipOf } from '../../grid/home.ts';
import { isInRect } from '../../grid/surface.ts';
import { splitCharacters } from '../../grid/width.ts';
import type { GameEvent } from '../../input/events.ts';
import { isCharacter, isModifier } from '../../input/names.ts';
import { PixtermError } from '../../platform/errors.ts';
import { LIMITS } from '../../platform/limits.ts';
import { contains, rectOf } from '../layout.ts';
import { nearestShown } from '../line.ts';
import { isBoundByCode } from '../shortcuts.ts';
import type { TextConsoleOptions } from './options.ts';
import type { Prompt } from './prompt.ts';
import { drawStatusBar } from './status-bar.ts';
import { SymbolPicker } from './symbol-picker.ts';
import { Transcript } from './transcript.ts';
import { Viewport } from './viewport.ts';

/** The properties of a console that a game may set at any time. */
type Settings = Pick<TextConsoleOptions, 'area'> &
  Required<Pick<TextConsoleOptions, 'status' | 'statusBar' | 'speed' | 'tabSize'>> & { visible: boolean };

/** What a script waits for: a line if there is a prompt, and otherwise a key. */
interface Question {
  prompt?: Prompt;
  answer(text: string, code: string): void;
}

/** What `readKey` gives for a gamepad's buttons. */
const KEYS_OF_ACTIONS: Record<string, string | undefined> = {
  confirm: 'Enter',
  cancel: 'Escape',
  up: 'ArrowUp',
  down: 'ArrowDown',
  left: 'ArrowLeft',
  right: 'ArrowRight',
};

let turns = 0;

/** The side of a console that its screen runs: it takes the player's events and draws. */
export class Session implements ScreenPart {
  readonly transcript: Transcript;
  readonly viewport: Viewport;
  readonly symbols: SymbolPicker;
  question: Question | undefined;
  /** Those who wait for the typewriter. */
  readonly waiting: (() => void)[] = [];
  /** Of several consoles, the one with the latest turn has the keys. */
  private turn = 0;
  private hasExited = false;
  private capsLock = false;
  private ignoresText = false;

  constructor(
    private readonly screen: Screen,
    private readonly owner: Settings,
    private readonly options: Omit<TextConsoleOptions, 'area'>,
  ) {
    const scrollback = Math.min(LIMITS.scrollbackRows, Math.floor(options.scrollback ?? 1000));
    this.transcript = new Transcript(owner.tabSize, Math.max(0, scrollback || 0));
    this.viewport = new Viewport(this.transcript);
    this.symbols = new SymbolPicker(options);
  }

  /** Joins the screen, in the place of a console that an earlier `onEntry` made for the same area. */
  attach(): void {
    const { parts } = scopeOf(this.screen);
    const isSameArea = (other: Session): boolean =>
      JSON.stringify(boundsOf(other.view)) === JSON.stringify(boundsOf(this.view));
    this.hasExited = false;
    if (parts.has(this)) return;
    for (const other of this.siblings()) if (other.hasExited && isSameArea(other)) parts.delete(other);
    parts.add(this);
  }

  /** Fits the transcript to the area, and returns the part of it that the page has. */
  fit(): View {
    const { view } = this;
    const { columns: width, rows: height } = view;
    const bar = this.owner.statusBar && height > 1 ? 1 : 0;
    const side = (size: number): number => Math.min(LIMITS.gridSide, Math.max(1, size));
    this.transcript.tabSize = this.owner.tabSize;
    this.transcript.resize(side(width), side(height - bar));
    return view.view(0, this.owner.statusBar === 'top' ? bar : 0, width, height - bar);
  }

  /** Waits for the player. `take` makes the script's result of the answer, and of its key's code. */
  ask<Result>(take: (text: string, code: string) => Result, prompt?: Prompt): Promise<Result> {
    this.turn = ++turns;
    return scopeOf(this.screen).wait<Result>((resolve) => {
      this.question = { prompt, answer: (text, code) => resolve(take(text, code)) };
    });
  }

  refuseSecondQuestion(): void {
    if (this.question)
      throw new PixtermError('This console is already waiting for the player. Await each input and readKey.');
  }

  /** Moves the typewriter on by some seconds. */
  update(dt: number): void {
    const { speed } = this.owner;
    this.type(speed > 0 && !this.screen.game.reducedMotion ? speed * dt || 0 : Infinity);
  }

  handleEvent(event: GameEvent): boolean {
    if ('capsLock' in event) this.capsLock = event.capsLock === true;
    if (!this.owner.visible) return false;
    return ('x' in event ? contains(clipOf(this.view), event) : this.hasKeys) && this.take(event);
  }

  /** A tap outside the area that nothing else wanted is still "any key". */
  handleLeftover(event: GameEvent): boolean {
    const { screen } = this;
    if (event.type !== 'pointerdown' || event.button !== 0 || scopeOf(screen).rules < 4) return false;
    // As with any widget, a part that a view cuts off takes no click of a mouse.
    if (screen.game.input.device !== 'touch' && contains(boundsOf(this.view), event)) return false;
    return this.hasKeys && screen.game.screens.top === screen && this.take(event);
  }

  private take(event: GameEvent): boolean {
    if (event.type === 'pointerdown') this.turn = ++turns;
    if (!this.leavesToGame(event) && this.viewport.scroll(event)) return true;
    const { question, viewport } = this;
    const key = keyOf(event);
    // The text of a key that has hurried the typewriter, or that is only repeating, is no answer.
    const isEcho = event.type === 'text' && this.ignoresText;
    this.ignoresText = event.type === 'keydown' && isCharacter(event.key) && !question?.prompt;
    if (isEcho) return question !== undefined;
    if (key !== undefined && viewport.isTyping) {
      this.type(Infinity);
      // A player who types ahead loses nothing, but a key that was meant to hurry answers nothing.
      const isHurrying = (key === 'Enter' || key === ' ') && question?.prompt?.editor.value === '';
      if (isHurrying) this.ignoresText = key === ' ' && event.type === 'keydown';
      if (isHurrying || (question && !question.prompt)) return true;
    }
    if (!question) return false;
    if (key !== undefined && event.type !== 'pointerdown') viewport.scrollToEnd();
    if (question.prompt) return this.edit(question.prompt, event, key);
    if (key !== undefined) this.answer(key, event.type === 'keydown' ? event.code : '');
    return key !== undefined;
  }

  render(): void {
    const { transcript, viewport, owner, options } = this;
    const { cli, game } = this.screen;
    if (!owner.visible) return;
    const page = this.fit();
    const prompt = this.question?.prompt;
    const line = prompt?.layout(transcript.x, transcript.width);
    const isEditing = line && !viewport.isTyping;
    // A line that runs off the page pushes it up for as long as it is that long.
    const overhang = isEditing ? transcript.y + line.y + 1 - transcript.top - transcript.height : 0;
    const top = viewport.top + (viewport.rowsBack > 0 ? 0 : Math.max(0, overhang));
    page.clear(options.style);
    transcript.draw(page, top, Math.floor(viewport.shown));
    if (isEditing) {
      for (const { char, style, index, x, y } of line.layout.glyphs)
        if (index >= transcript.x) page.put(x, transcript.y + y - top, char, style);
    }
    if (line && this.hasKeys) {
      const y = transcript.y + line.y - top;
      const corner = boundsOf(page);
      game.input.acceptText(...nearestShown(page, line.x, y));
      for (const chord of this.symbols.chords) game.input.captureKey(chord);
      cli.moveCursor(corner.x + line.x, corner.y + y);
      cli.cursorVisible = isEditing === true && isInRect(clipOf(page), corner.x + line.x, corner.y + y);
    }
    const { view } = this;
    if (page.rows === view.rows) return;
    const status = {
      text: String(owner.status),
      shift: game.input.isDown('Shift'),
      capsLock: this.capsLock || prompt?.capitalises === true,
      rowsBelow: viewport.rowsBack,
      choice: this.symbols.choice,
    };
    const barY = owner.statusBar === 'top' ? 0 : page.rows;
    drawStatusBar(
      game,
      view.view(0, barY, view.columns, 1),
      status,
      options.statusStyle ?? { inverse: true },
    );
  }

  onExit(): void {
    // The line is ended, so that the next visit does not print after an old prompt.
    if (this.question?.prompt && this.transcript.x > 0) this.transcript.newline();
    this.question = undefined;
    this.symbols.choice = undefined;
    this.waiting.length = 0;
    this.hasExited = true;
    this.type(Infinity);
  }

  type(letters: number): void {
    this.viewport.type(letters);
    if (!this.viewport.isTyping) for (const resume of this.waiting.splice(0)) resume();
  }

  announce(text: string): void {
    if (this.options.announce !== false && this.owner.visible && text.trim() !== '')
      this.screen.game.announce(text.trim());
  }

  /** The whole area, with the status bar. */
  private get view(): View {
    const { cli } = this.screen;
    const { area = cli } = this.owner;
    return cli.view(rectOf(typeof area === 'function' ? area() : area));
  }

  /** A console that waits for the player has the keys before one that does not. */
  private get hasKeys(): boolean {
    const showing = this.siblings().filter((other) => other.owner.visible);
    const asking = showing.filter((other) => other.question);
    return (asking.length > 0 ? asking : showing).sort((a, b) => b.turn - a.turn)[0] === this;
  }

  /** The number pad's 9 and 3 are also PageUp and PageDown. They scroll only a console that is waiting for the player. */
  private leavesToGame(event: GameEvent): boolean {
    const { screen } = this;
    return (
      event.type === 'keydown' &&
      !this.question &&
      scopeOf(screen).rules >= 4 &&
      isBoundByCode(screen.game, event)
    );
  }

  private siblings(): Session[] {
    return [...scopeOf(this.screen).parts].filter((part) => part instanceof Session);
  }

  private edit(prompt: Prompt, event: GameEvent, key: string | undefined): boolean {
    const { editor } = prompt;
    const before = editor.value;
    const isUsed = prompt.handleEvent(event);
    // A reader echoes typing by itself, but cannot see what the history or a symbol brings.
    if (key === 'ArrowUp' || key === 'ArrowDown') this.announce(editor.value === before ? '' : editor.value);
    if (isUsed && event.type === 'keydown') this.announce(this.symbols.symbol);
    if (isUsed || key !== 'Enter' || event.type === 'pointerdown') return isUsed;
    this.answer(editor.commit());
    return true;
  }

  answer(text: string, code = ''): void {
    const { question } = this;
    this.question = undefined;
    this.ignoresText = false;
    question?.answer(text, code);
  }
}

/** The key that an event counts as, if it counts as a fresh press of one. */
function keyOf(event: GameEvent): string | undefined {
  if (event.type === 'keydown') {
    // Ctrl+C is no choice of "c".
    const isShortcut = isCharacter(event.key) && (event.ctrl || event.meta);
    return event.repeat || isShortcut || isModifier(event.key) ? undefined : event.key;
  }
  if (event.type === 'action') return event.repeat ? undefined : KEYS_OF_ACTIONS[event.action];
  if (event.type === 'text') return splitCharacters(event.text.slice(0, LIMITS.clusterLength))[0];
  return event.type === 'pointerdown' ? 'Enter' : undefined;
}
