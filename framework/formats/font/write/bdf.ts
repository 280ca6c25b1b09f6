import type { Glyph } from '../../../font/font.ts';
import { codePointName } from '../../../font/measure.ts';
import { isMonospaced } from './cells.ts';
import { isInk, type Job, oneLine, textFile, type WrittenFiles } from './job.ts';

function hexRows({ width, height, alpha }: Glyph): string[] {
  return Array.from({ length: width > 0 ? height : 0 }, (_, y) => {
    const bytes = new Uint8Array(Math.ceil(width / 8));
    for (let x = 0; x < width; x++) if (isInk(alpha[y * width + x])) bytes[x >> 3] |= 0x80 >> (x & 7);
    return Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join('');
  });
}

function boundingBox(glyphs: Iterable<Glyph>): number[] {
  let [left, right, top, bottom] = [0, 0, 0, 0];
  for (const glyph of glyphs) {
    left = Math.min(left, glyph.left);
    right = Math.max(right, glyph.left + glyph.width);
    top = Math.max(top, glyph.top);
    bottom = Math.min(bottom, glyph.top - glyph.height);
  }
  return [right - left, top - bottom, left, bottom];
}

/** Writes a BDF 2.1 file in Unicode. */
export function writeBdf(job: Job, stem: string): WrittenFiles {
  job.loses('greys', 'colours', 'kerning', 'direction');
  const { font, glyphs } = job;
  const [ascent, descent] = [Math.round(font.metrics.ascent), Math.round(font.metrics.descent)];
  const size = Math.max(1, Math.round(font.size ?? ascent + descent));
  const name = oneLine(font.name);
  const spacing = isMonospaced(job) ? 'M' : 'P';
  const averageWidth = Math.round(
    ([...glyphs.values()].reduce((sum, { advance }) => sum + advance, 0) * 10) / glyphs.size,
  );
  const properties = Object.entries({
    FAMILY_NAME: name,
    PIXEL_SIZE: size,
    POINT_SIZE: size * 10,
    RESOLUTION_X: 72,
    RESOLUTION_Y: 72,
    SPACING: spacing,
    AVERAGE_WIDTH: averageWidth,
    CHARSET_REGISTRY: 'ISO10646',
    CHARSET_ENCODING: '1',
    FONT_ASCENT: ascent,
    FONT_DESCENT: descent,
  }).map(
    ([key, value]) => `${key} ${typeof value === 'string' ? `"${value.replaceAll('"', '""')}"` : value}`,
  );
  const lines = [
    'STARTFONT 2.1',
    `FONT -Misc-${name.replace(/[^\w ]/g, ' ')}-Medium-R-Normal--${size}-${size * 10}-72-72-${spacing}-${averageWidth}-ISO10646-1`,
    `SIZE ${size} 72 72`,
    `FONTBOUNDINGBOX ${boundingBox(glyphs.values()).join(' ')}`,
    `STARTPROPERTIES ${properties.length}`,
    ...properties,
    'ENDPROPERTIES',
    `CHARS ${glyphs.size}`,
  ];
  for (const [codePoint, glyph] of job.track('Writing', [...glyphs])) {
    const { width, height, left, top, advance } = glyph;
    const record = [
      `STARTCHAR ${codePointName(codePoint)}`,
      `ENCODING ${codePoint}`,
      `SWIDTH ${Math.round((advance * 1000) / size)} 0`,
      `DWIDTH ${Math.round(advance)} 0`,
      width * height > 0 ? `BBX ${width} ${height} ${left} ${top - height}` : 'BBX 0 0 0 0',
      'BITMAP',
      ...hexRows(glyph),
      'ENDCHAR',
    ];
    lines.push(record.join('\n'));
  }
  return { [`${stem}.bdf`]: textFile([...lines, 'ENDFONT']) };
}
