import type { Section } from './section.ts';
import { codeRanges, writeCmap } from './write-tables.ts';

const [UNICODE, MACINTOSH, WINDOWS] = [0, 1, 3];
/** Symbols, the basic plane and all planes; the others are East Asian code pages. */
const WINDOWS_ENCODINGS = [0, 1, 10];

function readList(cmap: Section, start: number): Map<number, number> {
  const isBytes = cmap.u16(start) === 0;
  const [first, count] = isBytes ? [0, 256] : [cmap.u16(start + 6), cmap.u16(start + 8)];
  const glyphs = new Map<number, number>();
  for (let index = 0; index < count; index++) {
    const id = isBytes ? cmap.u8(start + 6 + index) : cmap.u16(start + 10 + index * 2);
    if (id) glyphs.set(first + index, id);
  }
  return glyphs;
}

function fromMacRoman(glyphs: Map<number, number>): Map<number, number> {
  const characters = new TextDecoder('macintosh').decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const printable = [...glyphs].filter(([code]) => code >= 0x20 && code < 256);
  return new Map(printable.map(([code, id]) => [characters.charCodeAt(code), id]));
}

/**
 * A Unicode character map for a font that has only the plain lists of the 1990s, which our builds of HarfBuzz
 * leave out. Gives `undefined` for a font that needs none.
 */
export function modernCharacterMap(cmap: Section): Uint8Array | undefined {
  const parts = Array.from({ length: cmap.u16(2) }, (_, index) => {
    const [platform, encoding, start] = [
      cmap.u16(4 + index * 8),
      cmap.u16(6 + index * 8),
      cmap.u32(8 + index * 8),
    ];
    const isUnicode = platform === UNICODE || (platform === WINDOWS && WINDOWS_ENCODINGS.includes(encoding));
    return { start, format: cmap.u16(start), isUnicode, isRoman: platform === MACINTOSH && encoding === 0 };
  });
  if (parts.some(({ isUnicode, format }) => isUnicode && (format === 4 || format === 12))) return undefined;
  const lists = parts.filter(({ format }) => format === 0 || format === 6);
  const list = lists.find(({ isUnicode }) => isUnicode) ?? lists.find(({ isRoman }) => isRoman);
  if (!list) return cmap.fail(`${cmap.label} maps neither Unicode nor Mac Roman in a format that is read`, 4);
  const glyphs = readList(cmap, list.start);
  return writeCmap(codeRanges(list.isRoman ? fromMacRoman(glyphs) : glyphs));
}
