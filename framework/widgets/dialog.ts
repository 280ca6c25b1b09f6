import type { CLI } from '../ansi/cli.ts';
import { terminalOf } from '../ansi/view.ts';
import type { Game } from '../game/game.ts';
import { contextOf } from '../game/plugin.ts';
import { Screen } from '../game/screen.ts';
import { COLOR_MASK, TRUE_COLOR } from '../grid/color.ts';
import { CELL_WORDS, CONTENT_MASK } from '../grid/grid.ts';
import { paletteOf, resolveColor } from '../grid/palette.ts';
import type { Rect } from '../grid/surface.ts';
import { textWidth } from '../grid/width.ts';
import type { GameEvent } from '../input/events.ts';
import { blend } from './colors.ts';
import { centered, contains, inset } from './layout.ts';
import { drawPanel, type PanelOptions } from './panel.ts';
import { isCancel } from './standard-keys.ts';

const FADE = 0.6;
/** The columns and rows that the border and the padding add to a dialog's content. */
export const FRAME = { width: 6, height: 4 };
/** The part of that which stays on a short grid. */
export const BORDER_ROWS = 2;

// Kept beside each dialog, so that a subclass may give its own fields any name.
const panels = new WeakMap<Dialog, Rect>();
const pressedOutside = new WeakMap<Dialog, boolean>();

/** Fades everything that has been drawn toward the background. */
function fadeGrid(cli: CLI): void {
  const palette = paletteOf(cli.theme);
  const { words } = terminalOf(cli).grid;
  const faded = (word: number, fallback: number): number =>
    (word & ~COLOR_MASK) |
    TRUE_COLOR |
    blend(resolveColor(word, palette, fallback), palette.background, FADE);
  for (let at = 0; at < words.length; at += CELL_WORDS) {
    if (words[at] & CONTENT_MASK) words[at + 1] = faded(words[at + 1], palette.foreground);
    if (words[at + 2] & COLOR_MASK) words[at + 2] = faded(words[at + 2], palette.background);
  }
}

/** Before version 5 of the rules, no cell covers a sprite, so those over the panel are taken away. */
function removeSprites({ sprites, cellSize }: Game, panel: Rect): void {
  sprites.retain((sprite) => {
    const { glyph, scale, column, row } = sprite;
    const [x, y] = [sprite.x + sprite.offsetX / cellSize.width, sprite.y + sprite.offsetY / cellSize.height];
    const width = scale * (glyph ? glyph.width / cellSize.width : textWidth(sprite.char));
    const height = scale * (glyph ? glyph.height / cellSize.height : 1);
    const overlaps =
      x < panel.x + panel.width && x + width > panel.x && y < panel.y + panel.height && y + height > panel.y;
    return !overlaps && !contains(panel, { x: column, y: row });
  });
}

/** A screen that floats in a panel over the one below. Cancel, or a click outside the panel, closes it. */
export class Dialog extends Screen {
  /** @internal */
  override transparent = true;

  /** Closes it, with no result, when the player backs out. */
  override handleEvent(event: GameEvent): unknown {
    const panel = panels.get(this);
    const isOutside = 'x' in event && panel !== undefined && !contains(panel, event);
    if (event.type === 'pointerdown') pressedOutside.set(this, isOutside);
    const closes =
      isCancel(event) || (event.type === 'pointerup' && isOutside && pressedOutside.get(this) === true);
    if (closes) this.game.closeScreen(this);
    return closes;
  }

  /** Fades the screen below, draws a panel in the middle for content of this size, and returns its place. */
  protected drawFrame(width: number, height: number, options?: PanelOptions): Rect {
    fadeGrid(this.cli);
    const { frame, environment } = contextOf(this.game);
    frame.underlay?.fade(FADE);
    for (const sprite of frame.sprites) sprite.opacity *= 1 - FADE;
    this.game.sprites.captions.length = 0;
    const panel = centered(this.cli, width + FRAME.width, height + FRAME.height);
    panels.set(this, panel);
    if (environment.rules < 5) removeSprites(this.game, panel);
    const inside = drawPanel(this.cli, panel, options);
    // On a small grid the padding gives way before the content does.
    return inset(inside, inside.width >= width + 2 ? 1 : 0, inside.height >= height + 2 ? 1 : 0);
  }
}
