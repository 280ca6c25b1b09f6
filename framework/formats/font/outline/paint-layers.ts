import { LIMITS } from '../../../platform/limits.ts';
import { colorPicture, fitsLimit, type Rgba } from './color-glyph.ts';
import type { Clip, ColorFill, ColorLayer } from './color-layers.ts';
import { composite } from './composite.ts';
import { drawOutline, type Picture } from './draw-glyph.ts';
import type { FontSettings } from './font-options.ts';
import { gradientColors } from './gradient.ts';
import type { Box } from './rasterise.ts';

/** A line or a curve is reckoned to take as long as this many pixels. */
const STEP_COST = 64;
const NO_PIXELS: Picture = { left: 0, top: 0, width: 0, height: 0, alpha: new Uint8Array(0) };

/** The box around some boxes or, with the two functions swapped, the box in which they all overlap. */
function joined(boxes: readonly Box[], least = Math.min, most = Math.max): Box {
  const left = least(...boxes.map((box) => box.left));
  const top = most(...boxes.map((box) => box.top));
  const width = most(...boxes.map((box) => box.left + box.width)) - left;
  const height = top - least(...boxes.map((box) => box.top - box.height));
  return { left, top, width: Math.max(0, width), height: Math.max(0, height) };
}

const overlapOf = (boxes: readonly Box[]): Box => joined(boxes, Math.max, Math.min);

const fillsOf = (layers: readonly ColorLayer[]): ColorFill[] =>
  layers.flatMap((layer) => ('layers' in layer ? fillsOf(layer.layers) : layer));

/** Paints the layers of one color glyph, `scale` pixels to the unit and `offset` pixels to the right. */
export class LayerPainter {
  private readonly masks = new Map<Clip, Picture | undefined>();
  /** The pixels that may still be cut out, and those that may still be painted. Past either, layers are left out. */
  private maskRoom: number = LIMITS.fontPixels;
  private paintRoom: number = LIMITS.fontPixels;

  constructor(
    private readonly scale: number,
    private readonly offset: number,
    private readonly settings: FontSettings,
  ) {}

  /** Gives `undefined` when nothing is painted, or the picture is beyond the limits. */
  paint(layers: readonly ColorLayer[]): Picture | undefined {
    const boxes = fillsOf(layers)
      .filter(({ clips }) => clips.length > 0)
      .map((fill) => overlapOf(this.masksOf(fill)))
      .filter(({ width, height }) => width > 0 && height > 0);
    const box = joined(boxes);
    return boxes.length > 0 && fitsLimit(box) ? colorPicture(box, this.stack(layers, box)) : undefined;
  }

  private masksOf({ clips }: ColorFill): Picture[] {
    return clips.flatMap((clip) => {
      if (!this.masks.has(clip)) this.masks.set(clip, this.cutOut(clip));
      return this.masks.get(clip) ?? [];
    });
  }

  /** A box that is too large to draw clips nothing, and such a shape shows nothing. */
  private cutOut({ path, isBox }: Clip): Picture | undefined {
    if (this.maskRoom < 0) return NO_PIXELS;
    const settings = isBox ? { ...this.settings, antialias: true } : this.settings;
    const steps = path();
    this.maskRoom -= steps.length * STEP_COST;
    const mask = drawOutline(steps, this.scale, this.offset, settings);
    if (!mask) return isBox ? undefined : NO_PIXELS;
    this.maskRoom -= mask.alpha.length;
    return isBox ? { ...mask, alpha: mask.alpha.map((coverage) => coverage && 255) } : mask;
  }

  private stack(layers: readonly ColorLayer[], box: Box): Float32Array {
    const sums = new Float32Array(box.width * box.height * 4);
    for (const layer of layers) {
      if (this.paintRoom < 0) break;
      if ('layers' in layer) {
        // Once to paint it and once to put it down, which also bounds the memory of nested groups.
        this.paintRoom -= 2 * box.width * box.height;
        composite(sums, this.stack(layer.layers, box), layer.mode);
      } else this.fill(sums, box, layer);
    }
    return sums;
  }

  private colors({ paint }: ColorFill): (x: number, y: number) => Rgba {
    if (!('stops' in paint)) return () => paint;
    const colorAt = gradientColors(paint);
    const { scale, offset, settings } = this;
    return (x, y) => colorAt((x - offset - y * settings.shear) / scale, y / scale);
  }

  private fill(sums: Float32Array, box: Box, fill: ColorFill): void {
    const masks = this.masksOf(fill);
    const { left, top, width, height } = overlapOf([box, ...masks]);
    const colorAt = this.colors(fill);
    this.paintRoom -= width * height * Math.max(1, masks.length - 1);
    for (let y = top; y > top - height; y--) {
      for (let x = left; x < left + width; x++) {
        let coverage = 255;
        for (const mask of masks)
          coverage = (coverage * mask.alpha[(mask.top - y) * mask.width + x - mask.left]) / 255;
        if (coverage === 0) continue;
        const color = colorAt(x + 0.5, y - 0.5);
        const opacity = (coverage * color[3]) / 255 ** 2;
        const at = ((box.top - y) * box.width + x - box.left) * 4;
        for (let channel = 0; channel < 4; channel++)
          sums[at + channel] += ((channel < 3 ? color[channel] : 1) - sums[at + channel]) * opacity;
      }
    }
  }
}
