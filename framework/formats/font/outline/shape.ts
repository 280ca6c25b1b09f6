import type { ShapedGlyph, ShapeOptions } from '../../../font/font.ts';
import { PixtermError, quote, unknownName } from '../../../platform/errors.ts';
import type { HarfBuzz } from './harfbuzz.ts';
import { tagNumber } from './section.ts';

const DIRECTIONS = ['ltr', 'rtl', 'ttb', 'btt'];
const FIRST_DIRECTION = 4;
const FEATURE_BYTES = 16;
const GLYPH_BYTES = 20;
/** HarfBuzz looks no further than five characters beyond a run. */
const CONTEXT = 10;
const STARTS_IN_HANGUL = /^[\p{sc=Common}\p{sc=Inherited}]*\p{sc=Hangul}/u;

/** Each feature in HarfBuzz's spelling. */
function featureList(features: ShapeOptions['features']): readonly string[] {
  if (typeof features === 'string') return features.split(',').filter((feature) => feature.trim());
  if (Array.isArray(features)) return features;
  return Object.entries(features ?? {}).map(([tag, value]) => `${tag}=${Number(value ?? 0)}`);
}

/** Whether the last word on a feature turns it off. */
export function isFeatureOff(tag: string, features: ShapeOptions['features']): boolean {
  const mentions = featureList(features).filter((feature) => feature.includes(tag));
  return /^\s*-|[=\s](0|off)\s*$/.test(mentions.at(-1) ?? '');
}

/** Checks what every kind of face is asked to shape, and gives the indices at which the run starts and ends. */
export function runOf(text: string, { direction, start = 0, end }: ShapeOptions): [number, number] {
  if (typeof text !== 'string') throw new PixtermError(`Only a string can be shaped, not ${quote(text)}.`);
  if (direction !== undefined && !DIRECTIONS.includes(direction)) {
    throw unknownName('direction', direction, DIRECTIONS);
  }
  const within = (index: number, least: number): number =>
    Math.max(least, Math.min(Math.trunc(index) || 0, text.length));
  return [within(start, 0), within(end ?? text.length, within(start, 0))];
}

function withText(hb: HarfBuzz, text: string, use: (address: number) => number): number {
  return hb.lend(new TextEncoder().encode(`${text}\0`), use);
}

function packFeatures(hb: HarfBuzz, features: readonly string[]): Uint8Array {
  const packed = new Uint8Array(features.length * FEATURE_BYTES);
  features.forEach((feature, index) => {
    if (!withText(hb, feature, (address) => hb.c.hb_feature_from_string(address, -1, hb.scratch))) {
      throw new PixtermError(
        `${quote(feature)} is not a feature. Write it like "smcp", "-liga" or "salt=2".`,
      );
    }
    packed.set(hb.heap.bytes(hb.scratch, FEATURE_BYTES), index * FEATURE_BYTES);
  });
  return packed;
}

function setProperties(hb: HarfBuzz, buffer: number, { direction, script, language }: ShapeOptions): void {
  const { c } = hb;
  if (direction) c.hb_buffer_set_direction(buffer, FIRST_DIRECTION + DIRECTIONS.indexOf(direction));
  if (script) {
    if (!/^[a-z]{4}$/i.test(script)) {
      throw new PixtermError(
        `A script is a four-letter code such as "Arab" or "Deva", not ${quote(script)}.`,
      );
    }
    c.hb_buffer_set_script(
      buffer,
      withText(hb, script, (address) => c.hb_script_from_string(address, -1)),
    );
  }
  if (language) {
    c.hb_buffer_set_language(
      buffer,
      withText(hb, language, (address) => c.hb_language_from_string(address, -1)),
    );
  }
  c.hb_buffer_guess_segment_properties(buffer);
}

function readGlyphs({ c, heap }: HarfBuzz, buffer: number, firstIndex: number): ShapedGlyph[] {
  const infos = c.hb_buffer_get_glyph_infos(buffer, 0);
  const positions = c.hb_buffer_get_glyph_positions(buffer, 0);
  const { view } = heap;
  return Array.from({ length: c.hb_buffer_get_length(buffer) }, (_, index) => {
    const info = infos + index * GLYPH_BYTES;
    const position = positions + index * GLYPH_BYTES;
    return {
      glyphId: view.getUint32(info, true),
      cluster: view.getUint32(info + 8, true) + firstIndex,
      xAdvance: view.getInt32(position, true),
      yAdvance: view.getInt32(position + 4, true),
      xOffset: view.getInt32(position + 8, true),
      yOffset: view.getInt32(position + 12, true),
    };
  });
}

/** Shapes a run with the font at an address. */
export function shapeRun(hb: HarfBuzz, font: number, text: string, options: ShapeOptions): ShapedGlyph[] {
  const { c } = hb;
  const [start, end] = runOf(text, options);
  // HarfBuzz versions differ on whether Hangul gets contextual alternates. Here it has them only if asked.
  const isHangul = options.script
    ? /^hang$/i.test(options.script)
    : STARTS_IN_HANGUL.test(text.slice(start, end));
  const features = packFeatures(hb, [...(isHangul ? ['-calt'] : []), ...featureList(options.features)]);
  // Only the run and its context are copied, so shaping a long text run by run stays linear.
  const first = Math.max(0, start - CONTEXT);
  const units = new Uint16Array(Math.min(text.length, end + CONTEXT) - first);
  for (let at = 0; at < units.length; at++) units[at] = text.charCodeAt(first + at);
  const buffer = c.hb_buffer_create();
  try {
    hb.lend(units, (address) =>
      c.hb_buffer_add_utf16(buffer, address, units.length, start - first, end - start),
    );
    setProperties(hb, buffer, options);
    hb.lend(features, (address) => c.hb_shape(font, buffer, address, features.length / FEATURE_BYTES));
    return readGlyphs(hb, buffer, first);
  } finally {
    c.hb_buffer_destroy(buffer);
  }
}

/** Variations as HarfBuzz takes them. */
export function packVariations(variations: Readonly<Record<string, number>>): Uint8Array {
  const entries = Object.entries(variations);
  const view = new DataView(new ArrayBuffer(entries.length * 8));
  entries.forEach(([tag, value], index) => {
    view.setUint32(index * 8, tagNumber(tag), true);
    view.setFloat32(index * 8 + 4, value, true);
  });
  return new Uint8Array(view.buffer);
}
