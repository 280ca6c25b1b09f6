import type { Glyph } from '../../font/font.ts';

let context: CanvasRenderingContext2D | null | undefined;

function pixelsOf(text: string, width: number, height: number, color: string): Uint8ClampedArray | undefined {
  context ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!context) return undefined;
  if (context.canvas.width < width || context.canvas.height < height)
    Object.assign(context.canvas, { width, height });
  context.clearRect(0, 0, width, height);
  context.font = `${Math.floor(height * 0.85)}px monospace`;
  context.textAlign = 'center';
  context.fillStyle = color;
  context.fillText(text, width / 2, Math.round(height * 0.78), width);
  return context.getImageData(0, 0, width, height).data;
}

/** A character from the browser's own fonts, filling a box; `undefined` when they draw nothing for it. */
export function browserGlyph(text: string, width: number, height: number): Glyph | undefined {
  const pixels = pixelsOf(text, width, height, '#f0f');
  if (!pixels) return undefined;
  const alpha = new Uint8Array(width * height);
  let hasOwnColors = false;
  for (let at = 0; at < alpha.length; at++) {
    alpha[at] = pixels[at * 4 + 3];
    // An emoji ignores the magenta that it was asked for.
    hasOwnColors ||= alpha[at] > 127 && (pixels[at * 4] < 192 || pixels[at * 4 + 1] > 63);
  }
  if (!alpha.some(Boolean)) return undefined;
  return {
    width,
    height,
    left: 0,
    top: height,
    advance: width,
    alpha,
    rgba: hasOwnColors ? new Uint8Array(pixels.buffer) : undefined,
  };
}
