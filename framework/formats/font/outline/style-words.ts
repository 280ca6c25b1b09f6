import { looseName } from './describe.ts';
import type { FaceStyle } from './face.ts';

// Longer words come before those that they contain.
const WEIGHTS: [RegExp, number][] = [
  [/thin|hairline/, 100],
  [/(extra|ultra)light/, 200],
  [/light/, 300],
  [/(semi|demi)bold|demi/, 600],
  [/(extra|ultra)bold/, 800],
  [/bold/, 700],
  [/black|heavy/, 900],
  [/medium/, 500],
];
const STRETCHES: [RegExp, number][] = [
  [/ultracond/, 50],
  [/extracond/, 62.5],
  [/semicond/, 87.5],
  [/condensed|narrow/, 75],
  [/semiexpanded/, 112.5],
  [/expanded|extended|wide/, 125],
];

/** The style that words such as `Bold Condensed Italic` describe. */
export function styleOfWords(words: string): Omit<FaceStyle, 'monospaced'> {
  const text = looseName(words);
  const find = (list: [RegExp, number][]): number | undefined => list.find(([word]) => word.test(text))?.[1];
  return {
    weight: find(WEIGHTS) ?? 400,
    style: text.includes('oblique') ? 'oblique' : text.includes('italic') ? 'italic' : 'normal',
    stretch: find(STRETCHES) ?? 100,
  };
}
