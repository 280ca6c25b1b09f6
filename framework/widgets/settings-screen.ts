import { effectsOf } from '../features/effects.ts';
import { soundOf } from '../features/sound.ts';
import type { Game } from '../game/game.ts';
import { contextOf } from '../game/plugin.ts';
import { type FontSize, TERMINUS_SIZES } from '../grid/font-size.ts';
import type { Rect } from '../grid/surface.ts';
import { textWidth } from '../grid/width.ts';
import { Preferences } from '../storage/preferences.ts';
import { getThemeNames } from '../theme/registry.ts';
import { Button } from './button.ts';
import { Checkbox } from './checkbox.ts';
import { themeColors } from './colors.ts';
import type { Control, ControlOptions } from './control.ts';
import { Dialog } from './dialog.ts';
import { toWords, USUAL_ACTIONS } from './english.ts';
import { FocusGroup } from './focus-group.ts';
import { drawLabel } from './label.ts';
import { splitColumns, splitRows } from './layout.ts';
import { clamp, widest } from './line.ts';
import { Menu, type MenuItem } from './menu.ts';
import { Picker } from './picker.ts';
import { describeInputs, rebind } from './rebinding.ts';
import { Slider } from './slider.ts';
import { Tabs } from './tabs.ts';
import { FINGER_ROWS, isTouch, targetRows } from './touch.ts';
import type { Widget } from './widget.ts';
import { labelOf, type Phrase, say } from './words.ts';

/** What `SettingsScreen` can be pushed with. */
export interface SettingsOptions {
  /** The actions that can be rebound, each with its label. By default the four directions, confirm, cancel and the game's own. */
  actions?: Record<string, string>;
}

const FONT_SIZES: readonly FontSize[] = ['auto', ...TERMINUS_SIZES, 28, 32, 40, 48];
/** On a grid whose shorter side has fewer columns than this, a larger font would leave no room for the settings. */
const PHONE_COLUMNS = 70;
const LARGEST_ON_PHONES = 24;
const TABS = ['display', 'sound', 'controls'] as const;
const LABELS = ['theme', 'fontSize', 'crt', 'motion', 'fullScreen', 'volume', 'music', 'mute'] as const;
/** The columns beside the labels. */
const VALUE_COLUMNS = 37;
const PAGE_ROWS = 11;
const MOST_CONTROLS = 5;
/** The grid's rows below which tall tabs and a tall button would leave too little for the page. */
const SHORTEST_FOR_FINGERS = 19;

const labelWidthOf = (game: Game): number => Math.max(15, widest(LABELS.map((name) => say(game, name))));

/** For each control, how to read its setting, which the game can change while the screen is open. */
const sources = new WeakMap<Widget, () => unknown>();

function following<Value>(control: Control<Value>, read: () => Value): Control<Value> {
  sources.set(control, read);
  return control;
}

/** Draws controls down a page. If it is too short for them all, it shows those around the focused one. */
function drawColumn(controls: readonly Widget[], page: Rect, tallest: number, scrolls: boolean): void {
  const rows = scrolls ? clamp(Math.floor(page.height / controls.length), 1, tallest) : tallest;
  const gap = tallest === 1 && page.height >= 2 * controls.length - 1 ? 1 : 0;
  const first = scrolls ? controls.findIndex((control) => control.focused) + 1 - page.height : 0;
  const heights = controls.map((_, index) => (index < first ? 0 : rows));
  for (const [index, place] of splitRows(page, heights, gap).entries()) controls[index].draw(place);
}

/**
 * The player's theme, font size, effects, volume and key bindings. Show it with `game.pushScreen(SettingsScreen)`.
 * Each change is applied and saved at once, and is in force when the game next starts.
 */
export class SettingsScreen extends Dialog {
  private readonly tabs = new Tabs(
    this,
    TABS.map((name) => say(this.game, name)),
  );
  private readonly bindings = new Menu(this, [], { label: say(this.game, 'controls') });
  private readonly done = new Button(this, say(this.game, 'done'), () => this.game.closeScreen(this));
  private pages: Widget[][] = [];
  private fullScreen: Widget | undefined;
  private labels: [action: string, label: string][] = [];
  private isSaved = true;

  /** @internal Its type would stop a subclass from taking parameters of its own. */
  override onEntry({ actions }: SettingsOptions = {}): void {
    const names = new Set([...USUAL_ACTIONS, ...Object.keys(contextOf(this.game).options.actions ?? {})]);
    const label = (name: string): string => labelOf(this.game, 'actions', name) ?? toWords(name);
    this.labels = actions ? Object.entries(actions) : [...names].map((name) => [name, label(name)]);
    this.pages = [this.displayControls(), this.soundControls()];
    this.listBindings();
  }

  /** @internal */
  override render(): void {
    const { game } = this;
    const adapts = FocusGroup.of(this).rules >= 4;
    const pressRows = game.height >= SHORTEST_FOR_FINGERS ? targetRows(game) : 1;
    const tabRows = isTouch(game) && pressRows > 1 ? FINGER_ROWS + 1 : 2;
    const pageRows = Math.max(PAGE_ROWS, MOST_CONTROLS * pressRows);
    const tabsWidth = this.tabs.labels.reduce((sum, label) => sum + textWidth(label) + 4, 0);
    const width = Math.max(labelWidthOf(game) + VALUE_COLUMNS, tabsWidth);
    const inside = this.drawFrame(width, tabRows + pageRows + pressRows + 2, {
      title: say(game, 'settings'),
    });
    const gap = adapts && inside.height < tabRows + (MOST_CONTROLS + 1) * pressRows + 2 ? 0 : 1;
    const [tabs, page, bottom] = splitRows(inside, [tabRows, '*', pressRows], gap);
    const [status, done] = splitColumns(bottom, ['*', this.done.width]);
    const controls = this.pages[this.tabs.selected];
    for (const control of this.pages.flat())
      if (adapts || control === this.fullScreen) Object.assign(control, { value: sources.get(control)?.() });
    if (adapts && !controls) this.listBindings();
    this.tabs.draw(tabs);
    if (controls) drawColumn(controls, page, pressRows, adapts);
    else this.bindings.draw(page);
    this.done.draw(done);
    if (!this.isSaved)
      drawLabel(this.cli, status, say(game, 'unsaved'), { fg: themeColors(this.cli).danger });
  }

  /** The options of a control that starts at `value`, and applies and saves each change. */
  private setting<Value>(value: Value, apply: (value: Value) => unknown): ControlOptions<Value> {
    const onChange = (changed: Value): void => {
      apply(changed);
      this.noteSaved(Preferences.load().save());
    };
    return { value, onChange, labelWidth: labelWidthOf(this.game) };
  }

  /** A checkbox for a property that is true or false. */
  private toggle<Name extends string>(label: Phrase, owner: Record<Name, boolean>, name: Name): Widget {
    const checkbox = new Checkbox(
      this,
      say(this.game, label),
      this.setting<boolean>(owner[name], (on) => Object.assign(owner, { [name]: on })),
    );
    return following<boolean>(checkbox, () => owner[name]);
  }

  private displayControls(): Widget[] {
    const { game } = this;
    const effects = effectsOf(game);
    const theme = new Picker(this, say(game, 'theme'), {
      values: getThemeNames(),
      format: (name) => labelOf(game, 'themes', name) ?? toWords(name),
      ...this.setting(game.cli.theme.name, (name) => {
        game.setTheme(name);
        Preferences.load().themeName = name;
        // With this the game starts in it, whether or not it calls `applyTheme`.
        contextOf(game).choices.set('theme', name);
      }),
    });
    this.fullScreen = this.toggle('fullScreen', effects, 'fullScreen');
    const toggles = [this.toggle('crt', effects, 'crt'), this.toggle('motion', effects, 'motion')];
    return [following(theme, () => game.cli.theme.name), ...this.fontControls(), ...toggles, this.fullScreen];
  }

  private fontControls(): Widget[] {
    const { frame } = contextOf(this.game);
    const { font } = frame;
    // A size would replace a game's own font with Terminus.
    if (typeof font === 'object') return [];
    const isPhone = isTouch(this.game) && Math.min(this.game.width, 2 * this.game.height) < PHONE_COLUMNS;
    const picker = new Picker<FontSize>(this, say(this.game, 'fontSize'), {
      values: FONT_SIZES.filter(
        (size) => size === font || !isPhone || size === 'auto' || size <= LARGEST_ON_PHONES,
      ),
      format: (size) => say(this.game, size === 'auto' ? 'automatic' : 'pixels', { size }),
      ...this.setting(font, (size) => {
        this.game.setFont(size);
        Preferences.load().fontSize = size;
      }),
    });
    return [following(picker, () => (typeof frame.font === 'object' ? picker.value : frame.font))];
  }

  private soundControls(): Widget[] {
    const sound = soundOf(this.game);
    const slider = (label: Phrase, name: 'volume' | 'musicVolume'): Widget =>
      following(
        new Slider(this, say(this.game, label), {
          max: 1,
          step: 0.05,
          format: (value) => `${Math.round(value * 100)}%`,
          ...this.setting(sound[name], (value) => {
            sound[name] = value;
          }),
        }),
        () => sound[name],
      );
    return [slider('volume', 'volume'), slider('music', 'musicVolume'), this.toggle('mute', sound, 'muted')];
  }

  private listBindings(): void {
    const { game } = this;
    const finish = (isSaved = this.isSaved): void => {
      this.noteSaved(isSaved);
      this.listBindings();
    };
    const rows = this.labels.map(
      ([action, label]): MenuItem => ({
        label,
        hint: describeInputs(game, action),
        onSelect: () => rebind(game, action, label).then(finish),
      }),
    );
    this.bindings.items = [
      ...rows,
      { label: say(game, 'resetAll'), onSelect: () => finish(game.actions.reset()) },
    ];
  }

  private noteSaved(isSaved: boolean): void {
    if (this.isSaved && !isSaved) this.game.announce(say(this.game, 'unsaved'));
    this.isSaved = isSaved;
  }
}
