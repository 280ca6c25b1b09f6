export { BDFFont, type TerminusOptions } from '../font/bitmap/bdf-font.ts';
export type { Font, FontMetrics, Glyph } from '../font/font.ts';
