import { getThemeNames, Preferences, Screen } from 'pixterm';
import { Button, drawLabel, drawPanel, Menu, themeColors } from 'pixterm/widgets';
import { hasPage, pickFiles, type ReadFiles } from '../files.ts';
import { bundledFonts, droppedFont, type FontChoice } from '../fonts.ts';
import { drawSpecimen } from '../specimen.ts';

const SAVED_FONT = 'browserFont';
const LIST_WIDTH = 28;

const nameOf = ({ label, hint }: FontChoice): string => `${label} ${hint}`;

/** A list of themes and one of fonts. Whatever is highlighted is shown at once, and saved. */
export class BrowserScreen extends Screen {
  fonts: FontChoice[] = [];
  /** What went wrong last, until the next choice. */
  problem = '';
  status = '';
  themeMenu = new Menu(this, getThemeNames(), { label: 'Themes', onChange: (row) => this.chooseTheme(row) });
  fontMenu = new Menu(this, [], { label: 'Fonts', onChange: (row) => this.chooseFont(row) });
  open = new Button(this, 'Open a font…', () =>
    pickFiles((files) => this.game.switchScreen('browser', files)),
  );

  /** The screen is entered again with any files that the player gives. */
  override async onEntry(files?: ReadFiles): Promise<void> {
    if (this.fonts.length === 0) await this.restore();
    if (!files) return;
    try {
      this.fonts.push(await droppedFont(await files()));
      this.chooseFont(this.fonts.length - 1);
    } catch (error) {
      this.problem = error instanceof Error ? error.message : String(error);
      this.game.announce(this.problem);
    }
  }

  async restore(): Promise<void> {
    const preferences = Preferences.load();
    this.fonts = await bundledFonts();
    const byName = this.fonts.findIndex((choice) => nameOf(choice) === preferences.get(SAVED_FONT));
    const bySize = this.fonts.findIndex(({ font }) => font === preferences.fontSize);
    this.showFont(byName >= 0 ? byName : Math.max(0, bySize));
    this.themeMenu.selected = getThemeNames().indexOf(this.cli.theme.name);
  }

  chooseTheme(row: number): void {
    const name = getThemeNames()[row];
    this.game.setTheme(name);
    Preferences.load().themeName = name;
    this.save();
  }

  chooseFont(row: number): void {
    const choice = this.fonts[row];
    this.showFont(row);
    if (choice.isDropped) {
      [this.problem, this.status] = ['', 'Your font stays until you leave the page'];
      return;
    }
    // A size is for every game on this site; a face is this game's own preference.
    if (typeof choice.font !== 'object') Preferences.load().fontSize = choice.font;
    Preferences.load().set(SAVED_FONT, typeof choice.font === 'object' ? nameOf(choice) : undefined);
    this.save();
  }

  showFont(row: number): void {
    this.game.setFont(this.fonts[row].font);
    this.fontMenu.items = this.fonts;
    this.fontMenu.selected = row;
  }

  save(): void {
    [this.problem, this.status] = ['', Preferences.load().save() ? 'Saved' : 'Could not be saved'];
  }

  override render(): void {
    const { cli } = this;
    const colors = themeColors(cli);
    const right = { x: LIST_WIDTH, width: cli.columns - LIST_WIDTH };
    for (const [menu, title, y] of [
      [this.themeMenu, 'Themes', 0],
      [this.fontMenu, 'Fonts', 12],
    ] as const) {
      const { x, width, ...rows } = drawPanel(
        cli,
        { x: 0, y, width: LIST_WIDTH, height: y ? 13 : 12 },
        { title },
      );
      menu.draw({ ...rows, x: x - 1, width: width + 2 });
    }

    const title = `${cli.theme.name} · ${nameOf(this.fonts[this.fontMenu.selected])}`;
    cli.box(right.x, 0, right.width, 19, { border: 'rounded', fg: colors.border });
    drawLabel(cli, { x: right.x + 2, y: 0, width: right.width - 4, height: 1 }, ` ${title} `, {
      fg: colors.accent,
      ansi: false,
    });
    drawSpecimen(cli.view(right.x + 2, 1, right.width - 4, 17));
    this.drawDropZone({ ...right, y: 19, height: 6 });

    cli.print('↑↓ choose   Tab other list', 2, 25, { fg: colors.muted });
    cli.print(this.status, cli.columns - this.status.length - 2, 25, { fg: colors.good });
  }

  drawDropZone(area: { x: number; y: number; width: number; height: number }): void {
    const { cli, problem } = this;
    const color = problem ? 'red' : undefined;
    const inside = drawPanel(cli, area, { title: problem ? 'That did not load' : 'Your own font', color });
    const invitation = hasPage
      ? 'Drop a font on this page: BDF, TTF, OTF, WOFF2, BMFont with its pages, a tile sheet or a folder of glyphs.'
      : 'In a browser, you can drop a font on this page.';
    drawLabel(cli, inside, problem || invitation, { ansi: false });
    if (hasPage) this.open.draw({ x: area.x + area.width - 18, y: area.y + 5, width: 16, height: 1 });
  }
}
