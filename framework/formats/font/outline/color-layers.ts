import { LIMITS } from '../../../platform/limits.ts';
import type { Rgba } from './color-glyph.ts';
import type { PathCommand } from './face.ts';
import type { HarfBuzz } from './harfbuzz.ts';

type Matrix = readonly number[];

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
const [SOURCE_OVER, STOP_BYTES, MOST_STOPS, WHITE] = [3, 12, 16, 0xffffffff];

/** One shape of a colour glyph, in font units. */
export interface ColorLayer {
  path: PathCommand[];
  color: Rgba;
}

const unpack = (bgra: number): Rgba => [8, 16, 24, 0].map((shift) => (bgra >>> shift) & 255);

function transform([xx, yx, xy, yy, dx, dy]: Matrix, values: readonly number[]): number[] {
  return values.map((value, at) =>
    at % 2 === 0 ? xx * value + xy * values[at + 1] + dx : yx * values[at - 1] + yy * value + dy,
  );
}

/**
 * Reads COLR glyphs as flat shapes. Of what version 1 adds, a gradient becomes its average colour, and a group
 * that is blended in any way but the plain one is left out.
 */
export class ColorLayerReader {
  private readonly functions: number;
  private layers: { glyphId: number; matrix: Matrix; color: Rgba }[] = [];
  private matrices = [IDENTITY];
  private clips: ({ glyphId: number; matrix: Matrix } | undefined)[] = [];
  private groupStarts: number[] = [];

  constructor(private readonly hb: HarfBuzz) {
    this.functions = hb.c.hb_paint_funcs_create();
    const matrix = (): Matrix => this.matrices.at(-1) ?? IDENTITY;
    const gradient = (line: number): void => this.fill(this.averageColor(line));
    const calls: [name: string, types: string, callback: (...values: number[]) => unknown][] = [
      [
        'push_transform',
        'ffffff',
        (...inner) => {
          const turned = transform([...matrix().slice(0, 4), 0, 0], inner.slice(0, 4));
          this.matrices.push([...turned, ...transform(matrix(), inner.slice(4))]);
        },
      ],
      ['pop_transform', '', () => this.matrices.pop()],
      ['push_clip_glyph', 'ii', (glyphId) => this.clips.push({ glyphId, matrix: matrix() })],
      ['push_clip_rectangle', 'ffff', () => this.clips.push(this.clips.at(-1))],
      ['pop_clip', '', () => this.clips.pop()],
      ['color', 'ii', (_isForeground, color) => this.fill(unpack(color))],
      ['linear_gradient', 'iffffff', gradient],
      ['radial_gradient', 'iffffff', gradient],
      ['sweep_gradient', 'iffff', gradient],
      ['push_group', '', () => this.groupStarts.push(this.layers.length)],
      [
        'pop_group',
        'i',
        (mode) => {
          const start = this.groupStarts.pop() ?? 0;
          if (mode !== SOURCE_OVER) this.layers.splice(start);
        },
      ],
    ];
    for (const [name, types, callback] of calls)
      hb.c[`hb_paint_funcs_set_${name}_func`](this.functions, hb.callback(types, callback), 0, 0);
  }

  /** The shapes of a glyph in the font at an address, bottom first; none unless it is a colour glyph. */
  read(font: number, id: number): ColorLayer[] {
    const { hb } = this;
    [this.layers, this.matrices, this.clips, this.groupStarts] = [[], [IDENTITY], [], []];
    hb.c.hb_font_paint_glyph_or_fail(font, id, this.functions, 0, 0, WHITE);
    return this.layers.map(({ glyphId, matrix, color }) => ({
      color,
      path: (hb.draw(font, glyphId) ?? []).map(({ type, values }) => ({
        type,
        values: transform(matrix, values),
      })),
    }));
  }

  private fill(color: Rgba): void {
    const clip = this.clips.at(-1);
    if (clip && this.layers.length < LIMITS.colorLayers) this.layers.push({ ...clip, color });
  }

  private averageColor(line: number): Rgba {
    const { c, heap, scratch } = this.hb;
    heap.view.setUint32(scratch, MOST_STOPS, true);
    c.hb_color_line_get_color_stops(line, 0, scratch, scratch + 4);
    const stops = Array.from({ length: heap.int(scratch) }, (_, index) =>
      unpack(heap.int(scratch + 12 + index * STOP_BYTES)),
    );
    const opacity = stops.reduce((sum, stop) => sum + stop[3], 0);
    const mean = (channel: number): number =>
      stops.reduce((sum, stop) => sum + stop[channel] * stop[3], 0) / (opacity || 1);
    return [mean(0), mean(1), mean(2), opacity / (stops.length || 1)];
  }
}
