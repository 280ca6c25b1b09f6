import { PAGE_WORDS, TERMINAL_TOO_SMALL, type Words } from '../game/words.ts';
import { getThemeNames } from '../theme/registry.ts';

export const USUAL_ACTIONS = ['up', 'down', 'left', 'right', 'confirm', 'cancel'];

const KEYS = `Enter Space Escape Tab Backspace Delete Insert Home End PageUp PageDown Ctrl Alt Shift Meta
  PadA PadB PadX PadY PadLB PadRB PadLT PadRT PadSelect PadStart PadLS PadRS`.split(/\s+/);
const DIRECTED = ['Pad', 'LeftStick', 'RightStick'];

/** Turns `solarized_dark` or `openMap` into `Solarized dark` or `Open map`. */
export function toWords(name: string): string {
  const words = name.replace(/[_-]|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

const tableOf = (names: readonly string[], label: (name: string) => string): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, label(name)]));

/** All the built-in words in English, as a new object to translate and pass as the game's `words`. */
export function englishWords(): Words {
  const directed = DIRECTED.flatMap((name) => ['Up', 'Down', 'Left', 'Right'].map((side) => name + side));
  return {
    language: 'en',
    ok: 'OK',
    cancel: 'Cancel',
    yes: 'Yes',
    no: 'No',
    done: 'Done',
    button: '{label}, button',
    checked: '{label}, checkbox, checked',
    unchecked: '{label}, checkbox, not checked',
    slider: '{label}, slider, {value}',
    textField: 'text field',
    position: '{number} of {count}',
    rowPosition: 'row {number} of {count}',
    tabPosition: 'tab {number} of {count}',
    emptyMenu: 'nothing to choose',
    emptyTable: 'no rows',
    log: 'Message log',
    passage: 'Scrolling text',
    space: 'Space',
    delete: 'Delete',
    keyboardHint: 'X delete · Start done',
    more: '↓ {count} more',
    shift: 'SHIFT',
    capsLock: 'CAPS',
    settings: 'Settings',
    display: 'Display',
    sound: 'Sound',
    controls: 'Controls',
    theme: 'Theme',
    fontSize: 'Font size',
    automatic: 'Automatic',
    pixels: '{size} px',
    crt: 'CRT look',
    motion: 'Shake and fade',
    fullScreen: 'Full screen',
    volume: 'Volume',
    music: 'Music',
    mute: 'Mute',
    resetAll: 'Reset all',
    unsaved: 'Could not be saved',
    unbound: 'none',
    askInput: 'Press a key or a button for {action}.',
    keyToCancel: 'Esc to cancel',
    tapToCancel: 'Tap to cancel',
    waitToCancel: 'Wait to cancel',
    ...PAGE_WORDS,
    terminalTooSmall: TERMINAL_TOO_SMALL,
    keyboardRows: ['ABCDEFGHIJKLM', 'NOPQRSTUVWXYZ', 'abcdefghijklm', 'nopqrstuvwxyz', "0123456789.-'"],
    actions: tableOf(USUAL_ACTIONS, toWords),
    keys: { ...tableOf([...KEYS, ...directed], String), Numpad: 'Num' },
    themes: tableOf(getThemeNames(), toWords),
  };
}
