/** Red, green and blue, from 0 to 255. */
export type Rgb = readonly [number, number, number];

export interface Light {
  color: Rgb;
  /** In tiles. */
  radius: number;
  /** From 0, steady, to 1. */
  flicker: number;
}

export interface TileType {
  name: string;
  description: string;
  /** A tile is two cells wide, which makes it square. It shows one of these pairs, chosen by its place. */
  glyphs: readonly string[];
  /** The colours of the glyph and of what is behind it. Without them it takes the stone of its floor. */
  ink?: Rgb;
  ground?: Rgb;
  solid?: boolean;
  opaque?: boolean;
  /** Whether it steps through its glyphs as time passes. */
  animated?: boolean;
  light?: Light;
}

const types = {
  wall: { name: 'Wall', description: 'Cold, damp stone.', glyphs: ['  '], solid: true, opaque: true },
  floor: { name: 'Floor', description: 'Worn smooth.', glyphs: ['· ', ' ·', '  ', '. ', '  '] },
  door: {
    name: 'Door',
    description: 'Walk into it to open it.',
    glyphs: ['╞╡'],
    ink: [255, 205, 130],
    ground: [150, 90, 40],
    opaque: true,
  },
  doorway: { name: 'Open door', description: 'It will not shut.', glyphs: ['▏▕'], ink: [215, 150, 80] },
  stairs: {
    name: 'Stairs down',
    description: 'They lead to the next floor. There is no way back.',
    glyphs: ['▙▖'],
    ink: [235, 245, 255],
    ground: [20, 30, 60],
    light: { color: [130, 170, 255], radius: 4, flicker: 0.1 },
  },
  bones: {
    name: 'Bones',
    description: 'Someone came before you.',
    glyphs: ['%,', '∙%'],
    ink: [205, 195, 170],
  },
  moss: {
    name: 'Moss',
    description: 'Soft underfoot.',
    glyphs: ['",', '\'"', ",'", '„ '],
    ink: [120, 215, 100],
    ground: [45, 80, 45],
  },
  water: {
    name: 'Shallow water',
    description: 'Ankle deep, and very cold.',
    glyphs: ['~ ', '≈~', ' ~', '  '],
    ink: [130, 200, 255],
    ground: [20, 75, 135],
    animated: true,
    light: { color: [4, 18, 36], radius: 2, flicker: 0.5 },
  },
  lava: {
    name: 'Lava',
    description: 'You know better.',
    glyphs: ['≈~', '~ ', '∙≈', ' ~'],
    ink: [255, 225, 100],
    ground: [215, 80, 15],
    solid: true,
    animated: true,
    light: { color: [60, 17, 3], radius: 5, flicker: 0.4 },
  },
  mushrooms: {
    name: 'Glowcaps',
    description: 'They give light, but no warmth.',
    glyphs: ['♠,', '.♠', '♣♠'],
    ink: [130, 255, 215],
    light: { color: [10, 215, 160], radius: 5, flicker: 0.12 },
  },
  crystal: {
    name: 'Crystal',
    description: 'It hums, very faintly.',
    glyphs: ['▲♦', '♦▲'],
    ink: [245, 190, 255],
    solid: true,
    light: { color: [190, 60, 255], radius: 6, flicker: 0.1 },
  },
  torch: {
    name: 'Torch',
    description: 'Who keeps these burning?',
    glyphs: ['♦ '],
    ink: [255, 235, 150],
    solid: true,
    opaque: true,
    light: { color: [255, 110, 20], radius: 7, flicker: 0.35 },
  },
  coldBrazier: {
    name: 'Cold brazier',
    description: 'Walk into it to kindle it. Its warmth heals you, once.',
    glyphs: ['╘╛'],
    ink: [255, 215, 150],
    solid: true,
  },
  brazier: {
    name: 'Brazier',
    description: 'You lit this one.',
    glyphs: ['▟▙', '▟▖', '▄▙', '▗▙'],
    ink: [255, 225, 120],
    ground: [200, 80, 20],
    solid: true,
    animated: true,
    light: { color: [255, 135, 40], radius: 8, flicker: 0.3 },
  },
} satisfies Record<string, TileType>;

export type TileKind = keyof typeof types;
export const TILES: Record<TileKind, TileType> = types;
