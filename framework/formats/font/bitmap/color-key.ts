import type { Rect } from '../../../grid/surface.ts';
import { PixtermError, quote } from '../../../platform/errors.ts';
import type { RgbaImage } from '../../../raster/rgba-image.ts';
import type { BitmapOptions } from './options.ts';
import { distance, FAINT, type Paper, paperOf } from './paper.ts';
import { brightness, cut, type Ink, luminance, opacity, saturation, shareOf } from './sheet.ts';

type Key = NonNullable<BitmapOptions['key']>;
type NamedKey = Exclude<Key, `#${string}`>;

/** A picture to find the ink of. */
export interface Sheet {
  image: RgbaImage;
  isJpeg: boolean;
  /** Its space or, if it has none, its first tile. */
  space: Rect;
  /** Whether that tile is known to be background. In a sheet of pictures it may be flat grass. */
  isSpacePaper: boolean;
  /** The tiles of its ASCII letters and digits. */
  letters: Rect[];
}

/** How far from the paper a pixel of a clean picture is still paper. */
const TOLERANCE = 7;
/** How far JPEG's ripples move the lightness of the paper. */
const RIPPLE = 32;

const isMagenta = (rgba: Uint8Array, at: number): boolean =>
  rgba[at] > 247 && rgba[at + 1] < 8 && rgba[at + 2] > 247;

const VISIBLE: Record<NamedKey, Ink> = {
  alpha: opacity,
  magenta: (rgba, at) => (isMagenta(rgba, at) ? 0 : rgba[at + 3]),
  black: (rgba, at) => (brightness(rgba, at) === 0 ? 0 : rgba[at + 3]),
  white: (rgba, at) => (luminance(rgba, at) === 255 ? 0 : rgba[at + 3]),
};

const HEX = { magenta: '#f0f', black: '#000', white: '#fff' };

function parseHex(color: string): Paper {
  const digits = color.length === 4 ? color.replace(/\w/g, '$&$&') : color;
  return Uint8Array.from(`${digits}ff`.match(/\w\w/g) ?? [], (byte) => Number.parseInt(byte, 16));
}

/** Refuses a `key` that is neither a name nor a color. */
export function checkKey(key: Key | undefined): void {
  if (key === undefined || Object.hasOwn(VISIBLE, key) || /^#([\da-f]{3}){1,2}$/i.test(key)) return;
  throw new PixtermError(
    `Unknown key ${quote(key)}. Give alpha, magenta, black, white, or a color such as "#008080".`,
  );
}

function guessKey({ image, space }: Sheet): NamedKey {
  const corner = (space.y * image.width + space.x) * 4;
  const magenta = shareOf(image, (rgba, at) => rgba[at + 3] > 0 && isMagenta(rgba, at));
  const clear = shareOf(image, (rgba, at) => rgba[at + 3] < 255);
  if (clear > 0 && clear >= magenta) return 'alpha';
  if (magenta > 0.05 || isMagenta(image.rgba, corner)) return 'magenta';
  const isPaper = (rgba: Uint8Array, at: number): boolean => luminance(rgba, at) > 240;
  return isPaper(image.rgba, corner) && shareOf(image, isPaper) > 0.5 ? 'white' : 'black';
}

const shareNear = (image: RgbaImage, paper: Paper, limit: number): number =>
  shareOf(image, (rgba, at) => distance(rgba, at, paper) <= limit);

/** The color of the space, if a named key would leave it standing and it fills much of the sheet. */
function ownPaper({ image, space, isSpacePaper }: Sheet, key: NamedKey): Paper | undefined {
  const paper = paperOf(image, space);
  if (!isSpacePaper || paper[3] < 255 || VISIBLE[key](paper, 0) === 0) return undefined;
  const named = key === 'alpha' ? new Uint8Array(4) : parseHex(HEX[key]);
  const share = shareNear(image, paper, FAINT);
  // The named key may be the background of a solid tile. But black is also the usual ink on a color.
  const isRivaled = shareNear(image, named, TOLERANCE) > 0.05 && !(key === 'black' && share > 0.5);
  return share > 0.25 && !isRivaled ? paper : undefined;
}

/** Whether a colored paper has JPEG's noise, which stays when such a file is saved as PNG. */
function isNoisy({ image, isJpeg }: Sheet, paper: Paper): boolean {
  if (isJpeg || saturation(paper, 0) <= FAINT) return isJpeg;
  const [clean, near] = [TOLERANCE, FAINT].map((limit) => shareNear(image, paper, limit));
  // Smooth letters have near misses too, though few beside the paper. On magenta, nobody smooths them.
  return near - clean > 0.25 * (isMagenta(paper, 0) ? Math.min(clean, 1 - near) : clean);
}

/** Whether most letters are dark shapes. Other tiles may be light, as in a sheet that repeats its font in each color. */
function hasDarkLetters({ image, letters }: Sheet, visible: Ink, light: Ink): boolean {
  const shapes = letters.map((area) => cut(image, area, visible).alpha);
  const dark = letters.filter(
    (area, at) =>
      shapes[at].some(Boolean) && shapes[at].includes(0) && !cut(image, area, light).alpha.includes(1),
  );
  return dark.length > shapes.filter((shape) => shape.some(Boolean)).length / 2;
}

/** In a mask, shades of gray are partial coverage, unless the ink is dark. */
function maskOf(sheet: Sheet, key: NamedKey): Ink {
  const visible = VISIBLE[key];
  if (key === 'white')
    return (rgba, at) => Math.round(((255 - luminance(rgba, at)) * visible(rgba, at)) / 255);
  const light: Ink = (rgba, at) => Number(visible(rgba, at) > 0 && brightness(rgba, at) > 64);
  const hasLightInk =
    shareOf(sheet.image, (rgba, at) => light(rgba, at) > 0) > 0 && !hasDarkLetters(sheet, visible, light);
  return hasLightInk || key === 'black'
    ? (rgba, at) => Math.round((brightness(rgba, at) * visible(rgba, at)) / 255)
    : visible;
}

/** The distance that the strongest ink has, leaving out a few stray pixels. */
function strongest({ rgba }: RgbaImage, measure: Ink): number {
  const counts = new Uint32Array(256);
  for (let at = 0; at < rgba.length; at += 4) if (rgba[at + 3] === 255) counts[measure(rgba, at)]++;
  let stray = counts.subarray(FAINT).reduce((sum, count) => sum + count, 0) / 10;
  for (let value = 255; value > 0; value--) {
    stray -= counts[value];
    if (stray < 0) return value;
  }
  return 255;
}

/** Coverage by how far a pixel is from the paper. Beside light ink, what is darker than the paper is its shadow. */
function maskOn(image: RgbaImage, paper: Paper, noisy: boolean): Ink {
  const lighter: Ink = (rgba, at) => (rgba[at + 3] === 0 ? 0 : luminance(rgba, at) - luminance(paper, 0));
  const [light, dark] = [1, -1].map((sign) => shareOf(image, (rgba, at) => sign * lighter(rgba, at) > FAINT));
  const sign = light > dark / 4 ? 1 : -1;
  const isShadow = (rgba: Uint8Array, at: number): boolean =>
    sign > 0 && rgba[at] <= paper[0] && rgba[at + 1] <= paper[1] && rgba[at + 2] <= paper[2];
  // JPEG keeps lightness sharp and smears hue, so there the lightness decides, if the ink differs in it.
  const measure: Ink =
    noisy && light + dark > 0.002
      ? (rgba, at) => Math.max(0, sign * lighter(rgba, at))
      : (rgba, at) => (isShadow(rgba, at) ? 0 : distance(rgba, at, paper));
  const full = strongest(image, measure);
  const [low, high] = noisy ? [0.2 * full, 0.8 * full] : [0, full];
  return (rgba, at) => {
    const value = measure(rgba, at);
    return value <= Math.max(low, TOLERANCE)
      ? 0
      : Math.round(Math.min(1, (value - low) / (high - low)) * rgba[at + 3]);
  };
}

/** The opacity of a pixel that keeps its color. Beside ink, JPEG drains much of the paper's hue. */
function visibleOn(paper: Paper, noisy: boolean): Ink {
  const limit = noisy ? Math.max(FAINT, 0.5 * saturation(paper, 0)) : TOLERANCE;
  const isPaper = (rgba: Uint8Array, at: number): boolean =>
    distance(rgba, at, paper) <= limit && Math.abs(luminance(rgba, at) - luminance(paper, 0)) <= RIPPLE;
  return (rgba, at) => (isPaper(rgba, at) ? 0 : rgba[at + 3]);
}

/** What of a sheet is ink, by the caller's key or the one that the picture shows. */
export function inkOf(sheet: Sheet, { key: given, color }: BitmapOptions): Ink {
  const { image } = sheet;
  const on = (paper: Paper): Ink =>
    color ? visibleOn(paper, isNoisy(sheet, paper)) : maskOn(image, paper, isNoisy(sheet, paper));
  if (given?.startsWith('#')) return on(parseHex(given));
  const key = (given as NamedKey | undefined) ?? guessKey(sheet);
  const own = given ? undefined : ownPaper(sheet, key);
  if (own) return on(own);
  if (key === 'magenta' && isNoisy(sheet, parseHex(HEX.magenta))) return on(parseHex(HEX.magenta));
  const exact = color ? VISIBLE[key] : maskOf(sheet, key);
  if (!sheet.isJpeg || key === 'alpha' || !(given || sheet.isSpacePaper)) return exact;
  const paper = parseHex(HEX[key]);
  return (rgba, at) => (distance(rgba, at, paper) <= RIPPLE ? 0 : exact(rgba, at));
}
