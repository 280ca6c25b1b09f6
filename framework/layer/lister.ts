import { COLOR_MASK } from '../grid/color.ts';
import { CONTENT_MASK, TAIL, WIDE } from '../grid/grid.ts';
import { type Palette, resolveColor } from '../grid/palette.ts';
import { BLINK, DIM, HIDDEN, INVERSE, STRIKE, UNDERLINE } from '../grid/style.ts';
import type { CellSize } from '../input/controls.ts';
import { DIMMING, mix } from '../raster/cell-tracker.ts';
import type { Stamp, Stamps } from '../raster/stamps.ts';
import { lit, paperOf } from './colors.ts';
import { type DrawList, NONE } from './draw-list.ts';
import type { Placement } from './placement.ts';
import { Projection } from './projection.ts';
import { FLIPS } from './tile-grid.ts';
import type { NamedTile } from './tile-set.ts';
import { fitted } from './tile-stamps.ts';
import type { Windows } from './windows.ts';

const WHITE = 0xffffff;

/** Adds what one placement paints to a list. */
export class Lister {
  private readonly view: Projection;
  /** The picture of each named tile in a sheet, by its number. */
  private readonly pictures: (Stamp | undefined)[];

  constructor(
    private readonly list: DrawList,
    private readonly placement: Placement,
    private readonly stamps: Stamps,
    private readonly palette: Palette,
    cell: CellSize,
  ) {
    this.view = new Projection(placement, cell);
    this.pictures = placement.grid.tiles.all.map((tile) => {
      const glyph = tile?.index === undefined ? undefined : placement.font.tile?.(tile.index);
      return glyph && stamps.ofGlyph(glyph);
    });
    stamps.trim(this.view.visible.width * this.view.visible.height);
  }

  /** Fills the cells in which this is the first layer with the backgrounds that they had. */
  addBase({ first, base, columns }: Windows, index: number): void {
    const { list, palette } = this;
    const { left, top, right, bottom, cell } = this.view;
    const { x, y, width, height } = this.placement.clip;
    list.clip(left, top, right - left, bottom - top);
    for (let row = y; row < y + height; row++) {
      const line = row * columns;
      for (let start = x, end = x + 1; start < x + width; start = end++) {
        if (first[line + start] !== index) continue;
        while (end < x + width && first[line + end] === index && base[line + end] === base[line + start])
          end++;
        const color = resolveColor(base[line + start], palette, palette.background);
        list.fill(start * cell.width, row * cell.height, (end - start) * cell.width, cell.height, color, 255);
      }
    }
  }

  addTiles(blinkedOut: boolean): void {
    const { view } = this;
    const { grid } = this.placement;
    const { words } = grid;
    const { x, y, width, height } = view.visible;
    const opacity = Math.round(this.placement.opacity * 255);
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++) {
        const at = grid.offset(column, row);
        if ((words[at] | words[at + 2]) === 0) continue;
        const shape = words[at + 1];
        const flags = words[at + 2];
        const extra = grid.extraAt(at);
        const content = words[at] & TAIL ? 0 : words[at] & CONTENT_MASK & ~WIDE;
        const isBlank = (content | 0x20) === 0x20 && !(shape & (UNDERLINE | STRIKE));
        const stamp =
          flags & HIDDEN || (flags & BLINK && blinkedOut)
            ? undefined
            : (this.pictures[extra >> 2] ??
              (isBlank ? undefined : this.stamps.ofCell(grid, content, shape, 0)));
        const tile = grid.tiles.all[extra >> 2];
        this.addTile(
          stamp,
          tile,
          view.leftOf(column),
          view.topOf(row),
          shape & COLOR_MASK,
          flags,
          opacity,
          this.flipsOf(tile, extra & FLIPS),
        );
      }
    }
  }

  addSprites(): void {
    const { view, list } = this;
    for (const sprite of this.placement.sprites) {
      if (!view.shows(sprite)) continue;
      const { char, tile } = sprite;
      const left = view.leftOf(sprite.x);
      const top = view.topOf(sprite.y);
      const width = Math.max(1, Math.round(sprite.width * view.stepX));
      const height = Math.max(1, Math.round(sprite.height * view.stepY));
      const opacity = Math.round(this.placement.opacity * sprite.opacity * 255);
      const stamp =
        char === ''
          ? undefined
          : (this.pictures[tile?.number ?? 0] ?? this.stamps.ofCharacter(char, 1, 0, 0));
      const ink = this.inkOf(stamp, tile, sprite.color);
      if (stamp) {
        list.add(
          this.fit(stamp),
          left,
          top,
          width,
          height,
          ink,
          NONE,
          opacity,
          this.flipsOf(tile, sprite.flips),
        );
      } else {
        // A rectangle may be larger than the list's numbers can hold.
        const [x, y] = [Math.max(left, view.left), Math.max(top, view.top)];
        list.fill(
          x,
          y,
          Math.min(left + width, view.right) - x,
          Math.min(top + height, view.bottom) - y,
          ink,
          opacity,
        );
      }
    }
  }

  private addTile(
    stamp: Stamp | undefined,
    tile: NamedTile | undefined,
    left: number,
    top: number,
    light: number,
    flags: number,
    opacity: number,
    flips: number,
  ): void {
    const { palette, view } = this;
    const ownPaper = stamp?.rgba ? undefined : tile?.bg;
    let ink = this.inkOf(stamp, tile, light);
    let paper = resolveColor(paperOf(flags, ownPaper, light, palette), palette, NONE);
    if (flags & INVERSE && !stamp?.rgba) [ink, paper] = [paper === NONE ? palette.background : paper, ink];
    if (flags & DIM) ink = mix(ink, stamp?.rgba ? 0 : paper === NONE ? palette.background : paper, DIMMING);
    if (stamp || paper !== NONE)
      this.list.add(stamp && this.fit(stamp), left, top, view.stepX, view.stepY, ink, paper, opacity, flips);
  }

  private fit(stamp: Stamp): Stamp {
    const { tileSize } = this.placement;
    const isOwnSize = tileSize.width === this.stamps.cellWidth && tileSize.height === this.stamps.cellHeight;
    return isOwnSize ? stamp : fitted(stamp, tileSize);
  }

  /** A character that stands in for a picture is not mirrored, or a bat's `b` would read `d`. */
  private flipsOf(tile: NamedTile | undefined, flips: number): number {
    return tile?.index !== undefined && !this.pictures[tile.number] ? 0 : flips;
  }

  /** The color of a mask, or the light on a picture that has its own. */
  private inkOf(stamp: Stamp | undefined, tile: NamedTile | undefined, light: number): number {
    const { palette } = this;
    if (stamp?.rgba) return resolveColor(light, palette, WHITE);
    return resolveColor(lit(tile?.fg ?? 0, light, palette), palette, palette.foreground);
  }
}
