import type { Font, Glyph } from '../font/font.ts';
import { squareFont } from '../font/square-font.ts';
import { assets } from '../platform/reload.ts';
import { Stamps } from '../raster/stamps.ts';

/** A character of the square face, stretched to the size of a tile. */
function stretched(text: string, width: number, height: number): Glyph | undefined {
  const glyph = text.length === 1 ? squareFont().glyph(text.charCodeAt(0)) : undefined;
  if (!glyph) return undefined;
  const alpha = Uint8Array.from({ length: width * height }, (_, at) => {
    const row = Math.floor((Math.floor(at / width) * glyph.height) / height);
    return glyph.alpha[row * glyph.width + Math.floor(((at % width) * glyph.width) / width)];
  });
  return { ...glyph, width, height, alpha };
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
