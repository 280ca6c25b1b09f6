import { BDFFont, type Font, type FontSize, PixtermError, TERMINUS_SIZES } from 'pixterm';
import type { FontFiles } from 'pixterm/fonts';

/** A row in the list of fonts. */
export interface FontChoice {
  label: string;
  hint: string;
  /** A size of the standard Terminus, or any other font. */
  font: FontSize | Font;
  /** Whether it came from the player's own file, and so lasts only until the page is left. */
  isDropped?: boolean;
}

/** The bundled faces. Of these only the two VGA ones are downloaded before they are shown. */
export async function bundledFonts(): Promise<FontChoice[]> {
  const vga = [14, 16].map(async (size) => ({
    label: 'Terminus VGA',
    hint: `8x${size}`,
    font: await BDFFont.getFont(size, { vga: true }),
  }));
  return [
    { label: 'Terminus', hint: 'to fit', font: 'auto' },
    ...TERMINUS_SIZES.map((size) => ({ label: 'Terminus', hint: `${size} px`, font: size })),
    ...(await Promise.all(vga)),
  ];
}

/** Makes a choice of the player's files. The code that reads fonts is fetched only now. */
export async function droppedFont(files: FontFiles): Promise<FontChoice> {
  const { fontInfo } = await import('pixterm/fonts');
  const { font, name, format } = await fontInfo(files);
  if (!font) throw new PixtermError(`${name} has only metrics, and no glyphs to draw.`);
  // An outline font has any size, so it is given one that fills the window.
  return { label: name, hint: format, font: font.atSize?.(20) ?? font, isDropped: true };
}
