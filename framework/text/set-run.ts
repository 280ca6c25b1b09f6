import type { Font, ShapedGlyph } from '../font/font.ts';
import { codePointWidth } from '../grid/width.ts';
import { pictureOf } from '../sprite/pictures.ts';
import { covers, IGNORABLE } from './font-choice.ts';
import type { Character, Piece } from './paragraph.ts';
import { shownText } from './ruler.ts';
import { lastAtOrBefore } from './search.ts';

/** Characters that share a font, a direction and a script. */
export interface Run {
  characters: Character[];
  font: Font;
  vertical: boolean;
  scale: number;
}

/** Lets the caret stop inside a ligature, whose glyphs stay with its first character. */
function shareAdvance(cluster: Character[], text: string): void {
  const [first] = cluster;
  const share = first.advance / cluster.length;
  const pieces = first.pieces as Piece[];
  const main = pieces.find((piece) => piece.advance > 0) ?? pieces[0];
  if (main) main.char = cluster.map((character) => shownText({ ...character, level: 0 }, text)).join('');
  if (first.level & 1) for (const piece of pieces) piece.x -= first.advance - share;
  for (const character of cluster) {
    character.advance = share;
    character.ligated = character !== first;
  }
}

/** Gives a run's characters the glyphs that shaping chose. Their clusters count from `offset` in `text`. */
export function takeShaped(run: Run, glyphs: readonly ShapedGlyph[], text: string, offset: number): void {
  const { characters, vertical, scale } = run;
  for (const character of characters) character.pieces = [];
  for (const { glyphId, cluster, xAdvance, yAdvance, xOffset, yOffset } of glyphs) {
    const owner = characters[lastAtOrBefore(characters, offset + cluster, (character) => character.start)];
    const advance = (vertical ? -yAdvance : xAdvance) * scale;
    const x = xOffset * scale + (vertical ? 0 : owner.advance);
    const y = (vertical ? owner.advance : 0) - yOffset * scale;
    // A list made by `concat` has no spare room, which counts in a long text.
    owner.pieces = owner.pieces?.concat({ char: '', x, y, advance, glyphId });
    owner.advance += advance;
  }
  for (let from = 0, to = 1; from < characters.length; from = to++) {
    while (characters[to]?.pieces?.length === 0) to++;
    shareAdvance(characters.slice(from, to), text);
  }
}

function unshapedPieces(shown: string, { font, scale, vertical }: Run): Piece[] {
  const pieces: Piece[] = [];
  const composed = shown.length > 1 && covers(font, shown.normalize()) ? shown.normalize() : shown;
  let pen = 0;
  let base = 0;
  for (const char of composed) {
    const glyphId = char.codePointAt(0) as number;
    const isMark = codePointWidth(glyphId) === 0;
    if (IGNORABLE.test(char) || (isMark && !font.glyph(glyphId))) continue;
    const { left, advance } = pictureOf(font, glyphId);
    if (!isMark) base = pen;
    // A mark either reaches back from the pen or, in a font of cells, is drawn over its base's cell.
    const x = isMark && left < 0 ? pen : base;
    const own = isMark ? 0 : advance * scale;
    pieces.push({ char: pieces.length === 0 ? shown : '', x, y: 0, advance: own, glyphId });
    pen += own;
  }
  if (!vertical) return pieces;
  const width = font.direction === 'ttb' ? font.cellWidth * scale : pen;
  return pieces.map((piece) => ({ ...piece, x: piece.x - width / 2, y: font.metrics.ascent * scale }));
}

/** Sets a run in a font that cannot shape: a glyph for each code point, with kerning. */
export function setUnshaped(run: Run, text: string, kerns: boolean): void {
  const { characters, font, vertical, scale } = run;
  const known = new Map<string, Piece[]>();
  let previous: Character | undefined;
  for (const character of characters) {
    const shown = shownText(character, text);
    const pieces = known.get(shown) ?? unshapedPieces(shown, run);
    known.set(shown, pieces);
    character.pieces = pieces;
    character.advance =
      vertical && font.direction !== 'ttb'
        ? font.metrics.lineHeight * scale
        : pieces.reduce((sum, piece) => sum + piece.advance, 0);
    if (kerns && !vertical && previous) {
      const [left, right] = character.level & 1 ? [character, previous] : [previous, character];
      left.advance += font.kerning(left.pieces?.[0]?.glyphId ?? 0, right.pieces?.[0]?.glyphId ?? 0) * scale;
    }
    previous = character;
  }
}
