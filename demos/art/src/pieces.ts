import { type Art, loadAnsi, loadPicture, loadXp } from 'pixterm/art';

export interface Piece {
  /** In assets/. Edit one while the game runs, and it changes on the screen. */
  file: string;
  load(path: string): Promise<Art>;
  /** For players who cannot see it. */
  description: string;
}

export const PIECES: Piece[] = [
  {
    file: 'lighthouse.ans',
    load: loadAnsi,
    description: 'A lighthouse at sunset, above a whale and a sunken chest.',
  },
  {
    file: 'ridge.png',
    load: loadPicture,
    description: 'Mountains by a lake, from sunset to northern lights.',
  },
  { file: 'crypt.xp', load: loadXp, description: 'The map of a crypt, lit by torches and crystals.' },
];
