import type { Grid } from '../grid/grid.ts';
import { paletteOf, resolveColor } from '../grid/palette.ts';
import { CharacterReader } from '../grid/width.ts';
import type { Sprite } from '../sprite/sprite-list.ts';
import type { Picture } from './picture.ts';
import type { Stamp, Stamps } from './stamps.ts';

/** A sprite in whole pixels and final colours. */
export interface PlacedStamp {
  stamp: Stamp;
  left: number;
  top: number;
  scale: number;
  /** 0xrrggbb. */
  color: number;
  /** From 0 to 255. */
  opacity: number;
  /** Where cells cover a part of the sprite, each cell in which it does show has an entry, with its number here. Otherwise -1. */
  cell: number;
}

type Box = Pick<PlacedStamp, 'stamp' | 'left' | 'top' | 'scale'>;

/** The cells under a sprite, as left, top, right and bottom. The last two are outside it. */
function cellsUnder(
  { stamp, left, top, scale }: Box,
  grid: Grid,
  { cellWidth, cellHeight }: Stamps,
): number[] {
  return [
    Math.max(0, Math.floor(left / cellWidth)),
    Math.max(0, Math.floor(top / cellHeight)),
    Math.min(grid.columns, Math.ceil((left + stamp.width * scale) / cellWidth)),
    Math.min(grid.rows, Math.ceil((top + stamp.height * scale) / cellHeight)),
  ];
}

/** Those of them that no higher screen has written, or just -1 if that is all of them. */
function cellsShowing({ grid, cover }: Picture, stamps: Stamps, box: Box, level: number): number[] {
  const [left, top, right, bottom] = cellsUnder(box, grid, stamps);
  const cells: number[] = [];
  for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) cells.push(y * grid.columns + x);
  const showing = cells.filter((cell) => (cover as Uint16Array)[cell] <= level);
  return showing.length < cells.length ? showing : [-1];
}

/** The pixels of a sprite's entry that show in a grid, as left, top, right and bottom. */
export function boundsOf(
  { stamp, left, top, scale, cell }: PlacedStamp,
  { columns, rows }: Grid,
  { cellWidth, cellHeight }: Stamps,
): number[] {
  const x = cell < 0 ? 0 : cell % columns;
  const y = cell < 0 ? 0 : Math.floor(cell / columns);
  return [
    Math.max(left, x * cellWidth),
    Math.max(top, y * cellHeight),
    Math.min(left + stamp.width * scale, (cell < 0 ? columns : x + 1) * cellWidth),
    Math.min(top + stamp.height * scale, (cell < 0 ? rows : y + 1) * cellHeight),
  ];
}

/** Places a picture's sprites, and notices when they are the same as in the last one. */
export class SpriteTracker {
  /** In drawing order. The entries are reused from frame to frame. */
  readonly placed: PlacedStamp[] = [];
  private readonly reader = new CharacterReader();
  private count = 0;
  private changed = false;

  /** Says whether anything differs from the last picture. */
  update(picture: Picture, stamps: Stamps): boolean {
    const palette = paletteOf(picture.theme);
    const { reader } = this;
    const place = (stamp: Stamp, left: number, top: number, color: number, sprite: Sprite): void => {
      if (!picture.cover) this.place(stamp, left, top, color, sprite, -1);
      else
        for (const cell of cellsShowing(
          picture,
          stamps,
          { stamp, left, top, scale: sprite.scale },
          sprite.level,
        ))
          this.place(stamp, left, top, color, sprite, cell);
    };
    this.count = 0;
    this.changed = false;
    for (const sprite of picture.sprites) {
      const left = Math.round(sprite.x * stamps.cellWidth + sprite.offsetX);
      const top = Math.round(sprite.y * stamps.cellHeight + sprite.offsetY);
      const color = resolveColor(sprite.color, palette, palette.foreground);
      if (sprite.glyph) {
        place(stamps.ofGlyph(sprite.glyph), left, top, color, sprite);
      } else if (reader.reset(sprite.char).next()) {
        for (let half = 0; half < reader.width; half++) {
          const stamp = stamps.ofCharacter(
            sprite.char.slice(0, reader.end),
            reader.width,
            half,
            sprite.style,
          );
          place(stamp, left + half * stamp.width * sprite.scale, top, color, sprite);
        }
      }
    }
    if (this.placed.length === this.count) return this.changed;
    this.placed.length = this.count;
    return true;
  }

  private place(stamp: Stamp, left: number, top: number, color: number, sprite: Sprite, cell: number): void {
    if (stamp.alpha.length === 0) return;
    const { scale } = sprite;
    const opacity = Math.round(sprite.opacity * 255);
    const old = this.placed[this.count++];
    if (!old) {
      this.placed.push({ stamp, left, top, scale, color, opacity, cell });
    } else {
      const isInPlace = old.stamp === stamp && old.left === left && old.top === top && old.scale === scale;
      if (isInPlace && old.color === color && old.opacity === opacity && old.cell === cell) return;
      old.stamp = stamp;
      old.left = left;
      old.top = top;
      old.scale = scale;
      old.color = color;
      old.opacity = opacity;
      old.cell = cell;
    }
    this.changed = true;
  }
}
