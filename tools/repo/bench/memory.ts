import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { openPage, PAGES, type Task, withPages } from './drawing.ts';
import { type Comparison, compare, interleave } from './results.ts';

const FRAMES = 100_000;
const FRAMES_BETWEEN_READINGS = 500;
const PARTS = 4;

interface Allocations {
  selfSize: number;
  children: Allocations[];
}

/** The megabytes of a page's live objects and typed arrays, after a collection. */
export async function heapOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return (usedSize + backingStorageSize) / 1e6;
}

async function bytesAFrame(browser: Browser, url: string, task: Task): Promise<number> {
  const page = await openPage(browser, url, task);
  const session = await page.context().newCDPSession(page);
  const frames = (): Promise<number> => page.evaluate('work.frames');
  await page.waitForFunction('work.frames > 40', undefined, { polling: 200, timeout: 120_000 });
  await session.send('HeapProfiler.startSampling', {
    samplingInterval: 128,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  const first = await frames();
  await sleep(2000);
  const count = (await frames()) - first;
  const { profile } = await session.send('HeapProfiler.stopSampling');
  await page.close();
  const total = ({ selfSize, children }: Allocations): number =>
    children.reduce((sum, child) => sum + total(child), selfSize);
  return total(profile.head) / count;
}

/** What a frame allocates when every cell changes. Nothing is allocated for a cell if the size makes no difference. */
export function allocation(): Promise<Comparison[]> {
  return withPages(async (browser, url) => {
    const contenders = ['pixterm', 'pixterm, WebGL', 'rot.js', 'wglt'].flatMap((name) =>
      [40, 120].map((columns) => [
        `${name}, ${columns}×40`,
        () => bytesAFrame(browser, url + PAGES[name], { columns, rows: 40, share: 1 }),
      ]),
    );
    return [compare('Allocation', 'bytes a frame', await interleave(Object.fromEntries(contenders)))];
  });
}

/** The heap under ever-new characters and colours. Caches fill and are emptied, so each row has the range of many readings. */
export function longRun(): Promise<Comparison[]> {
  return withPages(async (browser, url) => {
    const results: Comparison[] = [];
    for (const renderer of ['canvas', 'webgl']) {
      const page = await browser.newPage({ viewport: { width: 128, height: 32 } });
      await page.goto(`${url}churn/?renderer=${renderer}`);
      const heaps = new Map<string, number[]>();
      for (let frame = FRAMES_BETWEEN_READINGS; frame <= FRAMES; frame += FRAMES_BETWEEN_READINGS) {
        await page.evaluate(`runUntil(${frame})`);
        const part = `up to frame ${Math.ceil((frame * PARTS) / FRAMES) * (FRAMES / PARTS)}`;
        heaps.set(part, [...(heaps.get(part) ?? []), await heapOf(page)]);
      }
      await page.close();
      results.push(compare(`Heap of the ${renderer} painter over a long run`, 'MB', heaps));
    }
    return results;
  });
}
