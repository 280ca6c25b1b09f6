import { LIMITS } from '../../../platform/limits.ts';
import type { Rgba } from './color-glyph.ts';
import { SOURCE_OVER } from './composite.ts';
import type { PathCommand } from './face.ts';
import type { ColorStop, Gradient, Matrix } from './gradient.ts';
import type { HarfBuzz } from './harfbuzz.ts';

/** The most colors that are read of one gradient. */
export const MOST_STOPS = 1024;
/** This many colors of a gradient count as one more layer. */
const STOPS_PER_LAYER = 32;
const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
const [STOP_BYTES, WHITE] = [12, 0xffffffff];

/** A shape that paint stays inside. */
export interface Clip {
  /** Its outline, in font units. */
  path(): PathCommand[];
  /** Whether it is the box around a glyph, whose edges must not fade those of the shapes inside. */
  isBox: boolean;
}

/** Paint that shows where all of its clips overlap. */
export interface ColorFill {
  clips: readonly Clip[];
  paint: Rgba | Gradient;
}

/** Layers that are painted by themselves, and then put onto what is below in a composite mode. */
export interface ColorGroup {
  layers: ColorLayer[];
  mode: number;
}

/** One part of a color glyph. */
export type ColorLayer = ColorFill | ColorGroup;

const unpack = (bgra: number): Rgba => [8, 16, 24, 0].map((shift) => (bgra >>> shift) & 255);

function transform([xx, yx, xy, yy, dx, dy]: Matrix, values: readonly number[]): number[] {
  return values.map((value, at) =>
    at % 2 === 0 ? xx * value + xy * values[at + 1] + dx : yx * values[at - 1] + yy * value + dy,
  );
}

function rectangle([xMin, yMin, xMax, yMax]: number[]): PathCommand[] {
  const corners = [
    [xMin, yMin],
    [xMin, yMax],
    [xMax, yMax],
    [xMax, yMin],
  ];
  return corners.map((values, at) => ({ type: at === 0 ? 'M' : 'L', values }));
}

/** Reads what HarfBuzz would paint for a COLR glyph. */
export class ColorLayerReader {
  private readonly functions: number;
  private outline: (glyphId: number) => PathCommand[] = () => [];
  private groups: ColorGroup[] = [];
  private matrices: Matrix[] = [];
  private clips: Clip[] = [];
  private room = 0;

  constructor(private readonly hb: HarfBuzz) {
    this.functions = hb.c.hb_paint_funcs_create();
    const gradient =
      (kind: Gradient['kind']) =>
      (line: number, ...numbers: number[]): void =>
        this.fill(() => ({
          kind,
          numbers,
          stops: this.readStops(line),
          extend: hb.c.hb_color_line_get_extend(line),
          matrix: this.matrix,
        }));
    const calls: [name: string, types: string, callback: (...values: number[]) => unknown][] = [
      ['push_transform', 'ffffff', (...inner) => this.pushTransform(inner)],
      ['pop_transform', '', () => this.matrices.pop()],
      ['push_clip_glyph', 'ii', (glyphId) => this.pushClip(this.outline.bind(undefined, glyphId), false)],
      ['push_clip_rectangle', 'ffff', (...edges) => this.pushClip(() => rectangle(edges), true)],
      ['pop_clip', '', () => this.clips.pop()],
      ['color', 'ii', (_isForeground, color) => this.fill(() => unpack(color))],
      ['linear_gradient', 'iffffff', gradient('linear')],
      ['radial_gradient', 'iffffff', gradient('radial')],
      ['sweep_gradient', 'iffff', gradient('sweep')],
      ['push_group', '', () => this.groups.push({ layers: [], mode: SOURCE_OVER })],
      ['pop_group', 'i', (mode) => this.popGroup(mode)],
    ];
    for (const [name, types, callback] of calls)
      hb.c[`hb_paint_funcs_set_${name}_func`](this.functions, hb.callback(types, callback), 0, 0);
  }

  /** The layers of a glyph in the font at an address, bottom first; none unless it is a color glyph. */
  read(font: number, id: number, outline: (glyphId: number) => PathCommand[]): ColorLayer[] {
    const whole: ColorGroup = { layers: [], mode: SOURCE_OVER };
    [this.groups, this.matrices, this.clips] = [[whole], [], []];
    [this.outline, this.room] = [outline, LIMITS.colorLayers];
    this.hb.c.hb_font_paint_glyph_or_fail(font, id, this.functions, 0, 0, WHITE);
    // The reader outlives the face, and must not keep it in memory.
    [this.outline, this.groups] = [() => [], []];
    return whole.layers;
  }

  private get matrix(): Matrix {
    return this.matrices.at(-1) ?? IDENTITY;
  }

  private pushTransform(inner: Matrix): void {
    const turned = transform([...this.matrix.slice(0, 4), 0, 0], inner.slice(0, 4));
    this.matrices.push([...turned, ...transform(this.matrix, inner.slice(4))]);
  }

  private pushClip(outline: () => PathCommand[], isBox: boolean): void {
    const { matrix } = this;
    const path = (): PathCommand[] =>
      outline().map(({ type, values }) => ({ type, values: transform(matrix, values) }));
    this.clips.push({ path, isBox });
  }

  private popGroup(mode: number): void {
    const layers = this.groups.pop()?.layers ?? [];
    if (this.room > 0 || layers.length > 0) this.groups.at(-1)?.layers.push({ layers, mode });
  }

  private fill(paint: () => ColorFill['paint']): void {
    if (this.room-- > 0) this.groups.at(-1)?.layers.push({ clips: [...this.clips], paint: paint() });
  }

  private readStops(line: number): ColorStop[] {
    const { c, heap, scratch } = this.hb;
    const count = Math.min(c.hb_color_line_get_color_stops(line, 0, 0, 0), MOST_STOPS);
    // Thousands of layers could otherwise each take a copy of one long list.
    this.room -= Math.floor(count / STOPS_PER_LAYER);
    const stops = this.hb.lend(new Uint8Array(count * STOP_BYTES), (address) => {
      heap.view.setUint32(scratch, count, true);
      c.hb_color_line_get_color_stops(line, 0, scratch, address);
      return Array.from({ length: count }, (_, index) => ({
        offset: heap.view.getFloat32(address + index * STOP_BYTES, true),
        color: unpack(heap.int(address + index * STOP_BYTES + 8)),
      }));
    });
    return stops.sort((a, b) => a.offset - b.offset);
  }
}
