import type { Look } from './looks.ts';

/** Red, green and blue, from 0 to 255. */
export type Rgb = readonly [number, number, number];

export interface Light {
  color: Rgb;
  /** In tiles. */
  radius: number;
  /** From 0, steady, to 1. */
  flicker: number;
}

export interface TileType extends Look {
  name: string;
  description: string;
  solid?: boolean;
  opaque?: boolean;
  /** Whether it steps through its pictures as time passes. Otherwise its place picks one. */
  animated?: boolean;
  light?: Light;
}

const types = {
  wall: {
    name: 'Wall',
    description: 'Cold, damp stone.',
    glyphs: '##',
    picture: 10,
    color: '#8c8890',
    ground: '#c4c0c6',
    solid: true,
    opaque: true,
  },
  floor: {
    name: 'Floor',
    description: 'Worn smooth.',
    glyphs: '....',
    picture: 0,
    color: '#b0acb4',
    ground: '#4a4650',
  },
  door: {
    name: 'Door',
    description: 'Walk into it to open it.',
    glyphs: '+',
    picture: 32,
    color: '#ffe0a0',
    ground: '#a06028',
    opaque: true,
  },
  doorway: {
    name: 'Open door',
    description: 'It will not shut.',
    glyphs: "'",
    picture: 33,
    color: '#e0a060',
    ground: '#4a4650',
  },
  stairs: {
    name: 'Stairs down',
    description: 'They lead to the next floor. There is no way back.',
    glyphs: '>',
    picture: 34,
    color: '#ffffff',
    ground: '#4070e0',
    light: { color: [130, 170, 255], radius: 4, flicker: 0.1 },
  },
  bones: {
    name: 'Bones',
    description: 'Someone came before you.',
    glyphs: '%%',
    picture: 26,
    color: '#e0d4b8',
    ground: '#4a4650',
  },
  moss: {
    name: 'Moss',
    description: 'Soft underfoot.',
    glyphs: '",',
    picture: 24,
    color: '#78d764',
    ground: '#305030',
  },
  water: {
    name: 'Shallow water',
    description: 'Ankle deep, and very cold.',
    glyphs: '~≈~ ',
    picture: 16,
    color: '#96d2ff',
    ground: '#205ca0',
    animated: true,
    light: { color: [4, 18, 36], radius: 2, flicker: 0.5 },
  },
  lava: {
    name: 'Lava',
    description: 'You know better.',
    glyphs: '≈~∙~',
    picture: 20,
    color: '#ffe164',
    ground: '#e0500f',
    solid: true,
    animated: true,
    light: { color: [60, 17, 3], radius: 5, flicker: 0.4 },
  },
  mushrooms: {
    name: 'Glowcaps',
    description: 'They give light, but no warmth.',
    glyphs: '♠♣',
    picture: 28,
    color: '#82ffd7',
    ground: '#284840',
    light: { color: [10, 215, 160], radius: 5, flicker: 0.12 },
  },
  crystal: {
    name: 'Crystal',
    description: 'It hums, very faintly.',
    glyphs: '▲♦',
    picture: 30,
    color: '#f5beff',
    ground: '#503070',
    solid: true,
    light: { color: [190, 60, 255], radius: 6, flicker: 0.1 },
  },
  torch: {
    name: 'Torch',
    description: 'Who keeps these burning?',
    glyphs: '♦♠♦',
    picture: 39,
    color: '#ffeb96',
    ground: '#c06020',
    solid: true,
    opaque: true,
    animated: true,
    light: { color: [255, 110, 20], radius: 7, flicker: 0.35 },
  },
  coldBrazier: {
    name: 'Cold brazier',
    description: 'Walk into it to kindle it. Its warmth heals you, once.',
    glyphs: 'Ω',
    picture: 35,
    color: '#ffd796',
    ground: '#4a4650',
    solid: true,
  },
  brazier: {
    name: 'Brazier',
    description: 'You lit this one.',
    glyphs: '▲♠♣',
    picture: 36,
    color: '#ffe178',
    ground: '#c85014',
    solid: true,
    animated: true,
    light: { color: [255, 135, 40], radius: 8, flicker: 0.3 },
  },
} satisfies Record<string, TileType>;

export type TileKind = keyof typeof types;
export const TILES: Record<TileKind, TileType> = types;
