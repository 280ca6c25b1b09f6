import type { ItemKind } from './items.ts';
import type { MonsterKind } from './monsters.ts';
import type { Rgb, TileKind } from './tiles.ts';

export interface FloorType {
  name: string;
  /** Said on arrival. */
  greeting: string;
  shape: 'rooms' | 'cave';
  /** The tint of its walls and ground. */
  stone: Rgb;
  /** How many pools and carpets of each tile there are, and how many single ones. */
  patches: Partial<Record<TileKind, number>>;
  features: Partial<Record<TileKind, number>>;
  monsters: Partial<Record<MonsterKind, number>>;
  /** Every floor also has gold and two scrolls. */
  items: Partial<Record<ItemKind, number>>;
}

/** What each shape of floor is built from. A wall has a top, and a face where it meets the ground. */
export const STONEWORK = {
  rooms: { floor: 'floor', top: 'wall', face: 'wallFace' },
  cave: { floor: 'caveFloor', top: 'caveWall', face: 'caveWallFace' },
} as const;

/** From the top down. Add a row here, and the dungeon is a floor deeper. */
export const FLOORS: readonly FloorType[] = [
  {
    name: 'The Cellars',
    greeting: 'The last hearth has gone cold. Five floors down, the Wyrm has the Ember.',
    shape: 'rooms',
    stone: [255, 240, 225],
    patches: { moss: 3, water: 2 },
    features: { torch: 7, coldBrazier: 3, mushrooms: 4, crystal: 1, bones: 4 },
    monsters: { rat: 6, bat: 3, goblin: 2 },
    items: { potion: 1, dagger: 1, leather: 1 },
  },
  {
    name: 'The Glowcap Grotto',
    greeting: 'Water drips. Something wet is moving in the green light.',
    shape: 'cave',
    stone: [235, 245, 225],
    patches: { moss: 6, water: 4 },
    features: { mushrooms: 12, crystal: 3, coldBrazier: 3 },
    monsters: { rat: 2, bat: 4, goblin: 4, ooze: 3 },
    items: { potion: 2 },
  },
  {
    name: 'The Drowned Crypt',
    greeting: 'The tombs are open, and all of them are empty.',
    shape: 'rooms',
    stone: [210, 225, 255],
    patches: { water: 4, moss: 2 },
    features: { torch: 5, crystal: 4, mushrooms: 4, coldBrazier: 3, bones: 10 },
    monsters: { skeleton: 6, goblin: 3, wisp: 3, ooze: 1, ogre: 1 },
    items: { potion: 1, sword: 1 },
  },
  {
    name: 'The Singing Mines',
    greeting: 'The crystals hum. Heavy footsteps keep the beat.',
    shape: 'cave',
    stone: [230, 215, 255],
    patches: { water: 2, lava: 2, moss: 2 },
    features: { crystal: 8, mushrooms: 4, torch: 3, coldBrazier: 3, bones: 5 },
    monsters: { ogre: 4, skeleton: 4, goblin: 4, wisp: 3, bat: 2 },
    items: { potion: 2, mail: 1 },
  },
  {
    name: "The Wyrm's Hearth",
    greeting: 'The stone is hot. Somewhere ahead, something vast breathes in.',
    shape: 'cave',
    stone: [255, 210, 200],
    patches: { lava: 7 },
    features: { crystal: 3, coldBrazier: 2, bones: 16 },
    monsters: { ogre: 3, skeleton: 4, wisp: 4 },
    items: { potion: 2, runeblade: 1 },
  },
];
