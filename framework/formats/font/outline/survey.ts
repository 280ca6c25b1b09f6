// Answers that take a look at every glyph, in any kind of face.
import type { Face } from './face.ts';

/** The greatest width and the greatest height of any glyph's ink. */
export function findLargestGlyph(face: Face): { width: number; height: number } {
  let [width, height] = [0, 0];
  for (let id = 0; id < face.glyphCount; id++) {
    const { xMin, yMin, xMax, yMax } = face.bounds(id);
    [width, height] = [Math.max(width, xMax - xMin), Math.max(height, yMax - yMin)];
  }
  return { width, height };
}

/** Gives a function from a glyph to its code points. It reverses the character map when it is first called. */
export function codePointFinder(face: Face): (glyphId: number) => number[] {
  const byGlyph = new Map<number | undefined, number[]>();
  return (glyphId) => {
    for (const code of byGlyph.size === 0 ? face.codePoints() : []) {
      const id = face.glyphId(code);
      if (!byGlyph.get(id)?.push(code)) byGlyph.set(id, [code]);
    }
    return [...(byGlyph.get(glyphId) ?? [])];
  };
}
