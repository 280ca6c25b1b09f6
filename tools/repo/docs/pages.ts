import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A page of the manual. */
export interface Page {
  /** From the repository's root. */
  path: string;
  text: string;
}

/** A `ts` block of a page: a whole module. */
export interface Example {
  /** The page and the line at which it starts. */
  place: string;
  /** Its file name, from a first line such as `// src/game.ts` if it has one. */
  name: string;
  /** The example itself, and the named ones above it on its page, which it may import. */
  files: Map<string, string>;
  /** False for a block marked `compile-only`, which needs a page, a file or a test runner. */
  runs: boolean;
}

/** The README and every page under docs/. */
export function pagesIn(root: string): Page[] {
  const names = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' });
  return ['README.md', ...names.filter((name) => name.endsWith('.md')).map((name) => join('docs', name))].map(
    (path) => ({ path, text: readFileSync(join(root, path), 'utf8') }),
  );
}

/** A page's examples, in order. */
export function examplesOf({ path, text }: Page): Example[] {
  const named = new Map<string, string>();
  return [...text.matchAll(/^```ts( compile-only)?\n(.*?)^```$/gms)].map(({ 1: mark, 2: code, index }) => {
    const name = /^\/\/ (\S+\.ts)\n/.exec(code)?.[1];
    if (name) named.set(name, code);
    return {
      place: `${path}:${text.slice(0, index).split('\n').length}`,
      name: name ?? 'example.ts',
      files: new Map(named).set(name ?? 'example.ts', code),
      runs: !mark,
    };
  });
}

const withoutCode = (text: string): string => text.replace(/^```.*?^```$/gms, '');

/** The targets of a page's links and pictures that lie in the repository. */
export function linksOf({ text }: Page): string[] {
  const prose = withoutCode(text).replace(/`[^`\n]*`/g, 'code');
  return [...prose.matchAll(/\]\((?!\w+:)([^)\s]+)/g)].map((match) => match[1]);
}

/** The fragments that lead to a page's headings. */
export function anchorsOf({ text }: Page): string[] {
  return [...withoutCode(text).matchAll(/^#+ (.*)$/gm)].map(({ 1: heading }) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}
