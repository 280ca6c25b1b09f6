import { Game, rgb, Screen } from 'pixterm';
import { Layer } from 'pixterm/map';
import { MapWorkload } from './map-workload.ts';

const work = new MapWorkload();
const size = { columns: work.size, rows: work.size };
const [ground, things, fog] = [new Layer(size), new Layer(size), new Layer({ ...size, opacity: 0.6 })];
for (let y = 0; y < work.size; y++) {
  for (let x = 0; x < work.size; x++) {
    ground.put(x, y, work.groundCharAt(x, y), { fg: 'gray', bg: rgb(...work.groundAt(x, y)) });
    things.put(x, y, work.thingAt(x, y) ?? ' ', { fg: 'green' });
    if (work.isFoggy(x, y)) fog.put(x, y, ' ', { bg: '#000' });
  }
}

class MapScreen extends Screen {
  override update(): void {
    work.advance();
  }

  override render(): void {
    const center = { x: work.left + (work.width - 1) / 2, y: work.top + (work.height - 1) / 2 };
    for (const layer of [ground, things, fog]) layer.draw(this.cli, undefined, { center });
    for (const { x, y } of work.sprites) things.sprites.put(x, y, '@', { fg: '#ffff00' });
  }
}

const game = new Game({ columns: work.width * 2, rows: work.height, fontSize: 16 });
game.switchScreen(MapScreen);
await game.run();
