import { type Game, loadAsset, type Rect, rgb } from 'pixterm';
import { drawTextSprites } from 'pixterm/text';
import { PixelCanvas } from 'pixterm/widgets';

type Shade = [red: number, green: number, blue: number];

/** What each letter in the pictures stands for. `L`, the lamp, depends on the story. */
const INKS: Record<string, string> = {
  k: '#17151f',
  s: '#3b3547',
  w: '#e6d5c3',
  g: '#9d8f9b',
  r: '#cc4438',
  d: '#85303a',
  y: '#ffd166',
  e: '#7dff9b',
};
const NIGHT: Shade = [22, 24, 58];
const DUSK: Shade = [110, 58, 104];
const SUNSET: Shade = [240, 138, 84];
const SEA: Shade = [18, 36, 62];
const BEAM: Shade = [255, 226, 140];
const SEA_DEPTH = 6;
/** The lamp's place in the lighthouse's picture. */
const LAMP = { x: 11, y: 4.5 };

const mix = (from: Shade, to: Shade, share: number): Shade =>
  from.map((value, at) => value + (to[at] - value) * Math.min(1, Math.max(0, share))) as Shade;

/** A number from 0 to 1 that looks random, and is always the same for a place. */
const speckle = (x: number, y: number): number => Math.abs(Math.sin(x * 12.9898 + y * 78.233) * 43758.5) % 1;

function skyAt(x: number, y: number, horizon: number): Shade {
  const height = y / horizon;
  const sky = height < 0.65 ? mix(NIGHT, DUSK, height / 0.65) : mix(DUSK, SUNSET, (height - 0.65) / 0.35);
  return y > 1 && height < 0.5 && speckle(x, y) > 0.985 ? mix(sky, BEAM, 0.6 - height) : sky;
}

function seaAt(x: number, depth: number, time: number): Shade {
  const ripple = Math.sin(x / 2.5 + depth * 2.4 + time * (depth % 2 ? 1 : -1)) + Math.sin(x / 7 + depth * 5);
  return mix(SEA, SUNSET, (ripple > 0.9 ? 0.45 : 0.12) * (1 - depth / SEA_DEPTH));
}

/** The picture above the first page and the last. */
export class Seascape {
  constructor(
    private readonly lighthouse: string[],
    private readonly ferry: string[],
  ) {}

  static async load(): Promise<Seascape> {
    const rowsOf = async (path: string): Promise<string[]> =>
      (await loadAsset(path)).text.trimEnd().split(/\r?\n/);
    return new Seascape(await rowsOf('assets/lighthouse.txt'), await rowsOf('assets/ferry.txt'));
  }

  draw(game: Game, area: Rect, title: string, isLit: boolean): void {
    const canvas = new PixelCanvas(area.width, area.height);
    const horizon = canvas.height - SEA_DEPTH;
    const time = game.reducedMotion ? 0 : Math.floor(game.time * 4) / 4;
    const rock = { x: Math.floor(canvas.width / 20), y: horizon + 2 - this.lighthouse.length };
    for (let y = 0; y < canvas.height; y++) {
      for (let x = 0; x < canvas.width; x++) {
        const shade = y < horizon ? skyAt(x, y, horizon) : seaAt(x, y - horizon, time);
        const reach = Math.abs(x - rock.x - LAMP.x);
        const beam = isLit ? 1 - Math.abs(y - rock.y - LAMP.y) / (1 + reach / 9) : 0;
        canvas.set(x, y, rgb(...mix(shade, BEAM, Math.max(0, beam) * Math.max(0, 0.9 - reach / 70))));
      }
    }
    const stamp = (rows: string[], left: number, top: number): void => {
      for (const [y, row] of rows.entries()) {
        for (const [x, letter] of [...row].entries()) {
          const ink = letter === 'L' ? INKS[isLit ? 'y' : 's'] : INKS[letter];
          if (ink) canvas.set(left + x, top + y, ink);
        }
      }
    };
    stamp(this.ferry, Math.max(rock.x + 32, isLit ? 0 : canvas.width - 20), horizon + 2 - this.ferry.length);
    stamp(this.lighthouse, rock.x, rock.y);
    canvas.draw(game.cli, area);

    const left = rock.x + 20;
    const scale = Math.max(1, Math.min(3, Math.floor((area.width - left - 2) / title.length)));
    const x = area.x + Math.floor((left + area.width - title.length * scale) / 2);
    const y = area.y + Math.floor(area.height / 3);
    drawTextSprites(game, [{ text: title, bold: true }], x, y, { scale, fg: INKS.y });
  }
}
