import type { Asset } from 'pixterm';
import type { Command } from './parser.ts';
import type { Lock, Room, Story } from './story.ts';

const POCKETS = 'pockets';
const HELP =
  'Walk with *north*, *south*, *east*, *west*, *up* and *down*, or their first letters. You can *look* at things, and *take*, *drop*, *give* or *use* them. Ask for your *inventory* or a *hint*.';

/** The state of the story, and its rules. It prints nothing: each command returns what to say. */
export class World {
  here: string;
  moves = 0;
  readonly visited = new Set<string>();
  readonly done = new Set<string>();
  /** The room of each thing that has moved. */
  private readonly moved = new Map<string, string | undefined>();

  // The file is kept, and not just its content, so that edits to it show while the game runs.
  constructor(private readonly file: Asset<Story>) {
    this.here = this.story.start;
    this.visited.add(this.here);
  }

  get story(): Story {
    return this.file.json;
  }

  get room(): Room {
    return this.story.rooms[this.here];
  }

  get pockets(): string[] {
    return this.thingsIn(POCKETS);
  }

  /** What lies here and can be carried. */
  get loose(): string[] {
    return this.thingsIn(this.here).filter((name) => this.story.things[name].portable);
  }

  /** Whether the player stands by the lit lamp. */
  get canSignal(): boolean {
    return this.done.has('matches') && this.here === 'lantern';
  }

  describe(): string {
    const { loose } = this;
    const things = loose.length > 0 ? `\nYou could take the ${list(loose)}.` : '';
    return `${this.room.text}${things}\nYou can go ${list(Object.keys(this.room.exits), 'or')}.`;
  }

  obey({ verb, word, nouns }: Command): string {
    const things = nouns.flatMap((noun) => this.thingCalled(noun) ?? []);
    const [thing] = things;
    if (!verb) return 'The wind carries that away. Try *help*.';
    if (verb === 'help') return HELP;
    if (verb === 'hint') return this.hint();
    this.moves++;
    if (verb === 'go') return this.go(nouns[0]);
    if (verb === 'inventory')
      return `You have ${this.pockets.length > 0 ? `the ${list(this.pockets)}` : 'cold hands'}.`;
    if (nouns.length === 0) return verb === 'look' ? this.describe() : 'Say what, too.';
    if (verb === 'take' && nouns[0] === 'all') return this.take(this.loose);
    if (!thing) return 'You see nothing like that within reach.';
    if (verb === 'look') return this.examine(thing);
    if (verb === 'pet') return `The ${thing} will remember your kindness, but not act on it.`;
    if (verb === 'use') return this.use(things, word);
    if (!this.story.things[thing].portable) return `The ${thing} would rather stay.`;
    const isHeld = this.pockets.includes(thing);
    if (verb === 'take') return isHeld ? `You have the *${thing}* already.` : this.take([thing]);
    if (!isHeld) return `You would have to take the *${thing}* first.`;
    this.moved.set(thing, this.here);
    return `You drop the *${thing}*.`;
  }

  private take(things: string[]): string {
    for (const thing of things) this.moved.set(thing, POCKETS);
    return things.length > 0 ? `You take the ${list(things)}.` : 'There is nothing here to take.';
  }

  private go(direction = ''): string {
    const next = this.room.exits[direction];
    if (!next) return `You can go ${list(Object.keys(this.room.exits), 'or')}.`;
    const refusal = this.refusal(this.story.rooms[next].lock);
    if (refusal)
      return this.pockets.includes('key') ? 'The tower is locked, but you have the *key*.' : refusal;
    this.here = next;
    this.visited.add(next);
    return this.describe();
  }

  private examine(name: string): string {
    const { text, after } = this.story.things[name];
    return after && this.done.has(after.deed) ? after.text : text;
  }

  /** Either thing may be named, so "feed cat" and "use herring" are the same deed. */
  private use(things: string[], word: string): string {
    const possible = Object.entries(this.story.deeds).filter(
      ([tool, { on }]) =>
        this.pockets.includes(tool) &&
        this.thingCalled(on) &&
        things.every((thing) => thing === tool || thing === on),
    );
    if (possible.length === 0) return 'Nothing comes of it. Perhaps with something else, or somewhere else.';
    const [tool, deed] = possible.find(([, { verbs }]) => verbs?.includes(word)) ?? possible[0];
    const refusal = this.refusal(deed.lock);
    if (refusal) return refusal;
    this.done.add(tool);
    this.moved.set(tool, undefined);
    if (deed.gives) this.moved.set(deed.gives, POCKETS);
    return deed.text;
  }

  private hint(): string {
    const next = Object.entries(this.story.deeds).find(([tool]) => !this.done.has(tool));
    if (!next) return 'Read the *sampler* in the kitchen, and go back up to the lamp.';
    return `A passing gannet suggests that the *${next[1].on}* could do with the *${next[0]}*.`;
  }

  private refusal(lock: Lock | undefined): string | undefined {
    return lock && !this.done.has(lock.until) ? lock.text : undefined;
  }

  private thingsIn(place: string): string[] {
    const { things } = this.story;
    return Object.keys(things).filter(
      (name) => (this.moved.has(name) ? this.moved.get(name) : things[name].room) === place,
    );
  }

  private thingCalled(word: string): string | undefined {
    const near = [...this.pockets, ...this.thingsIn(this.here)];
    return near.find((name) => name === word || this.story.things[name].also?.includes(word));
  }
}

function list(names: string[], joiner = 'and'): string {
  const marked = names.map((name) => `*${name}*`);
  return marked.length > 1 ? `${marked.slice(0, -1).join(', ')} ${joiner} ${marked.at(-1)}` : marked[0];
}
