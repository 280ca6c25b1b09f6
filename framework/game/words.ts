/** Every word that pixterm itself shows or speaks to a player. A `{name}` in one is filled in. */
export interface Words {
  /** The BCP 47 tag of the game's language, by which a screen reader chooses its voice. Left out, the page's applies. */
  language: string;
  /** The button of an alert or a prompt: `'OK'`. */
  ok: string;
  /** The button that leaves a prompt or a menu: `'Cancel'`. */
  cancel: string;
  /** A question's first button: `'Yes'`. */
  yes: string;
  /** Its second button: `'No'`. */
  no: string;
  /** Closes the settings, or the gamepad's keyboard: `'Done'`. */
  done: string;
  /** Spoken for a button: `'{label}, button'`. */
  button: string;
  /** Spoken for a checkbox that is on: `'{label}, checkbox, checked'`. */
  checked: string;
  /** Spoken for one that is off: `'{label}, checkbox, not checked'`. */
  unchecked: string;
  /** Spoken for a slider: `'{label}, slider, {value}'`. */
  slider: string;
  /** Spoken after a text field's label: `'text field'`. */
  textField: string;
  /** Spoken after a menu's item or a picker's value: `'{number} of {count}'`. */
  position: string;
  /** Spoken after a table's row: `'row {number} of {count}'`. */
  rowPosition: string;
  /** Spoken after a tab's title: `'tab {number} of {count}'`. */
  tabPosition: string;
  /** Spoken for an empty menu: `'nothing to choose'`. */
  emptyMenu: string;
  /** Spoken for an empty table: `'no rows'`. */
  emptyTable: string;
  /** Spoken for a message log: `'Message log'`. */
  log: string;
  /** Spoken for a dialog's text when it is too long to show at once: `'Scrolling text'`. */
  passage: string;
  /** The space bar of the gamepad's keyboard: `'Space'`. */
  space: string;
  /** Its key that deletes: `'Delete'`. */
  delete: string;
  /** Its footer: `'X delete · Start done'`. */
  keyboardHint: string;
  /** In the status bar of a console that is scrolled back: `'↓ {count} more'`. */
  more: string;
  /** There while Shift is held: `'SHIFT'`. */
  shift: string;
  /** There while Caps Lock is on: `'CAPS'`. */
  capsLock: string;
  /** The settings screen's title: `'Settings'`. */
  settings: string;
  /** Its first tab: `'Display'`. */
  display: string;
  /** Its second tab: `'Sound'`. */
  sound: string;
  /** Its third tab: `'Controls'`. */
  controls: string;
  /** The setting of the theme: `'Theme'`. */
  theme: string;
  /** The setting of the font size: `'Font size'`. */
  fontSize: string;
  /** The font size that follows the window: `'Automatic'`. */
  automatic: string;
  /** Any other font size: `'{size} px'`. */
  pixels: string;
  /** The setting of the CRT look: `'CRT look'`. */
  crt: string;
  /** The setting of the motion effects: `'Shake and fade'`. */
  motion: string;
  /** The setting that fills the display: `'Full screen'`. */
  fullScreen: string;
  /** The setting of the volume: `'Volume'`. */
  volume: string;
  /** The setting of the music's volume: `'Music'`. */
  music: string;
  /** The setting that turns sound off: `'Mute'`. */
  mute: string;
  /** Restores the game's bindings: `'Reset all'`. */
  resetAll: string;
  /** Shown when a setting could not be stored: `'Could not be saved'`. */
  unsaved: string;
  /** Shown for an action with no key or button: `'none'`. */
  unbound: string;
  /** Asks for a new binding: `'Press a key or a button for {action}.'`. */
  askInput: string;
  /** How to back out of that with a keyboard: `'Esc to cancel'`. */
  keyToCancel: string;
  /** How to with a finger: `'Tap to cancel'`. */
  tapToCancel: string;
  /** How to with a gamepad: `'Wait to cancel'`. */
  waitToCancel: string;
  /** Spoken for a game with no title: `'Game'`. */
  game: string;
  /** Spoken for the screen's text: `'Screen'`. */
  screen: string;
  /** Spoken for the list of announcements: `'Announcements'`. */
  announcements: string;
  /** Spoken when the game gains the focus: `'To leave the game, press Escape and then Tab.'`. */
  leaving: string;
  /** Shown in a terminal that is smaller than the grid. It takes `{needed}` and `{size}`. */
  terminalTooSmall: string;
  /** The characters of the gamepad's keyboard, a string for each row. */
  keyboardRows: readonly string[];
  /** The labels of actions in the settings, by their names. */
  actions: Readonly<Record<string, string>>;
  /** The names of keys and buttons there, spelled as in bindings. A letter is a capital, and `Numpad` is a prefix. */
  keys: Readonly<Record<string, string>>;
  /** The names of themes there. */
  themes: Readonly<Record<string, string>>;
}

// The hosts' words are apart from the widgets', so that a game without widgets downloads only these.
export const PAGE_WORDS = {
  game: 'Game',
  screen: 'Screen',
  announcements: 'Announcements',
  leaving: 'To leave the game, press Escape and then Tab.',
};

/** One of the words that a page speaks. */
export const pageWord = (words: Partial<Words> | undefined, name: keyof typeof PAGE_WORDS): string =>
  words?.[name] ?? PAGE_WORDS[name];

export const TERMINAL_TOO_SMALL =
  'The terminal is too small.\nThe game needs {needed}; this is {size}.\nEnlarge it or make its font smaller.\nCtrl+C quits.';

/** A word with each `{name}` replaced by its value. */
export function fillIn(word: string, values: Readonly<Record<string, string | number>>): string {
  return word.replace(/\{(\w+)\}/g, (whole, name) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}
