/** The source of a function that draws layers of every kind, for a page and for Node alike. */
export const SCENE = `(cli, game, { Layer, tinyFont, pixelFont }, shift) => {
  const rgba = Uint8Array.from({ length: 64 }, (_, at) => (at % 4 === 3 ? [255, 0, 128][(at >> 2) % 3] : at * 4));
  const glyph = { width: 4, height: 4, left: 0, top: 4, advance: 4, rgba, alpha: rgba.filter((_, at) => at % 4 === 3) };
  const sheet = { name: 's', cellWidth: 4, metrics: { ascent: 4, descent: 0 }, glyph() {}, tile: () => glyph };
  const ground = new Layer({ columns: 60, rows: 40 });
  const things = new Layer({ columns: 60, rows: 40, font: sheet, tiles: { gem: 0 } });
  const fog = new Layer({ columns: 60, rows: 40, opacity: 0.5 });
  const small = new Layer({ columns: 20, rows: 4, font: tinyFont() });
  const dots = new Layer({ columns: 8, rows: 8, font: pixelFont() });
  for (let at = 0; at < 2400; at++) {
    const [x, y] = [at % 60, Math.floor(at / 60)];
    ground.put(x, y, '╬.♣▒'[(x * y) % 4], { fg: 1 + (at % 7), bg: at % 5 ? '#203040' : null });
    if (at % 7 === 0) things.put(x, y, 'gem', { fg: at % 2 ? '#ffc080' : null, flipX: at % 3 === 0 });
    if (x > y * 2) fog.put(x, y, ' ', { bg: '#000020' });
    dots.put(x, y, at % 3 ? '#' : ' ', { fg: 'green' });
  }
  small.print('Tiny ♥ 0123', 0, 1, { bg: 'blue' });
  const area = { x: 2, y: 1, width: 36, height: 10 };
  const center = { x: 20.3 + shift, y: 10.7 };
  ground.draw(cli, area, { center, zoom: 3 });
  ground.sprites.put(center.x, center.y, '@', { fg: 'yellow', scale: 2 });
  things.draw(cli, area, { center, zoom: 6 });
  fog.draw(cli, area, { center, zoom: 3 });
  small.draw(cli, { x: 3, y: 9, width: 14, height: 3 }, { zoom: 2 });
  dots.draw(cli, { x: 32, y: 1, width: 6, height: 3 }, { zoom: 'fit' });
  cli.print('over the map', 5 + shift, 3);
  game.sprites.put(26.4, 6.3, '█', { fg: 'red', scale: 3 });
}`;
