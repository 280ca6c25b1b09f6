import type { Surface } from '../grid/surface.ts';
import { Cache } from './cache.ts';
import { StyledText } from './content.ts';
import { TextLayout } from './layout.ts';
import { settle, type TextContent, type TextOptions } from './options.ts';
import { readParagraphs } from './paragraph.ts';
import { CellRuler } from './ruler.ts';
import { Wrapper } from './wrap.ts';

const layouts = /* @__PURE__ */ new Cache<TextLayout>(300_000, 30);

/** Sets a text, in cells or in a font's pixels. Recent layouts are kept, so call it in every frame. */
export function layoutText(content: TextContent, options: TextOptions = {}): TextLayout {
  return layouts.get(JSON.stringify([options, content]), () => {
    const settings = settle(options);
    const source = new StyledText(content, settings.ansi, settings.style);
    const ruler = new CellRuler(settings.direction === 'ttb');
    const paragraphs = readParagraphs(source.text, settings.direction);
    for (const paragraph of paragraphs) ruler.measure(paragraph, source);
    return new TextLayout(paragraphs, new Wrapper(source, ruler, settings));
  });
}

/** Draws wrapped text on a grid or a view, in a box that reaches from (x, y) to its edges by default. */
export function drawText(
  surface: Surface,
  content: TextContent,
  x = 0,
  y = 0,
  options: Omit<TextOptions, 'font' | 'boldFont' | 'scale' | 'fit' | 'language' | 'features'> = {},
): TextLayout {
  const { width = surface.columns - Math.floor(x), height = surface.rows - Math.floor(y) } = options;
  const layout = layoutText(content, { ...options, width, height });
  layout.draw(surface, x, y);
  return layout;
}
