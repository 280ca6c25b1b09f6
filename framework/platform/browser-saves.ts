import type { SaveStore } from './platform.ts';

const TABLE = 'saves';

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open('pixterm', 1);
    request.onupgradeneeded = () => request.result.createObjectStore(TABLE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Runs one transaction. `work` returns how to get the result, which counts only once it is on disk. */
async function transact<Result>(
  mode: IDBTransactionMode,
  work: (table: IDBObjectStore) => () => Result,
): Promise<Result> {
  // A connection that is kept open dies unnoticed when the player clears the site's data.
  const database = await open();
  try {
    return await new Promise((resolve, reject) => {
      const transaction = database.transaction(TABLE, mode, { durability: 'strict' });
      const result = work(transaction.objectStore(TABLE));
      transaction.oncomplete = () => resolve(result());
      transaction.onabort = () =>
        reject(transaction.error ?? new Error('the browser gave up on the request'));
    });
  } finally {
    database.close();
  }
}

const textOf = ({ result }: IDBRequest): string | undefined =>
  result === undefined ? result : String(result);

/** Saves in IndexedDB, keyed by game and slot. */
export const saveStore: SaveStore = {
  slots: (game) =>
    transact('readonly', (table) => {
      // An array sorts after every string.
      const request = table.getAllKeys(IDBKeyRange.bound([game], [game, []]));
      return () => request.result.map((key) => (key as string[])[1]);
    }),
  read: (game, slot) =>
    transact('readonly', (table) => {
      const request = table.get([game, slot]);
      return () => textOf(request);
    }),
  replace: (game, slot, expected, text) =>
    transact('readwrite', (table) => {
      const request = table.get([game, slot]);
      request.onsuccess = () => {
        if (textOf(request) !== expected) return;
        if (text === undefined) table.delete([game, slot]);
        else table.put(text, [game, slot]);
      };
      return () => textOf(request) === expected;
    }),
};
