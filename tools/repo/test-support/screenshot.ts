import { decode } from 'fast-png';
import type { Page } from 'playwright-core';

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

const toHex = (color: number): string => `#${color.toString(16).padStart(6, '0')}`;

function addAlpha(rgb: ArrayLike<number>): Uint8Array {
  const rgba = new Uint8Array((rgb.length / 3) * 4).fill(255);
  for (let from = 0, to = 0; from < rgb.length; from += 3, to += 4) {
    rgba[to] = rgb[from];
    rgba[to + 1] = rgb[from + 1];
    rgba[to + 2] = rgb[from + 2];
  }
  return rgba;
}

/** What a page or an element shows, in device pixels. */
export async function screenshot(target: { screenshot(): Promise<Buffer> }): Promise<Shot> {
  const { width, height, data, channels } = decode(await target.screenshot());
  const rgba = channels === 3 ? addAlpha(data) : new Uint8Array(data);
  const colorOf = (pixel: number): number =>
    (rgba[pixel * 4] << 16) | (rgba[pixel * 4 + 1] << 8) | rgba[pixel * 4 + 2];
  function colors(): string[] {
    const found = new Set<number>();
    for (let pixel = 0, last = -1; pixel < width * height; pixel++) {
      const color = colorOf(pixel);
      if (color !== last) found.add(color);
      last = color;
    }
    return [...found].map(toHex).sort();
  }
  return { width, height, rgba, at: (x, y) => toHex(colorOf(y * width + x)), colors };
}

/** Lets the page draw a number of display frames. */
export async function frames(page: Page, count = 3): Promise<void> {
  await page.evaluate(async (left) => {
    for (let frame = 0; frame < left; frame++) await new Promise(requestAnimationFrame);
  }, count);
}
