import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MOST_PARTICLES, MOST_STREAMS } from '../../../framework/features/animation/particles.ts';
import { MOST_QUEUED } from '../../../framework/features/animation/playback.ts';
import { MOST_PROPERTIES } from '../../../framework/font/measure.ts';
import { BANNER_LENGTH } from '../../../framework/formats/art/banner-options.ts';
import { FIGLET_LIMITS } from '../../../framework/formats/art/flf.ts';
import { MOST_FON_FONTS } from '../../../framework/formats/font/bitmap/fon.ts';
import { MOST_STOPS } from '../../../framework/formats/font/outline/color-layers.ts';
import { MOST_LISTED } from '../../../framework/formats/font/outline/layout-lists.ts';
import { MOST_BYTES, MOST_COLORS, MOST_SWATCHES } from '../../../framework/formats/palette/limits.ts';
import { MOST_CELLS } from '../../../framework/geometry/measures.ts';
import { LIMITS as SHARED } from '../../../framework/platform/limits.ts';
import { SAVE_LIMITS } from '../../../framework/storage/graph/graph.ts';

const LIMITS = {
  ...SHARED,
  ...SAVE_LIMITS,
  shapeCells: MOST_CELLS,
  fonFonts: MOST_FON_FONTS,
  fontProperties: MOST_PROPERTIES,
  particles: MOST_PARTICLES,
  streams: MOST_STREAMS,
  queued: MOST_QUEUED,
  gradientColors: MOST_STOPS,
  listed: MOST_LISTED,
  figletBytes: FIGLET_LIMITS.bytes,
  figletSide: FIGLET_LIMITS.side,
  bannerLength: BANNER_LENGTH,
  paletteColors: MOST_COLORS,
  paletteSwatches: MOST_SWATCHES,
  paletteBytes: MOST_BYTES,
};

/** Each row of docs/limits.md: its area and subject, and its limit, with a key of `LIMITS` for each figure. */
const ROWS = {
  'Grid: Cells': '{gridSide} a side, {gridCells} in all',
  'Grid: Its picture in a font': '{imageSide} pixels a side, {picturePixels} in all',
  'Grid: A character with its marks': '{clusterLength} UTF-16 units',
  'Escapes: Numbers in a sequence': '{escapeParameters}',
  'Escapes: A number': '{escapeParameterValue}',
  'Escapes: An OSC or DCS string': '{escapePayload} characters',
  'Files: Any file, or one save': '{fileBytes} MiB',
  'Files: Unpacked: WOFF, WOFF2, PNG, `.xp`, any gzipped file': '{unpackedBytes} MiB',
  'Files: Nesting in JSON': '{jsonDepth} deep',
  'Files: A theme to import': '{themeImportBytes} bytes',
  'Images: Pixels': '{imageSide} a side, {imagePixels} in all; a JPEG {jpegPixels}',
  'Any font: A glyph': '{glyphSide} pixels a side',
  'Any font: Kerning': '{kerningPairs} pairs',
  'Any font: Whole scale': '{fontScale}',
  'Bitmap fonts: Glyphs': '{fontGlyphs}; in a BDF file {bdfRows} rows in all',
  'Bitmap fonts: Pages, or an atlas': '{fontPages} pages, {fontPixels} pixels in all',
  "Bitmap fonts: Entries in a PSF's Unicode table": '{fontGlyphs}',
  'Bitmap fonts: Fonts in a FON file': '{fonFonts}',
  'Bitmap fonts: Properties of a BDF or PCF file': '{fontProperties}',
  'Bitmap fonts: A JSON descriptor': '{fontJsonLength} MiB',
  'Bitmap fonts: Kerning written from a font that lists no pairs': 'The first {kernedCharacters} characters',
  'Outline fonts: Size': '{fontSize} pixels',
  'Outline fonts: One glyph': '{outlineSteps} lines and curves',
  'Outline fonts: Its colored layers': '{colorLayers}',
  "Outline fonts: A gradient's colors": '{gradientColors}',
  'Outline fonts: A list of features, scripts, languages or carets': '{listed}',
  'Outline fonts: An AFM file': '{afmBytes} MiB, {afmGlyphs} glyphs',
  'Sprites: Scale': '{spriteScale}',
  'Maps: Cells that one shape lists, or one `moveBox` tests': '{shapeCells}',
  'Animation: One `Particles`': '{particles} particles, {streams} streams',
  'Animation: One queue': '{queued} animations',
  'Text: One text to lay out or to print': '{textLength} UTF-16 units',
  'Console: A line of input': '{lineLength} characters',
  'Console: History and scrollback': '{historyLines} lines and {scrollbackRows} rows',
  'Art: An `.ans`, BIN or XBin file': '{ansBytes} MiB, erasing {artErasedCells} cells',
  'Art: An `.xp` file': '{xpLayers} layers',
  'Art: A FIGlet font': '{figletBytes} MiB, letters {figletSide} a side',
  "Art: A banner's text": '{bannerLength} UTF-16 units',
  'Art: A palette': '{paletteColors} colors, {paletteSwatches} in a PNG; {paletteBytes} bytes',
  'Sound: A zzfx sound': '{zzfxSeconds} seconds',
  'Sound: Sounds at once': '{soundsAtOnce}',
  'Saves: Objects, with `classes`': '{saveObjects}, at any depth',
  'Saves: Building the objects of an import': '{importSeconds} seconds',
  'Replays: A file': '{replayBytes} MiB, {replayFrames} frames',
  'Replays: An exported GIF': '{gifBytes} MB',
};
const UNITS = { ' MiB': 2 ** 20, ' MB': 1e6, '': 1 };

const withFigures = (text) =>
  text.replace(
    /\{(\w+)\}( Mi?B|)/g,
    (_, key, unit) => (LIMITS[key] / UNITS[unit]).toLocaleString('en') + unit,
  );

function statedRows() {
  const page = readFileSync(new URL('../../../docs/limits.md', import.meta.url), 'utf8');
  const [, , ...rows] = page.match(/^\|.*/gm);
  let area = '';
  return rows.map((row) => {
    const [, newArea, subject, limit] = row.split('|').map((cell) => cell.trim());
    area = newArea || area;
    return [`${area}: ${subject}`, limit];
  });
}

test("each row of the page of limits has its own limit's figure", () => {
  expect(statedRows()).toEqual(Object.entries(ROWS).map(([name, limit]) => [name, withFigures(limit)]));
});

test('every limit has a row', () => {
  const stated = Object.values(ROWS).join();
  expect(Object.keys(LIMITS).filter((key) => !stated.includes(`{${key}}`))).toEqual([]);
});
