// The composite modes of COLR version 1, which are those of the W3C's Compositing and Blending.

type Color = number[];
/** Mixes the backdrop's color with the source's. Channels go from 0 to 1. */
type Blend = (back: Color, source: Color) => Color;

/** By mode, the shares of the source and of the backdrop that are kept, given the opacity of each. */
const PORTER_DUFF: ((source: number, back: number) => [number, number])[] = [
  () => [0, 0],
  () => [1, 0],
  () => [0, 1],
  (source) => [1, 1 - source],
  (_, back) => [1 - back, 1],
  (_, back) => [back, 0],
  (source) => [0, source],
  (_, back) => [1 - back, 0],
  (source) => [0, 1 - source],
  (source, back) => [back, 1 - source],
  (source, back) => [1 - back, source],
  (source, back) => [1 - back, 1 - source],
  () => [1, 1],
];

/** The mode that paints one thing over another. */
export const SOURCE_OVER = 3;

const screen = (b: number, s: number): number => b + s - b * s;
const hardLight = (b: number, s: number): number => (s <= 0.5 ? 2 * b * s : screen(b, 2 * s - 1));

function softLight(b: number, s: number): number {
  if (s <= 0.5) return b - (1 - 2 * s) * b * (1 - b);
  return b + (2 * s - 1) * ((b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b)) - b);
}

const luminosity = ([red, green, blue]: Color): number => 0.3 * red + 0.59 * green + 0.11 * blue;
const saturation = (color: Color): number => Math.max(...color) - Math.min(...color);

function withLuminosityOf(model: Color, color: Color): Color {
  const wanted = luminosity(model);
  const spread = color.map((value) => value - luminosity(color));
  const [least, most] = [Math.min(...spread), Math.max(...spread)];
  const fit = Math.min(1, least < 0 ? wanted / -least : 1, most > 0 ? (1 - wanted) / most : 1);
  return spread.map((value) => wanted + value * fit);
}

function withSaturationOf(model: Color, color: Color): Color {
  return color.map((value) => ((value - Math.min(...color)) * saturation(model)) / (saturation(color) || 1));
}

function byChannel(mix: (b: number, s: number) => number): Blend {
  return (back, source) => back.map((value, channel) => mix(value, source[channel]));
}

/** The modes that follow Porter and Duff's, from screen to luminosity. */
const BLENDS: Blend[] = [
  byChannel(screen),
  byChannel((b, s) => hardLight(s, b)),
  byChannel(Math.min),
  byChannel(Math.max),
  byChannel((b, s) => (b <= 0 ? 0 : s >= 1 ? 1 : Math.min(1, b / (1 - s)))),
  byChannel((b, s) => (b >= 1 ? 1 : s <= 0 ? 0 : 1 - Math.min(1, (1 - b) / s))),
  byChannel(hardLight),
  byChannel(softLight),
  byChannel((b, s) => Math.abs(b - s)),
  byChannel((b, s) => b + s - 2 * b * s),
  byChannel((b, s) => b * s),
  (back, source) => withLuminosityOf(back, withSaturationOf(back, source)),
  (back, source) => withLuminosityOf(back, withSaturationOf(source, back)),
  (back, source) => withLuminosityOf(back, source),
  (back, source) => withLuminosityOf(source, back),
];

/**
 * Puts a source onto a backdrop. In both, a pixel is three channels up to 255, multiplied by an opacity up
 * to 1, and then that opacity. An unknown mode clears, as the format asks.
 */
export function composite(backdrop: Float32Array, source: Float32Array, mode: number): void {
  const blend = mode < PORTER_DUFF.length ? undefined : BLENDS.at(mode - PORTER_DUFF.length);
  const shares = PORTER_DUFF[blend ? SOURCE_OVER : mode] ?? PORTER_DUFF[0];
  const colorOf = (sums: Float32Array, at: number): Color =>
    [0, 1, 2].map((channel) => sums[at + channel] / sums[at + 3] / 255);
  for (let at = 0; at < source.length; at += 4) {
    const [over, under] = [source[at + 3], backdrop[at + 3]];
    const [added, kept] = shares(over, under);
    const mixed = blend && over > 0 && under > 0 && blend(colorOf(backdrop, at), colorOf(source, at));
    for (let channel = 0; channel < 4; channel++) {
      let value = source[at + channel];
      if (mixed && channel < 3) value += (mixed[channel] * 255 * over - value) * under;
      backdrop[at + channel] = Math.min(value * added + backdrop[at + channel] * kept, channel < 3 ? 255 : 1);
    }
  }
}
