import face from '../../fonts/square-8x8.hex?raw';
import type { Font } from './font.ts';
import { hexFace } from './hex-face.ts';

let font: Font | undefined;

/** The bundled 8×8 face, with all of code page 437 and Latin-1. A layer uses it by default. */
export function squareFont(): Font {
  font ??= hexFace('Square 8x8', face, 8, 7, 1);
  return font;
}
