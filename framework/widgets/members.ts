// The keys of the members that the published types leave out. A game's subclass may use any name that the
// types leave free, so these are symbols.

// Widget
export const RECT = Symbol('rect');
export const CLIP = Symbol('clip');
export const SHOWS = Symbol('shows');
export const ANSI = Symbol('ansi');
export const GROUP = Symbol('group');
export const KEEPS_SIDEWAYS = Symbol('keepsSideways');
export const SCROLLS = Symbol('scrolls');
export const HAS_KEY = Symbol('hasKey');
export const HANDLE_SHORTCUT = Symbol('handleShortcut');

// Control
export const PLAIN_LABEL = Symbol('plainLabel');
export const VALUE_X = Symbol('valueX');
export const MIDDLE_ROW = Symbol('middleRow');
export const VALUE_WIDTH = Symbol('valueWidth');
export const PAINT_VALUE = Symbol('paintValue');
export const CHANGE = Symbol('change');
export const CHANGED = Symbol('changed');

// RowList
export const HEADER_ROWS = Symbol('headerRows');
export const GIVEN_ROW_HEIGHT = Symbol('givenRowHeight');
export const ROW_HEIGHT = Symbol('rowHeight');
export const REVEAL = Symbol('reveal');
export const COUNT = Symbol('count');
export const IS_ENABLED = Symbol('isEnabled');
export const CHOOSE = Symbol('choose');
export const MOVED = Symbol('moved');
export const PAINT_ROW = Symbol('paintRow');
export const ROW_WIDTH = Symbol('rowWidth');
export const HIGHLIGHT = Symbol('highlight');
