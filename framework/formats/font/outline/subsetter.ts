import { PixtermError } from '../../../platform/errors.ts';
import type { Variations } from './font-options.ts';
import type { FontProgram } from './font-program.ts';
import { createFace, type HarfBuzzExports } from './harfbuzz.ts';
import { Section, tagNumber } from './section.ts';
import { readTables, type Tables } from './sfnt.ts';
import { type CFunction, Heap, wasmLoader } from './wasm.ts';

const [NAME_IDS, LAYOUT_FEATURES] = [4, 6];
const [KEEP_IDS, LEGACY_NAMES, MARK_OVERLAPS, NOTDEF_OUTLINE, GLYPH_NAMES] = [0x2, 0x8, 0x10, 0x40, 0x80];
/** This build cannot ask for more memory, so it is given this many times the font's size beforehand. */
const WORKING_ROOM = 12;

/** What to keep of a font. */
export interface SubsetPlan {
  /** The characters; all of the font if there is no list. */
  codePoints?: Iterable<number>;
  /** Glyphs to keep beside those of the characters. */
  glyphIds?: Iterable<number>;
  /** Axes to fix at one value. */
  variations: Variations;
  /** Leaves a gap for each dropped glyph instead of numbering the rest anew. */
  keepIds: boolean;
}

const compile = /* @__PURE__ */ wasmLoader(() => import('harfbuzzjs/dist/harfbuzz-subset.wasm?url&inline'));

function createInput(
  c: HarfBuzzExports,
  face: number,
  { codePoints, glyphIds = [], variations, keepIds }: SubsetPlan,
): number {
  const input = c.hb_subset_input_create_or_fail();
  if (!codePoints) c.hb_subset_input_keep_everything(input);
  for (const code of codePoints ?? []) c.hb_set_add(c.hb_subset_input_unicode_set(input), code);
  for (const id of glyphIds) c.hb_set_add(c.hb_subset_input_glyph_set(input), id);
  // By default the licence and the optional features, such as small capitals, would go.
  for (const kind of [NAME_IDS, LAYOUT_FEATURES]) {
    c.hb_set_clear(c.hb_subset_input_set(input, kind));
    c.hb_set_invert(c.hb_subset_input_set(input, kind));
  }
  const pins = Object.entries(variations);
  for (const [tag, value] of pins) c.hb_subset_input_pin_axis_location(input, face, tagNumber(tag), value);
  const flags = LEGACY_NAMES | NOTDEF_OUTLINE | GLYPH_NAMES;
  c.hb_subset_input_set_flags(
    input,
    flags | (keepIds ? KEEP_IDS : 0) | (pins.length > 0 ? MARK_OVERLAPS : 0),
  );
  return input;
}

/** Runs HarfBuzz's subsetter. Each run has a copy of the library to itself, so nothing needs freeing. */
export async function runSubsetter({ bytes, file }: FontProgram, plan: SubsetPlan): Promise<Tables> {
  const c = new WebAssembly.Instance(await compile()).exports as HarfBuzzExports & { _initialize: CFunction };
  const heap = new Heap(c.memory, c.malloc);
  heap.growTo(heap.size + bytes.length * WORKING_ROOM);
  c._initialize();
  const { face } = createFace(c, heap, bytes);
  const subset = c.hb_subset_or_fail(face, createInput(c, face, plan));
  const blob = subset && c.hb_face_reference_blob(subset);
  const length = blob && c.hb_blob_get_length(blob);
  if (!length)
    throw new PixtermError('HarfBuzz cannot rewrite the font: one of its tables is damaged', { file });
  return readTables(new Section(heap.bytes(c.hb_blob_get_data(blob, 0), length).slice(), file), 0);
}

/** A variable font's tables at one value of every axis. Its glyphs keep their ids. */
export function fixVariations(program: FontProgram, chosen: Variations): Promise<Tables> {
  const values = program.description.axes.map(
    (axis) => [axis.tag, chosen[axis.tag] ?? axis.default] as const,
  );
  return runSubsetter(program, { variations: Object.fromEntries(values), keepIds: true });
}
