import { decodeText } from '../../platform/decode-text.ts';
import type { SourceFile } from '../../platform/files.ts';
import { type FileKind, image, KINDS, kindByContent, withAdvice } from '../file-kind.ts';
import { imageFormatOf } from '../image/image-format.ts';
import { unreadKind } from '../unread-kind.ts';

const EXPORT = 'export its colors as .gpl or .hex';

function describe(kind: FileKind): string {
  const { family, loader, advice } = kind;
  if (family === 'image') return withAdvice(kind, 'save its colors as a PNG');
  return withAdvice(kind, loader ? `load it with ${loader}` : family === 'palette' ? EXPORT : advice);
}

/** The start of a file, if that is text. Bare colors can pass for text in some encoding, but seldom for ASCII. */
export function textHead(bytes: Uint8Array): string | undefined {
  const head = decodeText(bytes.subarray(0, 4096)).trim();
  const ascii = head.replace(/[^\t\n -~]/g, '').length;
  return ascii >= head.length * 0.9 && !head.includes('\0') ? head : undefined;
}

/** What a file that holds no colors is instead, with advice, where its content or its name tells. */
export function otherKindOf({ bytes, name }: SourceFile): string | undefined {
  const kind = kindByContent(bytes);
  // Bare colors can start like some fonts, or like TGA, which has no signature.
  if (kind && kind !== KINDS.font && kind !== KINDS.palette && kind.loader !== 'loadPicture')
    return describe(kind);
  if (imageFormatOf(bytes) === 'tga' && /\.tga$/i.test(name)) return describe(image('a TGA'));
  return /\.aco$/i.test(name) ? describe({ what: 'a Photoshop swatch file', family: 'palette' }) : undefined;
}

/** The same for a file that no reader wanted. Some fonts have signatures that bare colors could have too. */
export function kindOfUnread(file: SourceFile): string | undefined {
  if (file.bytes.length === 0) return 'an empty file';
  const found = unreadKind(file);
  const kind = found === KINDS.palette || found?.loader === 'loadPicture' ? undefined : found;
  return otherKindOf(file) ?? (kind && describe(kind));
}
