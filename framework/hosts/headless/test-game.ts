import { platform } from '#platform';
import { unpackEvent } from '../../features/replay/stored-events.ts';
import { type Game, kernelOf } from '../../game/game.ts';
import type { Point } from '../../grid/point.ts';
import type { Cell } from '../../grid/surface.ts';
import { splitCharacters } from '../../grid/width.ts';
import type { Axis } from '../../input/controls.ts';
import type { GameEvent } from '../../input/events.ts';
import type { Layer } from '../../layer/layer.ts';
import { PixtermError, quote } from '../../platform/errors.ts';
import { activate } from '../../platform/owner.ts';
import { encodePng } from '../../raster/encode-png.ts';
import { pasteEvent } from '../keyboard.ts';
import type { HeadlessHost } from './headless-host.ts';
import { HeldKeys } from './held-keys.ts';
import { findText, framed } from './screen-text.ts';
import { findTile, layersOf, type ShownSprite, spritesOf } from './shown-layers.ts';
import type { TestFiles } from './test-files.ts';

const KEYS_OF_CONTROLS: Record<string, string> = { '\n': 'Enter', '\t': 'Tab', '\b': 'Backspace' };

/** A game running headless, and the means to play it. Each action runs a frame, so await it. */
export class TestGame {
  /** @internal */
  readonly host: HeadlessHost;
  private readonly keys = new HeldKeys();

  /** @internal */
  constructor(
    /** The game itself. */
    readonly game: Game,
    host: HeadlessHost,
  ) {
    this.host = host;
  }

  /** Everything that screen readers have been asked to say. */
  get announcements(): readonly string[] {
    return this.host.announcements;
  }

  /** The player's files by name. `downloadFile` adds one, and `uploadFile` takes the last. */
  get files(): Map<string, string> {
    return (kernelOf(this.game).environment.store.files as TestFiles | null)?.texts ?? new Map();
  }

  /** Whether the game has stopped. Its last frame can still be read. */
  get stopped(): boolean {
    return kernelOf(this.game).stopped;
  }

  /** Runs frames, each `1 / targetFps` seconds long. An exception in a screen is thrown from here. */
  async step(frames = 1): Promise<void> {
    if (!Number.isInteger(frames) || frames < 0)
      throw new PixtermError(
        `step takes a whole number of frames, not ${quote(frames)}. For seconds, use wait.`,
      );
    for (let frame = 0; frame < frames && !this.stopped; frame++) {
      await this.host.run(async (link) => {
        await link.step(1 / this.framesPerSecond);
        await platform.nextTask();
      });
    }
  }

  /** Runs the frames of this many seconds of game time, without waiting for them to pass. */
  wait(seconds: number): Promise<void> {
    return this.step(Math.ceil(seconds * this.framesPerSecond - 1e-6) || 0);
  }

  /** Runs frames until the screen shows a text or a condition holds. Fails after `seconds` of game time. */
  async until(goal: string | RegExp | (() => unknown), seconds = 30): Promise<void> {
    const isReached =
      typeof goal === 'function' ? goal : (): unknown => this.find(goal) ?? this.hasSpriteText(goal);
    for (let frame = 0; !(await isReached()); frame++) {
      if (this.stopped || !(frame < seconds * this.framesPerSecond)) {
        const reason = this.stopped ? 'The game stopped' : `${seconds} s of game time passed`;
        throw new PixtermError(
          `${reason} while waiting for ${quote(String(goal))}:\n${framed(this.game.cli)}`,
        );
      }
      await this.step();
    }
  }

  /** Delivers any events in one frame. */
  async send(...events: GameEvent[]): Promise<void> {
    for (const event of events) kernelOf(this.game).send(event);
    await this.step();
  }

  /** Presses and releases keys or gamepad buttons in turn, one a frame: `'a'`, `'Enter'`, `'Ctrl+S'`, `'PadA'`. */
  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.send(...this.keys.down(key), this.keys.up(key));
  }

  /** Holds keys or buttons down until `release`. Holding one that is down repeats it. */
  hold(...keys: string[]): Promise<void> {
    return this.send(...keys.flatMap((key) => this.keys.down(key)));
  }

  /** Lets go of keys or buttons. */
  release(...keys: string[]): Promise<void> {
    return this.send(...keys.map((key) => this.keys.up(key)));
  }

  /** Tilts a stick or pulls a trigger, which stays there. Past half its travel it also counts as pressed. */
  async tilt(axis: Axis, value: number): Promise<void> {
    kernelOf(this.game).send(unpackEvent({ type: 'axis', axis, value }));
    await this.send(...this.keys.tilt(axis, value));
  }

  /** Types a text, a key a frame. `\n` is Enter, `\t` Tab and `\b` Backspace. */
  async type(text: string): Promise<void> {
    for (const char of splitCharacters(text.replace(/\r\n?/g, '\n')))
      await this.press(KEYS_OF_CONTROLS[char] ?? char);
  }

  /** Pastes a text, as one event. */
  paste(text: string): Promise<void> {
    return this.send(pasteEvent(text));
  }

  /** Clicks a cell. The button is 0 for the main one, 1 for the middle one and 2 for the secondary. */
  click(x: number, y: number, button?: number): Promise<void>;
  /** Clicks the first cell of a text on the screen. */
  click(text: string | RegExp): Promise<void>;
  async click(target: number | string | RegExp, row = 0, button = 0): Promise<void> {
    const place = typeof target === 'number' ? { x: target, y: row } : this.find(target);
    if (!place)
      throw new PixtermError(`There is no ${quote(String(target))} to click:\n${framed(this.game.cli)}`);
    await this.send(
      ...this.moveTo(place.x, place.y),
      { type: 'pointerdown', ...place, button },
      { type: 'pointerup', ...place, button },
    );
  }

  /** Clicks a tile, in the lowest layer that has it in view. */
  async clickTile(x: number, y: number, button = 0): Promise<void> {
    const layer = this.layers().find((each) => each.areaOf({ x, y }));
    const area = layer?.areaOf({ x, y });
    const tile = layer?.areaOf({ x, y }, { exact: true });
    if (!area || !tile)
      throw new PixtermError(`No layer shows the tile (${x}, ${y}):\n${framed(this.game.cli)}`);
    // The middle of the part in view, to the fraction, since a cell may be shared with other tiles.
    const middle = (axis: 'x' | 'y', side: 'width' | 'height'): number =>
      (Math.max(area[axis], tile[axis]) + Math.min(area[axis] + area[side], tile[axis] + tile[side])) / 2;
    const [exactX, exactY] = [middle('x', 'width'), middle('y', 'height')];
    const place = { x: Math.ceil(exactX) - 1, y: Math.ceil(exactY) - 1, exactX, exactY };
    return this.send(
      { type: 'pointermove', ...place, button: 0 },
      { type: 'pointerdown', ...place, button },
      { type: 'pointerup', ...place, button },
    );
  }

  /** Moves the pointer to a cell. */
  move(x: number, y: number): Promise<void> {
    return this.send(...this.moveTo(x, y));
  }

  /** Presses the main button on one cell, moves to another and lets go there, a frame for each. */
  async drag(fromX: number, fromY: number, toX: number, toY: number): Promise<void> {
    await this.send(...this.moveTo(fromX, fromY), { type: 'pointerdown', x: fromX, y: fromY, button: 0 });
    await this.move(toX, toY);
    await this.send({ type: 'pointerup', x: toX, y: toY, button: 0 });
  }

  /** Turns the wheel over a cell by some rows; positive is down. */
  wheel(x: number, y: number, deltaY: number): Promise<void> {
    return this.send(...this.moveTo(x, y), { type: 'wheel', x, y, deltaY });
  }

  /** Gives the grid a new size, as a window does to a game with `fit: 'fill'`. */
  resize(columns: number, rows: number): Promise<void> {
    return this.send({ type: 'resize', columns, rows });
  }

  /** The screen as text: every row, without trailing spaces. */
  text(): string {
    return this.lines().join('\n');
  }

  /** The rows, without trailing spaces. */
  lines(): string[] {
    return this.game.cli.lines();
  }

  /** Each text that `drawTextSprites` drew in the last frame, whole, even while a typewriter reveals it. */
  spriteTexts(): string[] {
    return this.game.sprites.captions.map(({ read }) => read());
  }

  /** @internal */
  hasSpriteText(text: string | RegExp): boolean {
    return this.spriteTexts().some((whole) =>
      typeof text === 'string' ? whole.includes(text) : whole.search(text) >= 0,
    );
  }

  /** What a cell holds: its character, colours and style. */
  cell(x: number, y: number): Cell {
    return this.game.cli.cell(x, y);
  }

  /** The cell at which a text first starts in any row, or `undefined`. */
  find(text: string | RegExp): { x: number; y: number } | undefined {
    const [place] = findText(this.game.cli, text);
    return place && { x: place.x, y: place.y };
  }

  /** The layers that the last frame drew, from the bottom up. */
  layers(): Layer[] {
    return layersOf(kernelOf(this.game).frame);
  }

  /** The first tile in view with this name or character, in its layer's coordinates, or `undefined`. */
  findTile(tile: string): Point | undefined {
    return findTile(kernelOf(this.game).frame, tile);
  }

  /** The last frame's sprites, of the layers and of the game: all of them, or those with this name or character. */
  sprites(tile?: string): ShownSprite[] {
    const all = spritesOf(kernelOf(this.game).frame);
    return all.filter(({ name, char }) => tile === undefined || name === tile || char === tile);
  }

  /** The last frame as a PNG file, with the pixels that a browser shows: the theme, the font and the sprites. */
  png(): Uint8Array {
    return encodePng(this.host.paint());
  }

  /** Stops the game, so that its screens exit. */
  stop(): void {
    activate(kernelOf(this.game).owner);
    this.game.stop();
    this.host.throwIfFailed();
  }

  private get framesPerSecond(): number {
    return kernelOf(this.game).options.targetFps ?? 60;
  }

  private moveTo(x: number, y: number): GameEvent[] {
    const { pointer } = this.game.input;
    return pointer.x === x && pointer.y === y ? [] : [{ type: 'pointermove', x, y, button: 0 }];
  }
}
