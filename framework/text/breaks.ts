import { LineBreaker } from 'linebreak';

// Scripts written without spaces, whose words the Unicode rules leave to a dictionary.
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]{2,}/gu;
const LETTER = /\p{L}/uy;
// Intl.Segmenter takes time in proportion to its whole input for each word, so it gets a window at a time.
const WINDOW = 512;
const WINDOW_OVERLAP = 64;

let words: Intl.Segmenter | undefined;

function markDictionaryBreaks(run: string, offset: number, breaks: Uint8Array): void {
  words ??= new Intl.Segmenter('th', { granularity: 'word' });
  for (let start = 0; start < run.length; ) {
    const isLast = start + WINDOW >= run.length;
    let reached = 0;
    for (const { index } of words.segment(run.slice(start, start + WINDOW))) {
      if (!isLast && index > WINDOW - WINDOW_OVERLAP) break;
      reached = index;
      LETTER.lastIndex = start + index;
      if (index > 0 && LETTER.test(run)) breaks[offset + start + index] = 1;
    }
    start += isLast || reached === 0 ? WINDOW : reached;
  }
}

/** For each UTF-16 unit of a paragraph, 1 if a line may start there. */
export function breakOpportunities(text: string): Uint8Array {
  const breaks = new Uint8Array(text.length + 1);
  const breaker = new LineBreaker(text);
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) breaks[next.position] = 1;
  if (typeof Intl.Segmenter === 'function') {
    for (const run of text.matchAll(UNSPACED)) markDictionaryBreaks(run[0], run.index, breaks);
  }
  return breaks;
}
