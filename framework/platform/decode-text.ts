import { PixtermError } from './errors.ts';

const PIECE = 65_536;

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Every format that we read starts with ASCII, so UTF-16 without a mark shows as alternating zeros.
  if (bytes[0] && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0) return 'utf-16be';
  return 'utf-8';
}

/**
 * Whether bytes that are not UTF-8 look like Windows-1252, in which accents and signs come singly or in pairs.
 * Other scripts make longer runs, Shift JIS starts its kana with 0x81 to 0x83, and a lead byte with its
 * continuation means UTF-8 that has been damaged.
 */
function looksWestern(bytes: Uint8Array): boolean {
  let run = 0;
  return bytes.every((byte, at) => {
    run = byte < 0x80 ? 0 : run + 1;
    const isUtf8 = run === 2 && byte < 0xc0 && bytes[at - 1] >= 0xc2 && bytes[at - 1] < 0xe0;
    return run < 3 && !isUtf8 && (byte < 0x81 || byte > 0x83);
  });
}

/** Hears of the first line that is not UTF-8, and whether the text can be read as Windows-1252. */
type LegacyListener = (line: number, isWestern: boolean) => void;

/**
 * The one place where a text file's bytes become text. Reads UTF-8 and UTF-16, with or without a byte-order
 * mark, and turns every kind of line end into `\n`. Other bytes are read as Windows-1252 if they look like it,
 * and else as U+FFFD; a format in which either could change the meaning refuses the file from `onLegacyByte`.
 */
export function decodeText(input: Uint8Array | string, onLegacyByte?: LegacyListener): string {
  const text = typeof input === 'string' ? input : decodeBytes(input, onLegacyByte);
  return unifyLineEnds(text.replace(/^\ufeff+/, ''));
}

/** In pieces, because one `replace` holds all its matches, and millions of them fill the heap. */
function unifyLineEnds(text: string): string {
  if (!text.includes('\r')) return text;
  let unified = '';
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + PIECE;
    // The longest line end is "\r\r\n", and a piece must not stop inside one.
    if (text[end - 1] === '\r') end += /^\r?\n/.exec(text.slice(end, end + 2))?.[0].length ?? 0;
    unified += text
      .slice(start, end)
      .split(/\r\r?\n|\r/)
      .join('\n');
  }
  return unified;
}

/** The same for a file in which every character counts, so that an unknown code page is an error. */
export function decodeWholeText(input: Uint8Array | string, file?: string): string {
  return decodeText(input, (line, isWestern) => {
    if (!isWestern) throw notUtf8(file, line);
  });
}

/** The error for text in a code page that cannot be told from others. */
export function notUtf8(file: string | undefined, line: number): PixtermError {
  return new PixtermError('the text is not UTF-8. Save it again as UTF-8', { file, line });
}

function decodeBytes(bytes: Uint8Array, onLegacyByte?: LegacyListener): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    const lossy = new TextDecoder().decode(bytes);
    const isWestern = looksWestern(bytes);
    onLegacyByte?.(lineAt(lossy, lossy.indexOf('\ufffd')), isWestern);
    // Streaming keeps some Node versions off a shortcut that reads this code page as Latin-1.
    return isWestern ? new TextDecoder('windows-1252').decode(bytes, { stream: true }) : lossy;
  }
}

/** The line, counted from 1, on which an index of a text lies. */
export function lineAt(text: string, index: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
