import type { Font } from '../font/font.ts';
import { type Color, packColor } from '../grid/color.ts';
import { splitCharacters } from '../grid/width.ts';
import { PixtermError, quote, unknownName } from '../platform/errors.ts';

/** What a tile's name stands for. */
export interface TileDefinition {
  /** Its character in a terminal, in tests, and in a font that is no tile sheet. By default the name's first. */
  char?: string;
  /** Its place in a tile sheet, counted from 0 along the rows. Without one, the font draws `char`. */
  index?: number;
  /** The color of its character, or of its picture in a sheet that has no colors. */
  fg?: Color;
  /** The color behind that. */
  bg?: Color;
}

/** Tiles by name. A text is short for `{ char }`, and a number for `{ index }`. */
export type Tiles = Readonly<Record<string, TileDefinition | string | number>>;

/** A definition, checked and packed. */
export interface NamedTile {
  readonly name: string;
  /** Counted from 1, so that 0 can stand for a plain character. */
  readonly number: number;
  readonly char: string;
  readonly index: number | undefined;
  readonly fg: number;
  readonly bg: number;
}

function check(name: string, given: Tiles[string], number: number): NamedTile {
  const definition =
    typeof given === 'string' ? { char: given } : typeof given === 'number' ? { index: given } : given;
  if (typeof definition !== 'object' || !definition)
    throw new PixtermError(
      `The tile ${quote(name)} is ${quote(given)}. Give a character, an index, or { char, index }.`,
    );
  const { char = splitCharacters(name)[0], index } = definition;
  if (typeof char !== 'string' || splitCharacters(char).length !== 1)
    throw new PixtermError(`The char of the tile ${quote(name)} must be one character, not ${quote(char)}.`);
  if (index !== undefined && !(Number.isInteger(index) && index >= 0))
    throw new PixtermError(
      `The index of the tile ${quote(name)} must be a whole number from 0, not ${quote(index)}.`,
    );
  return { name, number, char, index, fg: packColor(definition.fg), bg: packColor(definition.bg) };
}

/** The named tiles of a layer. */
export class TileSet {
  /** By their numbers. */
  readonly all: readonly (NamedTile | undefined)[];
  private readonly byName: Map<string, NamedTile>;

  constructor(tiles: Tiles = {}) {
    const named = Object.entries(tiles).map(([name, given], at) => check(name, given, at + 1));
    this.all = [undefined, ...named];
    this.byName = new Map(named.map((tile) => [tile.name, tile]));
  }

  get(name: string): NamedTile | undefined {
    return this.byName.get(name);
  }

  /** The tile of a name, or nothing for a plain character. A misspelt name would otherwise draw its first letter. */
  find(text: string): NamedTile | undefined {
    if (typeof text !== 'string')
      throw new PixtermError(
        `A tile is a character or a name, not ${quote(text)}. Name a sheet's tiles with the layer's "tiles" option.`,
      );
    if (this.byName.size === 0) return undefined;
    const tile = this.byName.get(text);
    if (!tile && text.length > 1 && splitCharacters(text).length > 1)
      throw unknownName('tile', text, this.byName.keys());
    return tile;
  }

  /** Refuses what is not a font, and a sheet that lacks one of the tiles. */
  checkFont(font: Font): Font {
    if (typeof font === 'function')
      throw new PixtermError(
        "A layer's font is a function that has not been called. Write font: pixelFont().",
      );
    if (typeof font?.glyph !== 'function')
      throw new PixtermError(`A layer's font must be a Font, such as loadFont gives, not ${quote(font)}.`);
    for (const { name, index } of this.byName.values()) {
      if (index !== undefined && font.tile && !font.tile(index))
        throw new PixtermError(
          `The tile ${quote(name)} has the index ${index}, past the end of the sheet ${quote(font.name)}.`,
        );
    }
    return font;
  }
}
