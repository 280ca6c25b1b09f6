import { decodeText } from '../../platform/decode-text.ts';
import type { SourceFile } from '../../platform/files.ts';
import type { Glyph } from '../font.ts';
import { BDFFont, parseTidyBdf } from './bdf-font.ts';
import { type BdfRecord, type BdfScan, scanBdf } from './bdf-scan.ts';
import { applyTable, asUnicode, chooseDecoder, type EncodingOptions } from './encodings.ts';
import { cellWidthOf } from './measure.ts';

// What X11 fonts keep in codes 1 to 31.
const LINE_DRAWING = '◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·';

type Entry = BdfRecord & { index: number };

/** The glyphs as bdfparser reads them without a warning, each encoded by its place in the file. */
function* tidyLines(records: readonly BdfRecord[]): Generator<string> {
  yield* ['STARTPROPERTIES 0', 'ENDPROPERTIES', `CHARS ${records.length}`];
  for (const [index, { advance, box, rows }] of records.entries()) {
    yield* ['STARTCHAR glyph', `ENCODING ${index}`, `DWIDTH ${advance} 0`, `BBX ${box.join(' ')}`, 'BITMAP'];
    if (rows) yield* rows.split('\n');
    yield 'ENDCHAR';
  }
  yield 'ENDFONT';
}

/** Latin-1 has only controls in 1-31 and 128-159, so fonts put other glyphs there. These get their own code points too. */
function addLatin1Extras(glyphs: Map<number, Entry>): void {
  const alias = (code: number, codePoint: number | undefined): void => {
    const entry = glyphs.get(code);
    if (codePoint && entry && /[^0\n]/.test(entry.rows) && !glyphs.has(codePoint))
      glyphs.set(codePoint, entry);
  };
  const controls = Array.from({ length: 32 }, (_, index) => 0x80 + index);
  // Many fonts fill the range with copies of one box instead.
  if (new Set(controls.map((code) => glyphs.get(code)?.rows)).size > 2) {
    const windows = chooseDecoder('windows-1252', '');
    for (const code of controls) alias(code, windows(code));
  }
  const inked = (glyphs.get(LINE_DRAWING.indexOf('─') + 1)?.rows ?? '')
    .split('\n')
    .filter((row) => /[^0]/.test(row));
  if (inked.length > 0 && inked.length <= 2 && inked.every((row) => row.startsWith('F'))) {
    for (const [index, char] of [...LINE_DRAWING].entries()) alias(index + 1, char.codePointAt(0));
  }
}

function verticalMetrics({ fields, records }: BdfScan): { ascent: number; descent: number } {
  const declared = fields.get('FONTBOUNDINGBOX')?.split(/\s+/).map(Number);
  const boxes = declared ? [declared] : records.map(({ box }) => box);
  const ascent = Number(
    fields.get('FONT_ASCENT') ?? boxes.reduce((most, box) => Math.max(most, box[1] + box[3]), 0),
  );
  const descent = Number(
    fields.get('FONT_DESCENT') ?? boxes.reduce((most, box) => Math.max(most, -box[3]), 0),
  );
  return { ascent, descent: Math.abs(descent) };
}

/** Reads any BDF file, in any encoding that it declares. */
export async function readBdf(
  file: SourceFile & { stem: string },
  options: EncodingOptions,
): Promise<BDFFont> {
  const scan = scanBdf(decodeText(file.bytes), file.name);
  const { fields, records } = scan;
  const fontName = fields.get('FONT') ?? '';
  const nameParts = fontName.split('-');
  const registry = fields.get('CHARSET_REGISTRY');
  const charset = registry
    ? `${registry}-${fields.get('CHARSET_ENCODING') ?? ''}`
    : nameParts.slice(-2).join('-');
  const decoder = chooseDecoder(options.encoding, charset);

  const entries = records.map((record, index) => ({ ...record, index }));
  const byCode = new Map(entries.filter(({ code }) => code >= 0).map((entry) => [entry.code, entry]));
  const glyphs = new Map<number, Entry>();
  for (const [code, entry] of byCode) {
    const codePoint = decoder(code);
    if (codePoint !== undefined) glyphs.set(codePoint, entry);
  }
  if (decoder === asUnicode && /8859|latin/i.test(options.encoding ?? charset)) addLatin1Extras(glyphs);
  applyTable(glyphs, options, (code) => byCode.get(code), file.name);
  const cellWidth = cellWidthOf(glyphs, /^[cm]$/i.test(fields.get('SPACING') ?? ''));
  const indices = new Map([...glyphs].map(([codePoint, { index }]) => [codePoint, index]));
  const standIn =
    byCode.get(Number(fields.get('DEFAULT_CHAR'))) ??
    glyphs.get(0xfffd) ??
    glyphs.get(0x3f) ??
    glyphs.get(0x20);
  if (standIn) indices.set(-1, standIn.index);
  const names = records.map(({ name }) => name);

  const { decode } = await parseTidyBdf(tidyLines(records), scan.bitsPerPixel);
  const glyphAt = (index = -1): Glyph | undefined => decode(index);
  return new BDFFont({
    name: fields.get('FAMILY_NAME') || (fontName.startsWith('-') ? nameParts[2] : fontName) || file.stem,
    ...verticalMetrics(scan),
    cellWidth,
    defaultKey: -1,
    keys: () => indices.keys(),
    decode: (key) => glyphAt(indices.get(key)),
    named: (name) => glyphAt(names.lastIndexOf(name)),
  });
}
