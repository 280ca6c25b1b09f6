import { BufferImageSource, type IParticle, Rectangle, Texture } from 'pixi.js';
import type { Stamp } from '../../../raster/stamps.ts';

const FIRST_SIDE = 256;
// Every WebGL 2 device in use can hold a texture of this size.
const LARGEST_SIDE = 4096;

/** A texture of these premultiplied pixels, enlarged without smoothing. */
export function pixelTexture(pixels: Uint8Array, width: number, height: number): Texture {
  const options = { format: 'rgba8unorm', alphaMode: 'premultiplied-alpha', scaleMode: 'nearest' } as const;
  return new Texture({ source: new BufferImageSource({ resource: pixels, width, height, ...options }) });
}

/** A particle that shows a texture as it is. */
export function newParticle(x: number, y: number, texture: Texture): IParticle {
  return { x, y, scaleX: 1, scaleY: 1, anchorX: 0, anchorY: 0, rotation: 0, color: -1, texture };
}

/** One texture that holds the stamps in use, in rows. When it is full it starts over, larger if need be. */
export class StampAtlas {
  texture!: Texture;
  /** Set when a stamp found no room. The frame must then be painted again after `startOver`. */
  isFull = false;
  private side = FIRST_SIDE;
  private pixels!: Uint8Array;
  /** The stamps that have a place here. */
  private held: Stamp[] = [];
  private x = 0;
  private y = 0;
  private rowHeight = 0;
  private isDirty = false;
  private nothing!: Texture;

  constructor() {
    this.startOver(false);
  }

  get canGrow(): boolean {
    return this.side < LARGEST_SIDE;
  }

  /** Whether more than half of it is in use. */
  get isCrowded(): boolean {
    return this.y > this.side / 2;
  }

  /** Empties the atlas. The texture is a new one afterwards, and the old one is the caller's to destroy. */
  startOver(grow: boolean): void {
    if (grow && this.canGrow) this.side *= 2;
    this.pixels = new Uint8Array(this.side * this.side * 4);
    this.texture = pixelTexture(this.pixels, this.side, this.side);
    this.nothing = this.cut(0, 0, 0, 0);
    // A stamp that is no longer shown would keep the old pixels alive.
    for (const stamp of this.held) stamp.slot = undefined;
    this.held = [];
    this.x = 0;
    this.y = 0;
    this.rowHeight = 0;
    this.isFull = false;
  }

  /** The part of the atlas that shows a stamp. */
  textureOf(stamp: Stamp): Texture {
    if ((stamp.slot as Texture | undefined)?.source !== this.texture.source) {
      stamp.slot = this.add(stamp);
      this.held.push(stamp);
    }
    return stamp.slot as Texture;
  }

  upload(): void {
    if (this.isDirty) this.texture.source.update();
    this.isDirty = false;
  }

  private add({ width, height, alpha, rgba }: Stamp): Texture {
    const { pixels, side } = this;
    if (this.x + width > side) {
      this.x = 0;
      this.y += this.rowHeight;
      this.rowHeight = 0;
    }
    if (width > side || this.y + height > side) {
      this.isFull = true;
      return this.nothing;
    }
    for (let from = 0; from < alpha.length; from++) {
      const to = ((this.y + Math.floor(from / width)) * side + this.x + (from % width)) * 4;
      for (let channel = 0; channel < 3; channel++) {
        pixels[to + channel] = rgba
          ? Math.round((rgba[from * 4 + channel] * alpha[from]) / 255)
          : alpha[from];
      }
      pixels[to + 3] = alpha[from];
    }
    this.isDirty = true;
    this.rowHeight = Math.max(this.rowHeight, height);
    this.x += width;
    return this.cut(this.x - width, this.y, width, height);
  }

  /** A part of the atlas, which need not be whole pixels. */
  cut(x: number, y: number, width: number, height: number): Texture {
    return new Texture({ source: this.texture.source, frame: new Rectangle(x, y, width, height) });
  }
}
