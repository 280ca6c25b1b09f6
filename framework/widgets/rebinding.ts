import type { Game } from '../game/game.ts';
import type { GameEvent, KeyEvent } from '../input/events.ts';
import { foldCase, isCharacter, isModifier, meaningsOf, prefixOf } from '../input/names.ts';
import { themeColors } from './colors.ts';
import { Dialog } from './dialog.ts';
import { drawLabel } from './label.ts';
import { isTouch } from './touch.ts';

/** A gamepad has no button to spare for backing out, so waiting does it. */
const PATIENCE_SECONDS = 8;
const ARROWS: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };

const deviceOf = (input: string): string =>
  /^Swipe/.test(input) ? 'touch' : /^(Pad|LeftStick|RightStick)/.test(input) ? 'gamepad' : 'keyboard';

function nameOf(event: KeyEvent): string {
  // A character is bound as it is typed, so that the list shows what is on the key in any layout.
  const byPlace = !isCharacter(event.key) || event.key === ' ' || event.code.startsWith('Numpad');
  const prefix = event.ctrl || event.alt ? prefixOf(event) : '';
  // Chords are written with Latin letters in every language.
  const meaning = prefix ? foldCase(meaningsOf(event).pop() as string) : event.key;
  return prefix + (byPlace && event.code ? event.code : meaning);
}

/** An action's keys and gamepad buttons, short enough for a row. */
export function describeInputs(inputs: readonly string[]): string {
  const shown = inputs.filter((input) => deviceOf(input) !== 'touch');
  const caps = shown.map(
    (input) => ARROWS[input] ?? input.replace(/^(Key|Digit)(?=.$)/, '').replace('Numpad', 'Num'),
  );
  const listed = caps.filter((cap) => caps.length < 4 || !cap.includes('Stick'));
  return listed.map((cap) => (cap.length === 1 ? cap.toUpperCase() : cap)).join(' ') || 'none';
}

/** Waits for one key or gamepad button, which is its result. */
class CaptureDialog extends Dialog {
  private text = '';

  override onEntry(label: string): void {
    this.text = `Press a key or a button for ${label}.`;
    this.game.announce(this.text);
    this.after(PATIENCE_SECONDS, () => this.game.closeScreen(this));
  }

  override handleEvent(event: GameEvent): unknown {
    if ('repeat' in event && event.repeat) return true;
    if (event.type === 'keydown' && event.key !== 'Escape' && !isModifier(event.key))
      this.game.closeScreen(this, nameOf(event));
    else if (event.type === 'buttondown' && deviceOf(event.button) === 'gamepad')
      this.game.closeScreen(this, event.button);
    else if (event.type === 'pointerup' && isTouch(this.game)) this.game.closeScreen(this);
    else return super.handleEvent(event);
    return true;
  }

  override render(): void {
    const footer = isTouch(this.game) ? 'Tap to cancel' : 'Esc to cancel';
    const inside = this.drawFrame(34, 2, { footer });
    drawLabel(this.cli, inside, this.text, {
      align: 'center',
      ansi: false,
      fg: themeColors(this.cli).accent,
    });
  }
}

/**
 * Asks for an input and binds it in place of the action's others on the same device.
 * Says whether that could be saved, or gives `undefined` if the player backed out.
 */
export async function rebind(game: Game, action: string, label: string): Promise<boolean | undefined> {
  const input = await game.pushScreen<string | undefined>(CaptureDialog, label);
  if (input === undefined) return undefined;
  const kept = game.actions.get(action).filter((other) => deviceOf(other) !== deviceOf(input));
  return game.actions.rebind(action, [input, ...kept]);
}
