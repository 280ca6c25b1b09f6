import { type Game, kernelOf } from '../../../game/game.ts';
import { scopeOf } from '../../../game/screen.ts';
import type { Point } from '../../../grid/point.ts';
import type { Rect } from '../../../grid/surface.ts';
import { textWidth } from '../../../grid/width.ts';
import { isButtonName, strokeNamed } from '../key-names.ts';

const KEY_WORDS = new Map(
  Object.entries({
    enter: 'Enter',
    return: 'Enter',
    esc: 'Escape',
    escape: 'Escape',
    space: 'Space',
    spacebar: 'Space',
    tab: 'Tab',
    backspace: 'Backspace',
    del: 'Delete',
    delete: 'Delete',
  }),
);
/** A character by itself or in brackets, as in `q: quit` and `[I]nventory`; a shortcut; or a word. */
const KEY_MENTION =
  /(?<=[[(<'"])[!-~](?=[\])>'"])|(?<!\S)[!-~](?![^\s:).,/=-])|\b(?:Ctrl\+\w|F\d\d?|[a-z]{3,9})\b/gi;

/** Whether a test's keyboard or gamepad has it. A game may bind or poll a key that they lack. */
function canPress(name: string): boolean {
  try {
    return isButtonName(name) || Boolean(strokeNamed(name, {}));
  } catch {
    return false;
  }
}

/** What a player could see and use at one moment. */
export class View {
  readonly screen: string;
  readonly lines: string[];
  /** The cells and the texts among the sprites. */
  readonly text: string;
  readonly hasCaret: boolean;

  constructor(readonly game: Game) {
    this.screen = game.screens.current ?? '';
    this.lines = game.cli.lines();
    this.text = [...this.lines, ...game.sprites.captions.map(({ read }) => read())].join('\n');
    this.hasCaret = kernelOf(game).frame.caret !== undefined;
  }

  /** For each action, what fires it. */
  bindings(): string[][] {
    const { actions } = this.game;
    return actions
      .list()
      .map((action) => actions.get(action).filter(canPress))
      .filter((inputs) => inputs.length > 0);
  }

  /** The keys that the screen mentions, and those that the game polls. */
  hintedKeys(): string[] {
    const mentioned = (this.text.match(KEY_MENTION) ?? []).flatMap((word) => {
      if (word.length === 1) return [word, word.toLowerCase()];
      return KEY_WORDS.get(word.toLowerCase()) ?? (/[\d+]/.test(word) ? word : []);
    });
    const polled = [...this.game.input.polled.keys()].filter((name) => !/^[a-z]\w/.test(name));
    return [...new Set([...mentioned, ...polled])].filter(canPress);
  }

  /** Where the top screen's widgets are. */
  widgets(): Rect[] {
    const { top } = this.game.screens;
    const areas = top ? [...scopeOf(top).parts].flatMap((part) => part.areas?.() ?? []) : [];
    return areas.filter(({ width, height }) => width > 0 && height > 0);
  }

  /** A cell of each word or sign on the screen. */
  marks(): Point[] {
    return this.lines.flatMap((line, y) =>
      [...line.matchAll(/\S+/g)].map(({ index, 0: word }) => ({
        x: textWidth(line.slice(0, index)) + (textWidth(word) >> 1),
        y,
      })),
    );
  }
}
