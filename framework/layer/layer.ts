import type { Terminal } from '../ansi/terminal.ts';
import type { Font } from '../font/font.ts';
import { squareFont } from '../font/square-font.ts';
import type { Composer } from '../game/composer.ts';
import { boundsOf, clipOf, cut } from '../grid/home.ts';
import type { Point } from '../grid/point.ts';
import { REGION, Region, toCell } from '../grid/region.ts';
import { packBackground, packForeground, type Style } from '../grid/style.ts';
import { type BlitOptions, type Cell, checkSurface, isInRect, type Rect, Surface } from '../grid/surface.ts';
import { splitCharacters } from '../grid/width.ts';
import type { CellSize } from '../input/controls.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import { cellSizeOf } from '../raster/typeface.ts';
import { composed } from '../sprite/sprite-list.ts';
import { DEFAULT_THEME, getTheme } from '../theme/registry.ts';
import { LayerSprites } from './layer-sprites.ts';
import { LayerStack } from './layer-stack.ts';
import { type LayerView, readView } from './layer-view.ts';
import type { Placement } from './placement.ts';
import { Projection } from './projection.ts';
import { FLIP_X, FLIP_Y, FLIPS, type Flips, firstCharacter, packFlips, TileGrid } from './tile-grid.ts';
import { TileSet, type Tiles } from './tile-set.ts';

/** The settings of a `Layer`. */
export interface LayerOptions {
  /** The width in tiles. */
  columns: number;
  /** The height in tiles. */
  rows: number;
  /** Any font or tile sheet; `squareFont()` by default. */
  font?: Font;
  /** Names that `put`, `fill` and the sprites take in place of characters. */
  tiles?: Tiles;
  /** From 0, unseen, to 1, the default. */
  opacity?: number;
}

/** How a tile looks. On a named tile or one with its own colors, `fg` is the light that falls on it. */
export interface TileStyle extends Style, Flips {}

/** What one tile of a layer holds. */
export interface Tile extends Cell, Required<Flips> {
  /** Its name, if it was put by one. */
  name: string | undefined;
}

interface State {
  readonly grid: TileGrid;
  readonly tiles: TileSet;
  font: Font;
  tileSize: CellSize;
  /** Where it was drawn, in the last frame that drew it. */
  shown: { placement: Placement; cell: CellSize | undefined }[];
  frame: number;
}

// A symbol leaves every name free for a class that extends `Layer`.
const STATE = Symbol('state');
const PLAIN: TileStyle = {};

function viewsOf({ shown }: State): Projection[] {
  composed.lookups++;
  return shown.map(({ placement, cell }) => new Projection(placement, cell));
}

/**
 * A map of tiles in a font of its own, which may be larger than the screen. What is put on it lasts between frames.
 * A tile with no `bg` lets the layers below show through.
 */
export class Layer extends Surface {
  /** What is drawn over its tiles in this frame, at any fraction of a tile. */
  readonly sprites: LayerSprites;
  /** From 0, unseen, to 1. */
  opacity: number;
  /** @internal */
  readonly [STATE]: State;

  constructor(options: LayerOptions) {
    if (options?.columns === undefined)
      throw new PixtermError('A layer takes its size in tiles: new Layer({ columns: 80, rows: 50 }).');
    const tiles = new TileSet(options.tiles);
    const grid = new TileGrid(options.columns, options.rows, tiles);
    super(new Region({ grid }));
    const font = tiles.checkFont(options.font ?? squareFont());
    this[STATE] = { grid, tiles, font, tileSize: cellSizeOf(font), shown: [], frame: -1 };
    this.sprites = new LayerSprites(this[STATE]);
    this.opacity = options.opacity ?? 1;
  }

  /** Its font or tile sheet. Setting another keeps the tiles. */
  get font(): Font {
    return this[STATE].font;
  }

  set font(font: Font) {
    this[STATE].font = this[STATE].tiles.checkFont(font);
    this[STATE].tileSize = cellSizeOf(font);
  }

  /** The zoom at which it was last drawn, even if that was left to `span` or to the default; 1 before that. */
  get shownZoom(): number {
    return viewsOf(this[STATE])[0]?.zoom ?? 1;
  }

  /** Sets one tile to a character or a named tile. Without a `bg` it keeps its background, but a space empties it. */
  override put(x: number, y: number, tile: string, style: TileStyle = PLAIN): void {
    const { grid, tiles } = this[STATE];
    const column = toCell(x);
    const row = toCell(y);
    const named = tiles.find(tile);
    const fg = packForeground(style);
    const bg = packBackground(style);
    if (tile === '' || column < 0 || row < 0 || column >= grid.columns || row >= grid.rows) return;
    const content = grid.contentOf(firstCharacter(named?.char ?? tile));
    this[REGION].place(column, row, content, fg, bg, style.bg === undefined && tile !== ' ');
    grid.mark(grid.offset(column, row), named, packFlips(style));
  }

  /** Sets a row of tiles, one for each character, and returns how many. A character may be a tile's name. */
  override print(text: string, x: number, y: number, style: TileStyle = PLAIN): number {
    const characters = splitCharacters(String(text));
    const left = toCell(x);
    for (const [at, char] of characters.entries()) {
      const keepsBackground = char === ' ' && style.bg === undefined;
      this.put(left + at, y, char, keepsBackground ? { ...style, bg: this.cell(left + at, y).bg } : style);
    }
    return characters.length;
  }

  /** Covers a rectangle with a character or a named tile. By default it makes the rectangle see-through. */
  override fill(
    x: number,
    y: number,
    width: number,
    height: number,
    tile = ' ',
    style: TileStyle = PLAIN,
  ): void {
    const { grid, tiles } = this[STATE];
    const { clipLeft, clipTop, clipRight, clipBottom } = this[REGION].part(x, y, width, height);
    const named = tiles.find(tile);
    const flips = packFlips(style);
    const [fg, bg] = [packForeground(style), packBackground(style)];
    for (let row = clipTop; row < clipBottom; row++) {
      grid.fill(clipLeft, clipRight, row, grid.contentOf(firstCharacter(named?.char ?? tile)), fg, bg);
      for (let column = clipLeft; (named || flips) && column < clipRight; column++)
        grid.mark(grid.offset(column, row), named, flips);
    }
  }

  /** Copies a grid, art or another layer, with its top-left corner at (x, y). Tiles keep their flips, and the names that this layer has too. */
  override blit(source: Surface, x = 0, y = 0, options: BlitOptions = {}): void {
    const { grid, tiles } = this[STATE];
    const marks: [column: number, row: number, name: string, flips: number][] = [];
    if (source instanceof Layer) {
      const from = source[STATE].grid;
      const { clipLeft, clipTop, clipRight, clipBottom, originX, originY } = this[REGION].part(
        x,
        y,
        from.columns,
        from.rows,
      );
      for (let row = clipTop; row < clipBottom; row++) {
        for (let column = clipLeft; column < clipRight; column++) {
          const at = from.offset(column - originX, row - originY);
          if (from.extraAt(at))
            marks.push([column, row, from.tileAt(at)?.name ?? '', from.extraAt(at) & FLIPS]);
        }
      }
    }
    super.blit(source, x, y, options);
    for (const [column, row, name, flips] of marks)
      grid.mark(grid.offset(column, row), tiles.get(name), flips);
  }

  /** What a tile holds. Outside the layer, every tile is blank. */
  override cell(x: number, y: number): Tile {
    const { grid } = this[STATE];
    const [column, row] = [toCell(x), toCell(y)];
    const extra = isInRect(boundsOf(this), column, row) ? grid.extraAt(grid.offset(column, row)) : 0;
    return Object.assign(super.cell(x, y), {
      name: grid.tiles.all[extra >> 2]?.name,
      flipX: (extra & FLIP_X) !== 0,
      flipY: (extra & FLIP_Y) !== 0,
    });
  }

  /**
   * Shows it in an area of the game's grid, by default all of it; call this in `render()`. Cells and layers that are
   * drawn later cover it. On any other grid it leaves its characters, as a terminal shows them.
   */
  draw(cli: Surface, area?: Rect, view: LayerView = {}): void {
    checkSurface(cli, "A layer's draw");
    if (area !== undefined && !(typeof area?.width === 'number' && typeof area.height === 'number'))
      throw new PixtermError(
        `A layer's draw takes a rectangle of cells second, not ${quote(area)}. For the whole grid, write layer.draw(cli, undefined, view).`,
      );
    const state = this[STATE];
    const { grid, font } = state;
    const { columns, rows } = grid;
    const place = area ? new Surface(cut(cli, area)) : cli;
    // A sheet that was edited under `dev` may have a new size.
    state.tileSize = cellSizeOf(font);
    const placement = {
      ...readView(view, columns, rows),
      layer: this,
      grid,
      font,
      columns,
      rows,
      tileSize: state.tileSize,
      area: boundsOf(place),
      clip: clipOf(place),
      opacity: this.opacity > 0 ? Math.min(1, this.opacity) : 0,
      sprites: [],
      fade: 0,
    };
    const target = cli[REGION].owner as Partial<Terminal> & Region['owner'] & { composer?: Composer };
    const { composer } = target;
    if (composer) composer.frame.underlay ??= new LayerStack(composer.input.controls);
    const stack = (composer?.frame.underlay ?? new LayerStack({})) as LayerStack;
    stack.add(target.grid, placement);
    if (!composer) stack.flatten(target.grid, getTheme(target.themeName ?? DEFAULT_THEME));
    if (state.frame !== composed.frames || !composer) state.shown = [];
    state.frame = composed.frames;
    state.shown.push({ placement, cell: stack.controls.cell });
  }

  /** The tile under a pointer event or `input.pointer`, where the layer was last drawn. Off the layer there is none. */
  tileAt(pointer: Point & { exactX?: number; exactY?: number }): Point | undefined {
    const { x, y, exactX = x + 0.5, exactY = y + 0.5 } = pointer;
    const tile = viewsOf(this[STATE])
      .map((view) => view.tileAt(exactX, exactY))
      .findLast(Boolean);
    return tile && isInRect(boundsOf(this), tile.x, tile.y) ? tile : undefined;
  }

  /**
   * The cells of the screen that show a tile, where the layer was last drawn, as for a tooltip. Out of view there are none.
   * With `exact`, the rectangle keeps its fractions, as for the game's sprites.
   */
  areaOf(tile: Point, { exact = false }: { exact?: boolean } = {}): Rect | undefined {
    return viewsOf(this[STATE])
      .map((view) => view.areaOf(tile, exact))
      .find(Boolean);
  }
}
