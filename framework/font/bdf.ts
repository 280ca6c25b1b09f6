import type { Font as ParsedFont } from 'bdfparser';
import { decodeText } from '../platform/decode-text.ts';
import type { SourceFile } from '../platform/files.ts';
import { BDFFont, drawGlyph, parseBdf } from './bdf-font.ts';
import { checkBdfLines } from './bdf-lines.ts';
import { applyTable, asUnicode, chooseDecoder, type EncodingOptions } from './encodings.ts';
import type { Glyph } from './font.ts';
import { cellWidthOf } from './measure.ts';

// What X11 fonts keep in codes 1 to 31.
const LINE_DRAWING = '◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·';

/** What bdfparser has read of a glyph, as far as it decides the font's measures and characters. */
interface Entry {
  name: string;
  /** In the font's own encoding; negative when it has none. */
  code: number;
  advance: number;
  top: number;
  bottom: number;
  rows: string[];
}

function entriesOf({ glyphs, headers }: ParsedFont): Entry[] {
  return Array.from(glyphs.values(), (fields) => {
    const [name, code, width, height, , bottom, , , advance] = fields;
    return {
      name,
      code,
      advance: advance ?? headers?.dwx0 ?? width,
      top: bottom + height,
      bottom,
      rows: fields[16],
    };
  });
}

const isInked = (row: string): boolean => /[^0]/.test(row);

/** Latin-1 has only controls in 1-31 and 128-159, so fonts put other glyphs there. These get their own code points too. */
function addLatin1Extras(glyphs: Map<number, Entry>): void {
  const alias = (code: number, codePoint: number | undefined): void => {
    const entry = glyphs.get(code);
    if (codePoint && entry?.rows.some(isInked) && !glyphs.has(codePoint)) glyphs.set(codePoint, entry);
  };
  const controls = Array.from({ length: 32 }, (_, index) => 0x80 + index);
  // Many fonts fill the range with copies of one box instead.
  if (new Set(controls.map((code) => glyphs.get(code)?.rows.join())).size > 2) {
    const windows = chooseDecoder('windows-1252', '');
    for (const code of controls) alias(code, windows(code));
  }
  const inked = glyphs.get(LINE_DRAWING.indexOf('─') + 1)?.rows.filter(isInked) ?? [];
  if (inked.length > 0 && inked.length <= 2 && inked.every((row) => row.startsWith('F'))) {
    for (const [index, char] of [...LINE_DRAWING].entries()) alias(index + 1, char.codePointAt(0));
  }
}

function verticalMetrics(
  { headers, props }: ParsedFont,
  entries: Entry[],
): { ascent: number; descent: number } {
  const boxes =
    headers?.fbby === undefined
      ? entries
      : [{ top: headers.fbbyoff + headers.fbby, bottom: headers.fbbyoff }];
  const ascent = Number(props.font_ascent ?? boxes.reduce((most, { top }) => Math.max(most, top), 0));
  const descent = Number(
    props.font_descent ?? boxes.reduce((most, { bottom }) => Math.max(most, -bottom), 0),
  );
  return { ascent, descent: Math.abs(descent) };
}

/** Reads any BDF file, in any encoding that it declares. */
export async function readBdf(
  file: SourceFile & { stem: string },
  options: EncodingOptions,
): Promise<BDFFont> {
  const { lines, bitsPerPixel, family } = checkBdfLines(decodeText(file.bytes), file.name);
  const font = await parseBdf(lines);
  const { props, headers } = font;
  const fontName = headers?.fontname ?? '';
  const nameParts = fontName.split('-');
  const charset = props.charset_registry
    ? `${props.charset_registry}-${props.charset_encoding ?? ''}`
    : nameParts.slice(-2).join('-');
  const decoder = chooseDecoder(options.encoding, charset);

  const entries = entriesOf(font);
  const byCode = new Map(entries.filter(({ code }) => code >= 0).map((entry) => [entry.code, entry]));
  const glyphs = new Map<number, Entry>();
  for (const [code, entry] of byCode) {
    const codePoint = decoder(code);
    if (codePoint !== undefined) glyphs.set(codePoint, entry);
  }
  if (decoder === asUnicode && /8859|latin/i.test(options.encoding ?? charset)) addLatin1Extras(glyphs);
  applyTable(glyphs, options, (code) => byCode.get(code), file.name);
  const cellWidth = cellWidthOf(glyphs, /^[cm]$/i.test(props.spacing ?? ''));
  const standIn =
    byCode.get(Number(props.default_char)) ?? glyphs.get(0xfffd) ?? glyphs.get(0x3f) ?? glyphs.get(0x20);
  if (standIn) glyphs.set(-1, standIn);

  const draw = (entry?: Entry): Glyph | undefined => drawGlyph(font, entry?.code, bitsPerPixel);
  return new BDFFont({
    name: family || (fontName.startsWith('-') ? nameParts[2] : fontName) || file.stem,
    ...verticalMetrics(font, entries),
    cellWidth,
    defaultKey: -1,
    keys: () => glyphs.keys(),
    decode: (key) => draw(glyphs.get(key)),
    named: (name) => draw(entries.findLast((entry) => entry.name === name)),
  });
}
