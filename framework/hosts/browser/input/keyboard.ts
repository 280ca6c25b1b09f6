import type { KeyEvent } from '../../../input/events.ts';
import { fallbackOf, isCharacter, isModifier } from '../../../input/names.ts';
import type { Page } from './page.ts';
import type { InputTarget } from './target.ts';
import type { TextField } from './text-field.ts';
import { TypedText } from './typed-text.ts';

/** The key code of every key that an input method or a phone's keyboard keeps for itself. */
const COMPOSING = 229;
const SCROLLS_OR_EDITS = /^(Arrow|Page|Home|End|Enter|Backspace|Delete)/;
const PAGE_CONTROLS = 'input,textarea,select,button,a[href],summary,[contenteditable],[tabindex]';

function toKeyEvent(event: KeyboardEvent): KeyEvent {
  const { key = '', code, repeat, ctrlKey, altKey, keyCode } = event;
  // Windows reports AltGr as Ctrl and Alt, and takes those two for AltGr. Firefox calls a Mac's Option AltGr too.
  const isAltGr = event.getModifierState('AltGraph')
    ? ctrlKey || !altKey
    : ctrlKey && altKey && isCharacter(key) && /[^a-z\d ]/i.test(key);
  const alt = altKey && !isAltGr;
  const letter = String.fromCharCode(keyCode);
  return {
    type: event.type as KeyEvent['type'],
    key: key === 'Unidentified' && keyCode === COMPOSING ? 'Process' : key,
    code,
    shift: event.shiftKey,
    ctrl: ctrlKey && !isAltGr,
    alt,
    meta: event.metaKey,
    repeat,
    capsLock: event.getModifierState('CapsLock'),
    ...(alt && /[A-Z]/.test(letter) && key.toUpperCase() !== letter && { letter: letter.toLowerCase() }),
  };
}

/** Turns the page's key events into the game's, and decides which of them the browser keeps. */
export class Keyboard {
  /** Whether the game has the keyboard. */
  active: boolean;
  private readonly typed: TypedText;
  private lastKey = '';
  /** The keys that are down, by code. */
  private readonly held = new Map<string, KeyEvent>();
  /** Windows sends a left Ctrl just before AltGr, so that key waits to see what follows. */
  private heldBack: KeyEvent | undefined;

  constructor(
    private readonly target: InputTarget,
    private readonly field: TextField,
    page: Page,
  ) {
    this.active = target.ownsWindow;
    this.typed = new TypedText(target.send, field.element, page);
    const source = target.ownsWindow ? window : target.root;
    page.listen(source, 'keydown', (event) => this.isOurs(event) && this.down(event));
    page.listen(source, 'keyup', (event) => this.isOurs(event) && this.up(event));
    page.listen(field.element, 'focus', () => this.setActive(true));
    page.listen(field.element, 'blur', () => this.setActive(false));
    page.listen(window, 'blur', () => this.setActive(false));
    page.listen(window, 'focus', () => this.setActive(field.focused));
    page.listen(document, 'visibilitychange', () =>
      this.setActive(!document.hidden && document.visibilityState !== 'hidden' && field.focused),
    );
  }

  /** Sends the keys that were waiting. */
  flush(): void {
    this.flushControl();
    this.typed.flush();
  }

  poll(): void {
    this.flushControl();
    this.typed.poll();
  }

  private flushControl(): void {
    const { heldBack } = this;
    this.heldBack = undefined;
    if (heldBack) this.target.send(heldBack);
  }

  private setActive(active: boolean): void {
    if (active === this.active) return;
    this.active = active;
    this.held.clear();
    this.target.send({ type: active ? 'focus' : 'blur' });
  }

  private isOurs(event: KeyboardEvent): boolean {
    const [origin] = event.composedPath();
    return origin === this.field.element || !(origin instanceof Element && origin.closest(PAGE_CONTROLS));
  }

  private down(event: KeyboardEvent): void {
    const { field, target, lastKey } = this;
    if (!field.focused) field.focus();
    this.setActive(true);
    this.typed.end();
    const key = toKeyEvent(event);
    if (!isModifier(key.key)) this.lastKey = key.key;
    if (key.key === 'AltGraph') this.heldBack = undefined;
    if (field.composing || event.isComposing) return;
    const isDead = key.key === 'Dead';
    const isTaken = event.keyCode === COMPOSING || /^(Dead|Process|Unidentified|)$/.test(key.key);
    // Unless the player is typing, such a key still has a place that a game may bind.
    if (isTaken && (field.typing || !key.code)) return;
    if (key.code === 'ControlLeft' && !key.repeat) {
      this.heldBack = key;
      return;
    }
    this.held.set(key.code, key);
    const types = isCharacter(key.key) && !isTaken && !key.ctrl && !key.alt && !key.meta;
    if (!isModifier(key.key)) field.clear();
    if (types && key.key.length === 1 && event.isTrusted && (field.typing || lastKey === 'Dead')) {
      this.flushControl();
      this.typed.expect(key);
      return;
    }
    target.send(key);
    if (isModifier(key.key)) return;
    // macOS never reports the release of a key that was pressed with Command, nor Chromium that of a dead key.
    if (key.meta || isDead) target.send({ ...key, type: 'keyup' });
    if (types) target.send({ type: 'text', text: key.key });
    if (types || this.keeps(key, lastKey)) event.preventDefault();
  }

  private up(event: KeyboardEvent): void {
    const released = toKeyEvent(event);
    this.typed.end();
    if (released.key === 'Dead' && !this.held.has(released.code)) {
      // WebKitGTK reports a dead key only as it comes up.
      this.lastKey = 'Dead';
    } else if (!isModifier(released.key) && !this.field.composing) {
      // Not before the release: Chromium on Linux reports none, and forgets the accent if the field changes.
      this.field.awaitAccent(released.key === 'Dead');
    }
    // macOS reports Caps Lock going off as a release alone.
    if (released.key === 'CapsLock' && !this.held.has(released.code))
      this.target.send({ ...released, type: 'keydown' });
    this.target.send(released);
    this.held.delete(released.code);
    for (const [code, { key }] of this.held) {
      // macOS reports no release while Command is down, and Windows only one for both Shift keys.
      const isLost = released.key === 'Meta' ? !isModifier(key) : key === 'Shift' && !released.shift;
      if (isLost && this.held.delete(code)) this.target.send({ ...released, key, code });
    }
    // Letting go of Alt would move the focus to the browser's menu.
    if (event.key === 'Alt' && this.field.typing) event.preventDefault();
  }

  /** Whether the browser must not act on a key. */
  private keeps(event: KeyEvent, lastKey: string): boolean {
    const { key, ctrl, alt, meta, shift } = event;
    const isClaimed = this.target.claimsKey(event);
    if (key === 'Tab') {
      const isAlone = this.target.ownsWindow && window.parent === window;
      return lastKey !== 'Escape' && !ctrl && !alt && (isAlone || isClaimed);
    }
    if (isClaimed && !(alt && key.startsWith('Arrow'))) return true;
    if (meta) return false;
    if (SCROLLS_OR_EDITS.test(key)) return this.field.typing || !alt;
    const letter = fallbackOf(event);
    // While typing, chords edit the line or pick symbols. The address bar, reloading and pasting stay.
    return (
      this.field.typing && (alt ? /^[a-z]$/i.test(key) : ctrl && !shift && /^(?![lrv])[a-z]$/i.test(letter))
    );
  }
}
