import type { CLI } from '../ansi/cli.ts';
import type { Color } from '../grid/color.ts';
import { packForeground } from '../grid/style.ts';
import type { Rect } from '../grid/surface.ts';
import { textWidth } from '../grid/width.ts';
import { LIMITS } from '../platform/limits.ts';
import { type Sprite, type SpriteList, type SpriteOptions, wholeScale } from '../sprite/sprite-list.ts';
import type { GlyphSprite, TextEffect } from './effects.ts';
import { FontRuler } from './font-ruler.ts';
import { TextLayout } from './layout.ts';
import { layoutText } from './layout-text.ts';
import type { TextLine } from './line.ts';
import { cellPlaceOf } from './line-end.ts';
import type { TextContent, TextOptions } from './options.ts';
import type { PlacedGlyph } from './placed.ts';

/** What text is drawn above: a `Game` has all of this. */
export interface SpriteTarget {
  /** The sprites of this frame. */
  readonly sprites: SpriteList;
  /** The grid below them. */
  readonly cli: CLI;
  /** A cell's size in pixels. */
  readonly cellSize: { readonly width: number; readonly height: number };
  /** Seconds of game time. */
  readonly time: number;
  /** Whether the player has asked for less motion. */
  readonly reducedMotion: boolean;
}

/** How a text is set and drawn as sprites. For a finished layout, only a sprite's options count. */
export interface TextSpriteOptions extends TextOptions, SpriteOptions {
  /** Called in turn for each glyph, to move, colour or hide it. */
  effects?: readonly TextEffect[];
}

const DIM_OPACITY = 0.6;

/** What a screen reader says: all of a text that is cut short, but one page of a text in pages. */
function unhiddenText({ text, wrapper, lines, next }: TextLayout): string {
  const [start, end] = wrapper.settings.start === undefined ? [0] : [lines[0].start, next];
  return text
    .slice(start, end)
    .replace(/\S/gu, (char, index: number) => (wrapper.source.styleAt(start + index).hidden ? ' ' : char));
}

/** Draws one layout once. */
class Painter {
  /** Pixels for each unit of the layout. */
  private readonly unitX: number;
  private readonly unitY: number;
  private readonly zoom: number;
  private readonly em: number;

  constructor(
    private readonly game: SpriteTarget,
    private readonly layout: TextLayout,
    private readonly x: number,
    private readonly y: number,
    private readonly options: TextSpriteOptions,
  ) {
    this.zoom = Math.min(wholeScale(options.scale), Math.floor(LIMITS.spriteScale / layout.scale));
    this.unitX = this.zoom * (layout.font ? 1 : game.cellSize.width);
    this.unitY = this.zoom * (layout.font ? 1 : game.cellSize.height);
    this.em = layout.em * this.unitY;
  }

  paint(): void {
    const { game, layout, options } = this;
    const screen = game.cli.rows * game.cellSize.height;
    const top = this.y * game.cellSize.height + (options.offsetY ?? 0);
    if (options.opacity !== 0)
      game.sprites.captions.push({
        row: top / game.cellSize.height,
        read: () => unhiddenText(layout),
      });
    // Effects may bring glyphs in from beyond the edge, so only what is a whole screen away is skipped.
    const isNear = ({ y, height }: Rect): boolean =>
      top + (y + height) * this.unitY > -screen && top + y * this.unitY < 2 * screen;
    // Every background goes first, so that none covers a neighbour's overhang.
    for (const line of layout.lines) if (isNear(line)) this.paintBackgrounds(line);
    layout.lines.forEach((line, number) => {
      if (isNear(line)) this.paintLine(line, number);
    });
  }

  private paintBackgrounds(line: TextLine): void {
    for (const slot of line.slots) {
      const { fg = this.options.fg, bg, inverse } = this.layout.wrapper.source.styleAt(slot.index);
      const color = inverse ? (fg ?? null) : (bg ?? undefined);
      if (color === undefined || !line.shows(slot)) continue;
      const { x, y, width, height } = line.stretchOf(slot.position, slot.length);
      const { unitX, unitY } = this;
      this.fill(x * unitX, y * unitY, width * unitX, height * unitY, color, this.options.opacity);
    }
  }

  private paintLine(line: TextLine, number: number): void {
    const { game, layout, options } = this;
    let [column, row] = this.cellOf(line, number);
    for (const glyph of line.glyphs) {
      const look = this.lookOf(glyph);
      for (const effect of options.effects ?? []) effect(look);
      const sprite = glyph.char === ' ' && !layout.font ? undefined : this.paintGlyph(look);
      if (layout.font) this.paintRules(line, look);
      if (sprite && (layout.font || this.zoom > 1)) {
        sprite.column = column + Math.trunc(look.offsetX / game.cellSize.width);
        sprite.row = row + Math.trunc(look.offsetY / game.cellSize.height);
      }
      if (layout.vertical) row += glyph.char === '' ? 0 : 1;
      else column += textWidth(glyph.char);
    }
  }

  /** The cell of a line's first glyph, in a host without pixels. */
  private cellOf(line: TextLine, number: number): [number, number] {
    const { layout, options, game } = this;
    const { x, y, columns, rows } = cellPlaceOf(layout.lines, number, layout.wrapper);
    const column = this.x + (x * this.unitX + (options.offsetX ?? 0)) / game.cellSize.width + columns;
    const row = this.y + (y * this.unitY + (options.offsetY ?? 0)) / game.cellSize.height + rows;
    if (layout.vertical) return [Math.round(column), Math.round(row)];
    const hanging = line.rtl ? line.glyphs.filter((glyph) => glyph.slot.role === 'hanging').length : 0;
    return [Math.round(column - hanging), Math.floor(row)];
  }

  private lookOf(glyph: PlacedGlyph): GlyphSprite {
    const { time, reducedMotion, cli } = this.game;
    const { fg = this.options.fg, bg, inverse, dim, hidden, blink } = glyph.style;
    const isUnseen = hidden || (blink && !reducedMotion && time % 1 >= 0.5);
    return {
      glyph,
      order: glyph.slot.order,
      em: this.em,
      time,
      reducedMotion,
      offsetX: 0,
      offsetY: 0,
      fg: inverse ? (bg ?? cli.theme.background) : fg,
      opacity: isUnseen ? 0 : (this.options.opacity ?? 1) * (dim ? DIM_OPACITY : 1),
    };
  }

  private paintGlyph({ glyph, offsetX, offsetY, fg, opacity }: GlyphSprite): Sprite | undefined {
    const { layout, zoom, options } = this;
    const { ruler } = layout.wrapper;
    const painted = ruler instanceof FontRuler ? ruler.paint(glyph) : undefined;
    const [x, y] = painted ? [this.x, this.y] : [this.x + glyph.x * zoom, this.y + glyph.y * zoom];
    const sprite = this.game.sprites.add(glyph.char.trim(), painted?.picture, x, y, {
      fg,
      opacity,
      depth: options.depth,
      scale: zoom * layout.scale,
      offsetX: (options.offsetX ?? 0) + offsetX + (painted?.left ?? 0) * zoom,
      offsetY: (options.offsetY ?? 0) + offsetY + (painted?.top ?? 0) * zoom,
    });
    if (sprite) sprite.style = packForeground(glyph.style);
    return sprite;
  }

  private paintRules(line: TextLine, { glyph, offsetX, offsetY, fg, opacity }: GlyphSprite): void {
    const { style, slot } = glyph;
    if ((!style.underline && !style.strike) || glyph.char === '' || slot.role === 'hanging') return;
    const { zoom, layout } = this;
    const pixel = zoom * layout.scale;
    const stroke = pixel * Math.max(1, Math.round(this.em / pixel / 16));
    // A ligature is longer than its first character's share of it.
    const length = Math.max(slot.length, glyph.width);
    const area = line.stretchOf(slot.position + (slot.level & 1 ? slot.length - length : 0), length);
    const [left, top] = [area.x * zoom + offsetX, area.y * zoom + offsetY];
    const baseline = top + line.place.ascent * zoom;
    const rule = (y: number, x: number): void =>
      layout.vertical
        ? this.fill(x, top, stroke, area.height * zoom, fg, opacity)
        : this.fill(left, y, area.width * zoom, stroke, fg, opacity);
    if (style.underline) rule(baseline + stroke, left + area.width * zoom - stroke);
    if (style.strike)
      rule(baseline - pixel * Math.round(this.em / pixel / 3.5), left + (area.width * zoom) / 2);
  }

  private fill(left: number, top: number, width: number, height: number, fg?: Color, opacity?: number): void {
    const { offsetX = 0, offsetY = 0, depth } = this.options;
    // Edges are rounded rather than sizes, so that neighbours meet exactly.
    const across = Math.round(left + width) - Math.round(left);
    const down = Math.round(top + height) - Math.round(top);
    const place = { offsetX: offsetX + Math.round(left), offsetY: offsetY + Math.round(top) };
    this.game.sprites.fill(this.x, this.y, across, down, { ...place, fg, opacity, depth });
  }
}

/**
 * Draws a text above the grid, with its box's corner at (x, y) in cells and fractions of them. With a `font`
 * the box is measured in pixels; without one it is measured in cells, and the text is in the grid's font.
 */
export function drawTextSprites(
  game: SpriteTarget,
  text: TextContent | TextLayout,
  x: number,
  y: number,
  options: TextSpriteOptions = {},
): TextLayout {
  if (text instanceof TextLayout) {
    new Painter(game, text, x, y, options).paint();
    return text;
  }
  // What changes from frame to frame is kept out of the layout's options, so that the layout is reused.
  const { fg, opacity, depth, offsetX, offsetY, effects, ...setting } = options;
  const { font, width = Infinity, height = Infinity } = setting;
  const scale = font ? 1 : wholeScale(options.scale);
  const layout = layoutText(text, { ...setting, width: width / scale, height: height / scale });
  return drawTextSprites(game, layout, x, y, { fg, opacity, depth, offsetX, offsetY, effects, scale });
}
