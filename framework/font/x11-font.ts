import { BDFFont } from './bdf-font.ts';
import type { FontProperties, GlyphBox } from './bitmap-font.ts';
import { applyTable, asUnicode, chooseDecoder, type EncodingOptions } from './encodings.ts';
import type { Glyph } from './font.ts';
import { holdAscii, type Reach } from './hold-ascii.ts';
import { cellWidthOf } from './measure.ts';

// What X11 fonts keep in codes 1 to 31.
const LINE_DRAWING = '◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·';

/** What a BDF file or a PCF file holds. One is the other, compiled. */
export interface X11Data<Entry> extends Reach {
  properties: FontProperties;
  /** The glyphs by their codes in the font's own encoding. */
  byCode: ReadonlyMap<number, Entry>;
  defaultCode: number;
  /** A glyph's rows in upper-case hexadecimal. */
  rowsOf(entry: Entry): string[];
  draw(entry: Entry): Glyph | undefined;
  named(name: string): Entry | undefined;
}

const isInked = (row: string): boolean => /[^0]/.test(row);

/** Latin-1 has only controls in 1-31 and 128-159, so fonts put other glyphs there. These get their own code points too. */
function addLatin1Extras<Entry>(glyphs: Map<number, Entry>, { rowsOf }: X11Data<Entry>): void {
  const rowsAt = (code: number): string[] | undefined =>
    glyphs.has(code) ? rowsOf(glyphs.get(code) as Entry) : undefined;
  const alias = (code: number, codePoint: number | undefined): void => {
    if (codePoint && !glyphs.has(codePoint) && rowsAt(code)?.some(isInked))
      glyphs.set(codePoint, glyphs.get(code) as Entry);
  };
  const controls = Array.from({ length: 32 }, (_, index) => 0x80 + index);
  // Many fonts fill the range with copies of one box instead.
  if (new Set(controls.map((code) => rowsAt(code)?.join())).size > 2) {
    const windows = chooseDecoder('windows-1252', '');
    for (const code of controls) alias(code, windows(code));
  }
  const inked = rowsAt(LINE_DRAWING.indexOf('─') + 1)?.filter(isInked) ?? [];
  if (inked.length > 0 && inked.length <= 2 && inked.every((row) => row.startsWith('F'))) {
    for (const [index, char] of [...LINE_DRAWING].entries()) alias(index + 1, char.codePointAt(0));
  }
}

/** Makes a font of X11's glyphs, in any encoding that it declares. */
export function x11Font<Entry extends GlyphBox & { advance: number }>(
  file: { name: string; stem: string },
  data: X11Data<Entry>,
  options: EncodingOptions,
): BDFFont {
  const { properties, byCode } = data;
  const text = (key: string): string => String(properties[key] ?? '');
  const nameParts = text('FONT').split('-');
  const charset = text('CHARSET_REGISTRY')
    ? `${text('CHARSET_REGISTRY')}-${text('CHARSET_ENCODING')}`
    : nameParts.slice(-2).join('-');
  const decoder = chooseDecoder(options.encoding, charset);

  const glyphs = new Map<number, Entry>();
  for (const [code, entry] of byCode) {
    const codePoint = decoder(code);
    if (codePoint !== undefined) glyphs.set(codePoint, entry);
  }
  if (decoder === asUnicode && /8859|latin/i.test(options.encoding ?? charset)) addLatin1Extras(glyphs, data);
  applyTable(glyphs, options, (code) => byCode.get(code), file.name);
  const cellWidth = cellWidthOf(glyphs, /^\W*[cm]\W*$/i.test(text('SPACING')));
  const standIn = byCode.get(data.defaultCode) ?? glyphs.get(0xfffd) ?? glyphs.get(0x3f) ?? glyphs.get(0x20);
  if (standIn) glyphs.set(-1, standIn);

  const draw = (entry?: Entry): Glyph | undefined => entry && data.draw(entry);
  return new BDFFont({
    name: text('FAMILY_NAME') || (text('FONT').startsWith('-') ? nameParts[2] : text('FONT')) || file.stem,
    ...holdAscii({ ascent: data.ascent, descent: Math.abs(data.descent) }, glyphs, (entry) => {
      const rows = data.rowsOf(entry);
      return rows.some(isInked) ? [rows.findIndex(isInked), rows.findLastIndex(isInked)] : undefined;
    }),
    cellWidth,
    defaultKey: -1,
    properties,
    keys: () => glyphs.keys(),
    boxes: () => byCode.values(),
    decode: (key) => draw(glyphs.get(key)),
    named: (name) => draw(data.named(name)),
  });
}
