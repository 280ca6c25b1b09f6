import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from 'fast-png';
import type { Files } from '../repo/test-support/folders.ts';
import { ownPackage } from '../vite/own-package.ts';

/** The grid is 40 by 10 cells of this color, which is 320 by 160 pixels in Terminus 16. */
export const PAPER = '#204060';

/** A game that has only a few of PixiJS's classes at first. Its address gives it its options. */
const GAME = `
import { colord } from 'colord';
import { Sprite, Texture } from 'pixi.js';
import { Game, Screen } from 'pixterm';

const { empty, ...options } = JSON.parse(decodeURIComponent(location.hash.slice(1)));
const heard = (window.heard = []);

// Named like one of PixiJS's, so that a bundler has to rename one of them.
class Container {}

class Play extends Screen {
  onEntry() {
    if (empty) return;
    const { stage } = this.game;
    stage.tint = 'red';
    const [button, old, quit] = [100, 200, 280].map((x) => {
      const sprite = new Sprite({ texture: Texture.WHITE, x, y: 16, width: 24, height: 24 });
      return stage.addChild(sprite);
    });
    button.eventMode = 'static';
    button.cursor = 'pointer';
    for (const type of ['pointerdown', 'pointertap', 'pointerupoutside'])
      button.on(type, ({ global }) => heard.push([type, Math.round(global.x), Math.round(global.y)].join(' ')));
    old.interactive = true;
    old.addEventListener('click', () => heard.push('click'));
    quit.eventMode = 'static';
    quit.on('pointerdown', () => this.game.stop());
  }
  handleEvent({ type, x, y }) {
    if (type === 'pointerdown' || type === 'pointerup') heard.push(['game', type, x, y].join(' '));
  }
  render() {
    this.cli.clear({ bg: '${PAPER}' });
    if (window.words) this.cli.print(window.words, 0, 9, { fg: '#ffff00', bg: '${PAPER}' });
  }
}

window.facts = [colord('#ff0000').darken(0.25).toHex(), Container.name, Play.name];
window.scenes = () => import('./scenes.js');
window.start = () => {
  const game = (window.game = new Game({ columns: 40, rows: 10, ...options }));
  game.switchScreen(Play);
  return game.run();
};
await window.start();`;

/** What both the game and a plain PixiJS application put on their stages. */
const SCENES = `
import {
  AnimatedSprite, Assets, BitmapText, BlurFilter, ColorMatrixFilter, Container, DOMContainer, Graphics,
  HTMLText, MeshPlane, NineSliceSprite, Particle, ParticleContainer, SmoothGraphics, Sprite, Text,
  Texture, TilingSprite,
} from 'pixi.js';
import 'pixi.js/advanced-blend-modes';

const texture = await Assets.load('assets/tile.png');
const square = (color, options) => new Graphics(options).rect(0, 0, 24, 24).fill(color);
const holding = (options, ...children) => new Container({ ...options, children });
const masked = (mask) => holding({ mask }, square('cyan'), mask);
const inverted = () => { const filter = new ColorMatrixFilter(); filter.negative(); return filter; };
const style = { fill: 'white', fontSize: 20 };

const KINDS = {
  Sprite: () => new Sprite(texture),
  TilingSprite: () => new TilingSprite({ texture, width: 30, height: 30 }),
  NineSliceSprite: () => new NineSliceSprite({ texture, leftWidth: 2, rightWidth: 2, topHeight: 2, bottomHeight: 2, width: 30, height: 30 }),
  Graphics: () => new Graphics().circle(12, 12, 12).fill('orange'),
  SmoothGraphics: () => new SmoothGraphics().circle(12, 12, 12).fill('orange'),
  Text: () => new Text({ text: 'Hi', style }),
  BitmapText: () => new BitmapText({ text: 'Hi', style }),
  HTMLText: () => new HTMLText({ text: '<b>Hi</b>', style }),
  Mesh: () => new MeshPlane({ texture, scale: 3 }),
  ParticleContainer: () => { const all = new ParticleContainer({ texture }); all.addParticle(new Particle(texture)); return all; },
  // Slow enough that no tick skips a frame, after which PixiJS may stop on the wrong one.
  AnimatedSprite: () => new AnimatedSprite({ textures: [Texture.WHITE, texture], animationSpeed: 0.15, loop: false, autoPlay: true }),
  filter: () => square('red', { filters: [inverted()] }),
  'Graphics mask': () => masked(new Graphics().rect(4, 4, 8, 8).fill('white')),
  'Sprite mask': () => masked(new Sprite(texture)),
  add: () => square('#400000', { blendMode: 'add' }),
  multiply: () => square('#808080', { blendMode: 'multiply' }),
  overlay: () => square('#c0c0c0', { blendMode: 'overlay' }),
  'render group': () => holding({ isRenderGroup: true }, square('lime'), new Text({ text: 'G', style })),
  cached: () => { const cached = holding({}, square('pink')); cached.cacheAsTexture(true); return cached; },
};
export const kinds = Object.keys(KINDS);

export function clear(stage) {
  for (const child of stage.removeChildren()) child.destroy({ children: true });
  Object.assign(stage, { tint: 'white', filters: null });
}

/** Each kind has a square of 40 pixels, eight to a row. */
export function everything(stage) {
  clear(stage);
  kinds.forEach((kind, at) => stage.addChild(holding({ x: (at % 8) * 40 + 4, y: (at >> 3) * 40 + 4 }, KINDS[kind]())));
}

export function blurred(stage) {
  clear(stage);
  stage.addChild(square('white', { x: 50, y: 50 }));
  stage.filters = [new BlurFilter()];
}

let serial = 1000;
export function texts(stage) {
  clear(stage);
  window.unloaded = 0;
  for (let at = 0; at < 100; at++)
    stage.addChild(new Text({ text: String(++serial), style })).on('unload', () => window.unloaded++);
}

export function field(stage) {
  clear(stage);
  const element = document.createElement('input');
  element.style.cssText = 'box-sizing:border-box;width:80px;height:30px';
  stage.addChild(new DOMContainer({ element, x: 40, y: 20 }));
}

export function slider(stage) {
  clear(stage);
  const slider = stage.addChild(square('white', { eventMode: 'dynamic' }));
  slider.on('pointerover', () => window.heard.push('over'));
}`;

const TILE = encode({
  width: 8,
  height: 8,
  data: Uint8Array.from({ length: 256 }, (_, at) => (at % 4 === 3 ? 255 : (at * 37) % 256)),
});

export const STAGE_GAME: Files = { 'main.js': GAME, 'scenes.js': SCENES, 'assets/tile.png': TILE };

const bundle = (name: string): Buffer =>
  readFileSync(join(ownPackage().folder, 'node_modules/pixi.js/dist', name));

/** The judge: the same scenes in PixiJS's own application, from its own bundle. The hash names the renderer. */
export const PLAIN_PIXI: Files = {
  'scenes.js': SCENES.replace(/import (\{.*?\}) from.*?modes';/s, 'const $1 = PIXI;'),
  'assets/tile.png': TILE,
  'pixi.js': bundle('pixi.min.js'),
  'blends.js': bundle('packages/advanced-blend-modes.min.js'),
  'index.html': `<!doctype html><link rel="icon" href="data:,"><body style="margin:0">
    <script src="pixi.js"></script><script src="blends.js"></script>
    <script type="module">
      const game = (window.game = new PIXI.Application());
      await game.init({ preference: [location.hash.slice(1)], width: 320, height: 160, background: '${PAPER}', useBackBuffer: true });
      window.scenes = () => import('./scenes.js');
      document.body.append(game.canvas);
    </script>`,
};
