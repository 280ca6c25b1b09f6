import { type Grid, WIDE } from '../grid/grid.ts';
import { JOINER, joinedWidth } from '../grid/width.ts';
import { LIMITS } from '../platform/limits.ts';

/** The character written last, which the next code point of a stream may still join. */
export class LastCharacter {
  /** Its cells; 0 when there is nothing to join. */
  width = 0;
  private first = 0;
  private last = 0;
  /** Empty until something has joined, so plain text builds no strings. */
  private text = '';

  /** Whether an emoji that comes next may join it. */
  get endsInJoiner(): boolean {
    return this.last === JOINER;
  }

  start(codePoint: number, width: number): void {
    this.first = codePoint;
    this.last = codePoint;
    this.width = width;
    this.text = '';
  }

  /** Takes up a character that is already in a cell. */
  resume(text: string, width: number): void {
    this.start(text.codePointAt(0) as number, width);
    this.text = text;
  }

  /** Adds a code point if it belongs to this character, and says whether it did. */
  join(codePoint: number): boolean {
    const width = this.width && joinedWidth(this.first, this.last, this.width, codePoint);
    if (width === 0) return false;
    const text = (this.text || String.fromCodePoint(this.first)) + String.fromCodePoint(codePoint);
    if (text.length > LIMITS.clusterLength) return true;
    this.text = text;
    this.last = codePoint;
    this.width = width;
    return true;
  }

  /** The character as a content word of a grid. */
  contentIn(grid: Grid): number {
    return (this.text ? grid.addCluster(this.text) : this.first) | (this.width === 2 ? WIDE : 0);
  }
}
