/** Which modifier keys were held. */
export interface Modifiers {
  /** Shift. */
  shift: boolean;
  /** Control. False while AltGr is held. */
  ctrl: boolean;
  /** Alt or Option. False while AltGr is held. */
  alt: boolean;
  /** Command or the Windows key. */
  meta: boolean;
}

/** A key went down, repeated or came up. Names are spelled as in the DOM. */
export interface KeyEvent extends Modifiers {
  type: 'keydown' | 'keyup';
  /** What the key means in the player's layout: `'a'`, `'A'`, `' '`, `'ArrowUp'`. */
  key: string;
  /** Where the key is, in any layout: `'KeyA'`, `'Space'`, `'ArrowUp'`. */
  code: string;
  /** Whether it comes from holding the key down. */
  repeat: boolean;
  /** Whether Caps Lock is on, where the host can tell. */
  capsLock?: boolean;
  /** The key's own letter, where Option on a Mac has made `key` something else: `'m'` for `'µ'`. */
  letter?: string;
  /** The number pad's key that a terminal sends in the same way. It fires its actions if `key` and `code` have none. */
  padCode?: string;
}

/** Text was typed, composed or pasted. */
export interface TextEvent {
  type: 'text';
  /** One character when typed; any amount when composed or pasted. */
  text: string;
}

/** A mouse, pen or finger pressed, moved to another cell, or let go. While layers show, every move counts. */
export interface PointerEvent {
  type: 'pointerdown' | 'pointerup' | 'pointermove';
  /** The cell's column. */
  x: number;
  /** The cell's row. */
  y: number;
  /** In a browser's presses, and in its moves while layers show, the column with its fraction, for hit-testing sprites and text in a font. */
  exactX?: number;
  /** The row with its fraction, likewise. */
  exactY?: number;
  /** 0 for the main button or a touch, 1 for the middle one and 2 for the secondary; 0 in a move. */
  button: number;
  /** Set on a tap that came while another finger was down. `input.pointer` stays with that other finger. */
  secondFinger?: boolean;
}

/** The wheel turned. */
export interface WheelEvent {
  type: 'wheel';
  /** The column under the pointer. */
  x: number;
  /** The row under the pointer. */
  y: number;
  /** Whole rows to scroll; positive is down. */
  deltaY: number;
}

/** A gamepad's button or stick, a swipe or a button of the on-screen pad began, repeated or ended. */
export interface ButtonEvent {
  type: 'buttondown' | 'buttonup';
  /** Such as `'PadA'`, `'PadUp'`, `'LeftStickUp'` or `'SwipeLeft'`. */
  button: string;
  /** Whether it comes from holding the button down. */
  repeat: boolean;
}

/** A key, button or swipe that is bound to an action was pressed. It follows that key's own event. */
export interface ActionEvent {
  type: 'action';
  /** The action's name, such as `'up'` or `'confirm'`. */
  action: string;
  /** Whether it comes from holding the key down. */
  repeat: boolean;
}

/** The grid has a new size. */
export interface ResizeEvent {
  type: 'resize';
  /** The new width in cells. */
  columns: number;
  /** The new height in cells. */
  rows: number;
}

/** The game gained or lost the keyboard. */
export interface FocusEvent {
  type: 'focus' | 'blur';
}

/** A browser gave the game the whole display, refused it, or took it back. */
export interface FullScreenEvent {
  type: 'fullscreen';
  /** Whether the game now fills the display. */
  on: boolean;
}

/** The player asked their system for less motion, or stopped asking. `game.reducedMotion` follows it. */
export interface MotionEvent {
  type: 'motion';
  /** Whether they want less. */
  reduced: boolean;
}

/** Something that the player did, as plain JSON data. Tell the kinds apart by `type`. */
export type GameEvent =
  | KeyEvent
  | TextEvent
  | PointerEvent
  | WheelEvent
  | ButtonEvent
  | ActionEvent
  | ResizeEvent
  | FocusEvent
  | MotionEvent
  | FullScreenEvent;
