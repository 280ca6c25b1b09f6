import { type Font, loadFont } from 'pixterm/fonts';
import type { Tiles } from 'pixterm/map';
import { ITEMS } from '../content/items.ts';
import { LOOKS, type Look } from '../content/looks.ts';
import { MONSTERS } from '../content/monsters.ts';
import { TILES } from '../content/tiles.ts';

const KINDS = { ...LOOKS, ...TILES, ...ITEMS, ...MONSTERS };
type Kind = keyof typeof KINDS;

export const loadSheet = (): Promise<Font> =>
  loadFont('assets/tiles.png', { tileWidth: 12, tileHeight: 12, color: true });

/** The name of one of a kind's pictures, such as `water2`. Past the last, they start again. */
export const tileOf = (kind: Kind, count = 0): string =>
  kind + (Math.floor(count) % KINDS[kind].glyphs.length);

export const NAMED_TILES: Tiles = Object.fromEntries(
  Object.entries<Look>(KINDS).flatMap(([kind, { glyphs, picture, color, ground }]) =>
    [...glyphs].map((char, at) => [kind + at, { char, index: picture + at, fg: color, bg: ground }]),
  ),
);
