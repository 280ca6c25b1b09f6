import { scaleFont } from '../../font/combine.ts';
import type { Font } from '../../font/font.ts';
import { holdingTime } from '../../platform/owner.ts';
import { reloadOnChange } from '../../platform/reload.ts';
import { type FontSource, openFontSource } from './font-file.ts';
import { type LoadFontOptions, readFont } from './read-font.ts';

/** Makes one object into another, so that all who hold the old font see the new one. */
function become(live: Font, fresh: Font): Font {
  for (const key of Object.keys(live)) Reflect.deleteProperty(live, key);
  return Object.assign(Object.setPrototypeOf(live, Object.getPrototypeOf(fresh)), fresh);
}

function load(source: FontSource, options: LoadFontOptions): Promise<Font> {
  const watched = new Set<string>();
  const refresh = async (live?: Font): Promise<Font> => {
    const locations = new Set<string>();
    const watch = (font: Font): void => {
      for (const location of locations) {
        if (!watched.has(location))
          reloadOnChange(location, font, async (changed) => void (await refresh(changed)));
        watched.add(location);
      }
    };
    try {
      const file = await openFontSource(source, (location) => locations.add(location));
      const fresh = scaleFont((await readFont(file, options)).font, options.scale ?? 1);
      if (!live) watch(fresh);
      return live ? become(live, fresh) : fresh;
    } finally {
      // Also after a failure: the page that an edited descriptor names may be saved next.
      if (live) watch(live);
    }
  };
  return refresh();
}

/**
 * Loads a font in any format, which is found from the content. The source is a path such as `'fonts/title.bdf'`,
 * a URL, a folder of glyphs, bytes, or several files by name. In the dev server the font follows edits to its files.
 */
export function loadFont(source: FontSource, options: LoadFontOptions = {}): Promise<Font> {
  return holdingTime(load(source, options));
}
