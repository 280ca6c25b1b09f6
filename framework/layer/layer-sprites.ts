import { platform } from '#platform';
import { packColor } from '../grid/color.ts';
import { hookKind } from '../platform/hook.ts';
import { composed, type SpriteOptions, wholeScale } from '../sprite/sprite-list.ts';
import { type Flips, firstCharacter, packFlips } from './tile-grid.ts';
import type { NamedTile, TileSet } from './tile-set.ts';

/** How a sprite of a layer looks. Its offsets are in the pixels of the layer's font, and `fg` tints a color tile. */
export interface LayerSpriteOptions extends SpriteOptions, Flips {}

/** A sprite of a layer, measured in tiles. */
export interface LayerSprite {
  /** Empty in a rectangle. */
  char: string;
  tile: NamedTile | undefined;
  x: number;
  y: number;
  width: number;
  height: number;
  /** A packed color. */
  color: number;
  opacity: number;
  flips: number;
  depth: number;
}

/** What a layer's sprites need to know of it. */
interface Owner {
  readonly tiles: TileSet;
  readonly tileSize: { width: number; height: number };
}

/** What is drawn over one layer's tiles in this frame, under any later layer. It is emptied before each `render()`. */
export class LayerSprites {
  private readonly pool: LayerSprite[] = [];
  private count = 0;
  private hasWarned = false;
  private frame = composed.frames;

  /** @internal */
  constructor(private readonly layer: Owner) {}

  /** Draws a character or a named tile with its top-left corner at (x, y), in tiles and fractions of them. */
  put(x: number, y: number, tile: string, options: LayerSpriteOptions = {}): void {
    const named = this.layer.tiles.find(tile);
    const scale = wholeScale(options.scale);
    this.add(named?.char ?? firstCharacter(tile), named, x, y, scale, scale, options);
  }

  /** Draws a filled rectangle, such as a health bar. Its size is in tiles and fractions of them. A terminal leaves it out. */
  fill(x: number, y: number, width: number, height: number, options: LayerSpriteOptions = {}): void {
    const scale = wholeScale(options.scale);
    if (width > 0 && height > 0) this.add('', undefined, x, y, width * scale, height * scale, options);
  }

  /** @internal This frame's, in drawing order. */
  sorted(): LayerSprite[] {
    return this.pool
      .slice(0, this.frame === composed.frames ? this.count : 0)
      .sort((a, b) => a.depth - b.depth);
  }

  private add(
    char: string,
    tile: NamedTile | undefined,
    x: number,
    y: number,
    width: number,
    height: number,
    options: LayerSpriteOptions,
  ): void {
    const { offsetX = 0, offsetY = 0, opacity = 1, depth = 0 } = options;
    if (!Number.isFinite(x + y + offsetX + offsetY + width + height) || !(opacity > 0)) return;
    if (platform.development && hookKind() === 'play' && !this.hasWarned) {
      this.hasWarned = true;
      platform.warn(
        "A layer's sprite was drawn outside render(), and will not be seen: sprites are cleared before each render().",
      );
    }
    const color = packColor(options.fg);
    if (this.frame !== composed.frames) this.count = 0;
    this.frame = composed.frames;
    this.pool[this.count] ??= {} as LayerSprite;
    const sprite = this.pool[this.count++];
    sprite.char = char;
    sprite.tile = tile;
    sprite.x = x + offsetX / this.layer.tileSize.width;
    sprite.y = y + offsetY / this.layer.tileSize.height;
    sprite.width = width;
    sprite.height = height;
    sprite.color = color;
    sprite.opacity = Math.min(1, opacity);
    sprite.flips = packFlips(options);
    sprite.depth = depth || 0;
  }
}
