import { type Font, loadFont } from 'pixterm/fonts';
import type { TileDefinition, Tiles } from 'pixterm/map';

export const loadSheet = (): Promise<Font> =>
  loadFont('assets/tiles.png', { tileWidth: 8, tileHeight: 8, color: true, characters: '' });

/** Names some tiles of the sheet, from the index `first` on, and says how a terminal shows them. */
const named = (first: number, names: string[], look: TileDefinition): Tiles =>
  Object.fromEntries(names.map((name, at) => [name, { index: first + at, ...look }]));

export const TILES: Tiles = {
  ...named(0, ['fox', 'run1', 'run2', 'jump', 'fall'], { char: '@', fg: '#fa5' }),
  ...named(5, ['coin1', 'coin2', 'coin3'], { char: '$', fg: '#fd3' }),
  ...named(8, ['slime1', 'slime2'], { char: 's', fg: '#e8f' }),
  ...named(10, ['hog1', 'hog2'], { char: 'M', fg: '#fff' }),
  ...named(12, ['bat1', 'bat2'], { char: 'V', fg: '#f45' }),
  pole: { index: 14, char: 'F', fg: '#aab' },
  flag: { index: 15, char: 'F', fg: '#f45' },
  ...named(16, ['grass', 'brick', 'snow'], { char: '▀', fg: '#6d4', bg: '#853' }),
  ...named(19, ['soil', 'wall', 'rock'], { char: '█', fg: '#853' }),
  '=': { index: 22, char: '▀', fg: '#eb8' },
  crumble: { index: 23, char: '▒', fg: '#eb8' },
  spikes: { index: 24, char: '▲', fg: '#fff' },
  spring: { index: 25, char: '╥', fg: '#f45' },
  ...named(26, ['wave', '~'], { char: '≈', fg: '#cef', bg: '#26c' }),
  door: { index: 28, char: '∩', fg: '#fd3' },
  ...named(29, ['flower', 'fern', 'shrub'], { char: ',', fg: '#6d4' }),
  // A terminal's backdrop is darker, so that thin characters stand out against it.
  ...named(32, ['fill', 'slope', 'pine'], { char: ' ', bg: '#555' }),
  ...named(35, ['cloud1', 'cloud2', 'star', 'spark'], { char: '·' }),
};
