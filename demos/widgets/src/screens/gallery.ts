import { getThemeNames, Screen } from 'pixterm';
import { drawPanel, inset, MessageLog, Picker, splitColumns, splitRows, Tabs } from 'pixterm/widgets';
import { controlsPage } from '../pages/controls.ts';
import { dialogsPage } from '../pages/dialogs.ts';
import { listsPage } from '../pages/lists.ts';
import { pixelsPage } from '../pages/pixels.ts';

/** Every widget, on four tabs. It has no `handleEvent`: whatever is drawn gets its own events. */
export class GalleryScreen extends Screen {
  private readonly tabs = new Tabs(this, []);
  private readonly log = new MessageLog(this);
  private readonly pages = [controlsPage, listsPage, dialogsPage, pixelsPage].map((makePage) =>
    makePage(this, (text, color) => this.log.add(text, color)),
  );
  private readonly theme = new Picker(this, 'Theme', {
    values: getThemeNames(),
    onChange: (name) => this.game.setTheme(name),
  });

  override onInit(): void {
    this.tabs.labels = this.pages.map((page) => page.title);
    this.log.add('Everything here works by keyboard, mouse, touch and gamepad.', 'accent');
    this.log.add('Tab or the arrows move the focus. Enter chooses. [ and ] turn the page.', 'muted');
  }

  override render(): void {
    const { cli } = this;
    const [tabs, page, log, bottom] = splitRows(inset(cli, 1, cli.rows > 26 ? 1 : 0), [2, '*', '22%', 1]);
    this.tabs.draw(tabs);
    this.pages[this.tabs.selected].draw(page);
    this.log.draw(drawPanel(cli, log, { title: 'Message log' }));
    // The settings screen can change the theme too.
    this.theme.value = cli.theme.name;
    this.theme.draw(splitColumns(bottom, ['*', 34, 1])[1]);
  }
}
