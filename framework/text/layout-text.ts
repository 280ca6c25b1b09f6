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
  const sizes = { size, scale, shrink: settings.shrink, letterSpacing };
  // A line that is continued keeps its direction, whatever letter comes next.
  const opening = (direction !== 'ttb' && !settings.start && settings.pen?.direction) || direction;
  const deciding = { ansi, style, direction, opening, font, boldFont, language, features, ...sizes };
  const { source, ruler, paragraphs } = measurements.get(keyOf(content, deciding), () => {
    const source = new StyledText(content, ansi, style);
    const ruler = font ? new FontRuler(font, settings) : new CellRuler(direction === 'ttb');
    const paragraphs = readParagraphs(source.text, direction, opening);
    for (const paragraph of paragraphs) ruler.measure(paragraph, source);
    return { source, ruler, paragraphs };
  });
  return [paragraphs, new Wrapper(source, ruler, settings)];
}

/** The largest whole number up to `high` that fits, or else `low`. */
function largestFitting(low: number, high: number, fits: (step: number) => boolean): number {
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The settings with the largest size at which a text fits. A bitmap font is only ever enlarged by a whole factor. */
function fitted(content: TextContent, settings: Settings, font: Font): Settings {
  const box = boxOf(settings);
  const main = font.members?.[0] ?? font;
  const size = main.atSize && (settings.size ?? main.size);
  const sized = (step: number): Settings => ({ ...settings, [size ? 'size' : 'scale']: step });
  const fits = (tried: Settings): boolean => {
    const { truncated, length, depth } = stackRows(...prepare(content, tried), false);
    return !truncated && length <= box.room + TOLERANCE && depth <= box.depth + TOLERANCE;
  };
  const own = size ?? settings.scale;
  const grows = settings.fit === 'fill' && Math.min(box.room, box.depth) < Infinity;
  const fitsAsItIs = fits(sized(own));
  if (fitsAsItIs && !grows) return sized(own);
  const largest = size ? Math.min(LIMITS.fontSize, box.depth) : LIMITS.spriteScale;
  const low = fitsAsItIs ? Math.floor(own) : Math.min(Math.floor(own), size ? SMALLEST_SIZE : 1);
  const high = Math.floor(fitsAsItIs ? largest : own);
  const best = sized(largestFitting(low, high, (step) => fits(sized(step))));
  const em = main.size ?? main.metrics.ascent + main.metrics.descent;
  if (size || em <= SMALLEST_SIZE || fits(best)) return best;
  const shrunk = (pixels: number): Settings => ({ ...best, shrink: pixels / em });
  return shrunk(largestFitting(SMALLEST_SIZE, Math.ceil(em) - 1, (pixels) => fits(shrunk(pixels))));
}

/** Sets a text, in cells or in a font's pixels. Recent layouts are kept, so call it in every frame. */
export function layoutText(content: TextContent, options: TextOptions = {}): TextLayout {
  return layouts.get(keyOf(content, options), () => {
    const settings = settle(options);
    const { font, fit } = settings;
    return new TextLayout(...prepare(content, font && fit ? fitted(content, settings, font) : settings));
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
