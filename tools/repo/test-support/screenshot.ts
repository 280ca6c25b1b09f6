import type { Locator, Page } from 'playwright-core';
import { decodePng } from '../../../framework/formats/image/png.ts';
import { toHex } from '../../../framework/grid/color.ts';

/** A screenshot's pixels. */
export interface Shot {
  width: number;
  height: number;
  rgba: Uint8Array;
  /** One pixel as `#rrggbb`. */
  at(x: number, y: number): string;
  /** Every colour in it, sorted. */
  colors(): string[];
}

/** What a page or an element shows, in device pixels. */
export async function screenshot(target: Page | Locator): Promise<Shot> {
  const { width, height, rgba } = decodePng(await target.screenshot(), 'screenshot');
  const colorOf = (pixel: number): number =>
    (rgba[pixel * 4] << 16) | (rgba[pixel * 4 + 1] << 8) | rgba[pixel * 4 + 2];
  return {
    width,
    height,
    rgba,
    at: (x, y) => toHex(colorOf(y * width + x)),
    colors: () =>
      [...new Set(Int32Array.from({ length: width * height }, (_, pixel) => colorOf(pixel)))]
        .map(toHex)
        .sort(),
  };
}

/** Lets the page draw a number of display frames. */
export async function frames(page: Page, count = 3): Promise<void> {
  await page.evaluate(async (left) => {
    for (let frame = 0; frame < left; frame++) await new Promise(requestAnimationFrame);
  }, count);
}
