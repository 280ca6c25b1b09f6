import type { Game } from '../game/game.ts';
import { contextOf } from '../game/plugin.ts';
import { textWidth } from '../grid/width.ts';
import type { GameEvent, KeyEvent } from '../input/events.ts';
import { fallbackOf, foldCase, isCharacter, isModifier, prefixOf } from '../input/names.ts';
import { layoutText } from '../text/layout-text.ts';
import { themeColors } from './colors.ts';
import { Dialog, FRAME } from './dialog.ts';
import { FocusGroup } from './focus-group.ts';
import { drawLabel } from './label.ts';
import { isTouch } from './touch.ts';
import { labelOf, say } from './words.ts';

/** A gamepad has no button to spare for backing out, so waiting does it. */
const PATIENCE_SECONDS = 8;
const ARROWS: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };

const WAYS_OUT = { keyboard: 'keyToCancel', touch: 'tapToCancel', gamepad: 'waitToCancel' } as const;

const deviceOf = (input: string): string =>
  /^Swipe/.test(input) ? 'touch' : /^(Pad|LeftStick|RightStick)/.test(input) ? 'gamepad' : 'keyboard';

function nameOf(event: KeyEvent, rules: number): string {
  // A character is bound as it is typed, so that the list shows what is on the key in any layout.
  const byPlace = !isCharacter(event.key) || event.key === ' ' || event.code.startsWith('Numpad');
  const prefix = event.ctrl || event.alt ? prefixOf(event) : '';
  // A letter that is not Latin is bound as its fallback, which lasts when the player switches layouts.
  const meaning = rules >= 4 ? fallbackOf(event) : event.key;
  return prefix + (byPlace && event.code ? event.code : prefix ? foldCase(meaning) : meaning);
}

/** A key, a button or a chord as the player knows it. */
function capOf(game: Game, input: string): string {
  const { actions } = game;
  const word = (name: string): string | undefined => labelOf(game, 'keys', name);
  const small = input.toLowerCase();
  const isCapital = /^\p{Lu}$/u.test(input) && contextOf(game).environment.rules >= 4;
  // Letters show as capitals, so a game that binds both `q` and `Q` needs the Shift spelled out.
  if (isCapital && actions.list().some((action) => actions.get(action).includes(small)))
    return capOf(game, `Shift+${input}`);
  const short = input.replace(/^(Key|Digit)(?=.$)/, '');
  const cap = short.length === 1 ? short.toUpperCase() : short;
  const spelled = (): string =>
    cap.replace(
      /Numpad|[A-Za-z]\w*/g,
      (part) => word(part) ?? word(part.toUpperCase()) ?? part.replace('Numpad', 'Num'),
    );
  return word(input) ?? ARROWS[input] ?? word(cap) ?? spelled();
}

/** An action's keys and gamepad buttons, short enough for a row. */
export function describeInputs(game: Game, action: string): string {
  const shown = game.actions.get(action).filter((input) => deviceOf(input) !== 'touch');
  const listed = shown.filter((input) => shown.length < 4 || !input.includes('Stick'));
  return listed.map((input) => capOf(game, input)).join(' ') || say(game, 'unbound');
}

/** Whether a key is a modifier that the game uses by itself, as Shift to run. Any other only starts a chord. */
function isOwnModifier(game: Game, { key, code }: KeyEvent): boolean {
  const inputs = Object.values(contextOf(game).options.actions ?? {}).flat();
  return isModifier(key) && (inputs.includes(key) || inputs.includes(code));
}

/** Waits for one key or gamepad button, which is its result. */
class CaptureDialog extends Dialog {
  private text = '';
  /** A modifier that went down here. If it comes up before another key, it is the answer. */
  private modifier: string | undefined;

  override onEntry(label: string): void {
    this.text = say(this.game, 'askInput', { action: label });
    this.game.announce(this.text);
    this.after(PATIENCE_SECONDS, () => this.game.closeScreen(this));
  }

  override handleEvent(event: GameEvent): unknown {
    if ('repeat' in event && event.repeat) return true;
    const { rules } = FocusGroup.of(this);
    if (event.type === 'keydown' && event.key !== 'Escape' && !isModifier(event.key))
      this.game.closeScreen(this, nameOf(event, rules));
    else if (event.type === 'keydown' && rules >= 4 && isOwnModifier(this.game, event))
      this.modifier = event.key;
    else if (event.type === 'keyup' && event.key === this.modifier) this.game.closeScreen(this, event.key);
    else if (event.type === 'buttondown' && deviceOf(event.button) === 'gamepad')
      this.game.closeScreen(this, event.button);
    else if (event.type === 'pointerup' && isTouch(this.game)) this.game.closeScreen(this);
    else return super.handleEvent(event);
    return true;
  }

  override render(): void {
    const footer = say(this.game, WAYS_OUT[this.game.input.device]);
    const width = Math.max(34, textWidth(footer));
    const { height } = layoutText(this.text, {
      width: Math.min(width, this.cli.columns - FRAME.width),
      ansi: false,
    });
    const inside = this.drawFrame(width, FocusGroup.of(this).rules >= 4 ? Math.max(2, height) : 2, {
      footer,
    });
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
