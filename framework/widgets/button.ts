import type { View } from '../ansi/view.ts';
import type { Screen } from '../game/screen.ts';
import { textWidth } from '../grid/width.ts';
import type { GameEvent } from '../input/events.ts';
import type { ThemeColors } from './colors.ts';
import { contains } from './layout.ts';
import { type AnsiOption, plainText, printLine } from './line.ts';
import { ANSI, CLIP, GROUP } from './members.ts';
import { Widget } from './widget.ts';
import { say } from './words.ts';

/** Something to press. It fills its rectangle, so make that taller for fingers. */
export class Button extends Widget {
  constructor(
    screen: Screen,
    /** Its text. */
    public label: string,
    private readonly onPress: () => unknown,
    options: AnsiOption = {},
  ) {
    super(screen);
    this[ANSI] = options.ansi;
  }

  /** The columns that it needs. */
  get width(): number {
    return textWidth(plainText(this.label, this[ANSI])) + 6;
  }

  /** @internal */
  override describe(): string {
    return say(this.screen.game, 'button', { label: plainText(this.label, this[ANSI]) });
  }

  /** @internal */
  override handleEvent(event: GameEvent): boolean {
    if (!this.isActivation(event)) return event.type === 'pointerdown';
    this.notify(this.onPress);
    return true;
  }

  /** @internal */
  protected override paint(view: View, colors: ThemeColors): void {
    const isHovered = this[GROUP].isOnTop && contains(this[CLIP], this.screen.game.input.pointer);
    const isLit = this.focused || (this[GROUP].isPressed(this) && !(this.disabled && this[GROUP].rules >= 4));
    const resting = this.disabled ? colors.muted : isHovered ? colors.accent : colors.text;
    const style = { fg: isLit ? colors.onAccent : resting, bold: isLit };
    const y = (view.rows - 1) >> 1;
    view.clear({ bg: isLit ? colors.accent : colors.raised });
    if (this.focused) {
      view.put(0, y, '›', style);
      view.put(view.columns - 1, y, '‹', style);
    }
    printLine(
      view,
      this.label,
      {
        x: 1,
        y,
        width: view.columns - 2,
        align: 'center',
        ansi: this[ANSI],
        isRecolored: isLit || this.disabled,
      },
      style,
    );
  }
}
