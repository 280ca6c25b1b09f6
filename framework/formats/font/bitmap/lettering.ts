import { inkedRows } from '../../../font/bitmap-font.ts';
import type { RgbaImage } from '../../../raster/rgba-image.ts';
import { countOf, distance, FAINT, isSpecks, median, type Paper, paperOf } from './paper.ts';
import { cut, type Picture } from './sheet.ts';
import { areaOf, type Reading } from './tile-layout.ts';

/** Characters that stand flat on the baseline in nearly every font. They lie in several rows of any sheet. */
const FLAT = [...'1247ABDEFHIKLMNPRTXZhiklmnrxz'];
/** Characters with little ink. Tile sets replace some of them with pictures. */
const LIGHT = [...".,-'`"];

/** Tests of whether a reading finds text where it expects it. */
export class Lettering {
  readonly paper: Paper;

  constructor(
    private readonly image: RgbaImage,
    private readonly reading: Reading,
  ) {
    this.paper = paperOf(image, areaOf(reading, this.slotOf(' ') ?? 0));
  }

  /** Whether there is a space, and it is one flat color. */
  get hasFlatSpace(): boolean {
    const slot = this.slotOf(' ');
    return slot !== undefined && this.isBlank(slot);
  }

  /** Whether the space is blank, the letters share a baseline, and punctuation is small beside them. */
  get isText(): boolean {
    const letters = this.hasFlatSpace && this.letters();
    if (!letters || !areLevel(letters) || this.areSevered(letters)) return false;
    const { width, height } = this.reading;
    const tall = median(letters.map(rowsOf).map(([first, last]) => last - first + 1));
    const mass = median(letters.map(({ alpha }) => countOf(alpha)));
    const light = LIGHT.map((char) => this.slotOf(char)).map((slot) =>
      slot === undefined ? 0 : countOf(this.inkOf(slot).alpha),
    );
    return (
      tall >= 0.3 * height &&
      letters.filter(isOnePiece).length > letters.length / 2 &&
      mass < 0.8 * width * height &&
      light.filter((ink) => ink > 0 && ink < 0.6 * mass).length >= 3
    );
  }

  /** Whether the letters stand at all heights, and run into each other. */
  get isScraps(): boolean {
    const letters = this.letters();
    return letters !== undefined && !areLevel(letters) && this.areSevered(letters);
  }

  /** Whether these tiles are blank, and all of the letters and digits are not. */
  hasBlanks(slots: readonly number[]): boolean {
    const isDrawn = ([code, slot]: [number, number]): boolean =>
      !/[a-z\d]/i.test(String.fromCodePoint(code)) || this.inkOf(slot).alpha.includes(1);
    return slots.every((slot) => this.isBlank(slot)) && [...this.reading.slots].every(isDrawn);
  }

  /** The ink of the flat letters, if each has some. */
  private letters(): Picture[] | undefined {
    const letters: Picture[] = [];
    for (const char of FLAT) {
      const slot = this.slotOf(char);
      const letter = slot === undefined ? undefined : this.inkOf(slot);
      if (!letter?.alpha.includes(1)) return undefined;
      letters.push(letter);
    }
    return letters;
  }

  /** Whether many letters have a stroke that goes on in the tile above or below. */
  private areSevered(letters: Picture[]): boolean {
    const { columns, width } = this.reading;
    const join = (upper: Picture, lower: Picture): boolean =>
      upper.alpha.subarray(-width).some((ink, x) => ink && lower.alpha[x]);
    const severed = letters.filter((letter, at) => {
      const slot = this.slotOf(FLAT[at]) as number;
      return join(this.inkOf(slot - columns), letter) || join(letter, this.inkOf(slot + columns));
    });
    return severed.length > letters.length / 3;
  }

  private slotOf(char: string): number | undefined {
    return this.reading.slots.get(char.charCodeAt(0));
  }

  private isBlank(slot: number): boolean {
    return isSpecks(this.inkOf(slot).alpha);
  }

  /** Ones where a tile has over half of its strongest contrast, which leaves out smooth edges and JPEG's halo. */
  inkOf(slot: number): Picture {
    const tile = cut(this.image, areaOf(this.reading, slot), (rgba, at) => distance(rgba, at, this.paper));
    const limit = tile.alpha.reduce((most, value) => Math.max(most, value / 2), FAINT);
    return { ...tile, alpha: tile.alpha.map((value) => Number(value > limit)) };
  }
}

const rowsOf = (letter: Picture): [first: number, last: number] => inkedRows(letter) as [number, number];

/** A tile of twice the height holds two letters, with a blank row between them. */
function isOnePiece(letter: Picture): boolean {
  const [[first, last], { alpha, width }] = [rowsOf(letter), letter];
  for (let row = first; row < last; row++)
    if (!alpha.subarray(row * width, (row + 1) * width).includes(1)) return false;
  return true;
}

/** With a wrong height for the tiles, the baseline moves from each row to the next. */
function areLevel(letters: Picture[]): boolean {
  const feet = letters.map((letter) => rowsOf(letter)[1]);
  const [baseline, slack] = [median(feet), Math.floor(letters[0].height / 24)];
  return feet.filter((foot) => Math.abs(foot - baseline) <= slack).length >= 0.75 * feet.length;
}
