import type { Random } from '../../../game/random.ts';

const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}'-]{0,23}/gu;
/** What players type that no screen suggests. `constructor` is a key of every object that is used as a table. */
const ODD_LINES = [
  '',
  ' ',
  '0',
  '1',
  '2',
  '-1',
  '1.5',
  '99999',
  'y',
  'n',
  'help',
  '?',
  'constructor',
  'é界🙂',
];

const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** The words that a game has shown, and the lines to type that come of them. */
export class Vocabulary {
  private readonly known = new Set<string>();
  private readonly words: string[] = [];
  /** Those that began a line to which the game had something new to say. They are likely to be its verbs. */
  private readonly verbs: string[] = [];
  private readonly typed = new Set<string>();

  /** Learns the words of a screen, which may be the answer to a typed line. */
  read(text: string, line = ''): void {
    const own = wordsOf(line.toLowerCase());
    const before = this.words.length;
    for (const word of wordsOf(text.toLowerCase())) {
      if (this.known.has(word) || own.includes(word)) continue;
      this.known.add(word);
      this.words.push(word);
    }
    if (this.words.length > before && own.length > 0) this.verbs.push(own[0]);
  }

  /** A line to type at a screen that shows this text. Lines that have not been tried there come first. */
  line(random: Random, screen: string, text: string): string {
    const shown = wordsOf(text);
    let line = '';
    for (let tries = random.chance(0.25) ? 1 : 8; tries > 0; tries--) {
      line = this.compose(random, shown);
      if (!this.typed.has(`${screen}\n${line}`)) break;
    }
    this.typed.add(`${screen}\n${line}`);
    return line;
  }

  private compose(random: Random, shown: string[]): string {
    const roll = random.next();
    if (roll < 0.1 || this.words.length === 0) return random.pick(ODD_LINES);
    const word = (): string => random.pick(shown.length > 0 && random.chance(0.7) ? shown : this.words);
    const verb = (): string =>
      this.verbs.length > 0 && random.chance(0.7) ? random.pick(this.verbs) : word();
    const start = random.int(0, Math.max(0, shown.length - 2));
    let words = [verb(), random.chance(0.1) ? random.pick(ODD_LINES) : word()];
    if (roll < 0.5) words = [word()];
    else if (roll < 0.55) words = [verb()];
    else if (roll < 0.7) words = shown.slice(start, start + random.pick([2, 2, 2, 3, 4]));
    return random.chance(0.8) ? words.join(' ').toLowerCase() : words.join(' ');
  }
}
