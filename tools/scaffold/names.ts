import { randomBytes } from 'node:crypto';

/** A folder's name as npm and file systems take it: `Émile's Game` is `emile-s-game`. */
export function packageName(name: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().slice(0, 100);
  const words = plain.match(/[a-z\d]+/g)?.join('-') ?? 'game';
  // A package cannot depend on one of its own name.
  return ['pixterm', 'vite', 'vitest', 'typescript', 'rot-js'].includes(words) ? `${words}-game` : words;
}

/** An id that no other game has, even one of the same name on the same site: `my-game-3f9a0c47b1e2`. */
export function newGameId(name: string): string {
  return `${packageName(name).slice(0, 40).replace(/-$/, '')}-${randomBytes(6).toString('hex')}`;
}

/** A text as a TypeScript string, in the single quotes that the templates use. */
export function stringLiteral(text: string): string {
  return `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (part) => ({ '\\"': '"', "'": "\\'" })[part] ?? part)}'`;
}
