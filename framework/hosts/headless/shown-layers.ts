import type { Frame } from '../../game/frame.ts';
import { unpackColor } from '../../grid/color.ts';
import type { Point } from '../../grid/point.ts';
import type { Layer } from '../../layer/layer.ts';
import type { LayerStack } from '../../layer/layer-stack.ts';
import { Projection } from '../../layer/projection.ts';
import { FLIP_X, FLIP_Y } from '../../layer/tile-grid.ts';

/** A sprite of the last frame. */
export interface ShownSprite extends Point {
  /** The layer in whose tiles `x` and `y` count. For one of `game.sprites` there is none, and they count cells. */
  layer: Layer | undefined;
  /** Its character; empty for a rectangle. */
  char: string;
  /** Its name, if it is a named tile. */
  name: string | undefined;
  /** `null` for the default, a palette index or `'#rrggbb'`. */
  fg: string | number | null;
  /** From 0 to 1. */
  opacity: number;
  /** Whether it is mirrored from left to right. */
  flipX: boolean;
  /** Whether it is mirrored from top to bottom. */
  flipY: boolean;
}

const stackOf = (frame: Frame): LayerStack | undefined => frame.underlay as LayerStack | undefined;

/** A frame's layers, from the bottom up. */
export function layersOf(frame: Frame): Layer[] {
  return [...new Set(stackOf(frame)?.placements.map(({ layer }) => layer as Layer))];
}

/** The first tile in view that has a name or a character, from the bottom layer up. */
export function findTile(frame: Frame, wanted: string): Point | undefined {
  const stack = stackOf(frame);
  for (const placement of stack?.placements ?? []) {
    const { grid } = placement;
    const { visible } = new Projection(placement, stack?.controls.cell);
    for (let y = visible.y; y < visible.y + visible.height; y++) {
      for (let x = visible.x; x < visible.x + visible.width; x++) {
        const at = grid.offset(x, y);
        if (grid.tileAt(at)?.name === wanted || grid.textOf(grid.words[at]) === wanted) return { x, y };
      }
    }
  }
  return undefined;
}

/** A frame's sprites in drawing order: each layer's, and then the game's. */
export function spritesOf(frame: Frame): ShownSprite[] {
  const byLayer = new Map(stackOf(frame)?.placements.map(({ layer, sprites }) => [layer as Layer, sprites]));
  const lists = [
    ...byLayer,
    [undefined, frame.sprites.map((sprite) => ({ ...sprite, tile: undefined, flips: 0 }))] as const,
  ];
  return lists.flatMap(([layer, sprites]) =>
    sprites.map(({ x, y, char, tile, color, opacity, flips }) => ({
      x,
      y,
      layer,
      char,
      name: tile?.name,
      fg: unpackColor(color),
      opacity,
      flipX: (flips & FLIP_X) !== 0,
      flipY: (flips & FLIP_Y) !== 0,
    })),
  );
}
