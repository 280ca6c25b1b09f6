import { loadAsset, type Rect, Screen, styled, TextConsole } from 'pixterm';
import { inset, splitColumns, themeColors } from 'pixterm/widgets';
import { parse } from '../parser.ts';
import { drawSidebar, SIDEBAR_WIDTH } from '../sidebar.ts';
import type { Story } from '../story.ts';
import { World } from '../world.ts';

const NUMBERS = ['none', 'one', 'two', 'three', 'four', 'five', 'six'];

/** The whole game is one script, which starts in `onEntry`. */
export class AdventureScreen extends Screen {
  console = new TextConsole(this, {
    area: () => this.layout().page,
    speed: 400,
    symbols: { a: 'áàâä', e: 'éèêë', i: 'íìîï', o: 'óòôö', u: 'úùûü' },
  });
  world: World | undefined;
  picture = '';
  name = '';

  override async onEntry(): Promise<void> {
    this.picture = (await loadAsset('assets/lighthouse.txt')).text;
    // Saving a source file enters the screen again. With a world in hand, the game goes on where it was.
    this.world ??= await this.begin();
    await this.explore(this.world);
    await this.end(this.world);
    this.world = undefined;
    this.game.switchScreen('adventure');
  }

  override render(): void {
    const { console, world } = this;
    const { sidebar } = this.layout();
    console.status = world ? `${world.room.name} · ${world.moves} moves` : 'The Last Ferry';
    if (world && sidebar) drawSidebar(this.cli, sidebar, world);
  }

  async begin(): Promise<World> {
    const { console } = this;
    const world = new World(await loadAsset<Story>('assets/story.json'));
    this.showPicture('THE LAST FERRY', false);
    this.say(world.story.opening);
    const name = await console.input('What does she call you? ', {
      maxLength: 20,
      capitals: 'first',
      bold: true,
    });
    this.name = name.trim() || 'Sprat';
    this.say(`\nLight the lamp, ${this.name}. Type *help* if you are all at sea.`);
    return world;
  }

  async explore(world: World): Promise<void> {
    this.showRoomName(world);
    this.say(world.describe());
    while (!(world.canSignal && (await this.signal(world.story)))) {
      const { here } = world;
      const reply = world.obey(parse(await this.console.input('> ', { bold: true })));
      this.console.print();
      if (world.here !== here) this.showRoomName(world);
      this.say(reply);
    }
  }

  async signal({ signal }: Story): Promise<boolean> {
    const answer = (await this.console.input('How many flashes? ', { maxLength: 5, bold: true })).trim();
    const isRight = [String(signal.flashes), NUMBERS[signal.flashes]].includes(answer.toLowerCase());
    if (!isRight) this.say(`\n${signal.wrong}`);
    return isRight;
  }

  async end({ story, moves }: World): Promise<void> {
    this.showPicture('THE END', true);
    this.say(story.signal.right.replace('{name}', () => this.name));
    this.say(`You brought the ferry home in ${moves} moves. Press a key to play again.`);
    await this.console.readKey();
  }

  /** Prints a paragraph, with its *starred* words in colour. */
  say(text: string): void {
    const fg = themeColors(this.cli).accent;
    this.console.print(`${text.replace(/\*(\w+)\*/g, (_, word: string) => styled(word, { fg }))}\n`);
  }

  showRoomName({ room }: World): void {
    this.console.print(room.name, { fg: themeColors(this.cli).warning, bold: true });
  }

  /** Starts a new page. `printAt` draws the picture, since screen readers do not say what it prints. */
  showPicture(caption: string, isLit: boolean): void {
    const { console } = this;
    const { muted, warning, danger, accent, text } = themeColors(this.cli);
    const inks: Record<string, string> = {
      '░': warning,
      '▓': danger,
      '~': accent,
      '≈': accent,
      '.': muted,
      '*': muted,
    };
    const rows = this.picture.trimEnd().split('\n');
    console.clear();
    for (const [y, row] of rows.entries()) {
      for (const [x, char] of [...row].entries()) console.printAt(char, x, y, { fg: inks[char] ?? text });
    }
    if (isLit) console.printAt('░░░░░▒▒▒▒▒▓▓▓▓█████▓▓▓▓▒▒▒▒▒░░░░░░', 0, 1, { fg: warning });
    console.moveCursor(0, rows.length + 1);
    console.print(`${caption}\n`, { fg: warning, bold: true });
  }

  /** A phone has room for the page alone. */
  layout(): { page: Rect; sidebar?: Rect } {
    if (this.game.width < 70 || !this.world)
      return { page: inset(this.cli, this.game.width < 70 ? 1 : 2, 1) };
    const [page, sidebar] = splitColumns(inset(this.cli, 2, 1), ['*', SIDEBAR_WIDTH], 2);
    return { page, sidebar };
  }
}
