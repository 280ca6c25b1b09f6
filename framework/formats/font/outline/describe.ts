// What a font's tables say of it. None of this needs wasm, so a whole system's fonts can be listed quickly.
import { PixtermError, quote, unknownName } from '../../../platform/errors.ts';
import type { FaceNames, FaceStyle, NamedInstance, VariationAxis } from './face.ts';
import type { FaceOptions, Variations } from './font-options.ts';
import type { Section } from './section.ts';
import type { Tables } from './sfnt.ts';

/** The tables that `describe` reads. */
export const DESCRIBING_TABLES = ['name', 'head', 'OS/2', 'post', 'fvar'];

/** The percentages that the nine width classes stand for. */
const STRETCHES = [50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];
const [UNICODE, MACINTOSH, WINDOWS] = [0, 1, 3];
const PANOSE_TEXT = 2;
const PANOSE_MONOSPACED = 9;

/** A font's names and styles. */
export interface Description extends FaceStyle {
  names: FaceNames;
  /** The family under every name that the font gives it: in each language, and for older programs. */
  familyNames: string[];
  axes: VariationAxis[];
  instances: NamedInstance[];
}

/** A name without its case, spaces and hyphens, by which people's spellings of it compare equal. */
export function looseName(name: string): string {
  return String(name)
    .toLowerCase()
    .replace(/[\s_-]+/g, '');
}

/** A name as it is safe to print. */
export function printable(name: string): string {
  return name
    .replaceAll('\0', '')
    .replace(/\p{Cc}+/gu, ' ')
    .trim();
}

function nameRank(platform: number, encoding: number, language: number): number {
  if (platform === WINDOWS) return language === 0x409 ? 5 : (language & 0xff) === 9 ? 4 : 1;
  if (platform === MACINTOSH && encoding === 0) return language === 0 ? 2 : 1;
  return platform === UNICODE ? 3 : 0;
}

/** Gives a function from a name's number to its spellings, English first. */
function nameReader(table: Section | undefined): (id: number) => string[] {
  if (!table?.length) return () => [];
  const records = new Map<number, { at: number; rank: number }[]>();
  for (let index = 0; index < table.u16(2); index++) {
    const at = 6 + index * 12;
    const rank = nameRank(table.u16(at), table.u16(at + 2), table.u16(at + 4));
    const id = table.u16(at + 6);
    const known = records.get(id) ?? [];
    if (rank > 0 && known.length < 64) records.set(id, [...known, { at, rank }]);
  }
  const decode = ({ at }: { at: number }): string => {
    const start = table.u16(4) + table.u16(at + 10);
    const decoder = new TextDecoder(table.u16(at) === MACINTOSH ? 'macintosh' : 'utf-16be');
    return printable(decoder.decode(table.bytes.subarray(start, start + table.u16(at + 8))));
  };
  const decoded = new Map<number, string[]>();
  return (id) => {
    const spellings = decoded.get(id) ?? (records.get(id) ?? []).sort((a, b) => b.rank - a.rank).map(decode);
    decoded.set(id, spellings);
    return spellings.filter(Boolean);
  };
}

function readVariations(
  fvar: Section | undefined,
  name: (id: number) => string,
): Pick<Description, 'axes' | 'instances'> {
  if (!fvar?.length) return { axes: [], instances: [] };
  const [start, , axisCount, axisSize, count, size] = [4, 6, 8, 10, 12, 14].map((at) => fvar.u16(at));
  if (axisCount > 0 && (axisSize < 20 || (count > 0 && size < 4 + axisCount * 4))) {
    fvar.fail(`${fvar.label} is damaged: its records are too short`, 10);
  }
  const axes = Array.from({ length: axisCount }, (_, index) => {
    const at = start + index * axisSize;
    const tag = printable(fvar.tag(at));
    const range = { min: fvar.fixed(at + 4), default: fvar.fixed(at + 8), max: fvar.fixed(at + 12) };
    return { tag, name: name(fvar.u16(at + 18)) || tag, ...range };
  });
  const instances = Array.from({ length: axisCount && count }, (_, index) => {
    const at = start + axisCount * axisSize + index * size;
    const values = axes.map(({ tag }, axis) => [tag, fvar.fixed(at + 4 + axis * 4)] as const);
    return { name: name(fvar.u16(at)), variations: Object.fromEntries(values) };
  });
  return { axes, instances };
}

function readStyle(tables: Tables, styleName: string): FaceStyle {
  const macStyle = tables.get('head')?.u16(44) ?? 0;
  const os2 = tables.get('OS/2');
  const post = tables.get('post');
  const selection = os2?.u16(62) ?? 0;
  const weight = os2?.u16(4) || (macStyle & 1 ? 700 : 400);
  const leans = selection & 1 || macStyle & 2;
  const isOblique = selection & 0x200 || (leans && /oblique/i.test(styleName));
  return {
    // Some old fonts count their weight from 1 to 9.
    weight: weight < 10 ? weight * 100 : weight,
    style: isOblique ? 'oblique' : leans ? 'italic' : 'normal',
    stretch: STRETCHES[(os2?.u16(6) ?? 5) - 1] ?? 100,
    monospaced: Boolean(post?.u32(12)) || (os2?.u8(32) === PANOSE_TEXT && os2.u8(35) === PANOSE_MONOSPACED),
  };
}

/** The names that are each one record of the `name` table. */
export function otherNames(name: (id: number) => string): Omit<FaceNames, 'family' | 'style' | 'full'> {
  return {
    postScript: name(6),
    version: name(5),
    copyright: name(0),
    license: name(13),
    licenseUrl: name(14),
    trademark: name(7),
    designer: name(9),
    designerUrl: name(12),
    manufacturer: name(8),
    vendorUrl: name(11),
    description: name(10),
    sampleText: name(19),
  };
}

/** Reads a font's names and styles. */
export function describe(tables: Tables): Description {
  const spellings = nameReader(tables.get('name'));
  const name = (id: number): string => spellings(id)[0] ?? '';
  const family = name(16) || name(1);
  const style = name(17) || name(2);
  const full = name(4) || `${family} ${style}`.trim();
  return {
    names: { family, style, full, ...otherNames(name) },
    familyNames: [...new Set([...spellings(16), ...spellings(1)])],
    ...readStyle(tables, style),
    ...readVariations(tables.get('fvar'), name),
  };
}

/** The axis values that options choose: only for the font's own axes, and within their ranges. */
export function chooseVariations(
  { axes, instances }: Pick<Description, 'axes' | 'instances'>,
  { instance, variations }: FaceOptions,
  base: Variations = {},
): Variations {
  const named = instances.find(
    ({ name }) => instance !== undefined && looseName(name) === looseName(instance),
  );
  if (instance !== undefined && !named) {
    throw unknownName(
      'instance',
      instance,
      instances.map(({ name }) => name),
    );
  }
  if (variations !== undefined && (typeof variations !== 'object' || Array.isArray(variations))) {
    throw new PixtermError(`Variations are written like { wght: 700 }, not ${quote(variations)}.`);
  }
  const wanted = { ...base, ...named?.variations, ...variations };
  const chosen: Record<string, number> = {};
  for (const { tag, min, max } of axes) {
    const value = wanted[tag];
    if (value === undefined) continue;
    if (!Number.isFinite(value))
      throw new PixtermError(`The axis ${tag} takes a number, not ${quote(value)}.`);
    chosen[tag] = Math.max(min, Math.min(value, max));
  }
  return chosen;
}

/** A style as it is at some axis values. */
export function styleAt({ weight, style, stretch, monospaced }: FaceStyle, at: Variations): FaceStyle {
  const upright = (at.ital ?? at.slnt) === 0 ? 'normal' : style;
  return {
    weight: at.wght ?? weight,
    style: at.ital >= 0.5 ? 'italic' : at.slnt ? 'oblique' : upright,
    stretch: at.wdth ?? stretch,
    monospaced,
  };
}
