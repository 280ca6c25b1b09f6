import type { BurstOptions } from 'pixterm';

/** The pictures of the spark in looks.ts, through which each particle shrinks. */
const chars = ['spark0', 'spark1', 'spark2'];

/** Each kind of particle. Speeds are in tiles a second, and a direction of -90 is up. */
export const SPARKS = {
  wound: { chars, count: 10, direction: [-170, -10], gravity: 14, colors: ['#fff0d0', '#ff3030'] },
  healing: { chars, count: 14, speed: [1, 2], gravity: -5, life: [0.5, 0.9], colors: ['#fff', '#50ff80'] },
  blast: { chars, count: 2, speed: [1, 5], gravity: -4, life: [0.3, 0.8] },
  puff: { chars: ['puff0', 'puff1', 'puff2'], count: 1, speed: [0, 1], gravity: -3, life: [0.35, 0.7] },
  number: { count: 1, speed: 1.2, life: 0.9 },
} satisfies Record<string, BurstOptions>;
