import { CLI } from '../../ansi/cli.ts';
import type { Font } from '../../font/font.ts';
import { loadInPlace } from '../../platform/asset.ts';
import { type FileSource, readSource, type SourceFile } from '../../platform/files.ts';

/** A picture made of cells: a grid of its own size, to `blit`. In the dev server it follows edits of its file. */
export class Art extends CLI {
  /** The title in the file's SAUCE record; empty without one. */
  title = '';
  /** The artist's name, from the same record. */
  author = '';
  /** The artist's group, from the same record. */
  group = '';
  /** A REXPaint file's layers from the bottom up, of which this grid is the sum. Other formats have none. */
  readonly layers: CLI[] = [];
  /** The font that an XBin file brings, for a `Layer` or the game. Other art has none. */
  font: Font | undefined = undefined;

  /** @internal */
  constructor(columns: number, rows: number) {
    super({ columns, rows });
  }
}

function copyInto(target: CLI, source: CLI): void {
  target.resize(source.columns, source.rows);
  target.reset();
  target.blit(source);
}

function become(art: Art, fresh: Art): void {
  copyInto(art, fresh);
  Object.assign(art, { title: fresh.title, author: fresh.author, group: fresh.group });
  // A game may hold on to the font or a layer, so those change in place as well.
  art.font = art.font && fresh.font ? Object.assign(art.font, fresh.font) : fresh.font;
  art.layers.length = fresh.layers.length;
  fresh.layers.forEach((layer, index) => {
    if (art.layers[index]) copyInto(art.layers[index], layer);
    else art.layers[index] = layer;
  });
}

/** Loads a picture with the parser of its format. */
export function loadArt(source: FileSource, parse: (file: SourceFile) => Art | Promise<Art>): Promise<Art> {
  const read = async (from: FileSource): Promise<Art> => parse(await readSource(from));
  return loadInPlace(source, read, (art) => art, become);
}
