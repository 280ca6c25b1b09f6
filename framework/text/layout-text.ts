import type { Font } from '../font/font.ts';
import type { Surface } from '../grid/surface.ts';
import { LIMITS } from '../platform/limits.ts';
import { TextCache } from './cache.ts';
import { boxOf, stackRows } from './compose.ts';
import { StyledText } from './content.ts';
import { fontId } from './font-choice.ts';
import { FontRuler } from './font-ruler.ts';
import { TextLayout } from './layout.ts';
import { type Settings, settle, type TextContent, type TextOptions } from './options.ts';
import { type Paragraph, readParagraphs } from './paragraph.ts';
import { CellRuler, type Ruler } from './ruler.ts';
import { TOLERANCE, Wrapper } from './wrap.ts';

interface Measured {
  source: StyledText;
  ruler: Ruler;
  paragraphs: Paragraph[];
}

/** The size in pixels below which `fit` gives up and lets the text overflow. */
const SMALLEST_SIZE = 6;
const KEPT_CHARACTERS = 300_000;

const layouts = /* @__PURE__ */ new TextCache<TextLayout>(KEPT_CHARACTERS);
// Kept apart from the layouts, so that a box that is being resized does not shape its text again.
const measurements = /* @__PURE__ */ new TextCache<Measured>(KEPT_CHARACTERS);

function keyOf(content: TextContent, options: TextOptions): string {
  const { font, boldFont } = options;
  const withIds = font || boldFont ? { ...options, font: fontId(font), boldFont: fontId(boldFont) } : options;
  // JSON would write both as null.
  const key = JSON.stringify(withIds, (_, value) => (value === Infinity ? 'Infinity' : value));
  return typeof content === 'string' ? `${key} ${content}` : key + JSON.stringify(content);
}

function prepare(content: TextContent, settings: Settings): [Paragraph[], Wrapper] {
  const { ansi, style, direction, font, boldFont, size, scale, language, features, letterSpacing } = settings;
  const deciding = { ansi, style, direction, font, boldFont, size, scale, language, features, letterSpacing };
  const { source, ruler, paragraphs } = measurements.get(keyOf(content, deciding), () => {
    const source = new StyledText(content, ansi, style);
    const ruler = font ? new FontRuler(font, settings) : new CellRuler(direction === 'ttb');
    const paragraphs = readParagraphs(source.text, direction);
    for (const paragraph of paragraphs) ruler.measure(paragraph, source);
    return { source, ruler, paragraphs };
  });
  return [paragraphs, new Wrapper(source, ruler, settings)];
}

/** Prepares a text at the largest size at which it fits: in whole pixels, or a bitmap font's whole scales. */
function prepareFitted(content: TextContent, settings: Settings, font: Font): [Paragraph[], Wrapper] {
  const box = boxOf(settings);
  const main = font.members?.[0] ?? font;
  const size = main.atSize && (settings.size ?? main.size);
  const prepareAt = (step: number): [Paragraph[], Wrapper] =>
    prepare(content, { ...settings, [size ? 'size' : 'scale']: step });
  const fitsAt = (step: number): boolean => {
    const { truncated, length, depth } = stackRows(...prepareAt(step), false);
    return !truncated && length <= box.room + TOLERANCE && depth <= box.depth + TOLERANCE;
  };
  const own = size ?? settings.scale;
  const grows = settings.fit === 'fill' && Math.min(box.room, box.depth) < Infinity;
  const fitsAsItIs = fitsAt(own);
  if (fitsAsItIs && !grows) return prepareAt(own);
  const largest = size ? Math.min(LIMITS.fontSize, box.depth) : LIMITS.spriteScale;
  let low = fitsAsItIs ? Math.floor(own) : Math.min(Math.floor(own), size ? SMALLEST_SIZE : 1);
  let high = Math.floor(fitsAsItIs ? largest : own);
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fitsAt(middle)) low = middle;
    else high = middle - 1;
  }
  return prepareAt(low);
}

/** Sets a text, in cells or in a font's pixels. Recent layouts are kept, so call it in every frame. */
export function layoutText(content: TextContent, options: TextOptions = {}): TextLayout {
  return layouts.get(keyOf(content, options), () => {
    const settings = settle(options);
    const { font, fit } = settings;
    return new TextLayout(
      ...(font && fit ? prepareFitted(content, settings, font) : prepare(content, settings)),
    );
  });
}

/** Draws wrapped text on a grid or a view, in a box that reaches from (x, y) to its edges by default. */
export function drawText(
  surface: Surface,
  content: TextContent,
  x = 0,
  y = 0,
  options: Omit<TextOptions, 'font' | 'boldFont' | 'size' | 'scale' | 'fit' | 'language' | 'features'> = {},
): TextLayout {
  const { width = surface.columns - Math.floor(x), height = surface.rows - Math.floor(y) } = options;
  const layout = layoutText(content, { ...options, width, height });
  layout.draw(surface, x, y);
  return layout;
}
