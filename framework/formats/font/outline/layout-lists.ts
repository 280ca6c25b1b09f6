// What a font's layout tables offer. HarfBuzz takes a damaged table for an absent one, so its lists are empty.
import { printable } from './describe.ts';
import type { LayoutScript, LayoutTag } from './face.ts';
import type { HarfBuzz } from './harfbuzz.ts';
import { tagNumber } from './section.ts';

/** The most entries that are read of one list, and the most languages in all. */
export const MOST_LISTED = 8192;
const LEFT_TO_RIGHT = 4;
const DEFAULT_SCRIPT = /* @__PURE__ */ tagNumber('DFLT');
const TABLES = ['GSUB', 'GPOS'];

/** Calls one of HarfBuzz's functions that end in a start, a count and an array. */
function readList(hb: HarfBuzz, name: `hb_${string}`, leading: number[], most = MOST_LISTED): number[] {
  const { c, heap, scratch } = hb;
  const count = Math.min(c[name](...leading, 0, 0, 0), most);
  return hb.lend(new Int32Array(count), (address) => {
    heap.view.setUint32(scratch, count, true);
    c[name](...leading, 0, scratch, address);
    return Array.from({ length: heap.int(scratch) }, (_, index) => heap.int(address + index * 4));
  });
}

function tagText(tag: number): string {
  return printable(String.fromCharCode(...[24, 16, 8, 0].map((shift) => (tag >>> shift) & 255)));
}

const sorted = (tags: Iterable<number>): number[] => [...new Set(tags)].sort((a, b) => a - b);

/** The tags of the features of the font at an address. */
export function listFeatures(hb: HarfBuzz, font: number): string[] {
  const face = hb.c.hb_font_get_face(font);
  const tags = TABLES.flatMap((table) =>
    readList(hb, 'hb_ot_layout_table_get_feature_tags', [face, tagNumber(table)]),
  );
  return sorted(tags).map(tagText);
}

function language({ c, heap }: HarfBuzz, tag: number): LayoutTag {
  const code = c.hb_language_to_string(c.hb_ot_tag_to_language(tag));
  return { tag: tagText(tag), code: code ? printable(heap.text(code)) : undefined };
}

/** The scripts of the font at an address, each with its languages. */
export function listScripts(hb: HarfBuzz, font: number): LayoutScript[] {
  const face = hb.c.hb_font_get_face(font);
  const languages = new Map<number, number[]>();
  let room = MOST_LISTED;
  for (const table of TABLES.map(tagNumber)) {
    for (const [index, script] of readList(hb, 'hb_ot_layout_table_get_script_tags', [
      face,
      table,
    ]).entries()) {
      const tags = readList(hb, 'hb_ot_layout_script_get_language_tags', [face, table, index], room);
      room -= tags.length;
      languages.set(script, tags.concat(languages.get(script) ?? []));
    }
  }
  return sorted(languages.keys()).map((script) => ({
    tag: tagText(script),
    code: script === DEFAULT_SCRIPT ? undefined : tagText(hb.c.hb_ot_tag_to_script(script)),
    languages: sorted(languages.get(script) ?? []).map((tag) => language(hb, tag)),
  }));
}

/** Where a caret can stand inside a ligature of the font at an address. */
export function listCarets(hb: HarfBuzz, font: number, glyphId: number): number[] {
  return readList(hb, 'hb_ot_layout_get_ligature_carets', [font, LEFT_TO_RIGHT, glyphId]);
}
