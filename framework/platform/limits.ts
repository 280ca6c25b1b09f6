/** Ceilings on what outside input may ask for. docs/limits.md states each of them. */
export const LIMITS = {
  gridSide: 16_384,
  gridCells: 4_000_000,
  escapeParameters: 32,
  escapeParameterValue: 999_999_999,
  escapePayload: 4_000_000,
  /** UTF-16 units in one cell: a character and what is joined to it. */
  clusterLength: 32,
  fileBytes: 64 * 1024 * 1024,
  unpackedBytes: 64 * 1024 * 1024,
  imageSide: 16_384,
  imagePixels: 4096 * 4096,
  jpegPixels: 2048 * 2048,
  /** The pixels of a whole grid in its font. */
  picturePixels: 8192 * 8192,
  glyphSide: 2048,
  fontGlyphs: 200_000,
  /** In all the pages of a bitmap font or an atlas. */
  fontPixels: 2 * 4096 * 4096,
  /** In all the glyphs of a BDF file. Unifont has about a million. */
  bdfRows: 4_000_000,
  fontPages: 4096,
  kerningPairs: 500_000,
  /** Characters in a font's JSON descriptor. */
  fontJsonLength: 8 * 1024 * 1024,
  fontScale: 64,
  /** Characters among which a writer looks for kerning in a font that does not list its pairs. */
  kernedCharacters: 400,
  /** Pixels to the em of an outline font. */
  fontSize: 1024,
  /** Lines and curves in one glyph. */
  outlineSteps: 20_000,
  /** Coloured shapes in one glyph. */
  colorLayers: 8192,
  afmBytes: 8 * 1024 * 1024,
  afmGlyphs: 65_536,
  jsonDepth: 200,
  replayBytes: 32 * 1024 * 1024,
  replayFrames: 1_000_000,
  gifBytes: 200_000_000,
  /** Whole characters in a line that a player edits. */
  lineLength: 4096,
  historyLines: 500,
  scrollbackRows: 10_000,
  /** UTF-16 units in one text given to the typesetter. */
  textLength: 250_000,
  spriteScale: 64,
  ansBytes: 16 * 1024 * 1024,
  artErasedCells: 300_000_000,
  xpLayers: 64,
  themeImportBytes: 500_000,
  zzfxSeconds: 60,
  soundsAtOnce: 64,
} as const;
