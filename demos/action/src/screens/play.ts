import {
  type Asset,
  effectsOf,
  type Font,
  frameOf,
  type GameEvent,
  loadAsset,
  Particles,
  Screen,
  soundOf,
} from 'pixterm';
import { Camera, type Layer } from 'pixterm/map';
import { EFFECTS } from '../effects.ts';
import { LEVELS } from '../levels.ts';
import { DEPTH, drawBackdrop, paintBackdrop, paintMap, SPAN } from '../scenery.ts';
import { KINDS } from '../things.ts';
import { loadSheet } from '../tiles.ts';
import { World } from '../world.ts';

export type Run = { level: number; seconds: number; coins: number; falls: number; isSticky: boolean };

export class PlayScreen extends Screen {
  run!: Run;
  file!: Asset;
  world = new World();
  camera = new Camera();
  particles = new Particles(this);
  sheet!: Font;
  map!: Layer;
  backdrop: Layer[] = [];
  direction = 0;

  override async onEntry(run: Run): Promise<void> {
    this.run = run;
    [this.file, this.sheet] = await Promise.all([loadAsset(LEVELS[run.level].file), loadSheet()]);
    this.world = new World();
    this.camera = new Camera({ span: SPAN, deadZone: { width: 0, height: 3 }, lag: 0.14 });
    this.direction = 0;
  }

  override handleEvent(event: GameEvent): void {
    const action = event.type === 'action' && !event.repeat && event.action;
    if (action === 'jump') this.world.hero.sincePress = 0;
    if (action === 'pause' || (event.type === 'pointerup' && event.y < 3)) this.game.pushScreen('pause');
  }

  override update(dt: number): void {
    const { game, world, run } = this;
    // The file follows your edits, so looking at it in each frame shows them at once.
    if (this.file.text !== world.text) {
      world.load(this.file.text, LEVELS[run.level].file);
      this.map = paintMap(world, LEVELS[run.level], this.sheet);
      this.backdrop = paintBackdrop(LEVELS[run.level], this.sheet, world.width);
    }
    // Most terminals report one held key at a time, so there a tap has to keep the fox running.
    const direction = Number(game.input.isDown('right')) - Number(game.input.isDown('left'));
    if (!run.isSticky || direction || game.input.isDown('down') || world.hero.diedAt)
      this.direction = direction;
    world.update(dt, this.direction, run.isSticky || game.input.isDown('jump'));
    if (!world.isWon) run.seconds += dt;
    this.camera.follow({ x: world.hero.x + world.hero.speedX * 0.4, y: world.hero.y - 1 }, dt);

    for (const effect of world.effects.splice(0)) {
      const { sound, count, color } = EFFECTS[effect.name] ?? EFFECTS.$;
      soundOf(game).play(sound);
      this.particles.burst(effect, { count, colors: [color], chars: ['spark', 'star'], gravity: 12 });
      if (effect.name === '$') run.coins++;
      if (effect.name === 'die') run.falls++;
      if (effect.name === 'die') effectsOf(game).shake();
      if (effect.name === 'D') this.after(0.8, () => this.advance());
    }
  }

  advance(): void {
    const level = this.run.level + 1;
    effectsOf(this.game).fadeTo(level < LEVELS.length ? 'play' : 'ending', { ...this.run, level });
  }

  override render(): void {
    const { cli, game, world, map, camera, run } = this;
    const { hero } = world;
    if (!world.text) return;
    const floor = world.rows.length + (game.width < game.height * 2 ? DEPTH : 0);
    const view = { ...camera, bounds: { x: 0, y: 0, width: world.width, height: floor } };
    drawBackdrop(cli, this.backdrop, view);
    map.draw(cli, undefined, view);

    for (const thing of world.things) {
      const { kind, box, touchedAt } = thing;
      const [left, top] = KINDS[kind].box;
      const tile = kind === 'F' && touchedAt ? 'flag' : frameOf(game, KINDS[kind].frames);
      const offsetX = kind === '%' && touchedAt ? frameOf(game, [1, 0, -1, 0], { fps: 30 }) : 0;
      const flipX = 'sh'.includes(kind) && thing.facing < 0;
      if (!thing.isGone(world.time)) map.sprites.put(box.x - left, box.y - top, tile, { flipX, offsetX });
    }
    this.particles.draw(map.sprites);
    const onFoot = hero.speedX ? frameOf(game, ['run1', 'run2'], { fps: 10 }) : 'fox';
    const pose = hero.sinceGround === 0 ? onFoot : hero.speedY < 0 ? 'jump' : 'fall';
    if (!hero.diedAt) map.sprites.put(hero.x - 0.1875, hero.y - 0.125, pose, { flipX: hero.facing < 0 });

    const status = ` ${LEVELS[run.level].name}   $ ${run.coins}   ${run.seconds.toFixed(1)} s `;
    cli.print(status, 1, 1, { bold: true, bg: '#223' });
    cli.print(' Pause ', game.width - 8, 1, { bg: '#223' });
  }
}
