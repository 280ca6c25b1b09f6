import type { Rect } from '../grid/surface.ts';
import { arrange } from './arrange.ts';
import type { PlacedGlyph, Slot } from './placed.ts';
import type { LineExtent } from './ruler.ts';
import { type Row, TOLERANCE, type Wrapper } from './wrap.ts';

/** Where a line lies: `along` its own direction, and `across` it from the box's left or top. */
export interface LinePlace extends LineExtent {
  along: number;
  across: number;
  /** The part of the spare room that its alignment puts before it. */
  share: number;
  /** What justification adds to its length. */
  slack: number;
  /** The box's length along the line. */
  room: number;
  /** The whole characters before the layout's first line. */
  skipped: number;
}

/** One line of a layout, or one column of vertical text. Its rectangle leaves out trailing spaces. */
export class TextLine implements Rect {
  /** Where it starts in the layout's `text`. */
  readonly start: number;
  /** Where it ends there: after its trailing spaces, and before a newline. */
  readonly end: number;
  /** Its left edge. */
  readonly x: number;
  /** Its top edge. */
  readonly y: number;
  /** Its width. */
  readonly width: number;
  /** Its height. */
  readonly height: number;
  private knownSlots: Slot[] | undefined;
  private knownGlyphs: PlacedGlyph[] | undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly row: Row,
    /** @internal */
    readonly place: LinePlace,
    private readonly wrapper: Wrapper,
  ) {
    const { paragraph, from, to } = row;
    this.start = paragraph.characters[from]?.start ?? paragraph.end;
    this.end = to > from ? paragraph.characters[to - 1].end : this.start;
    const { x, y, width, height } = this.stretchOf(0, row.length + place.slack);
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  /** Its characters in reading order, without trailing spaces, and with any hyphen or ellipsis. */
  get text(): string {
    const { paragraph, from, inkTo, suffix } = this.row;
    const end = inkTo > from ? paragraph.characters[inkTo - 1].end : this.start;
    return this.wrapper.source.text.slice(this.start, end) + (suffix?.text ?? '');
  }

  /** Whether its paragraph runs right to left. */
  get rtl(): boolean {
    return this.row.paragraph.level === 1;
  }

  /** Its glyphs from left to right, or from the top. Spaces are among them, as far as the box reaches. */
  get glyphs(): readonly PlacedGlyph[] {
    this.knownGlyphs ??= this.slots.flatMap((slot) => this.glyphsOf(slot));
    return this.knownGlyphs;
  }

  /** @internal Worked out on demand, because most lines of a long text are never on the screen. */
  get slots(): readonly Slot[] {
    this.knownSlots ??= arrange(this.row, this.wrapper, this.place);
    return this.knownSlots;
  }

  /** @internal The rectangle of a stretch of the line. */
  stretchOf(position: number, length: number): Rect {
    const { along, across, thickness } = this.place;
    return this.wrapper.settings.direction === 'ttb'
      ? { x: across, y: along + position, width: thickness, height: length }
      : { x: along + position, y: across, width: length, height: thickness };
  }

  /** @internal Spaces that hang outside the box are not drawn. */
  shows({ role, position, length }: Slot): boolean {
    const start = this.place.along + position;
    return role !== 'hanging' || (start >= -TOLERANCE && start + length <= this.place.room + TOLERANCE);
  }

  private glyphsOf(slot: Slot): PlacedGlyph[] {
    const { character, index, position, length } = slot;
    const { ruler, source, settings } = this.wrapper;
    const { along, across, ascent, thickness } = this.place;
    const start = along + position;
    if (!this.shows(slot)) return [];
    const pen = slot.level & 1 && character.kind === 'ink' ? start + length - character.advance : start;
    const vertical = settings.direction === 'ttb';
    const x = vertical ? across + (settings.font ? thickness / 2 : 0) : pen;
    const y = vertical ? pen : across + ascent;
    const style = source.styleAt(index);
    return ruler.pieces(character, slot.text).map((piece) => ({
      char: piece.char,
      index,
      x: x + piece.x,
      y: y + piece.y,
      width: piece.advance,
      style,
      font: character.font,
      glyphId: piece.glyphId,
      slot,
    }));
  }
}
