// The Vite plugin shares these. A config file cannot resolve `#platform`, so this module imports nothing.

/** The path of a glyph, which gives the folder's own name, the size, the tag and the code point. */
export const GLYPH_PATH = /^(?:(.*)\/)?(\d+(?:\.\d+)?)\/([^/]+)\/(\d+)\.png$/i;

/** The file that stands in for a listing where folders cannot be listed. */
export const LISTING = 'index.json';
