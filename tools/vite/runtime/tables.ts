/** For an object or array literal, those of its entries that are literals too. */
export interface Nesting {
  [key: string]: Nesting;
}

type Table = Record<string, unknown>;

/** Gives a table the entries of a newer one, so that whatever holds it, or a literal in it, sees the edit. */
export function updateTable(table: Table, newer: Table, nesting: Nesting): void {
  for (const [key, { value, get }] of Object.entries(Object.getOwnPropertyDescriptors(newer))) {
    const old = table[key];
    // An old function forwards its calls, and the game may compare it with one that it holds.
    if (get || (typeof old === 'function' && typeof value === 'function')) continue;
    if (Object.hasOwn(nesting, key)) updateTable(old as Table, value, nesting[key]);
    else table[key] = value;
  }
}
