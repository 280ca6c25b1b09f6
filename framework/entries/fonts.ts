export { BDFFont, type TerminusOptions } from '../font/bdf-font.ts';
export { scaleFont, withFallback } from '../font/combine.ts';
export type { Font, FontMetrics, Glyph, ShapedGlyph, ShapeOptions } from '../font/font.ts';
export type { FontFiles, FontSource } from '../formats/font/font-file.ts';
export type { FontFormat } from '../formats/font/formats.ts';
export { type FontInfo, fontInfo } from '../formats/font/info.ts';
export { loadFont } from '../formats/font/load-font.ts';
export { convertOutlineFont } from '../formats/font/outline/convert.ts';
export type { Face, PathCommand } from '../formats/font/outline/face.ts';
export type { FaceOptions, OutlineFontOptions } from '../formats/font/outline/font-options.ts';
export { loadFace } from '../formats/font/outline/load-face.ts';
export { type MergedFont, mergeFonts } from '../formats/font/outline/merge.ts';
export { type SubsetOptions, subsetFont } from '../formats/font/outline/subset.ts';
export {
  findSystemFonts,
  type SystemFont,
  type SystemFontQuery,
} from '../formats/font/outline/system-fonts.ts';
export { type PreviewOptions, previewFont } from '../formats/font/preview.ts';
export type { LoadFontOptions } from '../formats/font/read-font.ts';
export { type Atlas, type AtlasGlyph, type AtlasOptions, createAtlas } from '../formats/font/write/atlas.ts';
export { saveAtlas } from '../formats/font/write/bmfont.ts';
export { type WritableFormat, type WriteFontOptions, writeFont } from '../formats/font/write/write-font.ts';
export { encodePng } from '../raster/encode-png.ts';
export type { RgbaImage } from '../raster/rgba-image.ts';
