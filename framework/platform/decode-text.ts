function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Every format that we read starts with ASCII, so UTF-16 without a mark shows as alternating zeros.
  if (bytes[0] && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0) return 'utf-16be';
  return 'utf-8';
}

/**
 * The one place where a text file's bytes become text. Reads UTF-8 and UTF-16, with or without a byte-order
 * mark, and turns every kind of line end into `\n`. Bytes that are not UTF-8 are read as Windows-1252;
 * a format in which that guess could change the meaning refuses the file from `onLegacyByte`.
 */
export function decodeText(input: Uint8Array | string, onLegacyByte?: (line: number) => void): string {
  const text = typeof input === 'string' ? input : decodeBytes(input, onLegacyByte);
  return text.replace(/^\ufeff+/, '').replace(/\r\r?\n|\r/g, '\n');
}

function decodeBytes(bytes: Uint8Array, onLegacyByte?: (line: number) => void): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    const lossy = new TextDecoder().decode(bytes);
    onLegacyByte?.(lineAt(lossy, lossy.indexOf('\ufffd')));
    // Streaming keeps some Node versions off a shortcut that reads this code page as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** The line, counted from 1, on which an index of a text lies. */
export function lineAt(text: string, index: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
