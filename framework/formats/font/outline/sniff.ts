import { decodeText } from '../../../platform/decode-text.ts';

/** The kinds of file that `loadFace` reads. */
export type OutlineFormat = 'ttf' | 'otf' | 'ttc' | 'woff' | 'woff2' | 'eot' | 'afm';

const SIGNATURES: Record<string, OutlineFormat> = {
  '\0\x01\0\0': 'ttf',
  true: 'ttf',
  OTTO: 'otf',
  ttcf: 'ttc',
  wOFF: 'woff',
  wOF2: 'woff2',
};

/** The outline format that a file's first bytes announce, if any. */
export function outlineFormat(bytes: Uint8Array): OutlineFormat | undefined {
  // An EOT file starts with its length, which may look like any signature, so it is tried first.
  if (bytes[34] === 0x4c && bytes[35] === 0x50 && bytes[8] <= 2 && bytes[9] === 0 && bytes[11] === 0) {
    if (bytes[10] === 1 || bytes[10] === 2) return 'eot';
  }
  const signed = SIGNATURES[String.fromCharCode(...bytes.subarray(0, 4))];
  if (signed) return signed;
  return /^\s*StartFontMetrics/i.test(decodeText(bytes.subarray(0, 256))) ? 'afm' : undefined;
}
