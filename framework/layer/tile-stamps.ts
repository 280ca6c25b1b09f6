import type { Font, Glyph } from '../font/font.ts';
import { squareFont } from '../font/square-font.ts';
import type { CellSize } from '../input/controls.ts';
import { assets } from '../platform/reload.ts';
import { Stamp, Stamps } from '../raster/stamps.ts';

/** Pixels of `channels` bytes each, at another size. */
function resized(
  pixels: Uint8Array,
  from: CellSize,
  { width, height }: CellSize,
  channels: number,
): Uint8Array {
  return Uint8Array.from({ length: width * height * channels }, (_, byte) => {
    const at = Math.floor(byte / channels);
    const row = Math.floor((Math.floor(at / width) * from.height) / height);
    return pixels[
      (row * from.width + Math.floor(((at % width) * from.width) / width)) * channels + (byte % channels)
    ];
  });
}

/** A character of the square face, stretched to the size of a tile. */
function stretched(text: string, width: number, height: number): Glyph | undefined {
  const glyph = text.length === 1 ? squareFont().glyph(text.charCodeAt(0)) : undefined;
  return glyph && { ...glyph, width, height, alpha: resized(glyph.alpha, glyph, { width, height }, 1) };
}

const enlarged = new WeakMap<Stamp, Stamp>();

/** A stamp at the size of another layer's tiles. */
export function fitted(stamp: Stamp, size: CellSize): Stamp {
  let result = enlarged.get(stamp);
  if (result?.width !== size.width || result.height !== size.height) {
    const rgba = stamp.rgba && resized(stamp.rgba, stamp, size, 4);
    result = new Stamp(size.width, size.height, resized(stamp.alpha, stamp, size, 1), rgba);
    enlarged.set(stamp, result);
  }
  return result;
}

/** The stamps of layers' fonts. What a font lacks comes from the square face, or else from where the grid finds it. */
export class TileStamps {
  private known = new WeakMap<Font, Stamps>();
  private revision = assets.revision;

  of(font: Font, { typeface }: Stamps): Stamps {
    if (this.revision !== assets.revision) this.known = new WeakMap();
    this.revision = assets.revision;
    let stamps = this.known.get(font);
    if (!stamps) {
      stamps = new Stamps({
        normal: font,
        fallback: (text, width, height) =>
          stretched(text, width, height) ?? typeface.fallback?.(text, width, height),
      });
      this.known.set(font, stamps);
    }
    return stamps;
  }
}
