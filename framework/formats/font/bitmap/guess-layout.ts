import type { RgbaImage } from '../../../raster/rgba-image.ts';
import { Lettering } from './lettering.ts';
import type { BitmapOptions } from './options.ts';
import { isFlat } from './paper.ts';
import {
  ASCII_ORDER,
  divides,
  type Geometry,
  geometryOf,
  ORDERS,
  type Order,
  type Reading,
  readingOf,
} from './tile-layout.ts';

/** No letter fits in less, so an image that would give smaller tiles is not a sheet. */
export const SMALLEST_GUESS = 3;
/** Each gap and margin to try. A plain sheet comes first, since the room around its letters would pass for the last. */
const SPACINGS = [
  [0, 0],
  [1, 1],
  [1, 0],
  [2, 2],
  [2, 0],
  [2, 1],
];

/** Whether tiles have a shape that fonts come in. */
export const isUsualShape = ({ width, height }: Geometry): boolean =>
  width <= 2 * height && height <= 3 * width;

/** Whether each margin and gap is a band of one color. */
function hasCleanGaps(image: RgbaImage, { columns, rows, width, height, gap, margin }: Geometry): boolean {
  const bands = (count: number, tile: number): [start: number, size: number][] =>
    Array.from({ length: count }, (_, at) =>
      at === 0 ? [0, margin] : [margin + at * (tile + gap) - gap, gap],
    );
  return [
    ...bands(columns, width).map(([x, size]) => ({
      x,
      y: margin,
      width: size,
      height: image.height - 2 * margin,
    })),
    ...bands(rows, height).map(([y, size]) => ({
      x: margin,
      y,
      width: image.width - 2 * margin,
      height: size,
    })),
  ].every((band) => band.width * band.height === 0 || isFlat(image, band));
}

/** The divisions of an image for an order, among those that the options leave open. */
function* geometries(image: RgbaImage, order: Order, options: BitmapOptions): Generator<Geometry> {
  const counts = options.tileWidth || options.columns ? [options.columns] : new Set([order.columns, 32]);
  for (const [usualGap, usualMargin] of SPACINGS) {
    const { gap = usualGap, margin = usualMargin } = options;
    const fills = (side: number, count: number, tile: number): boolean =>
      side - 2 * margin + gap === count * (tile + gap);
    for (const columns of counts) {
      const most = options.tileHeight ? 1 : image.height / SMALLEST_GUESS;
      for (let rows = 1; rows <= most; rows++) {
        const tiles = geometryOf(image, order, { ...options, columns, gap, margin }, rows);
        const isWhole =
          fills(image.width, tiles.columns, tiles.width) && fills(image.height, tiles.rows, tiles.height);
        if (isWhole && divides(tiles, SMALLEST_GUESS) && isUsualShape(tiles)) yield tiles;
      }
    }
  }
}

/** A reading in which the sheet shows text, if the options leave room for one. */
export function findText(image: RgbaImage, options: BitmapOptions): Reading | undefined {
  const orders: Order[] = options.layout ? [ORDERS[options.layout]] : [...Object.values(ORDERS), ASCII_ORDER];
  for (const order of orders) {
    for (const geometry of geometries(image, order, options)) {
      const reading = readingOf(geometry, order);
      if (new Lettering(image, reading).isText && hasCleanGaps(image, geometry)) return reading;
    }
  }
  return undefined;
}

/** A reading whose order is told by its blank tiles alone, as it must be where the letters are runes or pictures. */
export function findByBlanks(image: RgbaImage, options: BitmapOptions): Reading | undefined {
  for (const order of [ORDERS.tcod, ORDERS.columns]) {
    const reading = readingOf(geometryOf(image, order, options), order);
    if (
      divides(reading, SMALLEST_GUESS) &&
      isUsualShape(reading) &&
      new Lettering(image, reading).hasBlanks(order.blanks)
    )
      return reading;
  }
  return undefined;
}
