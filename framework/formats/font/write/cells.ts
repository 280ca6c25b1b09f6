import type { Glyph } from '../../../font/font.ts';
import { checkPixels, commonest, MONOSPACE_SHARE } from '../../../font/measure.ts';
import { codePointWidth } from '../../../grid/width.ts';
import { createImage } from '../../image/image.ts';
import { cut, opacity, type Picture } from '../bitmap/sheet.ts';
import { paintGlyph } from '../paint-glyph.ts';
import { type Job, someOf } from './job.ts';

/** Glyphs drawn in boxes of one height. */
export interface Cells {
  width: number;
  height: number;
  pictures: Map<number, Picture>;
}

const inkOf = ({ alpha }: Picture): number => alpha.reduce((sum, value) => sum + value, 0);
const most = (values: number[], least: number): number =>
  Math.round(values.reduce((a, b) => Math.max(a, b), least));

/** Whether nearly all glyphs advance alike, a wide character counting as two. */
export function isMonospaced({ glyphs }: Job): boolean {
  const advances = [...glyphs].map(([code, { advance }]) => advance / (codePointWidth(code) || 1));
  return commonest(advances.filter((advance) => advance > 0))[1] >= MONOSPACE_SHARE;
}

/**
 * Draws each glyph in a box. A monospace font keeps its own cell, so that lines still join, and loses what
 * reaches out of it; for any other the box grows to hold every glyph.
 */
export function drawCells(job: Job, frame: (glyph: Glyph) => { width: number; left: number }): Cells {
  const { metrics } = job.font;
  const inked = isMonospaced(job) ? [] : [...job.glyphs.values()].filter(({ alpha }) => alpha.length > 0);
  const ascent = most(
    inked.map(({ top }) => top),
    metrics.ascent,
  );
  const height =
    ascent +
    most(
      inked.map((glyph) => glyph.height - glyph.top),
      metrics.descent,
    );
  const pictures = new Map<number, Picture>();
  const clipped: number[] = [];
  let pixels = 0;
  for (const [codePoint, glyph] of job.track('Placing', [...job.glyphs])) {
    const { width, left } = frame(glyph);
    pixels += width * height;
    checkPixels(pixels, job.font.name);
    const image = createImage(Math.max(1, width), height, job.font.name);
    paintGlyph(image, glyph, left, ascent - glyph.top);
    const picture = cut(image, { x: 0, y: 0, width, height }, opacity, glyph.rgba !== undefined);
    pictures.set(codePoint, picture);
    if (inkOf(picture) < inkOf(glyph)) clipped.push(codePoint);
  }
  if (clipped.length > 0) job.warn(`The cell cuts off part of ${someOf(clipped)}.`);
  return {
    width: most(
      [...pictures.values()].map(({ width }) => width),
      1,
    ),
    height,
    pictures,
  };
}

/** Draws each glyph in the middle of a cell of one size, at least `narrowest` pixels wide. */
export function drawEqualCells(job: Job, narrowest = 1): Cells {
  job.loses('kerning', 'direction');
  const glyphs = [...job.glyphs.values()];
  const isVertical = job.font.direction === 'ttb';
  const advanceOf = (glyph: Glyph): number => Math.round(isVertical ? glyph.width : glyph.advance);
  const isUniform = isMonospaced(job);
  const reach = (glyph: Glyph): number =>
    advanceOf(glyph) + 2 * Math.max(0, -glyph.left, glyph.left + glyph.width - advanceOf(glyph));
  const usual = commonest(glyphs.map(advanceOf).filter((advance) => advance > 0))[0];
  const width = most(isUniform ? [usual] : glyphs.map(reach), narrowest);
  if (!isUniform) job.warn(`The format has one width, so each glyph is centred in ${width} pixels.`);
  return drawCells(job, (glyph) => {
    const left = Math.floor((width - advanceOf(glyph)) / 2) + glyph.left;
    // A glyph that overhangs but would fit is moved rather than cut.
    return { width, left: glyph.width > width ? left : Math.max(0, Math.min(left, width - glyph.width)) };
  });
}
