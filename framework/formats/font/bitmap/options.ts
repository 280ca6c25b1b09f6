import type { FileSource } from '../../../platform/files.ts';

/** How to read the bitmap formats. A format ignores the options that are not for it. */
export interface BitmapOptions {
  /** Which size of a glyph folder: a label such as 1.3, or a whole multiple of one. In a FON file or a BIOS, a height in pixels. */
  size?: number;
  /** Which font of a FON file or a BIOS, from 0. */
  index?: number;
  /** The character set of the file's codes, such as `'cp437'`, if it says none or a wrong one. */
  encoding?: string;
  /**
   * Which glyph is which character. A text gives the order of a tile sheet or a ROM dump, or of a tml strip's slots past
   * ASCII. A table such as `{ '♥': 3 }` gives characters a slot, or one of the file's own codes, on top of the usual ones.
   */
  characters?: string | Readonly<Record<string, number>>;
  /** Whether glyphs keep their colours, or become masks that take the text's. The default depends on the format. */
  color?: boolean;
  /** Whether a BMFont's pages are distance fields. By default it is found from the descriptor and the pages. */
  distanceField?: boolean;
  /** What is transparent in a tile sheet. By default it is the color of the space. */
  key?: 'magenta' | 'black' | 'white' | 'alpha' | `#${string}`;
  /** Whether a tile sheet's characters run along the rows, down the columns, or in libtcod's own order. By default it is found from the picture. */
  layout?: 'rows' | 'columns' | 'tcod';
  /** The tiles across a sheet; 16 by default. */
  columns?: number;
  /** A tile's width in pixels, instead of `columns`. */
  tileWidth?: number;
  /** A tile's height in pixels. By default the sheet has just enough rows for its characters. Also the glyphs' height in a ROM dump or a `.hex` file. */
  tileHeight?: number;
  /** The pixels between neighbouring tiles. */
  gap?: number;
  /** The pixels around a tile sheet. */
  margin?: number;
  /** The image of a gltext or SadConsole descriptor, in place of the one beside it. */
  sheet?: FileSource;
  /** Which tags of a glyph folder to take; by default all. */
  tags?: readonly string[];
  /** What a glyph folder gives for a character that it lacks; `'nothing'` by default. */
  missing?: 'nothing' | 'placeholder' | 'error';
  /** In an image-only font a space is as wide as `m` divided by this, plus one pixel; 2 by default. */
  tightness?: number;
}
