import { BitmapFont } from './bitmap-font.ts';
import type { Font } from './font.ts';

let font: Font | undefined;

/** A face in which every character but the space is one pixel, for minimaps. */
export function pixelFont(): Font {
  font ??= Object.assign(
    new BitmapFont({
      name: 'Pixel',
      ascent: 1,
      descent: 0,
      cellWidth: 1,
      keys: () => Array.from({ length: 95 }, (_, at) => 0x20 + at),
      decode: (code) => ({
        width: 1,
        height: 1,
        left: 0,
        top: 1,
        advance: 1,
        alpha: Uint8Array.of(code === 0x20 ? 0 : 255),
      }),
    }),
    { hasOwnBlocks: true },
  );
  return font;
}
