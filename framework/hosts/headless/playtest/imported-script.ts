import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { GameMaker } from '../../../game/make-game.ts';

/** `() => import('./main.ts')`, as it is written or as Vite compiles it. */
const ONLY_IMPORT =
  /^(?:async)?\s*\(\)\s*=>\s*(?:\{\s*(?:return)?\s*)?(?:await)?\s*(?:import|__vite_ssr_dynamic_import__)\(\s*(["'`])([^"'`]+)\1\s*\)[\s;}]*$/;

function foldersAbove(path: string): string[] {
  return dirname(path) === path ? [] : [dirname(path), ...foldersAbove(dirname(path))];
}

/**
 * The script that a function imports, if it does nothing else. A module runs only once in a test, so calling
 * such a function again would start no game.
 */
export function importedScript(createGame: GameMaker, caller: string): string | undefined {
  const name = ONLY_IMPORT.exec(String(createGame))?.[2];
  if (!name) return undefined;
  // Vite turns a relative name into one from its root, which is some folder above the test.
  const paths = name.startsWith('.')
    ? [resolve(dirname(caller), name)]
    : [...foldersAbove(caller).map((folder) => join(folder, name)), name.replace(/^\/@fs(\/(?=\w:))?/, '')];
  return paths.find((path) => existsSync(path));
}
