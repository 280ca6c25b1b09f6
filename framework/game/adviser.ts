/** An entry fills this in during development, so that players do not download warnings meant for the maker. */
export const adviser: { advice?: typeof import('./advice.ts') } = {};
