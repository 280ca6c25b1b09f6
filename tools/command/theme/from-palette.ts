import { parseHex, toHex } from '../../../framework/grid/color.ts';
import { contrast, standOut } from '../../../framework/widgets/colors.ts';
import type { Role, Scheme } from './scheme.ts';

/** WCAG's ratios for text, and for large text and symbols. */
const [TEXT, SYMBOL] = [4.5, 3];
/** A color with at least this ratio is lightened until it can be read. A darker one is left out. */
const NEARLY = 2.2;
/** What red, green, yellow, blue, magenta and cyan should look like, and their bright forms. */
const PLAIN = [0xf02038, 0x20b040, 0xe0b020, 0x3878f0, 0xd050d0, 0x00c0d0];
const BRIGHT = [0xff6860, 0x70e850, 0xfff050, 0x68a8ff, 0xff80e0, 0x70f0f0];
const [WHITE, GRAY] = [0xc0c0c0, 0x707070];
/** Added to the distance of a color for each use so far, so that two names share one only for want of another. */
const REUSE = 0.15;

/** Lightness and two axes of color, in which distance is close to what the eye sees. */
function toOklab(color: number): number[] {
  const [r, g, b] = [16, 8, 0].map((shift) => (((color >> shift) & 255) / 255) ** 2.2);
  const l = Math.cbrt(0.4122 * r + 0.5363 * g + 0.0514 * b);
  const m = Math.cbrt(0.2119 * r + 0.6807 * g + 0.1074 * b);
  const s = Math.cbrt(0.0883 * r + 0.2817 * g + 0.63 * b);
  return [
    0.2105 * l + 0.7936 * m - 0.0041 * s,
    1.978 * l - 2.4286 * m + 0.4506 * s,
    0.0259 * l + 0.7828 * m - 0.8087 * s,
  ];
}

/** How unlike a wanted color another is. Hue counts most, since a muted red is still the palette's red. */
function distance(wanted: number, color: number): number {
  const [[light, a, b], [otherLight, otherA, otherB]] = [wanted, color].map(toOklab);
  const [chroma, otherChroma] = [Math.hypot(a, b), Math.hypot(otherA, otherB)];
  if (chroma < 0.01) return Math.hypot(light - otherLight, 1.5 * otherChroma);
  // A gray has no hue, and is as far from each as a quarter turn.
  const cosine = (a * otherA + b * otherB) / (chroma * Math.max(0.04, otherChroma));
  return Math.hypot(
    0.6 * (light - otherLight),
    0.6 * (chroma - otherChroma),
    0.3 * Math.acos(Math.max(-1, Math.min(1, cosine))),
  );
}

function nearest(wanted: number, colors: number[], penalty = (_: number): number => 0): [number, number] {
  const costs = colors.map((color) => distance(wanted, color) + penalty(color));
  const least = Math.min(...costs);
  return [colors[costs.indexOf(least)], least];
}

/** Fills palette colors 1 to 14. The hues with the best match choose first. */
function assign(colors: number[]): number[] {
  const plain: number[] = [];
  const penalty = (color: number): number => REUSE * plain.filter((other) => other === color).length;
  const open = new Set(PLAIN.keys());
  while (open.size > 0) {
    const bids = [...open].map((index) => [index, ...nearest(PLAIN[index], colors, penalty)]);
    const [index, color] = bids.sort((first, second) => first[2] - second[2])[0];
    plain[index] = color;
    open.delete(index);
  }
  const bright = BRIGHT.map((wanted, index) => {
    const lighter = colors.filter((color) => contrast(color, 0) >= contrast(plain[index], 0));
    return nearest(wanted, lighter)[0];
  });
  return [...plain, nearest(WHITE, colors)[0], nearest(GRAY, colors)[0], ...bright];
}

/** A dark scheme of a game palette's colors. Their order means nothing to a theme, so each name takes its nearest. */
export function schemeOfPalette(palette: readonly string[]): Scheme {
  const colors = [...new Set(palette.map(parseHex))];
  let [[background], [foreground]] = [nearest(0, colors), nearest(0xffffff, colors)];
  if (contrast(foreground, background) < TEXT) {
    foreground = standOut(foreground, 0, 7);
    background = standOut(background, foreground, TEXT);
  }
  const inks = colors
    .filter((color) => contrast(color, 0) > contrast(background, 0) && contrast(color, background) >= NEARLY)
    .map((color) => standOut(color, background, SYMBOL));
  const chosen = [background, ...assign([...new Set([...inks, foreground])]), foreground];
  const setting = (role: Role) => {
    const color = typeof role === 'number' ? chosen[role] : role === 'background' ? background : foreground;
    return { key: String(role), value: role === 'cursor' ? undefined : toHex(color) };
  };
  return { setting };
}
