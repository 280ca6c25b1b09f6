/** How something is drawn: as a picture, or as a glyph in a terminal and for players who prefer those. */
export interface Look {
  /** A character for each of its variants, or for each frame of its animation. */
  glyphs: string;
  /** Its first picture in assets/tiles.png, counted from 0 along the rows of 16. The others follow it. */
  picture: number;
  /** The colors of its glyph, and of what is behind that. */
  color: string;
  ground?: string;
}

/** Everything that is drawn but is no tile, item or monster. */
export const LOOKS = {
  hero: { glyphs: '@@', picture: 48, color: '#ffffff' },
  wallFace: { glyphs: '##', picture: 8, color: '#5a5664', ground: '#96929c' },
  caveFloor: { glyphs: '....', picture: 4, color: '#a09ca4', ground: '#46424c' },
  caveWall: { glyphs: '░░', picture: 14, color: '#8c8890', ground: '#c4c0c6' },
  caveWallFace: { glyphs: '▒▒', picture: 12, color: '#5a5664', ground: '#96929c' },
  unseen: { glyphs: ' ', picture: 14, color: '#000000' },
  shadow: { glyphs: '█', picture: 42, color: '#14101c' },
  cursor: { glyphs: ' ', picture: 43, color: '#ffffff', ground: '#8090c0' },
  threat: { glyphs: ' ', picture: 44, color: '#ffffff', ground: '#ff2010' },
  trail: { glyphs: ' ', picture: 45, color: '#ffffff', ground: '#505878' },
  arrow: { glyphs: '-|', picture: 46, color: '#ffe0a0' },
  flame: { glyphs: '☼', picture: 78, color: '#ffc040' },
  sleep: { glyphs: ' ', picture: 79, color: '#ffffff' },
  spark: { glyphs: '*∙·', picture: 80, color: '#ffffff' },
  // With no name before their numbers, these are the tiles '0' to '9', in which damage is written.
  '': { glyphs: '0123456789', picture: 83, color: '#ffffff' },
  puff: { glyphs: '▓▒░', picture: 93, color: '#ffffff' },
} satisfies Record<string, Look>;
