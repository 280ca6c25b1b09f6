import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { withDevServer } from './dev-server.ts';
import { heapOf } from './memory.ts';
import { type Comparison, compare, interleave } from './results.ts';

const RELOADS = 200;
/** Between two saves, as between a person's: a watcher takes saves that are closer together for one. */
const PAUSE_MS = 300;

/** Runs in the page, and notes when the grid's first pixel takes each amount of red. */
function watchFirstPixel(): void {
  const seenAt: Record<number, number> = {};
  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (image: ImageData, ...rest: number[]): void {
    Reflect.apply(putImageData, this, [image, ...rest]);
    seenAt[image.data[0]] ??= Date.now();
  };
  Object.assign(window, { seenAt });
}

async function timeOfRed(page: Page, red: number): Promise<number> {
  const handle = await page.waitForFunction(`seenAt[${red}]`, undefined, { polling: 200 });
  return Number(await handle.jsonValue().finally(() => handle.dispose()));
}

async function measure(page: Page, screen: string): Promise<Comparison[]> {
  const source = readFileSync(screen, 'utf8');
  // The theme's background has less red than any of these.
  let red = 40;
  const save = async (): Promise<number> => {
    await sleep(PAUSE_MS);
    const start = Date.now();
    const mark = `this.cli.put(0, 0, ' ', { bg: '#${(++red).toString(16)}0000' });`;
    writeFileSync(screen, source.replace('render(): void {', `$&${mark}`));
    return (await timeOfRed(page, red)) - start;
  };
  const reload = async (): Promise<number> => {
    await sleep(PAUSE_MS);
    await page.reload();
    return (await timeOfRed(page, red)) - (await page.evaluate(() => performance.timeOrigin));
  };
  await save();
  await reload();
  const times = await interleave({ 'saving a screen': save, 'reloading the page': reload });

  red = 40;
  await save();
  await reload();
  const heaps = new Map<string, number[]>();
  for (let count = 1; count <= RELOADS; count++) {
    await save();
    if (count === 20 || count % 100 === 0) heaps.set(`after ${count} saves`, [await heapOf(page)]);
  }
  return [compare('Until the new pixels', 'ms', times), compare('Heap under hot reload', 'MB', heaps)];
}

/** Hot reload against a page reload, in the snake game. */
export function editing(): Promise<Comparison[]> {
  return withDevServer('arcade', async ({ browser, folder, url }) => {
    const page = await browser.newPage({ viewport: { width: 960, height: 640 } });
    await page.addInitScript(watchFirstPixel);
    await page.goto(url);
    await page.waitForSelector('canvas[data-renderer=canvas]');
    return measure(page, join(folder, 'src/screens/menu.ts'));
  });
}
