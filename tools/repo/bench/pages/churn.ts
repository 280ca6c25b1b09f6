import { Game, rgb, Screen } from 'pixterm';
import { renderer } from './workload.ts';

const MILLISECONDS_A_FRAME = 1000 / 60;
const IDEOGRAPHS = 20_000;
let frame = 0;

// In each frame: a character with a mark that has not been seen before, and a new colour in every cell.
class ChurnScreen extends Screen {
  override render(): void {
    frame++;
    for (let x = 0; x < 16; x++)
      this.cli.put(x, 0, '#', { fg: rgb(frame & 255, (frame >> 8) & 255, x * 16 + (frame >> 16)) });
    this.cli.put(0, 1, String.fromCharCode(0x4e00 + (frame % IDEOGRAPHS), 0x300 + frame / IDEOGRAPHS));
    this.game.sprites.put(4.5, 1, String.fromCharCode(0xac00 + (frame % 11_000)));
  }
}

// The page's own clock would take half an hour over these frames, so this one hands them out at once.
let waiting: FrameRequestCallback[] = [];
let now = 0;
window.requestAnimationFrame = (callback): number => waiting.push(callback);

async function runUntil(last: number): Promise<void> {
  while (frame < last) {
    const due = waiting;
    waiting = [];
    now += MILLISECONDS_A_FRAME;
    for (const callback of due) callback(now);
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = (): void => resolve(port1.close());
      port2.postMessage(0);
    });
  }
}
Object.assign(window, { runUntil });

const game = new Game({ columns: 16, rows: 2, fontSize: 16, renderer });
game.switchScreen(ChurnScreen);
await game.run();
