import { Animations, type DrawStyle, effectsOf, frameOf, Particles, type Screen, soundOf } from 'pixterm';
import { SOUNDS } from '../content/sounds.ts';
import { SPARKS } from '../content/sparks.ts';
import type { Audience, Run } from '../rules/run.ts';
import type { Body, Hero } from '../rules/state.ts';
import type { MapView } from './map-view.ts';
import { toColor } from './paint.ts';
import { tileOf } from './sheet.ts';

/** Draws whatever moves. The rules play a whole turn at once, and this acts it out afterward. */
export class Stage {
  readonly animations: Animations;
  private readonly particles: Particles;
  private readonly numbers: Particles;
  private readonly facesLeft = new WeakMap<Body, boolean>();

  constructor(
    private readonly screen: Screen,
    private readonly map: MapView,
  ) {
    this.animations = new Animations(screen);
    this.particles = new Particles(screen);
    this.numbers = new Particles(screen);
  }

  /** Turns what the rules report into animations. */
  audience(hero: Hero, say: Audience['say']): Audience {
    const { animations, particles } = this;
    const { game } = this.screen;
    return {
      say,
      play: (sound) => soundOf(game).play(SOUNDS[sound]),
      shake: (strength) => animations.call(() => effectsOf(game).shake(strength)),
      move: (body, from) => animations.move(this.turn(body, body.x - from.x), from),
      bump: (body, target) => animations.bump(this.turn(body, target.x - body.x), target),
      shoot: (from, to, missile) => {
        const flips = { flipX: to.x < from.x, flipY: to.y < from.y };
        animations.projectile(from, to, tileOf(missile, from.x === to.x ? 1 : 0), flips);
      },
      changeHealth: (body, change) => {
        animations.call(() => this.splash(body, hero, change));
        if (change < 0) animations.flash(body, { fg: '#ff7060' });
      },
      remove: (monster) => animations.vanish(monster, tileOf(monster.kind), this.poseOf(monster)),
      blast: (points, color) =>
        animations.call(() => {
          const colors = ['#ffffff', toColor(color), toColor(color)];
          for (const sparks of [SPARKS.puff, SPARKS.blast])
            for (const point of points) particles.burst(point, { ...sparks, colors });
        }),
    };
  }

  draw(run: Run): void {
    const { animations } = this;
    const { game } = this.screen;
    const { sprites } = this.map.things;
    this.particles.draw({
      put: (x, y, ...rest) => run.sees({ x: Math.round(x), y: Math.round(y) }) && sprites.put(x, y, ...rest),
    });
    for (const body of [...run.foes, run.hero]) {
      const foe = 'kind' in body ? body : undefined;
      const isStill = foe && (!foe.awake || foe.frozen > 0);
      const tile = tileOf(foe?.kind ?? 'hero', isStill ? 0 : frameOf(game, [0, 1], { fps: 3 }));
      const fg = foe?.frozen ? '#70c0ff' : foe && this.map.lighting.on(run, foe, 700);
      animations.put(sprites, body, tileOf('shadow'));
      animations.put(sprites, body, tile, { fg, ...this.poseOf(body) });
      if (foe && !foe.awake)
        sprites.put(foe.x, foe.y, tileOf('sleep'), { offsetY: frameOf(game, [-2, -3], { fps: 2 }) });
    }
    animations.draw(sprites);
    this.numbers.draw(sprites);
  }

  /** Throws sparks from a body, and a number that floats clear of the hero. */
  private splash(body: Body, hero: Hero, change: number): void {
    const { x, y } = this.animations.lookOf(body);
    const colors = [change > 0 ? '#8cff9c' : body === hero ? '#ff6060' : '#ffffff'];
    // The sheet's digits are half a tile wide.
    const spacing = this.map.things.font.tile ? 0.5 : 1;
    const away = body.y > hero.y ? 1 : -1;
    const number = { ...SPARKS.number, text: Math.abs(change), direction: 90 * away, spacing, colors };
    this.numbers.burst({ x, y: y + 0.6 * away }, number);
    this.particles.burst({ x, y }, change > 0 ? SPARKS.healing : SPARKS.wound);
  }

  /** A picture faces the way it last went, and the Wyrm's is huge. */
  private poseOf(body: Body): DrawStyle {
    const isHuge = 'kind' in body && body.kind === 'wyrm' && this.map.things.font.tile;
    return { flipX: this.facesLeft.get(body), ...(isHuge && { scale: 2, offsetX: -6, offsetY: -12 }) };
  }

  private turn(body: Body, across: number): Body {
    if (across !== 0) this.facesLeft.set(body, across < 0);
    return body;
  }
}
