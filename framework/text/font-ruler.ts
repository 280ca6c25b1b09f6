import type { Font, Glyph } from '../font/font.ts';
import type { Rect } from '../grid/surface.ts';
import { inkBox, pictureOf, restyled } from '../sprite/pictures.ts';
import { FontChoice } from './font-choice.ts';
import type { Settings } from './options.ts';
import type { Character, Paragraph, Piece } from './paragraph.ts';
import type { PlacedGlyph } from './placed.ts';
import { type LineExtent, type Ruler, type Source, withSymbols } from './ruler.ts';
import { scriptOf } from './script.ts';
import { type Run, setUnshaped, takeShaped } from './set-run.ts';

const NO_LIGATURES = { liga: false, clig: false };

/** Measures in the pixels of a font and its fallbacks, shaping where they can. */
export class FontRuler implements Ruler {
  readonly em: number;
  readonly space: number;
  readonly ellipsis: string;
  readonly snap: (position: number) => number;
  private readonly regular: FontChoice;
  private readonly bold: FontChoice;

  constructor(
    font: Font,
    private readonly settings: Settings,
  ) {
    const { boldFont, size, scale, shrink } = settings;
    this.regular = new FontChoice([font], size, shrink);
    this.bold = boldFont ? new FontChoice([boldFont, font], size, shrink) : this.regular;
    const { main } = this.regular;
    this.em = (main.size ?? main.metrics.ascent + main.metrics.descent) * scale;
    this.space = (main.glyph(0x20)?.advance || main.cellWidth) * scale;
    this.ellipsis = this.regular.has('…') ? '…' : '...';
    this.snap = main.subpixel ? Number : Math.floor;
  }

  extent(fonts: Iterable<Font>): LineExtent {
    let ascent = -Infinity;
    let below = -Infinity;
    for (const { metrics } of [this.regular.main, ...fonts]) {
      ascent = Math.max(ascent, metrics.ascent);
      below = Math.max(below, metrics.lineHeight - metrics.ascent);
    }
    return { ascent: ascent * this.settings.scale, thickness: (ascent + below) * this.settings.scale };
  }

  measure(paragraph: Paragraph, source: Source): void {
    const { language, letterSpacing } = this.settings;
    const features = { ...(letterSpacing !== 0 && NO_LIGATURES), ...this.settings.features };
    const text = withSymbols(source.text.slice(paragraph.start, paragraph.end).replaceAll('\t', ' '));
    for (const run of this.itemise(paragraph, source)) {
      const { characters, font, vertical } = run;
      const start = characters[0].start - paragraph.start;
      const end = characters[characters.length - 1].end - paragraph.start;
      const direction = vertical ? 'ttb' : characters[0].level & 1 ? 'rtl' : 'ltr';
      const glyphs = font.shape?.(text, { start, end, direction, language, features });
      if (glyphs) takeShaped(run, glyphs, source.text, paragraph.start);
      else setUnshaped(run, source.text, Boolean(this.settings.features?.kern ?? true));
    }
  }

  pieces(character: Character): Piece[] {
    return character.pieces ?? [];
  }

  /** A glyph's picture in its style, and the whole pixel of the layout at which its corner goes. */
  paint(glyph: PlacedGlyph): { picture: Glyph; left: number; top: number } {
    const { scale, boldFont } = this.settings;
    const { x, style, glyphId, font = this.regular.main } = glyph;
    const pen = font.subpixel ? Math.floor(x / scale) * scale : Math.round(x);
    const plain = pictureOf(font, glyphId, (x - pen) / scale);
    const isThickened = style.bold && (!boldFont || font === this.regular.fontFor(glyph.char));
    const weight = isThickened ? Math.max(1, Math.round(this.em / scale / 24)) : 0;
    const picture = restyled(plain, weight, style.italic === true);
    return { picture, left: pen + picture.left * scale, top: Math.round(glyph.y) - picture.top * scale };
  }

  inkOf(glyph: PlacedGlyph): Rect | undefined {
    const { scale } = this.settings;
    const { picture, left, top } = this.paint(glyph);
    const ink = inkBox(picture);
    return (
      ink && {
        x: left + ink.x * scale,
        y: top + ink.y * scale,
        width: ink.width * scale,
        height: ink.height * scale,
      }
    );
  }

  /** Splits a paragraph wherever the direction, the script or the font changes. */
  private *itemise({ characters }: Paragraph, source: Source): Generator<Run> {
    const { direction, scale } = this.settings;
    let run: Run | undefined;
    let runScript: string | undefined;
    let lastChoice = this.regular;
    for (const character of characters) {
      const script = scriptOf(source.text.codePointAt(character.start) as number);
      const choice =
        this.bold !== this.regular && source.styleAt(character.start).bold ? this.bold : this.regular;
      const isSameLevel = run?.characters[0].level === character.level;
      const char =
        character.kind === 'tab' ? ' ' : withSymbols(source.text.slice(character.start, character.end));
      // The spaces between the words of a fallback's script are as wide as that font wants them.
      const staysInFont =
        char === ' ' && runScript && isSameLevel && choice === lastChoice && run?.font.glyph(0x20);
      const font: Font = run && staysInFont ? run.font : choice.fontFor(char);
      if (!run || font !== run.font || !isSameLevel || (script && runScript && script !== runScript)) {
        if (run) yield run;
        run = { characters: [], font, vertical: direction === 'ttb', scale };
        runScript = undefined;
      }
      runScript ??= script;
      lastChoice = choice;
      character.font = font;
      run.characters.push(character);
    }
    if (run) yield run;
  }
}
