/** A folder's name as npm and file systems take it: `Émile's Game` is `emile-s-game`. */
export function packageName(name: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().slice(0, 100);
  const words = plain.match(/[a-z\d]+/g)?.join('-') ?? 'game';
  // A package cannot depend on one of its own name.
  return ['pixterm', 'vite', 'vitest', 'typescript', 'rot-js'].includes(words) ? `${words}-game` : words;
}

/** A text as a TypeScript string, in the single quotes that the templates use. */
export function stringLiteral(text: string): string {
  return `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (part) => ({ '\\"': '"', "'": "\\'" })[part] ?? part)}'`;
}
