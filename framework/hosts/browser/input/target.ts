import type { Frame } from '../../../game/frame.ts';
import type { GameOptions } from '../../../game/options.ts';
import type { Controls } from '../../../input/controls.ts';
import type { GameEvent, KeyEvent } from '../../../input/events.ts';

/** What the browser host gives its input. */
export interface InputTarget {
  /** A positioned element that fills the parent or the window, with the canvas inside. */
  root: HTMLElement;
  /** Whether the game has no `parent`, and so takes keys at once. */
  ownsWindow: boolean;
  options: GameOptions;
  send(event: GameEvent): void;
  /** Whether the game wants a key that the browser would otherwise keep. */
  claimsKey(event: KeyEvent): boolean;
  /** The place under a point of the viewport, in fractional cells. It may lie outside the grid. */
  cellAt(clientX: number, clientY: number): { x: number; y: number };
  /** Where a cell is, in CSS pixels within `root`. */
  cellBox(x: number, y: number): { left: number; top: number; width: number; height: number };
  gridSize(): { columns: number; rows: number };
}

/** What the browser host calls its input by. */
export interface InputBinding {
  readonly controls: Controls;
  /** Whether the game has to wait for the code that reads a pad. */
  isLoading(): boolean;
  /** On each of the display's frames, with the time in milliseconds. */
  poll(now: number): void;
  /** After each frame. */
  present(frame: Frame): void;
  /** Removes every listener and element. */
  dispose(): void;
}
