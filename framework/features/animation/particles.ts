import { View } from '../../ansi/view.ts';
import { Random } from '../../game/random.ts';
import type { Screen } from '../../game/screen.ts';
import { type Color, packColor, TRUE_COLOR } from '../../grid/color.ts';
import { type Palette, paletteOf, resolveColor } from '../../grid/palette.ts';
import type { Point } from '../../grid/point.ts';
import { textWidth } from '../../grid/width.ts';
import { mix } from '../../raster/cell-tracker.ts';
import { progress } from '../numbers.ts';
import { Attachment } from './attachment.ts';
import { checkTarget, type DrawTarget, isStill, placeOf, putOn } from './drawing.ts';
import {
  type BurstOptions,
  type Range,
  type Recipe,
  readNumber,
  readRecipe,
  type StreamOptions,
} from './particle-options.ts';

/** A stream of particles that is running. */
export interface ParticleStream {
  /** Ends it. The particles that it has made live on. */
  stop(): void;
}

/** Its place follows from its age, so it flies alike at any frame rate. */
interface Particle extends Point {
  recipe: Recipe;
  speedX: number;
  speedY: number;
  life: number;
  age: number;
}

interface Stream {
  source: Point;
  recipe: Recipe;
  rate: number;
  seconds: number;
  elapsed: number;
  made: number;
}

export const MOST_PARTICLES = 2000;
export const MOST_STREAMS = 1000;
const SEED = 'particles';

function colorAt(colors: readonly Color[], time: number, palette: Palette): Color {
  if (colors.length === 1) return colors[0];
  const place = time * (colors.length - 1);
  const index = Math.floor(place);
  const channels = (color: Color): number => resolveColor(packColor(color), palette, palette.foreground);
  return (
    TRUE_COLOR | mix(channels(colors[index]), channels(colors[index + 1]), Math.round((place - index) * 255))
  );
}

/**
 * Sparks, smoke and rain on a screen's time. They have random numbers of their own, so they never change the rules'
 * numbers, and they repeat in a replay. Under reduced motion only texts are drawn, standing still.
 */
export class Particles {
  #particles: Particle[] = [];
  #random = new Random(SEED);
  readonly #streams = new Set<Stream>();
  readonly #attachment = new Attachment('Particles', {
    update: (dt) => this.#advance(dt),
    onExit: () => this.clear(),
  });

  /** Runs on a screen's time. At the top level of a module, leave the screen out and call `attach`. */
  constructor(screen?: Screen) {
    if (screen !== undefined) this.attach(screen);
  }

  /** How many are alive. Past 2,000, the oldest make room. */
  get count(): number {
    return Math.min(MOST_PARTICLES, this.#particles.length);
  }

  /** Runs on this screen's time until it exits; call it in `onEntry`. With no screen, bursts do nothing. */
  attach(screen: Screen): void {
    this.#attachment.add(screen);
  }

  /** Throws out some particles at once. */
  burst(at: Point, options: BurstOptions = {}): void {
    const place = placeOf(at, 'particles.burst');
    const recipe = readRecipe(options);
    const count = Math.min(MOST_PARTICLES, Math.round(readNumber('count', options.count ?? 12, 0)));
    if (!this.#attachment.isLive) return;
    for (let made = 0; made < count; made++) this.#add(place, recipe, 0);
  }

  /** Keeps making particles wherever `source` is, so it follows an object that moves. */
  stream(source: Point, options: StreamOptions = {}): ParticleStream {
    placeOf(source, 'particles.stream');
    const recipe = readRecipe(options);
    const rate = readNumber('rate', options.rate ?? 20, 0);
    const seconds =
      (options.seconds ?? Infinity) === Infinity
        ? Infinity
        : readNumber('seconds', options.seconds as number, 0);
    const stream = { source, recipe, rate, seconds, elapsed: 0, made: 0 };
    const streams = this.#streams;
    streams.add(stream);
    if (streams.size > MOST_STREAMS) streams.delete(streams.values().next().value as Stream);
    return { stop: () => void streams.delete(stream) };
  }

  /** Removes every particle and stops every stream, as for a new level. */
  clear(): void {
    this.#particles = [];
    this.#streams.clear();
    this.#random = new Random(SEED);
  }

  /** Draws them; call it in `render()`. */
  draw(target: DrawTarget): void {
    const game = this.#attachment.gameFor('particles.draw');
    checkTarget(target, 'particles.draw');
    const still = isStill(game);
    const isOnGrid = target === game.sprites || target instanceof View;
    const palette = paletteOf(game.cli.theme);
    for (const { x, y, speedX, speedY, age: trueAge, life, recipe } of this.#particles.slice(
      -MOST_PARTICLES,
    )) {
      // A burst that has yet to move would only hide its source, for as long as the screen is covered.
      if (trueAge <= 0 || (still && !recipe.text)) continue;
      const age = still ? life / 2 : trueAge;
      const { chars, text, spacing, colors, gravity, fade } = recipe;
      const time = age / life;
      const style = { fg: colorAt(colors, time, palette), opacity: fade ? Math.min(1, 2 - 2 * time) : 1 };
      const shown = text ?? [chars[Math.floor(time * chars.length)]];
      // Cells and `game.sprites` give a wide character two columns, but a layer gives it one tile.
      const widths = shown.map((char) => (text && isOnGrid ? textWidth(char) : 1) * spacing);
      let left = x + speedX * age - (widths.reduce((sum, width) => sum + width, 0) - spacing) / 2;
      for (const [at, char] of shown.entries()) {
        putOn(target, left, y + (speedY + (gravity * age) / 2) * age, char, style);
        left += widths[at];
      }
    }
  }

  #add({ x, y }: Point, recipe: Recipe, age: number): void {
    const pick = ([least, most]: Range): number => least + (most - least) * this.#random.next();
    const [speed, angle, life] = [
      pick(recipe.speed),
      (pick(recipe.direction) * Math.PI) / 180,
      pick(recipe.life),
    ];
    this.#particles.push({
      x,
      y,
      recipe,
      speedX: speed * Math.cos(angle),
      speedY: speed * Math.sin(angle),
      life,
      age,
    });
    if (this.#particles.length >= 2 * MOST_PARTICLES) this.#particles.splice(0, MOST_PARTICLES);
  }

  #advance(dt: number): void {
    for (const particle of this.#particles) particle.age += dt;
    const share = Math.ceil(MOST_PARTICLES / this.#streams.size);
    for (const stream of this.#streams) {
      const { source, recipe, rate, seconds } = stream;
      stream.elapsed += dt;
      // The first is made at the start. Each is as old as if it had been made between frames, so they do not clump.
      const due = Math.ceil(Math.min(stream.elapsed, seconds) * rate - 1e-6);
      const count = Math.min(share, due - stream.made);
      for (let left = count; left > 0; left--)
        this.#add(source, recipe, stream.elapsed - (due - left) / rate);
      stream.made = due;
      if (progress(stream.elapsed, seconds) === 1) this.#streams.delete(stream);
    }
    this.#particles = this.#particles
      .filter(({ age, life }) => progress(age, life) < 1)
      .slice(-MOST_PARTICLES);
  }
}
