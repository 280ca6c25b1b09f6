export type { TextPoint } from '../text/hit-test.ts';
export type { DrawOptions, TextLayout } from '../text/layout.ts';
export { drawText, layoutText } from '../text/layout-text.ts';
export type { PlacedGlyph, TextLine } from '../text/line.ts';
export type { TextContent, TextOptions, TextSpan } from '../text/options.ts';
