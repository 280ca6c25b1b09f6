import { Display } from 'rot-js';
import { MapWorkload } from './map-workload.ts';
import { everyFrame } from './workload.ts';

const work = new MapWorkload();
const display = new Display({ width: work.width, height: work.height, fontSize: 16, forceSquareRatio: true });
document.body.append(display.getContainer() as HTMLElement);

// rot.js has no layers and nothing between tiles. So it draws only what is on top, a whole tile at a time.
everyFrame(() => {
  work.advance();
  const [left, top] = [Math.round(work.left), Math.round(work.top)];
  for (let y = top; y < top + work.height; y++) {
    for (let x = left; x < left + work.width; x++) {
      const thing = work.thingAt(x, y);
      const ground = work.groundAt(x, y).map((level) => (work.isFoggy(x, y) ? level * 0.4 : level));
      const char = thing ?? work.groundCharAt(x, y);
      display.draw(x - left, y - top, char, thing ? 'green' : 'gray', `rgb(${ground.join()})`);
    }
  }
  for (const { x, y } of work.sprites)
    display.drawOver(Math.round(x) - left, Math.round(y) - top, '@', '#ffff00', null);
});
