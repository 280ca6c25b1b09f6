import { Animations, CLI, record, Screen } from 'pixterm';
import { Camera, Layer, pixelFont, squareFont, tinyFont } from 'pixterm/map';
import { checkReplay, launch } from 'pixterm/testing';
import { describe, expect, test, vi } from 'vitest';
import { CP437 } from '../font/cp437.ts';
import { kernelOf } from '../game/game.ts';
import { gameThat, pixelsOf, sheetOf, show } from './layer.fixture.ts';

function mapOf(rows, options = {}) {
  const layer = new Layer({ columns: [...rows[0]].length, rows: rows.length, ...options });
  for (const [y, row] of rows.entries()) layer.print(row, 0, y);
  return layer;
}
const ALPHABET = ['abcdefgh', 'ijklmnop', 'qrstuvwx'];
const tiles = { wall: '#', orc: { char: 'o', fg: '#80ff40' }, ogre: 'o', '~': { bg: 'blue' } };

describe('its tiles', () => {
  test('keep their names and flips until they are written again', () => {
    const layer = new Layer({ columns: 5, rows: 2, tiles });
    layer.fill(0, 0, 5, 1, 'wall');
    layer.put(1, 0, 'ogre', { flipX: true });
    layer.put(2, 0, 'orc', { flipY: true });
    layer.put(2, 0, 'o');
    layer.print('~.', 0, 1);
    expect(layer.lines()).toEqual(['#oo##', '~.']);
    const read = (x, y) => [layer.cell(x, y).name, layer.cell(x, y).flipX, layer.cell(x, y).flipY];
    expect([read(0, 0), read(1, 0), read(2, 0), read(0, 1), read(9, 9)]).toEqual([
      ['wall', false, false],
      ['ogre', true, false],
      [undefined, false, false],
      ['~', false, false],
      [undefined, false, false],
    ]);
    layer.clear();
    expect(read(1, 0)).toEqual([undefined, false, false]);
  });

  test('are copied by name to another layer, and as characters to a grid', () => {
    const room = new Layer({ columns: 2, rows: 1, tiles });
    room.put(0, 0, 'wall');
    room.put(1, 0, 'ogre', { flipY: true });
    const world = new Layer({ columns: 4, rows: 1, tiles: { ogre: 'o' } });
    world.blit(room, 2, 0);
    world.blit(world, -3, 0);
    expect(world.lines()).toEqual(['o #o']);
    expect([0, 2, 3].map((x) => world.cell(x, 0).name)).toEqual(['ogre', undefined, 'ogre']);
    expect(world.cell(0, 0).flipY).toBe(true);
    const cli = new CLI({ columns: 2, rows: 1 });
    cli.blit(room);
    world.blit(cli);
    expect(world.cell(0, 0)).toMatchObject({ char: '#', name: undefined, flipY: false });
  });

  test('hold one character each, however wide', async () => {
    const layer = mapOf(['🐉e\u0301漢x']);
    expect([0, 1, 2, 3].map((x) => layer.cell(x, 0).char)).toEqual(['🐉', 'e\u0301', '漢', 'x']);
    expect((await show((cli) => layer.draw(cli))).lines()[0]).toBe('🐉e\u0301 漢x');
  });
});

describe('without pixels', () => {
  test('each tile takes two cells, in which walls and lines join', async () => {
    const layer = mapOf(['┌─┐█', '@.│▒']);
    const run = await show((cli) => layer.draw(cli, { x: 1, y: 1, width: 9, height: 2 }));
    expect(run.lines()).toEqual(['', ' ┌───┐ ██', ' @ . │ ▒▒', '', '']);
  });

  test.each([
    [{ center: { x: 3, y: 1 } }, 'k l m'],
    [{ center: { x: 3.5, y: 0.6 } }, ' l m n'],
    [{ center: { x: 0, y: 0 } }, '  a b'],
    [{ center: { x: 0, y: 0 }, bounds: true }, 'a b c'],
    [{ center: { x: 99, y: 99 }, bounds: true }, 'v w x'],
    [{ center: { x: 0, y: 0 }, bounds: { x: 2, y: 1, width: 5, height: 2 } }, 'k l m'],
    [{ center: { x: 0, y: 0 }, bounds: { x: 5, y: 2, width: 1, height: 1 } }, 'u v w'],
  ])('the view %j shows %j', async (view, row) => {
    const layer = mapOf(ALPHABET);
    const run = await show((cli) => layer.draw(cli, { x: 0, y: 0, width: 6, height: 1 }, view));
    expect(run.lines()[0]).toBe(row);
  });

  test('later layers, sprites and cells cover earlier ones', async () => {
    const ground = mapOf(['.....']);
    ground.put(1, 0, '~', { bg: 'blue' });
    const things = mapOf([' o  !']);
    const run = await show((cli) => {
      ground.draw(cli);
      things.draw(cli);
      ground.sprites.put(3.9, 0, 'x');
      ground.sprites.put(2, 0, '@', { fg: 'red' });
      ground.sprites.put(2, 0, 'y', { depth: -1 });
      cli.print('T', 0, 0);
    });
    expect(run.lines()[0]).toBe('T o @ . !');
    expect([run.cell(0, 0).bg, run.cell(2, 0).bg, run.cell(3, 0).bg, run.cell(4, 0).fg]).toEqual([
      null,
      4,
      4,
      1,
    ]);
    expect(run.sprites().map(({ char, x }) => char + x)).toEqual(['y2', 'x3.9', '@2']);
  });

  test('fg lights a named tile, and fog darkens without hiding', async () => {
    const ground = new Layer({ columns: 2, rows: 1, tiles });
    ground.put(0, 0, 'orc', { fg: '#ff8000' });
    ground.put(1, 0, '@', { fg: '#c86400', bg: '#0000c8' });
    const fog = new Layer({ columns: 2, rows: 1, opacity: 0.6 });
    fog.put(1, 0, ' ', { bg: '#000000' });
    const run = await show((cli) => [ground.draw(cli), fog.draw(cli)]);
    expect(run.cell(0, 0)).toMatchObject({ char: 'o', fg: '#808000' });
    expect(run.cell(2, 0)).toMatchObject({ char: '@', fg: '#502800', bg: '#000050' });
  });

  test('a layer in a panel has the panel behind it, and not the map below that', async () => {
    const [map, icon] = [mapOf(['######']), mapOf(['! '])];
    const run = await show((cli) => {
      map.draw(cli);
      cli.fill(2, 0, 6, 1, ' ', { bg: 'green' });
      icon.draw(cli.view(4, 0, 4, 1));
    });
    expect(run.lines()[0]).toBe('#   !   # #');
    expect(run.cell(6, 0).bg).toBe(2);
  });

  test('sprites last one frame, and are clipped with the layer', async () => {
    const layer = mapOf(['....']);
    let frame = 0;
    const run = await show((cli) => {
      if (frame++ === 0) for (const x of [1, 3]) layer.sprites.put(x, 0, '@');
      layer.draw(cli, { x: 0, y: 0, width: 6, height: 1 });
    });
    expect(run.lines()[0]).toBe('. @ .');
    await run.step();
    expect(run.lines()[0]).toBe('. . .');
  });

  test('on a grid of its own it leaves its characters', () => {
    const cli = new CLI({ columns: 8, rows: 2 });
    mapOf(['ab', 'cd']).draw(cli, { x: 2, y: 0, width: 4, height: 2 });
    expect(cli.lines()).toEqual(['  a b', '  c d']);
  });
});

describe('the pointer', () => {
  test('finds the tile that the text shows, and a tile its cells', async () => {
    const layer = mapOf(ALPHABET, { tiles: { m: 0 } });
    const clicks = [];
    const run = await show(
      (cli) => layer.draw(cli, { x: 2, y: 1, width: 6, height: 4 }, { center: { x: 3, y: 1 }, zoom: 5 }),
      {},
      (event) => event.type === 'pointerdown' && clicks.push(layer.tileAt(event)),
    );
    await run.click('m');
    await run.clickTile(2, 2);
    await run.click(1, 2);
    await run.click(4, 4);
    expect(clicks).toEqual([{ x: 4, y: 1 }, { x: 2, y: 2 }, undefined, undefined]);
    expect(layer.areaOf({ x: 4, y: 1 })).toEqual({ ...run.find('m'), width: 2, height: 1 });
    expect(layer.areaOf({ x: 0, y: 0 })).toBeUndefined();
    expect([run.findTile('m'), run.findTile('a'), run.layers()]).toEqual([
      { x: 4, y: 1 },
      undefined,
      [layer],
    ]);
    await expect(run.clickTile(0, 0)).rejects.toThrow('No layer shows the tile (0, 0)');
  });

  test.each([
    [{ width: 8, height: 16 }, undefined, 16],
    [{ width: 11, height: 22 }, undefined, 24],
    [{ width: 6, height: 12 }, 4, 32],
    // The area is 120 by 100 pixels, and 8 tiles of 8 fit across it once.
    [{ width: 10, height: 20 }, 'fit', 8],
  ])('with cells of %j and the zoom %j, a tile has %i pixels', async (cell, zoom, size) => {
    const layer = mapOf(ALPHABET);
    const run = await show((cli) => layer.draw(cli, undefined, { zoom, center: { x: 0, y: 0 } }));
    kernelOf(run.game).send({ type: 'cell', ...cell });
    await run.step();
    const at = (pixels) => layer.tileAt({ x: 0, y: 0, exactX: 6 + pixels / cell.width, exactY: 2.5 });
    expect([-size / 2 - 0.5, -size / 2 + 0.5, size / 2 - 0.5, size / 2 + 0.5].map((x) => at(x)?.x)).toEqual([
      undefined,
      0,
      0,
      1,
    ]);
    if (zoom === 'fit') return;
    await run.clickTile(1, 1);
    expect(layer.tileAt(run.game.input.pointer)).toEqual({ x: 1, y: 1 });
  });
});

describe('a replay', () => {
  const scene = (change) =>
    gameThat((cli) => {
      const layer = mapOf(['...'], { tiles });
      layer.put(0, 0, change.tile ?? 'orc', { fg: '#000000', flipX: change.flipX });
      layer.sprites.put(change.x ?? 1, 0, '@');
      layer.draw(cli, undefined, { center: { x: 1, y: 0 }, zoom: change.zoom });
    });

  test.each([{ tile: 'ogre' }, { flipX: true }, { x: 1.1 }, { zoom: 3 }])(
    'notices %j, which the characters do not show',
    async (change) => {
      const recorder = record();
      const run = await launch(scene({}));
      kernelOf(run.game).send({ type: 'cell', width: 8, height: 16 });
      await run.step();
      const text = await recorder.toText();
      expect((await launch(scene(change))).text()).toBe(run.text());
      await checkReplay(scene({}), text);
      await expect(checkReplay(scene(change), text)).rejects.toThrow('the cells or layers differ');
    },
  );
});

describe('the camera', () => {
  test('starts at its target, and then halves the distance in each lag, at any frame rate', () => {
    for (const frames of [1, 7]) {
      const camera = new Camera({ lag: 0.5 });
      camera.follow({ x: 10, y: 4 }, 0);
      for (let frame = 0; frame < frames; frame++) camera.follow({ x: 18, y: 0 }, 1 / frames);
      expect(camera.center).toEqual({ x: expect.closeTo(16), y: expect.closeTo(1) });
    }
  });

  test('stands still while the target is in the dead zone, and comes to rest at its edge', () => {
    const camera = new Camera({ deadZone: { width: 6, height: 2 } });
    camera.jumpTo({ x: 0, y: 0 });
    camera.follow({ x: 3, y: -1 }, 1);
    expect(camera.center).toEqual({ x: 0, y: 0 });
    for (let frame = 0; frame < 60; frame++) camera.follow({ x: 5, y: -4 }, 1 / 60);
    expect(camera.center).toEqual({ x: 2, y: -3 });
  });

  test('is a view, which stays on the layer', async () => {
    const [layer, camera] = [mapOf(ALPHABET), new Camera()];
    camera.jumpTo({ x: 7, y: 0 });
    const run = await show((cli) => layer.draw(cli, { x: 0, y: 0, width: 4, height: 2 }, camera));
    expect(run.lines().slice(0, 2)).toEqual(['g h', 'o p']);
  });
});

test('a backdrop scrolls at its fraction of the speed, and stops with the level', async () => {
  const [level, hills] = [0, 1].map(() => new Layer({ columns: 46, rows: 5 }));
  const view = { center: { x: 0, y: 0 }, bounds: true };
  const run = await show((cli) => {
    hills.draw(cli, undefined, { ...view, parallax: { x: 0.25, y: 1 } });
    level.draw(cli, undefined, view);
  });
  const leftTiles = async (x) => {
    view.center.x = x;
    await run.step();
    return [level, hills].map((layer) => layer.tileAt({ x: 0, y: 0 }).x);
  };
  // Six tiles show, so the level scrolls 20 each way from its middle, and the hills 5.
  expect(await leftTiles(22.5)).toEqual([20, 20]);
  expect(await leftTiles(30.5)).toEqual([28, 22]);
  for (const x of [2.5, 0, -9]) expect(await leftTiles(x)).toEqual([0, 15]);
  expect(await leftTiles(99)).toEqual([40, 25]);
});

test('an area is every cell that the tile touches, or its exact place', async () => {
  const layer = new Layer({ columns: 9, rows: 9 });
  const run = await show((cli) => layer.draw(cli, { x: 1, y: 1, width: 9, height: 4 }, { zoom: 3 }));
  await run.send({ type: 'cell', width: 10, height: 20 });
  expect(layer.areaOf({ x: 1.5, y: 1 })).toEqual({ x: 4, y: 2, width: 3, height: 2 });
  expect(layer.areaOf({ x: 1.5, y: 1 }, { exact: true })).toEqual({
    x: 4.6,
    y: 2.2,
    width: 2.4,
    height: 1.2,
  });
});

test('a layer in a narrow font takes one cell a tile in a terminal', async () => {
  const layer = mapOf(['Hi─█!'], { font: tinyFont() });
  expect((await show((cli) => layer.draw(cli))).lines()[0]).toBe('Hi─█!');
});

test.each([[{}], [{ zoom: 1 }], [{ span: { width: 5, height: 5 } }]])(
  "fog in the square face covers a sheet's tiles exactly, in the view %j, drawn first or last",
  async (view) => {
    const font = sheetOf(12, 12, [Array(144).fill([255, 0, 0, 255])]);
    const size = { columns: 5, rows: 5 };
    const [under, map, fog] = [new Layer(size), new Layer({ ...size, font }), new Layer(size)];
    under.put(3, 2, '█', { fg: '#00ff00' });
    map.fill(0, 0, 3, 5, 'a');
    fog.put(2, 2, '█', { fg: '#0000ff' });
    const run = await show((cli) => {
      for (const layer of [under, map, fog]) layer.draw(cli, undefined, { ...view, center: { x: 2, y: 2 } });
    });
    // The picture is 96 by 80 pixels, so the middle tile goes from 42 to 53 across, and from 34 to 45 down.
    const { at } = pixelsOf(run);
    const [red, green, blue] = [
      [255, 0, 0],
      [0, 255, 0],
      [0, 0, 255],
    ];
    expect([at(41, 40), at(42, 34), at(53, 45), at(53, 46), at(54, 34), at(65, 45)]).toEqual([
      red,
      blue,
      blue,
      red,
      green,
      green,
    ]);
  },
);

test('a space that is put empties a tile, and one that is printed keeps its background', () => {
  const fog = new Layer({ columns: 3, rows: 1 });
  fog.fill(0, 0, 3, 1, '▒', { bg: '#000000' });
  fog.put(0, 0, ' ');
  fog.print(' x', 1, 0);
  expect([0, 1, 2].map((x) => fog.cell(x, 0).bg)).toEqual([null, '#000000', '#000000']);
});

test('a zoom key goes from the zoom that shows, and stops at 1', async () => {
  const [layer, camera] = [mapOf(ALPHABET), new Camera({ span: { width: 3, height: 3 } })];
  const run = await show((cli) => layer.draw(cli, undefined, camera));
  await run.send({ type: 'cell', width: 8, height: 16 });
  const zooms = [];
  for (let press = 0; press < 5; press++) {
    zooms.push(layer.shownZoom);
    camera.zoom = layer.shownZoom - 1;
    await run.step();
  }
  expect(zooms).toEqual([3, 2, 1, 1, 1]);
});

test('a sprite that is drawn outside render is warned of, once', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const layer = mapOf(ALPHABET);
  const run = await show(
    (cli) => layer.draw(cli),
    {},
    () => layer.sprites.put(0, 0, '@'),
  );
  await run.press('a', 'b');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('outside render()')]]);
});

test('an animation that is given a layer draws on its sprites, and leaves no trail', async () => {
  const layer = mapOf(['...']);
  let animations = null;
  const run = await show((cli, game) => {
    animations ??= new Animations(game.screens.top);
    layer.draw(cli);
    animations.put(layer, { x: 1, y: 0 }, '@');
  });
  expect([run.lines()[0], layer.lines()]).toEqual(['. @ .', ['...']]);
});

test('a minimap is whole in a terminal too, in half blocks', async () => {
  const minimap = new Layer({ columns: 32, rows: 32, font: pixelFont() });
  minimap.fill(0, 0, 32, 8, '#', { fg: '#0000ff' });
  minimap.fill(0, 8, 8, 24, ' ', { bg: '#00ff00' });
  const run = await show((cli) => {
    minimap.draw(cli, { x: 0, y: 0, width: 4, height: 2 }, { zoom: 'fit' });
    minimap.sprites.put(31, 31, '@', { fg: '#ff0000' });
  });
  expect(run.lines().slice(0, 2)).toEqual(['▀▀▀▀', '█  ▄']);
  expect([run.cell(0, 0), run.cell(1, 0), run.cell(3, 1)]).toMatchObject([
    { fg: '#0000ff', bg: '#00ff00' },
    { fg: '#0000ff', bg: null },
    { fg: '#ff0000', bg: null },
  ]);
});

test("the character that stands in for a sheet's picture is not mirrored", async () => {
  const pictureOf = async (tile, flipX) => {
    const layer = new Layer({ columns: 2, rows: 1, tiles: { bat: { index: 3, char: 'b' } } });
    layer.put(0, 0, tile, { flipX });
    const run = await show((cli) => {
      layer.draw(cli);
      layer.sprites.put(1, 0, tile, { flipX });
    });
    return run.png().join();
  };
  expect(await pictureOf('bat', true)).toBe(await pictureOf('b', false));
  expect(await pictureOf('b', true)).not.toBe(await pictureOf('b', false));
});

test('the square face has all of code page 437, with a different picture for each character', () => {
  const pictures = [...CP437.slice(1)].map((char) => squareFont().glyph(char.codePointAt(0)).alpha.join());
  // The two spaces are alike.
  expect(new Set(pictures).size).toBe(254);
  const size = (font) => [font.cellWidth, font.metrics.ascent + font.metrics.descent];
  expect([squareFont(), tinyFont(), pixelFont()].map(size)).toEqual([
    [8, 8],
    [4, 6],
    [1, 1],
  ]);
});

test("the square face's lines join", () => {
  const edge = (char, pixels) => pixels.map((at) => squareFont().glyph(char.charCodeAt(0)).alpha[at]).join();
  const along = (first, step) => Array.from({ length: 8 }, (_, at) => first + at * step);
  // For each side, the pieces with a single line there and those with a double one. The first of each is the plain line.
  for (const [pixels, ...groups] of [
    [along(0, 1), '│└┘├┤┴┼╘╛╞╡╧╪', '║╚╝╠╣╩╬╙╜╟╢╨╫'],
    [along(56, 1), '│┌┐├┤┬┼╒╕╞╡╤╪', '║╔╗╠╣╦╬╓╖╟╢╥╫'],
    [along(0, 8), '─┐┘┤┬┴┼╖╜╢╥╨╫', '═╗╝╣╦╩╬╕╛╡╤╧╪'],
    [along(7, 8), '─┌└├┬┴┼╓╙╟╥╨╫', '═╔╚╠╦╩╬╒╘╞╤╧╪'],
  ]) {
    for (const group of groups)
      expect([...group].filter((char) => edge(char, pixels) !== edge(group[0], pixels))).toEqual([]);
  }
});

test.each([
  [() => new Layer(80, 50), 'new Layer({ columns: 80, rows: 50 })'],
  [() => new Layer({ columns: 80 }), 'cannot be 80 by undefined'],
  [() => mapOf(['.'], { font: Promise.resolve() }), 'is an await missing?'],
  [() => mapOf(['.'], { tiles }).put(0, 0, 'wal'), 'Unknown tile "wal". Known: wall, orc'],
  [() => mapOf(['.']).put(0, 0, 7), 'a character or a name, not 7'],
  [() => mapOf(['.'], { tiles: { wall: '##' } }), 'tile "wall" must be one character'],
  [
    () => mapOf(['.'], { tiles: { wall: 1 }, font: sheetOf(1, 1, [[[0, 0, 0, 0]]]) }),
    'index 1, past the end',
  ],
  [() => mapOf(['.']).draw(new CLI(), new Camera()), 'layer.draw(cli, undefined, view)'],
  [() => mapOf(['.']).draw(new CLI(), undefined, { x: 1, y: 1 }), '{ center: hero }'],
  [() => mapOf(['.']).draw(new CLI(), undefined, { center: { x: 1, y: Number.NaN } }), 'its y is NaN'],
  [() => mapOf(['.']).draw(new CLI(), undefined, { zoom: Number.NaN }), "from 1, or 'fit', not NaN"],
  [() => mapOf(['.']).draw(Screen), 'takes a CLI'],
  [() => new Camera().follow({ x: 1, y: 1 }), "update's dt"],
  [() => new Camera().jumpTo({ col: 1 }), 'a point with an x and a y'],
])('mistake %# is named', (act, message) => {
  expect(act).toThrow(message);
});
