import { describe, expect, test } from 'vitest';
import { CLI } from '../ansi/cli.ts';
import { packColor } from '../grid/color.ts';
import { BOLD } from '../grid/style.ts';
import { SpriteList } from '../sprite/sprite-list.ts';
import { drawTextSprites } from './draw-sprites.ts';
import { rainbow, shake, typewriter, wave } from './effects.ts';
import { blockFont } from './fonts.fixture.ts';
import { layoutText } from './layout-text.ts';

const font = blockFont({ i: 3, W: 20, ' ': 4 });

function gameAt(time = 0, reducedMotion = false) {
  return {
    sprites: new SpriteList(),
    cli: new CLI(),
    cellSize: { width: 8, height: 16 },
    time,
    reducedMotion,
  };
}

function spritesOf(text, options, game = gameAt()) {
  drawTextSprites(game, text, 2, 1, options);
  return game.sprites.items.map((sprite) => ({
    ...sprite,
    left: sprite.x * 8 + sprite.offsetX,
    top: sprite.y * 16 + sprite.offsetY,
  }));
}

test("a font's glyphs are placed by their bearings, with the text's look", () => {
  expect(spritesOf('iW', { font, scale: 2, fg: 'red', opacity: 0.5, depth: 3, offsetY: 5 })).toMatchObject([
    { left: 16 + 2, top: 16 + 5 + 4, scale: 2, color: packColor('red'), opacity: 0.5, depth: 3 },
    { left: 16 + 6 + 2, glyph: font.glyph(0x57) },
  ]);
});

test('a finished layout can be enlarged', () => {
  expect(spritesOf(layoutText('iW', { font, scale: 2 }), { scale: 3 })[1]).toMatchObject({
    left: 16 + 24,
    scale: 6,
  });
});

test("without a font, text is in the grid's, and wraps in cells", () => {
  expect(spritesOf('a\x1b[1mb c', { scale: 2, width: 6 })).toMatchObject([
    { char: 'a', glyph: undefined, x: 2, y: 1, style: 0 },
    { char: 'b', x: 4, y: 1, style: BOLD },
    { char: 'c', x: 2, y: 3 },
  ]);
});

test('a host without pixels gets neighbouring cells, aligned as the text is', () => {
  const cells = (options) =>
    spritesOf('iiW i\nWW', { font, ...options })
      .filter((sprite) => sprite.char)
      .map(({ char, column, row }) => `${char}${column},${row}`)
      .join(' ');
  expect(cells({})).toBe('i2,1 i3,1 W4,1 i6,1 W2,2 W3,2');
  expect(cells({ width: 80, align: 'end' })).toBe('i7,1 i8,1 W9,1 i11,1 W10,2 W11,2');
});

test('backgrounds go under the glyphs and rules over them', () => {
  const sprites = spritesOf([{ text: 'i', bg: 4, underline: true }], { font });
  expect(sprites.map(({ left, top, glyph }) => [left, top, glyph.width, glyph.height])).toEqual([
    [16, 16, 3, 12],
    [17, 18, 2, 6],
    [16, 25, 3, 1],
  ]);
});

test('bold thickens a glyph and italic leans it', () => {
  expect(spritesOf('\x1b[1mi', { font })[0].glyph.width).toBe(3);
  const { glyph } = spritesOf('\x1b[3mi', { font })[0];
  expect([[...glyph.alpha.slice(0, 3)], [...glyph.alpha.slice(-3)]]).toEqual([
    [0, 255, 255],
    [255, 255, 0],
  ]);
});

test('moving, fading and recolouring a text does not lay it out again', () => {
  const draw = (options) => drawTextSprites(gameAt(), 'iW', 0, 0, { font, ...options });
  expect(draw({ opacity: 0.3, fg: 1, offsetX: 4, effects: [wave()] })).toBe(draw({}));
});

describe('effects', () => {
  const run = (effect, time, reduced = false, text = 'iiiiiiii') =>
    spritesOf(text, { font, effects: [effect] }, gameAt(time, reduced));
  const still = run(() => {}, 0);

  test('a callback sees each glyph and changes it', () => {
    const sprites = run((sprite) => {
      sprite.offsetY += sprite.glyph.index * sprite.time;
      sprite.opacity = sprite.order < 3 ? 1 : 0;
    }, 2);
    expect(sprites.map((sprite) => sprite.top)).toEqual([18, 20, 22]);
  });

  test('wave follows a sine, within its range', () => {
    expect(run(wave({ amplitude: 4 }), 0.25)[0].top).toBeCloseTo(18 - 4);
    const tops = run(wave({ amplitude: 4, from: 1, to: 2 }), 0.35).map((sprite) => Math.round(sprite.top));
    expect(tops.slice(0, 3)).toEqual([18, 14, 18]);
  });

  test('shake depends on game time alone, and stays within its amplitude', () => {
    const moves = (time) =>
      run(shake({ amplitude: 2 }), time).map((sprite, at) => sprite.left - still[at].left);
    expect(moves(1)).toEqual(moves(1));
    expect(moves(1)).not.toEqual(moves(1.1));
    expect(new Set(moves(1)).size).toBe(8);
    expect(Math.max(...moves(1).map(Math.abs))).toBeLessThanOrEqual(2);
  });

  test('rainbow moves its colours along', () => {
    const colors = (time) =>
      run(rainbow({ colors: [1, 2, 3], speed: 1 }), time, false, 'iiii').map((s) => s.color);
    expect([colors(0), colors(1)]).toEqual([[1, 2, 3, 1].map(packColor), [3, 1, 2, 3].map(packColor)]);
  });

  test('typewriter reveals whole characters in reading order', () => {
    const effects = [typewriter({ since: 10, speed: 2 })];
    const shown = (time) =>
      spritesOf('א😀ב', { effects }, gameAt(time))
        .map((sprite) => sprite.char)
        .join('');
    expect([9, 10, 10.4, 10.9, 11.4].map(shown)).toEqual(['', '', 'א', '😀א', 'ב😀א']);
    expect(layoutText('א😀\nב').characterCount).toBe(4);
  });

  test('under reduced motion nothing moves, and all is shown', () => {
    for (const effect of [wave(), shake(), typewriter({ since: 9 })])
      expect(run(effect, 0.3, true)).toEqual(still);
    expect(run(rainbow(), 0.5, true)).toEqual(run(rainbow(), 0, true));
  });
});

test('a later page is typed from its own start, and is all that a screen reader gets', () => {
  const game = gameAt(1.5);
  const options = { width: 3, height: 1, start: 4, effects: [typewriter({ speed: 1 })] };
  expect(spritesOf('abc def ghi', options, game).map(({ char }) => char)).toEqual(['d', 'e']);
  expect(game.sprites.captions[0].read()).toBe('def ');
});

test('without pixels, a text in a font goes on in the cell after the one before', () => {
  const game = gameAt();
  const { pen } = drawTextSprites(game, 'W\niii ', 2, 1, { font });
  drawTextSprites(game, 'W\ni', 2, 1, { font, pen, scale: 3 });
  const cells = game.sprites.items.filter(({ char }) => char).map(({ column, row }) => `${column},${row}`);
  expect(cells).toEqual(['2,1', '2,2', '3,2', '4,2', '6,2', '2,3']);
});
