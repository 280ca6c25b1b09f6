import { DOMParser } from '@xmldom/xmldom';
import { rgb, toHex } from '../../../framework/grid/color.ts';
import { PixtermError } from '../../../framework/platform/errors.ts';
import { member, nameIn, type Role, type Scheme } from './scheme.ts';

/** From linear Display P3 to linear sRGB. */
const P3_TO_SRGB = [
  [1.2249, -0.2249, 0],
  [-0.0421, 1.0421, 0],
  [-0.0196, -0.0786, 1.0982],
];

function fromP3(channels: number[]): number[] {
  const linear = channels.map((value) =>
    value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4,
  );
  return P3_TO_SRGB.map((row) => {
    const value = row.reduce((sum, weight, index) => sum + weight * linear[index], 0);
    return value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055;
  });
}

/** A dictionary of components as `#rrggbb`. Anything else stays as it is, for the error to show. */
function colorOf(entry: unknown): unknown {
  const channels = ['Red', 'Green', 'Blue'].map((hue) =>
    Number(String(member(entry, `${hue} Component`)).trim() || 'none'),
  );
  if (!channels.every((value) => value > -1 && value < 2)) return entry;
  const isP3 = nameIn(entry, 'Color Space')?.toUpperCase() === 'P3';
  const [red, green, blue] = isP3 ? fromP3(channels) : channels;
  return toHex(rgb(red * 255, green * 255, blue * 255));
}

/** The schemes in an iTerm2 preset or profile. One with separate light and dark colours holds two. */
export function readItermProfile(profile: unknown): Scheme[] {
  const name = nameIn(profile, 'Name');
  const schemeWith = (suffix: string, title?: string): Scheme => ({
    name: title,
    setting(role: Role) {
      const word = typeof role === 'number' ? `Ansi ${role}` : role[0].toUpperCase() + role.slice(1);
      const key = `${word} Color${suffix}`;
      return { key, value: colorOf(member(profile, key)) };
    },
  });
  if (member(profile, 'Ansi 0 Color') || !member(profile, 'Ansi 0 Color (Dark)'))
    return [schemeWith('', name)];
  return ['Dark', 'Light'].map((mode) => schemeWith(` (${mode})`, `${name ?? ''} ${mode}`.trim()));
}

/** A property list's dictionaries, down to those of the colours; all else as its text. */
function valueIn(element: Element | undefined, depth: number): unknown {
  if (element?.tagName.toLowerCase() !== 'dict' || depth === 0) return element?.firstChild?.nodeValue ?? '';
  const children = Array.from(element.childNodes).filter(
    (node) => node.nodeType === node.ELEMENT_NODE,
  ) as Element[];
  const keys = children.flatMap((child, index) => (child.tagName.toLowerCase() === 'key' ? [index] : []));
  return Object.fromEntries(
    keys.map((at) => [valueIn(children[at], 0), valueIn(children[at + 1], depth - 1)]),
  );
}

/** The schemes in an .itermcolors file. */
export function readItermColors(text: string, file: string): Scheme[] {
  const locator: { lineNumber?: number } = {};
  let fault: PixtermError | undefined;
  const fail = (message: string): never => {
    const reason = String(message).replace(/^\[xmldom \w+\]\s*|\n[\s\S]*/g, '');
    fault ??= new PixtermError(`not valid XML: ${reason}`, { file, line: locator.lineNumber || undefined });
    throw fault;
  };
  const document = new DOMParser({
    locator,
    errorHandler: { warning: fail, error: fail, fatalError: fail },
  }).parseFromString(text, 'text/xml');
  const root = document.documentElement;
  const top = [root, ...Array.from(root?.childNodes ?? [])].find(
    (node) => node?.nodeName.toLowerCase() === 'dict',
  );
  return readItermProfile(valueIn(top as Element | undefined, 2));
}
