import { digitsOfName } from '#platform';

/** Red, green and blue from 0 to 255, then alpha from 0 to 1. None is rounded or clamped. */
type Channels = number[];

const DEGREES: Record<string, number> = { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

function readHex(digits: string): Channels {
  const pairs = (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).match(/../g) as string[];
  const [red, green, blue, alpha = 255] = pairs.map((pair) => Number.parseInt(pair, 16));
  return [red, green, blue, alpha / 255];
}

/** A hue's channels, of which the weakest is `low` percent and the strongest `high`. */
function readHue(degrees: number, low: number, high: number): Channels {
  return [0, 240, 120].map((offset) => {
    const distance = Math.abs(((((degrees + offset) % 360) + 360) % 360) - 180);
    return ((low + ((high - low) * Math.max(0, Math.min(60, distance - 60))) / 60) * 255) / 100;
  });
}

function readFunction(name: string, body: string): Channels | undefined {
  const hasCommas = body.includes(',');
  const spaced = /^([^\s/]+)\s+([^\s/]+)\s+([^\s/]+)(?:\s*\/(.*))?$/s.exec(body.replaceAll('none', '0'));
  const [first, second, third, alpha = '1', extra] = hasCommas ? body.split(',') : (spaced?.slice(1) ?? []);
  const parts = [first, second, third, alpha].map((part = '') =>
    /^([+-]?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?)(%|deg|g?rad|turn|)$/.exec(part.trim()),
  );
  const [x, y, z, opacity] = parts.map((part) => Number(part?.[1]));
  const units = parts.map((part) => part?.[2] ?? '?');
  // The older syntax, with commas, is strict about which values are percentages.
  const isRgb = name[0] === 'r';
  const [withCommas, withSpaces] = isRgb
    ? [/^(%?),\1,\1,%?$/, /^%?,%?,%?,%?$/]
    : [/^\w*,%,%,%?$/, /^\w*,%?,%?,%?$/];
  if (
    extra !== undefined ||
    !(hasCommas ? name !== 'hwb' && withCommas.test(`${units}`) : withSpaces.test(`${units}`))
  )
    return undefined;
  const [a, b] = [y, z].map((value) => Math.max(0, name === 'hwb' ? value : Math.min(100, value)));
  const reach = (a * Math.min(b, 100 - b)) / 100;
  const scale = 100 / Math.max(100, a + b);
  const [low, high] = name === 'hwb' ? [a * scale, 100 - b * scale] : [b - reach, b + reach];
  const channels = isRgb
    ? [x, y, z].map((value, index) => (units[index] ? (value * 255) / 100 : value))
    : readHue(x * DEGREES[units[0]], low, high);
  return [...channels, units[3] ? opacity / 100 : opacity];
}

/** Reads a name, hex digits, `rgb()`, `hsl()` or `hwb()`, in lower case. Anything else gives `undefined`. */
export function readCssColor(text: string): Channels | undefined {
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(text)?.[1] ?? digitsOfName(text);
  const call = /^(rgba?|hsla?|hwb)\((.*)\)$/s.exec(text);
  if (text === 'transparent') return [0, 0, 0, 0];
  return digits ? readHex(digits) : call ? readFunction(call[1], call[2].trim()) : undefined;
}
