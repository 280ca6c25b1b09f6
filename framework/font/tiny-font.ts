import face from '../../fonts/tiny-4x6.hex?raw';
import type { Font } from './font.ts';
import { hexFace } from './hex-face.ts';

let font: Font | undefined;

/** The bundled 4×6 face, for small print and minimaps. */
export function tinyFont(): Font {
  font ??= hexFace('Tiny 4x6', face, 4, 5, 1);
  return font;
}
