import type { Game } from 'pixterm';
import { PixelCanvas } from 'pixterm/widgets';
import type { Rgb } from '../content/tiles.ts';
import { LOGO, SCENE } from '../content/title-art.ts';
import { flameTime, gradient, noise, toColor } from './paint.ts';

/** Gradients from darkness to the heart of the glow. */
export const GLOWS = {
  fire: [
    [8, 5, 16],
    [44, 10, 40],
    [130, 24, 40],
    [228, 84, 26],
    [255, 190, 80],
  ],
  ash: [
    [5, 5, 10],
    [16, 18, 32],
    [36, 42, 66],
    [66, 76, 104],
    [120, 130, 156],
  ],
  dawn: [
    [30, 40, 96],
    [98, 70, 140],
    [222, 116, 124],
    [255, 190, 110],
    [255, 246, 200],
  ],
} satisfies Record<string, Rgb[]>;

const SHADOW = '#08050e';
const INKS: Record<string, string> = { '#': SHADOW, o: '#ffb030', '*': '#fffbd0' };
const GOLD: Rgb[] = [
  [255, 250, 210],
  [255, 200, 70],
  [240, 100, 30],
];
/** The columns of `SCENE` at which the Wyrm begins, and that a narrow screen must show. */
const WYRM_X = 40;
const SCENE_CENTRE = 48;
/** The column of `SCENE` just left of the hero, who shows on the narrowest screen. */
const HERO_X = 18;
/** The row of `SCENE` on which the hero stands. */
const CLIFF_Y = 30;
/** The column of `LOGO` at which a narrow screen breaks it. */
const DEEP_X = 36;

function eachPixel(picture: string[], draw: (x: number, y: number, char: string) => void): void {
  for (const [y, row] of picture.entries()) {
    for (const [x, char] of [...row].entries()) if (char !== ' ') draw(x, y, char);
  }
}

function drawGlow(canvas: PixelCanvas, glow: Rgb[], horizon: number, time: number): void {
  for (let y = 0; y < horizon; y++) {
    for (let x = 0; x < canvas.width; x++) {
      const tongues = Math.sin(x * 0.23 + time * 1.3 + y * 0.2) + Math.sin(x * 0.11 - time * 0.9 + y * 0.13);
      const reach = Math.hypot((x - canvas.width / 2) / 2.2, horizon - y) / Math.max(58, horizon);
      canvas.set(x, y, toColor(gradient(glow, (1.04 - reach) * (1 + 0.035 * tongues))));
    }
  }
  for (let spark = 0; spark < canvas.width / 3; spark++) {
    const life = (noise(spark, 1) + time * (0.04 + 0.08 * noise(spark, 2))) % 1;
    const x = noise(spark, 3) * canvas.width + 3 * Math.sin(life * 9 + spark);
    canvas.set(x, horizon * (1 - life), toColor(gradient(glow, 1.25 - life)));
  }
}

function drawLogo(canvas: PixelCanvas, room: number): void {
  const isNarrow = canvas.width < LOGO[0].length + 4;
  const words = isNarrow
    ? [LOGO.map((row) => row.slice(0, DEEP_X)), LOGO.map((row) => row.slice(DEEP_X))]
    : [LOGO];
  const lineHeight = LOGO.length + 2;
  for (const [line, word] of words.entries()) {
    const left = Math.floor((canvas.width - word[0].length) / 2);
    const top = Math.max(1, Math.floor((room - words.length * lineHeight) / 2) + 1) + line * lineHeight;
    eachPixel(word, (x, y) => canvas.set(left + x, top + y + 1, SHADOW));
    eachPixel(word, (x, y) => canvas.set(left + x, top + y, toColor(gradient(GOLD, y / LOGO.length))));
  }
}

/** Fills the screen with the hero facing the Wyrm, above so many rows of dark ground for a menu. */
export function drawBackdrop(game: Game, mood: keyof typeof GLOWS, groundRows: number): void {
  const canvas = new PixelCanvas(game.width, game.height);
  const horizon = canvas.height - 2 * groundRows;
  const left = Math.max(-HERO_X, Math.floor(canvas.width / 2) - (canvas.width > 110 ? 56 : SCENE_CENTRE));
  // On a short screen the Wyrm sinks into the ground, to stay clear of the logo, and the cliff grows low.
  const top = Math.max(LOGO.length + 3, horizon - SCENE.length);
  const heroTop = Math.min(top, horizon - CLIFF_Y - 1);
  drawGlow(canvas, GLOWS[mood], horizon, flameTime(game));
  canvas.fill(0, horizon, canvas.width, 2 * groundRows, SHADOW);
  canvas.fill(0, heroTop + SCENE.findIndex((row) => row.startsWith('#')), left, SCENE.length, SHADOW);
  eachPixel(SCENE, (x, y, char) => {
    const isGone = mood === 'dawn' ? x >= WYRM_X : mood === 'ash' && x < WYRM_X && y < CLIFF_Y;
    if (!isGone) canvas.set(left + x, (x < WYRM_X ? heroTop : top) + y, INKS[char]);
  });
  drawLogo(canvas, top);
  canvas.draw(game.cli);
}
