import type { View } from '../ansi/view.ts';
import { Game } from '../game/game.ts';
import { contextOf } from '../game/plugin.ts';
import type { Screen } from '../game/screen.ts';
import { textWidth } from '../grid/width.ts';
import type { GameEvent } from '../input/events.ts';
import { PixtermError } from '../platform/errors.ts';
import { layoutText } from '../text/layout-text.ts';
import { Button } from './button.ts';
import type { ThemeColors } from './colors.ts';
import { BORDER_ROWS, Dialog, FRAME } from './dialog.ts';
import { FocusGroup } from './focus-group.ts';
import { centered, splitColumns, splitRows } from './layout.ts';
import { plainText } from './line.ts';
import { HANDLE_SHORTCUT } from './members.ts';
import { Menu, type MenuItem } from './menu.ts';
import { Scroller } from './scroller.ts';
import { TextField, type TextFieldOptions } from './text-field.ts';
import { FINGER_ROWS, isTouch, targetRows } from './touch.ts';
import { Widget } from './widget.ts';
import { say } from './words.ts';

/** The settings of a dialog. */
export interface DialogOptions {
  /** Text on its top border. */
  title?: string;
  /** The label of the button that accepts. */
  ok?: string;
  /** The label of the button that declines, where there is one. */
  cancel?: string;
  /** True has its title and labels obey ANSI styles, as its text does by default. False makes the text plain too. */
  ansi?: boolean;
}

/** The settings of `showPrompt`. */
export interface PromptOptions
  extends DialogOptions,
    Pick<TextFieldOptions, 'value' | 'placeholder' | 'maxLength'> {}

interface Content {
  field?: TextField;
  menu?: Menu;
  buttons?: Button[];
  /** A way out for a finger, which has no Escape key and may have nothing outside the panel to tap. */
  exit?: Button;
}

interface Question extends Pick<DialogOptions, 'title' | 'ansi'> {
  text: string;
  /** Makes the widgets. `answer` closes the dialog with a result. */
  build(dialog: Screen, answer: (result?: unknown) => void): Content;
}

const NARROWEST = 26;
const WIDEST_TEXT = 56;
const BUTTON_GAP = 2;

/** A dialog's text. It takes the focus only when it is too long for the screen, to be scrolled. */
class Passage extends Widget {
  override focusable = false;
  text = '';
  ansi: boolean | undefined;
  private readonly scroller = new Scroller();

  override describe(): string {
    return say(this.screen.game, 'passage');
  }

  override handleEvent(event: GameEvent): boolean {
    return this.scroller.handleEvent(event);
  }

  override [HANDLE_SHORTCUT](name: string): boolean {
    return this.scroller.turnPage(name);
  }

  protected override paint(view: View, colors: ThemeColors): void {
    const set = (width: number) =>
      layoutText(this.text, { width, ansi: this.ansi, style: { fg: colors.text } });
    this.focusable = set(view.columns).height > view.rows;
    this.draggable = this.focusable;
    const layout = set(view.columns - (this.focusable ? 2 : 0));
    this.scroller.measure(layout.height, view.rows);
    layout.draw(view, 0, -this.scroller.top);
    this.scroller.paint(view, colors, this.focused);
  }
}

class QuestionDialog extends Dialog {
  private title: string | undefined;
  private content: Content = {};
  private readonly passage = new Passage(this);

  override onEntry({ title, ansi, text, build }: Question): void {
    this.title = title;
    this.passage.text = text;
    this.passage.ansi = ansi;
    this.content = build(this, (result) => this.game.closeScreen(this, result));
    FocusGroup.of(this).introduction = [
      title && `${plainText(title, ansi)}.`,
      layoutText(text, { ansi }).text,
    ]
      .filter(Boolean)
      .join(' ');
  }

  override render(): void {
    const { title, passage, game } = this;
    const { ansi } = passage;
    const { field, menu, exit } = this.content;
    const { buttons = exit && isTouch(game) ? [exit] : [] } = this.content;
    const adapts = FocusGroup.of(this).rules >= 4;
    const buttonsWidth = buttons.reduce((sum, button) => sum + button.width + BUTTON_GAP, -BUTTON_GAP);
    const widths = [
      NARROWEST,
      textWidth(plainText(title ?? '', ansi)) + 2,
      buttonsWidth,
      menu?.width ?? 0,
      field ? 36 : 0,
    ];
    const room = this.cli.columns - FRAME.width;
    const textSize = layoutText(passage.text, { width: Math.min(WIDEST_TEXT, room), ansi });
    const width = Math.min(room, Math.max(textSize.width, ...widths));
    const textRows = passage.text ? layoutText(passage.text, { width, ansi }).height : 0;
    // Side by side, a button can lose all of its padding but the marks of the focus.
    const isStacked = adapts && buttonsWidth - 4 * buttons.length > width;
    const buttonLines = isStacked ? buttons.length : Math.min(1, buttons.length);
    const targets = buttonLines + (field ? 1 : 0);
    const leastTall = (targets + (menu ? 1 : 0)) * FINGER_ROWS + Math.min(1, textRows);
    const pressRows = leastTall <= game.height - BORDER_ROWS ? targetRows(game) : 1;
    const menuHeight = menu && isTouch(game) ? menu.items.length * pressRows : (menu?.height ?? 0);
    const wanted = [textRows, field ? pressRows : 0, menuHeight, buttonLines * pressRows];
    const gaps = wanted.filter(Boolean).length - 1;
    const inside = this.drawFrame(width, textRows + menuHeight + targets * pressRows + gaps, { title, ansi });
    // On a short grid the text and the menu scroll. The longer gives way first, down to half of their room.
    const least = targets * pressRows + Math.min(1, textRows) + Math.min(pressRows, menuHeight);
    const gap = adapts && inside.height < least + gaps ? 0 : 1;
    const spare = inside.height - targets * pressRows - gap * gaps;
    const menuRows = Math.min(menuHeight, Math.max(spare - textRows, Math.ceil(spare / 2)));
    const sizes = [Math.max(0, spare - menuRows), wanted[1], menuRows, wanted[3]];
    const areas = splitRows(
      inside,
      sizes.filter((_, index) => wanted[index] > 0),
      gap,
    );
    for (const part of [textRows > 0 && passage, field, menu]) if (part) part.draw(areas.shift() ?? inside);
    if (buttons.length === 0) return;
    const shares = buttons.map((button) => `${button.width}*` as const);
    const places = isStacked
      ? splitRows(areas[0], Array(buttons.length).fill(pressRows))
      : splitColumns(centered(areas[0], buttonsWidth, pressRows), shares, BUTTON_GAP);
    for (const [index, button] of buttons.entries()) button.draw(places[index]);
  }
}

function ask<Result>(
  game: Game,
  { title, ansi }: DialogOptions,
  text: string,
  build: Question['build'],
): Promise<Result | undefined> {
  if (!(game instanceof Game))
    throw new PixtermError('A dialog takes the game first, as in showAlert(this.game, …).');
  return game.pushScreen(QuestionDialog, { title, ansi, text: String(text), build } satisfies Question);
}

/** Shows a text, which may hold ANSI styles, until the player dismisses it. */
export function showAlert(game: Game, text: string, options: DialogOptions = {}): Promise<void> {
  return ask<void>(game, options, text, (dialog, answer) => ({
    buttons: [new Button(dialog, options.ok ?? say(game, 'ok'), answer, options)],
  }));
}

/** Asks a question. Backing out is a no. */
export function showConfirm(game: Game, text: string, options: DialogOptions = {}): Promise<boolean> {
  return ask(game, options, text, (dialog, answer) => ({
    buttons: [
      new Button(dialog, options.ok ?? say(game, 'yes'), () => answer(true), options),
      new Button(dialog, options.cancel ?? say(game, 'no'), answer, options),
    ],
  })).then(Boolean);
}

/** Asks for a line of text. Backing out gives `undefined`. */
export function showPrompt(
  game: Game,
  text: string,
  options: PromptOptions = {},
): Promise<string | undefined> {
  const { title: _, ok, cancel, ...fieldOptions } = options;
  return ask(game, options, text, (dialog, answer) => {
    const field = new TextField(dialog, '', { ...fieldOptions, onSubmit: answer });
    const buttons = [
      new Button(dialog, ok ?? say(game, 'ok'), () => answer(field.value), options),
      new Button(dialog, cancel ?? say(game, 'cancel'), answer, options),
    ];
    return { field, buttons };
  });
}

/** Offers a menu, under an optional text, and gives the index of the choice. Backing out gives `undefined`. */
export function showMenu(
  game: Game,
  items: readonly (string | MenuItem)[],
  options: { title?: string; text?: string; ansi?: boolean } = {},
): Promise<number | undefined> {
  const rows = items.map((item) => (typeof item === 'object' ? { ...item, onSelect: undefined } : item));
  const choice = ask<number>(game, options, options.text ?? '', (dialog, onSelect) => ({
    menu: new Menu(dialog, rows, { onSelect, ansi: options.ansi }),
    exit: Object.assign(new Button(dialog, say(game, 'cancel'), onSelect), { focusable: false }),
  }));
  // An item's own callback runs once the dialog has gone, so that it can switch the screen that asked.
  return choice.then((index) => {
    const item = items[index ?? -1];
    if (typeof item === 'object') contextOf(game).call('a widget', () => item.onSelect?.());
    return index;
  });
}
