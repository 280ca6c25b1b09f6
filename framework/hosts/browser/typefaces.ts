import { BDFFont } from '../../font/bdf-font.ts';
import type { Font } from '../../font/font.ts';
import { Stamps } from '../../raster/stamps.ts';
import { browserGlyph } from './browser-glyph.ts';

/** The stamps of the game's own font. */
export function stampsOf(font: { normal: Font; bold?: Font }): Stamps {
  return new Stamps({ ...font, fallback: browserGlyph });
}

/**
 * The stamps of Terminus at one size. The bold face is downloaded only once bold text is drawn; until it
 * arrives the normal face is thickened, and then `onBold` gets stamps that have it.
 */
export async function terminusStamps(size: number, onBold: (stamps: Stamps) => void): Promise<Stamps> {
  const normal = await BDFFont.getFont(size);
  let asked = false;
  return new Stamps({
    normal,
    fallback: browserGlyph,
    get bold(): undefined {
      if (asked) return undefined;
      asked = true;
      // A failed download leaves the thickened face, which is no reason to stop a game.
      BDFFont.getFont(size, { bold: true }).then((bold) => onBold(stampsOf({ normal, bold })), console.warn);
      return undefined;
    },
  });
}
