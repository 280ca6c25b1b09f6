const query = new URLSearchParams(location.search);

/** The pixels along a tile's side. */
export const TILE = 16;

/** The same scrolling map for every contender: ground, things on a fifth of it, fog on a third, and moving sprites. */
export class MapWorkload {
  /** The tiles along the map's side. */
  readonly size = Number(query.get('size'));
  /** The view's size in tiles. */
  readonly width = innerWidth / TILE;
  readonly height = innerHeight / TILE;
  /** The view's top-left corner, in tiles. */
  left = 0;
  top = 0;
  readonly sprites = Array.from({ length: 500 }, () => ({ x: 0, y: 0 }));
  frames = 0;
  frozen = false;

  constructor() {
    Object.assign(window, { work: this });
  }

  groundAt = (x: number, y: number): [number, number, number] => [(x * 37) % 128, (y * 59) % 128, 64];
  groundCharAt = (x: number, y: number): string => '.,:"'[(x * 7 + y * 3) % 4];
  thingAt = (x: number, y: number): string | undefined => ((x * 3 + y * 7) % 5 === 0 ? 'T' : undefined);
  isFoggy = (x: number, y: number): boolean => ((x >> 3) + (y >> 3)) % 3 === 0;

  /** Moves the view round a circle in the middle of the map, and each sprite across the view. */
  advance(): void {
    if (this.frozen) return;
    const time = this.frames++ / 60;
    this.left = (this.size - this.width) / 2 + Math.round(Math.cos(time) * 9 * TILE) / TILE;
    this.top = (this.size - this.height) / 2 + Math.round(Math.sin(time) * 9 * TILE) / TILE;
    this.sprites.forEach((sprite, at) => {
      sprite.x = this.left + ((at * 7.31 + time * (1 + (at % 5))) % (this.width - 1));
      sprite.y = this.top + ((at * 3.77 + time * (1 + (at % 3))) % (this.height - 1));
    });
  }
}
