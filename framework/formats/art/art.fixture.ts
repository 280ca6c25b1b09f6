/** Bytes from a text with a character for each, in which `^` stands for the start of an escape sequence. */
export const dos = (text: string) => Buffer.from(text.replaceAll('^', '\x1b['), 'latin1');

/** A file with an end-of-file mark and a SAUCE record. `type` is the data type and the file type. */
export function sauced(body: Uint8Array, { type = [1, 1], columns = 0, ice = false, font = '' } = {}) {
  const record = Buffer.alloc(128);
  record.write(`SAUCE00${'Title'.padEnd(75)}20240101`);
  record.writeUInt32LE(body.length, 90);
  record.set([...type, columns & 255, columns >> 8], 94);
  record[105] = Number(ice);
  record.write(font, 106);
  return Buffer.concat([body, Buffer.of(0x1a), record]);
}

/** An XBin file. `data` is its cells, or with `compressed` its runs. */
export function xbin(columns, rows, data, { palette, font, height = 16, compressed, ice = true } = {}) {
  const flags = [palette, font, compressed, ice, font?.length === height * 512];
  const bits = flags.reduce((sum, flag, bit) => sum + (flag ? 1 << bit : 0), 0);
  const sizes = [columns & 255, columns >> 8, rows & 255, rows >> 8, height, bits];
  return Buffer.concat([
    dos('XBIN\x1a'),
    ...[sizes, palette ?? [], font ?? [], data].map((part) => Buffer.from(part)),
  ]);
}

/** A FIGlet font two rows high, in which every letter that is not given is empty. */
export function flf(letters: Record<string, string[]>, header = 'flf2a$ 2 2 9 -1 1', more = '') {
  const rows = Array.from({ length: 102 }, (_, index) => {
    const [upper, lower] = (index < 95 && letters[String.fromCharCode(32 + index)]) || ['', ''];
    return `${upper}@\n${lower}@@\n`;
  });
  return `${header}\nA comment\n${rows.join('')}${more}`;
}
