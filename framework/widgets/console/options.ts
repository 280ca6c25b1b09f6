import type { Style } from '../../grid/style.ts';
import type { Rect } from '../../grid/surface.ts';

/** The settings of a `TextConsole`. */
export interface TextConsoleOptions {
  /** The rectangle to fill, or a function that gives it whenever it is needed; the whole grid by default. The constructor also takes a view. */
  area?: Rect | (() => Rect);
  /** The style of unstyled text, and the background; the theme's by default. */
  style?: Style;
  /** Columns from one tab stop to the next; 4 by default. */
  tabSize?: number;
  /** The typewriter's characters a second. With 0, the default, text appears at once. */
  speed?: number;
  /** The most rows that are kept above the page; 1000 by default. */
  scrollback?: number;
  /** Where the status bar is: at the bottom by default, and nowhere when false. */
  statusBar?: boolean | 'top' | 'bottom';
  /** The status bar's first text. */
  status?: string;
  /** The status bar's style; inverse by default. */
  statusStyle?: Style;
  /** For each key, the characters that it steps through while `symbolModifier` is held: `{ e: 'éèêë' }`. */
  symbols?: Readonly<Record<string, string | readonly string[]>>;
  /** The modifier that picks symbols; `'alt'` by default. */
  symbolModifier?: 'alt' | 'ctrl' | 'meta';
  /** Whether screen readers say what is printed, as they do by default. */
  announce?: boolean;
}

/** How `print` shows a text. */
export interface PrintOptions extends Style {
  /** Whether the cursor moves to a new line afterwards, as it does by default. */
  newline?: boolean;
}

/** How `input` takes a line. The style is that of what the player types. */
export interface InputOptions extends PrintOptions {
  /** The most whole characters. */
  maxLength?: number;
  /** True starts with Caps Lock on, until the player presses that key; `'first'` capitalises the first letter. */
  capitals?: boolean | 'first';
  /** The text that the line starts with. */
  value?: string;
}

/** What `readKeyPress` gives. */
export interface KeyPress {
  /** What the key means in the player's layout, as `readKey` gives it: `'a'`, `'A'`, `' '`, `'ArrowUp'`. */
  key: string;
  /** Where the key is, in any layout: `'KeyA'`, `'Space'`, `'Numpad8'`. It is `''` if no key of a keyboard was pressed. */
  code: string;
}
