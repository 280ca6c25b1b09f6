export { drawTextSprites, type SpriteTarget, type TextSpriteOptions } from '../text/draw-sprites.ts';
export {
  type EffectOptions,
  type GlyphSprite,
  rainbow,
  shake,
  type TextEffect,
  typewriter,
  wave,
} from '../text/effects.ts';
export type { TextPoint } from '../text/hit-test.ts';
export type { DrawOptions, TextLayout } from '../text/layout.ts';
export { drawText, layoutText } from '../text/layout-text.ts';
export type { TextLine } from '../text/line.ts';
export type { TextContent, TextOptions, TextSpan } from '../text/options.ts';
export type { TextPen } from '../text/pen.ts';
export type { PlacedGlyph } from '../text/placed.ts';
export type { TextWord } from '../text/words.ts';
