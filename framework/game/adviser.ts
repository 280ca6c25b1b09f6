/** An entry fills this in. A page does so only during development, so that players do not download the warnings. */
export const adviser: { advice?: typeof import('./advice.ts') } = {};
