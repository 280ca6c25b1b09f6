import { existsSync, readFileSync } from 'node:fs';
import type { DevEnvironment } from 'vite';
import type { Project } from '../project.ts';
import type { Clue, SourceLine } from './questions.ts';
import { sourceLine } from './source-line.ts';

/** Words to each side of the cell. More would not tell two lines apart any better. */
const REACH = 8;
const WORD = /[\p{L}\p{M}\p{N}]+/gu;
const QUOTE = /['"`]/;

/** The runs of words that include the cell, the longest first. */
function phrasesAt({ row, index }: Clue): string[] {
  const words = [...row.matchAll(WORD)].map((word) => ({
    start: word.index,
    end: word.index + word[0].length,
  }));
  // A space or a mark of punctuation goes with the word before it.
  const at = words.findLastIndex(({ start }) => start <= index);
  if (at < 0 || index > words[at].end + 1) return [];
  return words
    .slice(Math.max(0, at - REACH), at + 1)
    .flatMap(({ start }) => words.slice(at, at + REACH + 1).map(({ end }) => row.slice(start, end)))
    .sort((a, b) => b.length - a.length);
}

/** Where a phrase stands as whole words. One word alone must follow a quote, or it would match names in code. */
function findPhrase(source: string, phrase: string): number {
  const isOneWord = phrase.match(WORD)?.length === 1;
  for (let at = source.indexOf(phrase); at >= 0; at = source.indexOf(phrase, at + 1)) {
    const edges = (source[at - 1] ?? '') + (source[at + phrase.length] ?? '');
    if (!edges.match(WORD) && (!isOneWord || QUOTE.test(source[at - 1] ?? ''))) return at;
  }
  return -1;
}

/**
 * A console or a dialog draws long after the game has handed it a text, so no stack leads to the game. This
 * finds the text in the game's modules instead, or else the line that makes the console.
 */
export function searchSources(
  clue: Clue,
  project: Project,
  { moduleGraph }: DevEnvironment,
): SourceLine | undefined {
  const declaresScreen = (source: string): number => Number(source.includes(`class ${clue.screen} `));
  const sources = [...moduleGraph.fileToModulesMap.keys()]
    .filter((file) => project.holds(file) && /\.(m?[jt]s|json|txt|md)$/.test(file) && existsSync(file))
    .map((file) => ({ file, source: readFileSync(file, 'utf8') }))
    .sort((a, b) => declaresScreen(b.source) - declaresScreen(a.source));
  for (const phrase of [...phrasesAt(clue), ...(clue.hasConsole ? ['new TextConsole'] : [])]) {
    for (const { file, source } of sources) {
      const at = findPhrase(source, phrase);
      if (at < 0) continue;
      const line = source.slice(0, at).split('\n').length;
      return sourceLine(project, file, source, line, at - source.lastIndexOf('\n', at));
    }
  }
  return undefined;
}
