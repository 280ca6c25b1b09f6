import { type Rect, rgb, type Screen } from 'pixterm';
import { drawPanel, PixelCanvas, readableColor, themeColors } from 'pixterm/widgets';
import { type Page, splitToFit } from './page.ts';

const PLANETS = ['red', 'cyan', 'green', 'magenta'];

function paintSunset(canvas: PixelCanvas, time: number): void {
  const { width, height } = canvas;
  const horizon = Math.floor(height * 0.6);
  for (let y = 0; y < horizon; y++) {
    const low = y / horizon;
    canvas.fill(0, y, width, 1, rgb(30 + 220 * low ** 2, 15 + 80 * low ** 3, 70 + 50 * low));
  }
  canvas.fillCircle(width / 2, horizon - 3, Math.min(width, height) / 3.5, '#ffd65c');
  canvas.fill(0, horizon, width, height, '#160b30');
  for (let lane = -8; lane <= 8; lane++)
    canvas.line(width / 2 + lane * 5, horizon, width / 2 + lane * 17, height, '#6a30b0');
  for (let step = 0; step < 4; step++) {
    const y = horizon + ((step + (time % 1)) / 4) ** 2 * (height - horizon);
    canvas.line(0, y, width, y, '#ff5fc8');
  }
}

/** A canvas of half blocks, and one of braille. */
export function pixelsPage({ cli, game }: Screen): Page {
  function paintOrrery(canvas: PixelCanvas, time: number): void {
    const [x, y] = [canvas.width / 2, canvas.height / 2];
    const { border, warning } = themeColors(cli);
    const radii = PLANETS.map((_, index) => ((Math.min(x, y) - 4) * (index + 2)) / (PLANETS.length + 1));
    for (const radius of radii) canvas.circle(x, y, radius, border);
    canvas.fillCircle(x, y, 6, warning);
    for (const [index, radius] of radii.entries()) {
      const angle = index * 2 + time / (index + 1);
      canvas.fillCircle(
        x + radius * Math.cos(angle),
        y + radius * Math.sin(angle),
        3,
        readableColor(cli, PLANETS[index]),
      );
    }
  }

  function show(area: Rect, title: string, mode: 'half' | 'braille', paint: typeof paintSunset): void {
    const inside = drawPanel(cli, area, { title });
    const canvas = new PixelCanvas(inside.width, inside.height, mode);
    paint(canvas, game.reducedMotion ? 0 : game.time);
    canvas.draw(cli, inside);
  }

  return {
    title: 'Pixels',
    draw(area) {
      const [left, right] = splitToFit(area, ['*', '*']);
      show(left, 'Half blocks', 'half', paintSunset);
      show(right, 'Braille', 'braille', paintOrrery);
    },
  };
}
