import { effectsOf } from '../features/effects.ts';
import { soundOf } from '../features/sound.ts';
import { contextOf } from '../game/plugin.ts';
import { type FontSize, TERMINUS_SIZES } from '../grid/font-size.ts';
import type { Rect } from '../grid/surface.ts';
import { Preferences } from '../storage/preferences.ts';
import { getThemeNames } from '../theme/registry.ts';
import { Button } from './button.ts';
import { Checkbox } from './checkbox.ts';
import { themeColors } from './colors.ts';
import type { ControlOptions } from './control.ts';
import { Dialog } from './dialog.ts';
import { FocusGroup } from './focus-group.ts';
import { drawLabel } from './label.ts';
import { splitColumns, splitRows } from './layout.ts';
import { clamp } from './line.ts';
import { Menu, type MenuItem } from './menu.ts';
import { Picker } from './picker.ts';
import { describeInputs, rebind } from './rebinding.ts';
import { Slider } from './slider.ts';
import { Tabs } from './tabs.ts';
import { FINGER_ROWS, isTouch, targetRows } from './touch.ts';
import type { Widget } from './widget.ts';

/** What `SettingsScreen` can be pushed with. */
export interface SettingsOptions {
  /** The actions that can be rebound, each with its label. By default the four directions, confirm, cancel and the game's own. */
  actions?: Record<string, string>;
}

const USUAL_ACTIONS = ['up', 'down', 'left', 'right', 'confirm', 'cancel'];
const FONT_SIZES: readonly FontSize[] = ['auto', ...TERMINUS_SIZES, 28, 32, 40, 48];
const LABEL_WIDTH = 15;
const PAGE_ROWS = 11;
const MOST_CONTROLS = 5;
/** The grid's rows below which tall tabs and a tall button would leave too little for the page. */
const SHORTEST_FOR_FINGERS = 19;
const UNSAVED = 'Could not be saved';

/** Turns `solarized_dark` or `openMap` into `Solarized dark` or `Open map`. */
function toWords(name: string): string {
  const words = name.replace(/[_-]|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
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
  private readonly tabs = new Tabs(this, ['Display', 'Sound', 'Controls']);
  private readonly bindings = new Menu(this, [], { label: 'Controls' });
  private readonly done = new Button(this, 'Done', () => this.game.closeScreen(this));
  private pages: Widget[][] = [];
  private fullScreen: Checkbox | undefined;
  private labels: [action: string, label: string][] = [];
  private isSaved = true;

  /** @internal Its type would stop a subclass from taking parameters of its own. */
  override onEntry({ actions }: SettingsOptions = {}): void {
    const names = new Set([...USUAL_ACTIONS, ...Object.keys(contextOf(this.game).options.actions ?? {})]);
    this.labels = actions ? Object.entries(actions) : [...names].map((name) => [name, toWords(name)]);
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
    const inside = this.drawFrame(52, tabRows + pageRows + pressRows + 2, { title: 'Settings' });
    const gap = adapts && inside.height < tabRows + (MOST_CONTROLS + 1) * pressRows + 2 ? 0 : 1;
    const [tabs, page, bottom] = splitRows(inside, [tabRows, '*', pressRows], gap);
    const [status, done] = splitColumns(bottom, ['*', this.done.width]);
    const controls = this.pages[this.tabs.selected];
    // The player can leave full screen without asking the game.
    if (this.fullScreen) this.fullScreen.value = effectsOf(this.game).fullScreen;
    this.tabs.draw(tabs);
    if (controls) drawColumn(controls, page, pressRows, adapts);
    else this.bindings.draw(page);
    this.done.draw(done);
    if (!this.isSaved) drawLabel(this.cli, status, UNSAVED, { fg: themeColors(this.cli).danger });
  }

  /** The options of a control that starts at `value`, and applies and saves each change. */
  private setting<Value>(value: Value, apply: (value: Value) => unknown): ControlOptions<Value> {
    const onChange = (changed: Value): void => {
      apply(changed);
      this.noteSaved(Preferences.load().save());
    };
    return { value, onChange, labelWidth: LABEL_WIDTH };
  }

  /** A checkbox for a property that is true or false. */
  private toggle<Name extends string>(label: string, owner: Record<Name, boolean>, name: Name): Checkbox {
    return new Checkbox(
      this,
      label,
      this.setting<boolean>(owner[name], (on) => Object.assign(owner, { [name]: on })),
    );
  }

  private displayControls(): Widget[] {
    const { game } = this;
    const effects = effectsOf(game);
    const theme = new Picker(this, 'Theme', {
      values: getThemeNames(),
      format: toWords,
      ...this.setting(game.cli.theme.name, (name) => {
        game.setTheme(name);
        Preferences.load().themeName = name;
        // With this the game starts in it, whether or not it calls `applyTheme`.
        contextOf(game).choices.set('theme', name);
      }),
    });
    this.fullScreen = this.toggle('Full screen', effects, 'fullScreen');
    const toggles = [
      this.toggle('CRT look', effects, 'crt'),
      this.toggle('Shake and fade', effects, 'motion'),
    ];
    return [theme, ...this.fontControls(), ...toggles, this.fullScreen];
  }

  private fontControls(): Widget[] {
    const { font } = contextOf(this.game).frame;
    // A size would replace a game's own font with Terminus.
    if (typeof font === 'object') return [];
    const picker = new Picker<FontSize>(this, 'Font size', {
      values: FONT_SIZES,
      format: (size) => (size === 'auto' ? 'Automatic' : `${size} px`),
      ...this.setting(font, (size) => {
        this.game.setFont(size);
        Preferences.load().fontSize = size;
      }),
    });
    return [picker];
  }

  private soundControls(): Widget[] {
    const sound = soundOf(this.game);
    const slider = (label: string, name: 'volume' | 'musicVolume'): Slider =>
      new Slider(this, label, {
        max: 1,
        step: 0.05,
        format: (value) => `${Math.round(value * 100)}%`,
        ...this.setting(sound[name], (value) => {
          sound[name] = value;
        }),
      });
    return [slider('Volume', 'volume'), slider('Music', 'musicVolume'), this.toggle('Mute', sound, 'muted')];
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
        hint: describeInputs(game.actions.get(action)),
        onSelect: () => rebind(game, action, label).then(finish),
      }),
    );
    this.bindings.items = [...rows, { label: 'Reset all', onSelect: () => finish(game.actions.reset()) }];
  }

  private noteSaved(isSaved: boolean): void {
    if (this.isSaved && !isSaved) this.game.announce(UNSAVED);
    this.isSaved = isSaved;
  }
}
