import { PixtermError } from '../../platform/errors.ts';
import type { RgbaImage } from '../../raster/rgba-image.ts';
import { likelyKind } from '../file-kind.ts';
import { decodeBmp } from './bmp.ts';
import { decodeDds } from './dds.ts';
import { decodeGif } from './gif.ts';
import { imageFormatOf } from './image-format.ts';
import { decodeJpeg } from './jpeg.ts';
import { decodePng } from './png.ts';
import { decodeTga } from './tga.ts';

const DECODERS = {
  png: decodePng,
  gif: decodeGif,
  jpeg: decodeJpeg,
  bmp: decodeBmp,
  dds: decodeDds,
  tga: decodeTga,
};

/** Decodes an image by its content. No canvas is involved, so the bytes are the same in every host. */
export function decodeImage(bytes: Uint8Array, file: string): RgbaImage {
  const format = imageFormatOf(bytes);
  if (format) return DECODERS[format](bytes, file);
  const kind = likelyKind(bytes);
  const reason = `not a PNG, GIF, JPEG, BMP, TGA or DDS image${kind && !kind.loader ? `, but ${kind.what}` : ''}`;
  throw new PixtermError(reason, { file, offset: 0 });
}
