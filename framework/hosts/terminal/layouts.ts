import { type Stroke, strokeOfCharacter } from '../keyboard.ts';

/** The letters of the usual Russian, Ukrainian, Greek and Hebrew layouts, each above the US keys in their places. */
const LAYOUTS = [
  ['йцукенгшщзхъфывапролджэячсмитьбюёіїєґ', "qwertyuiop[]asdfghjkl;'zxcvbnm,.`s]'\\"],
  ['ςερτυθιοπασδφγηξκλζχψωβνμ', 'wertyuiopasdfghjklzxcvbnm'],
  ['קראטוןםפשדגכעיחלךףזסבהנמצתץ', 'ertyuiopasdfghjkl;zxcvbnm,.'],
];

/** The stroke of a character from a terminal that does not say where its key is. */
export function strokeOfTyped(char: string): Stroke {
  const small = char.toLowerCase();
  const layout = LAYOUTS.find(([letters]) => letters.includes(small));
  if (!layout) return strokeOfCharacter(char);
  return { ...strokeOfCharacter(layout[1][layout[0].indexOf(small)]), key: char, shift: char !== small };
}
