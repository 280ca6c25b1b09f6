import type { Look } from './looks.ts';
import type { Light } from './tiles.ts';

/** Each of these names a function in rules/magic.ts. */
export type Spell = 'heal' | 'fireball' | 'lightning' | 'frost' | 'blink';

export interface ItemType extends Look {
  name: string;
  description: string;
  /** What using it up does. */
  spell?: Spell;
  /** Where it is worn, and what it adds to the hero's attack or armour there. */
  gear?: { slot: 'weapon' | 'armour'; bonus: number };
  light?: Light;
}

const weapon = (name: string, bonus: number, picture: number, color: string): ItemType => ({
  name,
  description: `Adds ${bonus} to your attack.`,
  glyphs: '/',
  picture,
  color,
  gear: { slot: 'weapon', bonus },
});

const armour = (name: string, bonus: number, picture: number, color: string): ItemType => ({
  name,
  description: `Turns up to ${bonus} damage from each blow.`,
  glyphs: '[',
  picture,
  color,
  gear: { slot: 'armour', bonus },
});

const scroll = (spell: Spell, description: string, picture: number, color: string): ItemType => ({
  name: `scroll of ${spell}`,
  description,
  glyphs: '?',
  picture,
  color,
  spell,
});

const types = {
  gold: {
    name: 'gold',
    description: 'It counts toward your score.',
    glyphs: '$',
    picture: 66,
    color: '#ffd84a',
  },
  potion: {
    name: 'healing potion',
    description: 'Restores half of your health.',
    glyphs: '!',
    picture: 67,
    color: '#ff7a96',
    spell: 'heal',
    light: { color: [130, 15, 50], radius: 2, flicker: 0.1 },
  },
  fireball: scroll('fireball', 'Burns the nearest monster in sight, and all around it.', 68, '#ffa04a'),
  lightning: scroll('lightning', 'Strikes the nearest monster in sight, hard.', 69, '#fff680'),
  frost: scroll('frost', 'Freezes every monster in sight for six turns.', 70, '#96e4ff'),
  blink: scroll('blink', 'Carries you far away from any monster.', 71, '#dca8ff'),
  dagger: weapon('dagger', 1, 72, '#d0d8e0'),
  sword: weapon('sword', 3, 73, '#a8d8ff'),
  runeblade: weapon('runeblade', 5, 74, '#e8a0ff'),
  leather: armour('leather coat', 1, 75, '#d8a070'),
  mail: armour('chain mail', 3, 76, '#c0d0e8'),
  ember: {
    name: 'Ember',
    description: 'The first fire. Take it, and go home.',
    glyphs: '♦',
    picture: 77,
    color: '#ffffff',
    light: { color: [255, 200, 90], radius: 10, flicker: 0.2 },
  },
} satisfies Record<string, ItemType>;

export type ItemKind = keyof typeof types;
export const ITEMS: Record<ItemKind, ItemType> = types;
export const SCROLLS: readonly ItemKind[] = ['fireball', 'lightning', 'frost', 'blink'];
