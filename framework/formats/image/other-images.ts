// biome-ignore-all lint/suspicious/noControlCharactersInRegex: signatures are made of them
import { headOf } from '../byte-reader.ts';

const SIGNATURES: [RegExp, string][] = [
  [/^RIFF.{4}WEBP/s, 'a WebP'],
  [/^(II[*+]\0|MM\0[*+])/, 'a TIFF'],
  [/^\x0a[\0\x02-\x05][\0\x01][\x01\x02\x04\x08]/, 'a PCX'],
  [/^.{4}ftypavi[fs]/s, 'an AVIF'],
  [/^.{4}ftyp(hei[cx]|m[is]f1)/s, 'a HEIF'],
  [/^(\xff\x0a|\0\0\0\x0cJXL )/, 'a JPEG XL'],
  [/^\0\0\0\x0cjP {2}/, 'a JPEG 2000'],
  [/^8BPS\0/, 'a Photoshop'],
  [/^gimp xcf/, 'a GIMP'],
  [/^PDN3/, 'a Paint.NET'],
  [/^.{4}\xe0\xa5.{6}[\x08\x10\x20]\0/s, 'an Aseprite'],
  [/^FORM.{4}(ILBM|PBM )/s, 'an Amiga IFF'],
  [/^qoif/, 'a QOI'],
  [/^\xabKTX/, 'a KTX'],
  [/^\0\0[\x01\x02]\0[^\0]\0/, 'an ICO'],
  [/^P[1-7]\s+(#|\d+\s+\d|WIDTH)/, 'a Netpbm'],
  [/^\/\* XPM/, 'an XPM'],
  [/^#define \S*width \d/, 'an XBM'],
  [/^(\xef\xbb\xbf)?\s*(<[?!](?!doctype html)[^<]*)*<svg[\s>]/i, 'an SVG'],
];

/** What an image of a kind that is not read is, and what to do with it. */
export function otherImage(bytes: Uint8Array): string | undefined {
  const head = headOf(bytes);
  const kind = SIGNATURES.find(([signature]) => signature.test(head))?.[1];
  return kind && `${kind} image, which is not read. Save it as PNG.`;
}
