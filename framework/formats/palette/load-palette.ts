import { loadInPlace } from '../../platform/asset.ts';
import { type FileSource, readSource } from '../../platform/files.ts';
import { readPalette } from './read-palette.ts';

/**
 * Loads a palette as a list of `'#rrggbb'` colors: `.hex`, `.gpl`, `.pal`, `.act`, Paint.NET's `.txt` or a PNG.
 * In the dev server the list follows edits of its file.
 */
export function loadPalette(source: FileSource): Promise<readonly string[]> {
  return loadInPlace(source, readSource, readPalette, (colors, file) => {
    colors.splice(0, colors.length, ...readPalette(file));
  });
}
