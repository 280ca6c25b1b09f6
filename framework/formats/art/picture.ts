import { rgb } from '../../grid/color.ts';
import { checkGridSize } from '../../grid/grid.ts';
import type { FileSource, SourceFile } from '../../platform/files.ts';
import type { RgbaImage } from '../../raster/rgba-image.ts';
import { decodePng } from '../image/png.ts';
import { unreadKind } from '../unread-kind.ts';
import { Art, loadArt } from './art.ts';
import { refuseOtherFormats } from './other-formats.ts';

/** The room for a picture. It is scaled to fit and keeps its shape; with neither, each pixel is half a cell. */
export interface PictureOptions {
  /** The most cells across. */
  columns?: number;
  /** The most cells down. */
  rows?: number;
}

/** The mean of a rectangle of pixels, each weighed by its opacity and by how much of it is inside; null if mostly clear. */
function meanColor(
  { width, height, rgba }: RgbaImage,
  left: number,
  top: number,
  right: number,
  bottom: number,
): number | null {
  let [red, green, blue, cover] = [0, 0, 0, 0];
  for (let y = Math.floor(top); y < Math.min(bottom, height); y++) {
    const tall = Math.min(y + 1, bottom) - Math.max(y, top);
    for (let x = Math.floor(left); x < Math.min(right, width); x++) {
      const at = (y * width + x) * 4;
      const weight = (tall * (Math.min(x + 1, right) - Math.max(x, left)) * rgba[at + 3]) / 255;
      red += rgba[at] * weight;
      green += rgba[at + 1] * weight;
      blue += rgba[at + 2] * weight;
      cover += weight;
    }
  }
  return cover * 2 < (right - left) * (bottom - top) ? null : rgb(red / cover, green / cover, blue / cover);
}

function parsePicture(file: SourceFile, { columns, rows }: PictureOptions): Art {
  refuseOtherFormats(file, 'loadPicture', unreadKind(file));
  checkGridSize(columns ?? 1, rows ?? 1, file.name);
  const image = decodePng(file.bytes, file.name);
  const fit = Math.min((columns ?? Infinity) / image.width, ((rows ?? Infinity) * 2) / image.height);
  const scale = fit === Infinity ? 1 : fit;
  const [width, height] = [image.width, image.height].map((side) => Math.max(1, Math.round(side * scale)));
  checkGridSize(width, Math.ceil(height / 2), file.name);
  const [across, down] = [image.width / width, image.height / height];
  const colorAt = (x: number, y: number): number | null =>
    y < height ? meanColor(image, x * across, y * down, (x + 1) * across, (y + 1) * down) : null;

  const art = new Art(width, Math.ceil(height / 2));
  for (let y = 0; y < art.rows; y++) {
    for (let x = 0; x < width; x++) {
      const upper = colorAt(x, y * 2);
      const lower = colorAt(x, y * 2 + 1);
      if (upper !== null) art.put(x, y, '▀', { fg: upper, bg: lower });
      else if (lower !== null) art.put(x, y, '▄', { fg: lower });
    }
  }
  return art;
}

/** Loads a PNG as half blocks, two pixels to a cell. Where it is clear, a transparent `blit` shows what is behind. */
export function loadPicture(source: FileSource, options: PictureOptions = {}): Promise<Art> {
  return loadArt(source, (file) => parsePicture(file, options));
}
