import { checkPixels } from '../../../font/measure.ts';
import type { RgbaImage } from '../../../raster/rgba-image.ts';
import { createImage } from '../../image/image.ts';
import type { Picture } from '../bitmap/sheet.ts';
import { paintGlyph } from '../paint-glyph.ts';
import type { Job } from './job.ts';

/** Where a picture was put. */
export interface Place {
  page: number;
  x: number;
  y: number;
}

const powerOfTwo = (least: number): number => 2 ** Math.ceil(Math.log2(Math.max(1, least)));

/** Packs pictures in rows, tallest first, onto pages of one size that are no larger than they need to be. */
export function pack(job: Job, pictures: ReadonlyMap<number, Picture>, padding: number, pageSize: number) {
  const sorted = [...pictures]
    .filter(([, { alpha }]) => alpha.length > 0)
    .sort((a, b) => b[1].height - a[1].height);
  const area = sorted.reduce((sum, [, { width, height }]) => sum + (width + padding) * (height + padding), 0);
  const longest =
    sorted.reduce((most, [, { width, height }]) => Math.max(most, width, height), 0) + 2 * padding;
  if (longest > pageSize) job.fail(`a glyph needs ${longest} pixels, but a page has only ${pageSize}`);
  const width = Math.min(pageSize, powerOfTwo(Math.max(longest, Math.sqrt(area))));

  const places = new Map<number, Place>();
  let [page, x, y, bottom] = [0, padding, padding, padding];
  for (const [codePoint, picture] of sorted) {
    if (x + picture.width + padding > width) [x, y] = [padding, bottom];
    if (y + picture.height + padding > pageSize) [page, x, y, bottom] = [page + 1, padding, padding, padding];
    places.set(codePoint, { page, x, y });
    x += picture.width + padding;
    bottom = Math.max(bottom, y + picture.height + padding);
  }
  const height = page > 0 ? pageSize : Math.min(pageSize, powerOfTwo(bottom));
  checkPixels(width * height * (page + 1), job.font.name);

  const pages: RgbaImage[] = Array.from({ length: page + 1 }, () =>
    createImage(width, height, job.font.name),
  );
  // White where it is clear, so that a smoothed edge does not darken.
  for (const { rgba } of pages) for (let at = 0; at < rgba.length; at += 4) rgba.fill(255, at, at + 3);
  for (const [codePoint, picture] of job.track('Packing', sorted)) {
    const place = places.get(codePoint) as Place;
    paintGlyph(pages[place.page], picture, place.x, place.y);
  }
  return { pages, placeOf: (codePoint: number): Place => places.get(codePoint) ?? { page: 0, x: 0, y: 0 } };
}
