import type { Look } from './looks.ts';
import type { Light } from './tiles.ts';

/** Each of these names a function in rules/behaviours.ts. */
export type Behaviour = 'chase' | 'cower' | 'flutter' | 'snipe' | 'lumber' | 'detonate' | 'breathe';

export interface MonsterType extends Look {
  name: string;
  description: string;
  health: number;
  attack: number;
  experience: number;
  behaviour: Behaviour;
  /** Whether a blow that does not kill it makes two of it. */
  splits?: boolean;
  light?: Light;
}

const types = {
  rat: {
    name: 'rat',
    description: 'Bold until it is hurt.',
    glyphs: 'rr',
    picture: 50,
    color: '#e0b48c',
    health: 5,
    attack: 2,
    experience: 2,
    behaviour: 'cower',
  },
  bat: {
    name: 'bat',
    description: 'Twice as fast as you, but it cannot fly straight.',
    glyphs: 'bb',
    picture: 52,
    color: '#d5a8ff',
    health: 4,
    attack: 2,
    experience: 2,
    behaviour: 'flutter',
  },
  goblin: {
    name: 'goblin',
    description: 'It shoots along rows and columns. Come at it from the side.',
    glyphs: 'gg',
    picture: 54,
    color: '#9cf060',
    health: 7,
    attack: 4,
    experience: 4,
    behaviour: 'snipe',
  },
  ooze: {
    name: 'ooze',
    description: 'Cut it, and there are two.',
    glyphs: 'oo',
    picture: 56,
    color: '#d8ff50',
    health: 16,
    attack: 3,
    experience: 2,
    behaviour: 'chase',
    splits: true,
    light: { color: [90, 190, 10], radius: 3, flicker: 0.2 },
  },
  skeleton: {
    name: 'skeleton',
    description: 'It never tires and never turns back.',
    glyphs: 'SS',
    picture: 58,
    color: '#fffbe8',
    health: 15,
    attack: 6,
    experience: 6,
    behaviour: 'chase',
  },
  wisp: {
    name: 'wisp',
    description: 'It drifts close and bursts. Step off the red tiles.',
    glyphs: 'ww',
    picture: 60,
    color: '#b8f0ff',
    health: 9,
    attack: 14,
    experience: 5,
    behaviour: 'detonate',
    light: { color: [40, 150, 255], radius: 5, flicker: 0.4 },
  },
  ogre: {
    name: 'ogre',
    description: 'Slow, and very strong. Strike, then step back.',
    glyphs: 'OO',
    picture: 62,
    color: '#ffa060',
    health: 32,
    attack: 14,
    experience: 12,
    behaviour: 'lumber',
  },
  wyrm: {
    name: 'Wyrm',
    description: 'It swallowed the Ember. When it draws breath, get off the red tiles.',
    glyphs: 'DD',
    picture: 64,
    color: '#fff0a0',
    health: 140,
    attack: 13,
    experience: 0,
    behaviour: 'breathe',
    light: { color: [255, 50, 20], radius: 7, flicker: 0.3 },
  },
} satisfies Record<string, MonsterType>;

export type MonsterKind = keyof typeof types;
export const MONSTERS: Record<MonsterKind, MonsterType> = types;
