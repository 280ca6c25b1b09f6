import { type Random, rgb } from 'pixterm';

/** A moving picture with two pixels to a cell, one above the other. */
export interface Effect {
  readonly name: string;
  advance(dt: number, random: Random): void;
  colorAt(x: number, y: number): number;
}

const SHADES = 1024;

/** A table of colours, so that no pixel has to work its own out. */
const gradient = (colorOf: (part: number) => number): number[] =>
  Array.from({ length: SHADES }, (_, index) => colorOf(index / SHADES));

const wave = (part: number, phase: number): number => 0.5 + 0.5 * Math.cos(2 * Math.PI * (part + phase));
const PLASMA_COLORS = gradient((part) =>
  rgb(30 + 225 * wave(part, 0), 10 + 200 * wave(part, 0.18) ** 2, 70 + 170 * wave(part, 0.62)),
);
const FIRE_COLORS = gradient((heat) =>
  rgb(12 + heat * 620, 4 + Math.max(0, heat - 0.28) * 480, 16 + Math.max(0, heat - 0.7) * 720),
);

/** Four waves laid over one another. */
export class Plasma implements Effect {
  readonly name = 'Plasma';
  time = 0;
  centre = { x: 0, y: 0 };
  /** The waves that depend on one coordinate, worked out once a frame. */
  across = new Float32Array(256);
  down = new Float32Array(256);
  slanted = new Float32Array(256);

  advance(dt: number): void {
    this.time += dt;
    const { time } = this;
    this.centre = { x: 60 + 45 * Math.sin(time * 0.4), y: 40 + 30 * Math.cos(time * 0.3) };
    for (let at = 0; at < 256; at++) {
      this.across[at] = Math.sin(at / 13 + time);
      this.down[at] = Math.sin(at / 9 - time * 0.7);
      this.slanted[at] = Math.sin(at / 17 + time * 1.3);
    }
  }

  colorAt(x: number, y: number): number {
    const distance = Math.sqrt((x - this.centre.x) ** 2 + (y - this.centre.y) ** 2);
    const height = this.across[x] + this.down[y] + this.slanted[x + y] + distance / 11;
    return PLASMA_COLORS[Math.floor(height * 170 + this.time * 240) & (SHADES - 1)];
  }
}

/** Embers along the bottom, whose heat rises, spreads and cools. */
export class Fire implements Effect {
  readonly name = 'Fire';
  heat: Float32Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.heat = new Float32Array(width * (height + 3));
  }

  advance(_dt: number, random: Random): void {
    const { heat, width } = this;
    const embers = width * this.height;
    for (let at = embers; at < heat.length; at += 3) heat.fill(random.chance(0.52) ? 1.6 : 0, at, at + 3);
    for (let at = 0; at < embers; at++) {
      const below = at + width;
      heat[at] = Math.max(
        0,
        (heat[below - 1] + heat[below] + heat[below + 1] + heat[below + width]) / 4.02 - random.next() * 0.02,
      );
    }
  }

  colorAt(x: number, y: number): number {
    return FIRE_COLORS[Math.min(SHADES - 1, Math.floor(this.heat[y * this.width + x] * SHADES))];
  }
}
