import { loadAsset, type Rect, Screen, styled, TextConsole } from 'pixterm';
import { inset, splitColumns, splitRows, themeColors } from 'pixterm/widgets';
import { parse } from '../parser.ts';
import { Seascape } from '../seascape.ts';
import { drawSidebar, SIDEBAR_WIDTH } from '../sidebar.ts';
import type { Story } from '../story.ts';
import { World } from '../world.ts';

const NUMBERS = ['none', 'one', 'two', 'three', 'four', 'five', 'six'];
const PICTURE_ROWS = { least: 15, most: 19 };
/** The fewest rows that the text needs below the picture. */
const PAGE_ROWS = 12;
const KEYS_HELP = 'Up recalls a line, and Page Up scrolls back.';
const TOUCH_HELP = 'Tap to type, and swipe down to scroll back.';

/** The whole game is one script, which starts in `onEntry`. */
export class AdventureScreen extends Screen {
  console = new TextConsole(this, {
    area: () => this.layout().page,
    speed: 400,
    symbols: { a: 'áàâä', e: 'éèêë', i: 'íìîï', o: 'óòôö', u: 'úùûü' },
  });
  world: World | undefined;
  seascape: Seascape | undefined;
  /** The words on the picture, while there is one. */
  title = '';
  name = '';

  override async onEntry(): Promise<void> {
    this.seascape = await Seascape.load();
    // Saving a source file enters the screen again. With a world in hand, the game goes on where it was.
    this.world ??= await this.begin();
    await this.explore(this.world);
    await this.end(this.world);
    this.world = undefined;
    this.game.replaceScreen(this, 'adventure');
  }

  override render(): void {
    const { console, world } = this;
    const { picture, sidebar } = this.layout();
    const place = world ? `${world.room.name} · Moves: ${world.moves}` : 'The Last Ferry';
    // A phone raises its keyboard only after a tap.
    console.status = this.isTouch && this.title !== 'THE END' ? `${place} · Tap to type` : place;
    if (picture) this.seascape?.draw(this.game, picture, this.title, world !== undefined);
    if (world && sidebar) drawSidebar(this.cli, sidebar, world);
  }

  async begin(): Promise<World> {
    const { console } = this;
    const world = new World(await loadAsset<Story>('assets/story.json'));
    this.title = 'THE LAST FERRY';
    console.clear();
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
    this.title = '';
    this.showRoomName(world);
    this.say(world.describe());
    while (!(world.canSignal && (await this.signal(world.story)))) {
      const { here } = world;
      const command = parse(await this.console.input('> ', { bold: true }));
      const reply = world.obey(command);
      this.console.print();
      if (world.here !== here) this.showRoomName(world);
      this.say(reply);
      if (command.verb === 'help') this.say(this.isTouch ? TOUCH_HELP : KEYS_HELP);
    }
  }

  async signal({ signal }: Story): Promise<boolean> {
    const answer = (await this.console.input('How many flashes? ', { maxLength: 5, bold: true })).trim();
    const isRight = [String(signal.flashes), NUMBERS[signal.flashes]].includes(answer.toLowerCase());
    if (!isRight) this.say(`\n${signal.wrong}`);
    return isRight;
  }

  async end({ story, moves }: World): Promise<void> {
    this.title = 'THE END';
    this.console.clear();
    this.say(story.signal.right.replace('{name}', () => this.name));
    const prompt = this.isTouch ? 'Tap' : 'Press a key';
    this.console.print(`You brought the ferry home in ${moves} moves. ${prompt} to play again.`, {
      newline: false,
    });
    await this.console.readKey();
  }

  get isTouch(): boolean {
    return this.game.input.device === 'touch';
  }

  /** Prints a paragraph, with its *starred* words in colour. */
  say(text: string): void {
    const fg = themeColors(this.cli).accent;
    this.console.print(`${text.replace(/\*(\w+)\*/g, (_, word: string) => styled(word, { fg }))}\n`);
  }

  showRoomName({ room }: World): void {
    this.console.print(room.name, { fg: themeColors(this.cli).warning, bold: true });
  }

  /** An upright phone has no room for the sidebar, and its keyboard may leave none for the picture. */
  layout(): { page: Rect; picture?: Rect; sidebar?: Rect } {
    const { width, height } = this.game;
    const isNarrow = width < 70;
    const margin = isNarrow ? 1 : 2;
    const pictureRows = Math.min(PICTURE_ROWS.most, height - PAGE_ROWS);
    if (this.title && pictureRows >= PICTURE_ROWS.least) {
      const [picture, below] = splitRows(this.cli, [pictureRows, '*']);
      return { picture, page: inset(below, margin, 1) };
    }
    const isShort = height < 18;
    const whole = inset(this.cli, margin, isShort ? 0 : 1);
    if (isNarrow || isShort || !this.world) return { page: whole };
    const [page, sidebar] = splitColumns(whole, ['*', SIDEBAR_WIDTH], 2);
    return { page, sidebar };
  }
}
