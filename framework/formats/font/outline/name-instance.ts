import { joinBytes } from '../../../platform/join-bytes.ts';
import type { OpenTypeFace } from './opentype-face.ts';
import type { Section } from './section.ts';
import type { Tables } from './sfnt.ts';
import { withWords, words } from './write-tables.ts';
import type { TableChanges } from './write-truetype.ts';

/** Windows, Unicode, American English. */
const USUAL_NAME = [3, 1, 0x409];
const [ITALIC, BOLD, REGULAR, OBLIQUE] = [0x1, 0x20, 0x40, 0x200];

function withNames(table: Section, names: Record<number, string>): Uint8Array {
  const kept = Array.from({ length: table.u16(2) }, (_, index) => 6 + index * 12)
    .map((at) => [0, 2, 4, 6, 8, 10].map((field) => table.u16(at + field)))
    .filter(([, , , id]) => !(id in names));
  const texts: Uint8Array[] = [];
  let added = 0;
  const fresh = Object.entries(names).map(([id, name]) => {
    texts.push(words(name.split('').map((unit) => unit.charCodeAt(0))));
    added += 2 * name.length;
    return [...USUAL_NAME, Number(id), 2 * name.length, added - 2 * name.length];
  });
  const moved = kept.map((record) => [...record.slice(0, 5), record[5] + added]);
  const records = [...moved, ...fresh].sort(
    (a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2] || a[3] - b[3],
  );
  if (records.some(([, , , , , offset]) => offset > 0xffff)) return table.bytes;
  const header = words([0, records.length, 6 + records.length * 12, ...records.flat()]);
  return joinBytes([header, ...texts, table.bytes.subarray(table.u16(4))]);
}

function styleName({ axes, instances, variations }: OpenTypeFace): string {
  const named = instances.find((instance) =>
    axes.every((axis) => instance.variations[axis.tag] === (variations[axis.tag] ?? axis.default)),
  );
  return (
    named?.name ||
    Object.entries(variations)
      .map((pair) => pair.join(''))
      .join(' ')
  );
}

/** The names and style bits for the tables of a face that has been fixed at its axis values. HarfBuzz leaves the default's. */
export function instanceTables(face: OpenTypeFace, tables: Tables): TableChanges {
  if (Object.keys(face.variations).length === 0) return {};
  const [name, head, os2] = ['name', 'head', 'OS/2'].map((tag) => tables.get(tag));
  const { family } = face.names;
  const style = styleName(face);
  const isBold = face.weight === 700;
  const leans = face.style !== 'normal';
  // Older programs know four styles to a family, so any other word goes into the family's name.
  const rest = style.replace(isBold ? /\b(Bold|Italic|Oblique)\b/g : /\b(Regular|Italic|Oblique)\b/g, '');
  const names = {
    1: `${family} ${rest}`.replace(/\s+/g, ' ').trim(),
    2: `${isBold ? 'Bold' : ''} ${leans ? 'Italic' : ''}`.trim() || 'Regular',
    4: `${family} ${style}`,
    6: `${family}-${style}`.replace(/[^\w.-]/g, '').slice(0, 63),
    16: family,
    17: style,
  };
  const selection = (isBold ? BOLD : 0) | (leans ? ITALIC : 0) || REGULAR;
  const oblique = face.style === 'oblique' && (os2?.u16(0) ?? 0) >= 4 ? OBLIQUE : 0;
  return {
    name: name && withNames(name, names),
    head: head && withWords(head, { 44: (head.u16(44) & ~3) | Number(isBold) | (Number(leans) << 1) }),
    'OS/2':
      os2 &&
      withWords(os2, { 62: (os2.u16(62) & ~(ITALIC | BOLD | REGULAR | OBLIQUE)) | selection | oblique }),
  };
}
