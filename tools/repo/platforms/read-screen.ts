import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ownPackage } from '../../vite/own-package.ts';
import type { Shot } from '../test-support/screenshot.ts';

/** Where a grid lies in a screenshot, in pixels, and its size in cells. */
export interface GridPlace {
  x: number;
  y: number;
  width: number;
  height: number;
  columns: number;
  rows: number;
}

/** The Latin-1 characters of a size of Terminus, by their pixels as ones and zeros. None of our code reads them. */
function characters(width: number, height: number): Map<string, string> {
  const found = new Map<string, string>();
  for (const weight of 'bn') {
    const text = readFileSync(join(ownPackage().folder, `fonts/ter-u${height}${weight}.bdf`), 'utf8');
    for (const [, code, bitmap] of text.matchAll(/^ENCODING (\d+)$.*?^BITMAP\n(.*?)\nENDCHAR/gms)) {
      const bits = (row: string): string =>
        Number.parseInt(row, 16)
          .toString(2)
          .padStart(row.length * 4, '0');
      const pixels = bitmap
        .split('\n')
        .map((row) => bits(row).slice(0, width))
        .join('');
      if (Number(code) >= 32 && Number(code) < 256 && !found.has(pixels))
        found.set(pixels, String.fromCharCode(Number(code)));
    }
  }
  return found;
}

/** Reads the text in a screenshot of unscaled Terminus. A cell that is not exactly a glyph reads as `▒`. */
export function readScreen(shot: Shot, place: GridPlace): string[] {
  const [width, height] = [place.width / place.columns, place.height / place.rows];
  const known = characters(width, height);
  function read(column: number, row: number): string {
    const [left, top] = [Math.round(place.x) + column * width, Math.round(place.y) + row * height];
    const paper = shot.at(left, top);
    let pixels = '';
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) pixels += shot.at(x, y) === paper ? '0' : '1';
    }
    return known.get(pixels) ?? '▒';
  }
  return Array.from({ length: place.rows }, (_, row) =>
    Array.from({ length: place.columns }, (_, column) => read(column, row)).join(''),
  );
}
