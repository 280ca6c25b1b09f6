export { BDFFont, type TerminusOptions } from '../font/bitmap/bdf-font.ts';
export type { Font, FontMetrics, Glyph, ShapedGlyph, ShapeOptions } from '../font/font.ts';
export type { Face, FaceOptions, PathCommand } from '../font/outline/face.ts';
export type { OutlineFontOptions } from '../font/outline/font-options.ts';
export { loadFace } from '../font/outline/load-face.ts';
