import type { ColorLayer } from './color-layers.ts';
import type { OpenedFont } from './container.ts';
import { type Description, describe } from './describe.ts';
import type { Face } from './face.ts';
import type { FaceOptions, Variations } from './font-options.ts';
import type { FontData } from './harfbuzz.ts';
import { hasKernFeature, type KernPairs, readKernPairs } from './kern-table.ts';
import { writeSfnt } from './sfnt.ts';
import type { Strike } from './strikes.ts';

let fontsMade = 0;

/** What the faces of one font share, whatever their variations. */
export interface FontProgram extends OpenedFont, FontData {
  description: Description;
  /** The kerning that HarfBuzz does not apply. */
  kernPairs: KernPairs;
}

/** Gathers what faces are made from. */
export function fontProgram(opened: OpenedFont): FontProgram {
  return {
    ...opened,
    id: fontsMade++,
    bytes: writeSfnt(opened.tables),
    description: describe(opened.tables),
    kernPairs: readKernPairs(
      hasKernFeature(opened.tables.get('GPOS')) ? undefined : opened.tables.get('kern'),
    ),
  };
}

/** A face with what it takes to draw its glyphs. */
export interface DrawableFace extends Face {
  readonly program: FontProgram;
  readonly variations: Variations;
  /** The sizes for which it holds ready-made pictures. */
  readonly strikes: readonly Strike[];
  /** Whether it can be drawn at any size. Some fonts of pictures have an empty outline for each glyph. */
  readonly hasOutlines: boolean;
  has(glyphId: number): boolean;
  /** The layers that a color glyph is painted from, bottom first; none for any other glyph. */
  colorLayers(glyphId: number): ColorLayer[];
  /** The PNG file that a color glyph is stored as, if it is. */
  colorPng(glyphId: number): Uint8Array | undefined;
  /** This face as it is now, at other axis values. */
  varied(options: FaceOptions): DrawableFace;
}
