import type { Font as ParsedFont } from 'bdfparser';
import { decodeText } from '../platform/decode-text.ts';
import type { SourceFile } from '../platform/files.ts';
import { type BDFFont, drawGlyph, parseBdf } from './bdf-font.ts';
import { checkBdfLines } from './bdf-lines.ts';
import type { GlyphBox } from './bitmap-font.ts';
import type { EncodingOptions } from './encodings.ts';
import type { Reach } from './hold-ascii.ts';
import { x11Font } from './x11-font.ts';

/** What bdfparser has read of a glyph, as far as it decides the font's measures and characters. */
interface Entry extends GlyphBox {
  name: string;
  /** In the font's own encoding; negative when it has none. */
  code: number;
  advance: number;
  rows: string[];
}

function entriesOf({ glyphs, headers }: ParsedFont): Entry[] {
  return Array.from(glyphs.values(), (fields) => {
    const [name, code, width, height, left, bottom, , , advance] = fields;
    return {
      name,
      code,
      advance: advance ?? headers?.dwx0 ?? width,
      width,
      height,
      left,
      top: bottom + height,
      rows: fields[16],
    };
  });
}

function verticalMetrics({ headers, props }: ParsedFont, entries: Entry[]): Reach {
  const boxes =
    headers?.fbby === undefined ? entries : [{ top: headers.fbbyoff + headers.fbby, height: headers.fbby }];
  return {
    ascent: Number(props.font_ascent ?? boxes.reduce((most, { top }) => Math.max(most, top), 0)),
    descent: Number(
      props.font_descent ?? boxes.reduce((most, { top, height }) => Math.max(most, height - top), 0),
    ),
  };
}

/** Reads any BDF file, in any encoding that it declares. */
export async function readBdf(
  file: SourceFile & { stem: string },
  options: EncodingOptions,
): Promise<BDFFont> {
  const { lines, bitsPerPixel, properties } = checkBdfLines(decodeText(file.bytes), file.name);
  const font = await parseBdf(lines);
  const entries = entriesOf(font);
  return x11Font<Entry>(
    file,
    {
      ...verticalMetrics(font, entries),
      properties,
      byCode: new Map(entries.filter(({ code }) => code >= 0).map((entry) => [entry.code, entry])),
      defaultCode: Number(font.props.default_char),
      rowsOf: ({ rows }) => rows,
      draw: ({ code }) => drawGlyph(font, code, bitsPerPixel),
      named: (name) => entries.findLast((entry) => entry.name === name),
    },
    options,
  );
}
