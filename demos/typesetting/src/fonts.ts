import type { Font, Game } from 'pixterm';
import { BDFFont, loadFont, withFallback } from 'pixterm/fonts';
import { GREETINGS } from './samples.ts';

/** Three Latin fonts, each of which falls back on the fonts of the other scripts. */
export type Fonts = Record<'Serif' | 'Sans' | 'Terminus', Font>;

/** Loads every font, at 16 pixels. */
export async function loadFonts(): Promise<Fonts> {
  const load = (name: string): Promise<Font> => loadFont(`fonts/${name}.woff`, { size: 16, subpixel: true });
  const [terminus, serif, sans, ...scripts] = await Promise.all([
    BDFFont.getFont(16),
    load('serif'),
    load('sans'),
    ...GREETINGS.filter(([, file]) => file !== 'serif').map(([, file]) => load(file)),
  ]);
  return {
    Serif: withFallback(serif, ...scripts),
    Sans: withFallback(sans, ...scripts),
    Terminus: withFallback(terminus, ...scripts),
  };
}

/** The size in pixels of text so many rows high. Cells grow with the window, and this text grows with them. */
export function rowsHigh(game: Game, rows: number): number {
  return Math.round(rows * game.cellSize.height);
}

/** A box of cells as the pixels in which text in a font is measured. */
export function inPixels(
  game: Game,
  box: { width: number; height: number },
): { width: number; height: number } {
  return { width: box.width * game.cellSize.width, height: box.height * game.cellSize.height };
}
