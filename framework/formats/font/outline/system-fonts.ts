import { platform } from '#platform';
import { PixtermError } from '../../../platform/errors.ts';
import type { InstalledFonts } from '../../../platform/platform.ts';
import { DESCRIBING_TABLES, describe, looseName, styleAt } from './describe.ts';
import type { FaceStyle } from './face.ts';
import { Section } from './section.ts';
import { directoryOffsets, tableRecords } from './sfnt.ts';
import { styleOfWords } from './style-words.ts';

const DIRECTORY_BYTES = 4096;
const LARGEST_TABLE = 1024 * 1024;

const SANS = 'DejaVu Sans, Noto Sans, Liberation Sans, Helvetica, Arial, Nimbus Sans, FreeSans';
/** The usual families for each of CSS's generic names, best first, and what other names of that kind hold. */
const GENERICS: Record<string, [families: string, others?: RegExp]> = {
  sansserif: [SANS, /^(?!.*mono).*(sans|gothic|grotesk)/i],
  serif: [
    'DejaVu Serif, Noto Serif, Liberation Serif, Times New Roman, Times, Georgia, Nimbus Roman, FreeSerif',
    /^(?!.*sans).*(serif|roman)/i,
  ],
  monospace: [
    'DejaVu Sans Mono, Noto Sans Mono, Liberation Mono, Menlo, Consolas, Courier New, Nimbus Mono PS',
    /\bmono\b/i,
  ],
  systemui: [`Segoe UI, .SF NS, Helvetica Neue, Cantarell, Ubuntu, ${SANS}`],
  cursive: ['Comic Sans MS, Apple Chancery, Comic Neue, Z003, URW Chancery L', /script\b|hand\b|chancery/i],
  fantasy: ['Impact, Papyrus, Luminari, Copperplate'],
  emoji: ['Noto Color Emoji, Segoe UI Emoji, Apple Color Emoji', /emoji/i],
  math: ['Cambria Math, STIX Two Math, Latin Modern Math', /\bmath\b/i],
};
const ALIASES: Record<string, string> = { sans: 'sansserif', mono: 'monospace' };

/** Which installed fonts to find. */
export interface SystemFontQuery {
  /** A family, a generic name such as `monospace`, or a list of them as in CSS. Without it, every font. */
  family?: string;
  /** The wanted style in words, such as `bold italic` or `condensed`. */
  style?: string;
  /** The wanted weight from 1 to 1000, instead of the one in `style`. */
  weight?: number;
  /** Searches these folders instead of the system's. */
  folders?: readonly string[];
}

/** An installed font. `loadFace(font.path, font)` opens it. */
export interface SystemFont extends FaceStyle {
  /** Its file. */
  path: string;
  /** Which font of that file it is. */
  index: number;
  /** Which named style it is, in a variable font. */
  instance?: string;
  /** Its family. */
  family: string;
  /** What it calls its style, such as `Bold Oblique`. */
  styleName: string;
}

interface Candidate {
  font: SystemFont;
  /** The loose spellings of its family. */
  families: string[];
  /** The loose spellings of its own name. */
  names: string[];
}

/** Reads only the few small tables that name a font, since a system's fonts can come to gigabytes. */
async function readCandidates(files: InstalledFonts, path: string): Promise<Candidate[]> {
  const read = async (offset: number, length: number): Promise<Section> =>
    new Section(await files.read(path, offset, Math.min(length, LARGEST_TABLE)), path);
  const candidates: Candidate[] = [];
  for (const [index, start] of directoryOffsets(await read(0, DIRECTORY_BYTES)).entries()) {
    const tables = new Map<string, Section>();
    for (const { tag, offset, length } of tableRecords(await read(start, DIRECTORY_BYTES), 0)) {
      if (DESCRIBING_TABLES.includes(tag)) tables.set(tag, await read(offset, tag === 'post' ? 32 : length));
    }
    const description = describe(tables);
    const { family, style, full, postScript } = description.names;
    const families = description.familyNames.map(looseName);
    const { instances } = description;
    for (const { name, variations } of instances.length > 0 ? instances : [{ name: style, variations: {} }]) {
      const font: SystemFont = { path, index, family, styleName: name, ...styleAt(description, variations) };
      if (instances.length > 0) font.instance = name;
      const names = [family + name, ...(name === style ? [full, postScript] : [])].map(looseName);
      if (family) candidates.push({ font, families, names });
    }
  }
  return candidates;
}

/** The groups of fonts that one name stands for, best first. */
function groupsNamed(name: string, all: Candidate[]): Candidate[][] {
  const ofFamily = (family: string): Candidate[] =>
    all.filter(({ families }) => families.includes(looseName(family)));
  const loose = looseName(name.replace(/["']/g, ''));
  const generic = Object.hasOwn(ALIASES, loose) ? ALIASES[loose] : loose;
  if (!Object.hasOwn(GENERICS, generic))
    return [ofFamily(loose), all.filter(({ names }) => names.includes(loose))];
  const [families, others] = GENERICS[generic];
  const isOfKind = ({ font }: Candidate): boolean =>
    others?.test(font.family) || (generic === 'monospace' && font.monospaced);
  return [...families.split(',').map(ofFamily), all.filter(isOfKind)];
}

/** How badly a font fits a style. As in CSS, width counts most, then slant, then weight. */
function misfit(font: SystemFont, { style = '', weight }: SystemFontQuery): number {
  if (weight === undefined && style && looseName(font.styleName) === looseName(style)) return -1;
  const wanted = styleOfWords(style);
  const slant =
    font.style === wanted.style ? 0 : font.style === 'normal' || wanted.style === 'normal' ? 2 : 1;
  const heavier = font.weight - (weight ?? wanted.weight);
  const isWrongWay = (weight ?? wanted.weight) > 500 ? heavier < 0 : heavier > 0;
  return (
    Math.abs(font.stretch - wanted.stretch) * 1e4 + slant * 2000 + Math.abs(heavier) + Number(isWrongWay) / 2
  );
}

/** Lists the installed fonts of a family, nearest to the wanted style first. Works only in Node. */
export async function findSystemFonts(query: SystemFontQuery | string = {}): Promise<SystemFont[]> {
  const wanted = typeof query === 'string' ? { family: query } : query;
  const files = platform.fontFiles;
  if (!files)
    throw new PixtermError("A page cannot read the system's fonts. Put the font in the game's fonts folder.");
  const all: Candidate[] = [];
  // One unreadable file must not hide the others.
  for (const path of await files.list(wanted.folders))
    all.push(...(await readCandidates(files, path).catch(() => [])));

  const byFit = (a: SystemFont, b: SystemFont): number => misfit(a, wanted) - misfit(b, wanted);
  const byFamily = (a: SystemFont, b: SystemFont): number => a.family.localeCompare(b.family, 'en');
  if (!wanted.family) return all.map(({ font }) => font).sort((a, b) => byFamily(a, b) || byFit(a, b));
  const groups = String(wanted.family)
    .split(',')
    .flatMap((name) => groupsNamed(name, all));
  return [
    ...new Set(
      groups.flatMap((group) => group.map(({ font }) => font).sort((a, b) => byFit(a, b) || byFamily(a, b))),
    ),
  ];
}
