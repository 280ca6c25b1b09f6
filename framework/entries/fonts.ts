export { BDFFont, type TerminusOptions } from '../font/bitmap/bdf-font.ts';
export { scaleFont, withFallback } from '../font/combine.ts';
export type { Font, FontMetrics, Glyph, ShapedGlyph, ShapeOptions } from '../font/font.ts';
export type { FontFiles, FontSource } from '../font/font-file.ts';
export type { FontFormat } from '../font/formats.ts';
export { encodePng } from '../font/image/encode-png.ts';
export type { RgbaImage } from '../font/image/image.ts';
export { type FontInfo, fontInfo } from '../font/info.ts';
export { loadFont } from '../font/load-font.ts';
export { convertOutlineFont } from '../font/outline/convert.ts';
export type { Face, FaceOptions, PathCommand } from '../font/outline/face.ts';
export type { OutlineFontOptions } from '../font/outline/font-options.ts';
export { loadFace } from '../font/outline/load-face.ts';


export { encodePng } from '../font/image/encode-png.ts';
export type { RgbaImage } from '../font/image/image.ts';
export { type FontInfo, fontInfo } from '../font/info.ts';
export { type MergedFont, mergeFonts } from '../font/outline/merge.ts';
export { type SubsetOptions, subsetFont } from '../font/outline/subset.ts';
export { findSystemFonts, type SystemFont, type SystemFontQuery } from '../font/outline/system-fonts.ts';
export type { LoadFontOptions } from '../font/read-font.ts';


export { type PreviewOptions, previewFont } from '../font/preview.ts';
export type { LoadFontOptions } from '../font/read-font.ts';
export { type Atlas, type AtlasGlyph, type AtlasOptions, createAtlas } from '../font/write/atlas.ts';
export { saveAtlas } from '../font/write/bmfont.ts';
export { type WritableFormat, type WriteFontOptions, writeFont } from '../font/write/write-font.ts';
