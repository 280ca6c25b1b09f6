import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { toHex } from '../../../framework/grid/color.ts';
import { launchBrowser } from '../test-support/chromium.ts';
import { frames, screenshot } from '../test-support/screenshot.ts';
import type { BenchWindow } from './pages/workload.ts';
import { type Comparison, compare, interleave } from './results.ts';
import { serveBuiltPages } from './site.ts';

const WARM_UP_MS = 1500;
const SAMPLE_MS = 2000;

/** Each contender's page. */
export const PAGES: Record<string, string> = {
  pixterm: 'pixterm/?renderer=auto',
  'pixterm, WebGL': 'pixterm/?renderer=webgl',
  'rot.js': 'rot/?',
  wglt: 'wglt/?',
  'xterm.js': 'xterm/?',
};

/** A grid's size, and the part of its cells that changes in each frame. */
export interface Task {
  columns: number;
  rows: number;
  share: number;
}

interface Sample {
  browser: number;
  mainThread: number;
  fps: number;
}

/** Opens a contender's page, and waits for its first frame. */
export async function openPage(browser: Browser, url: string, { columns, rows, share }: Task): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: columns * 8, height: rows * 16 } });
  await page.goto(`${url}&columns=${columns}&rows=${rows}&share=${share}`);
  await page.waitForFunction(() => (window as Partial<BenchWindow>).work?.frames, undefined, { polling: 50 });
  return page;
}

/** Fails unless the screen really shows the workload's cells, so that nobody wins by drawing less. */
async function checkPicture(page: Page, { columns, rows }: Task): Promise<void> {
  const expected = await page.evaluate(() => {
    const { work } = window as unknown as BenchWindow;
    work.frozen = true;
    return [...work.cells.keys()].map((cell) => work.colors[work.bgOf(cell)]);
  });
  await frames(page, 4);
  const box = await page.locator('canvas').first().boundingBox();
  const shot = await screenshot(page);
  const right = expected.filter(([red, green, blue], cell) => {
    const x = ((cell % columns) + 0.1) * ((box?.width ?? 0) / columns);
    const y = (Math.floor(cell / columns) + 0.05) * ((box?.height ?? 0) / rows);
    return shot.at(Math.floor(x), Math.floor(y)) === toHex((red << 16) | (green << 8) | blue);
  });
  // A few glyphs reach the corner that is looked at.
  if (right.length < expected.length * 0.75)
    throw new Error(`${page.url()} shows only ${right.length} of ${expected.length} cells.`);
}

/** CPU time a frame and the frame rate, once the page has warmed up. */
export async function measure(
  browser: Browser,
  url: string,
  task: Task,
  check = checkPicture,
): Promise<Sample> {
  const page = await openPage(browser, url, task);
  const [system, thread] = [await browser.newBrowserCDPSession(), await page.context().newCDPSession(page)];
  await thread.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async (): Promise<Sample & { time: number }> => {
    const [time, fps] = await page.evaluate(() => [
      performance.now(),
      (window as unknown as BenchWindow).work.frames,
    ]);
    const [{ processInfo }, { metrics }] = await Promise.all([
      system.send('SystemInfo.getProcessInfo'),
      thread.send('Performance.getMetrics'),
    ]);
    const mainThread = metrics.find(({ name }) => name === 'ThreadTime')?.value ?? Number.NaN;
    return { time, fps, mainThread, browser: processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0) };
  };
  await sleep(WARM_UP_MS);
  const start = await read();
  await sleep(SAMPLE_MS);
  await page.waitForFunction(
    (least) => (window as unknown as BenchWindow).work.frames >= least,
    start.fps + 5,
    { polling: 100, timeout: 120_000 },
  );
  const end = await read();
  await check(page, task);
  await page.close();
  const count = end.fps - start.fps;
  return {
    browser: ((end.browser - start.browser) * 1000) / count,
    mainThread: ((end.mainThread - start.mainThread) * 1000) / count,
    fps: (count * 1000) / (end.time - start.time),
  };
}

/** Builds and serves the pages, and starts a browser, for the length of a function. */
export async function withPages(
  run: (browser: Browser, url: string) => Promise<Comparison[]>,
  pages = ['pixterm', 'rot', 'wglt', 'xterm', 'churn'],
): Promise<Comparison[]> {
  const site = await serveBuiltPages(pages);
  const browser = await launchBrowser();
  try {
    return await run(browser, site.url);
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}

/** Prints what a frame costs each contender, and its rate. */
export function compareDrawing(title: string, samples: Map<string, Sample[]>): Comparison[] {
  return [
    compare(`${title}: whole browser`, 'CPU ms a frame', samples, (sample) => sample.browser),
    compare(`${title}: main thread`, 'CPU ms a frame', samples, (sample) => sample.mainThread),
    compare(`${title}: rate`, 'frames a second', samples, (sample) => sample.fps),
  ];
}

function drawingTask(title: string, task: Task, names: string[]): () => Promise<Comparison[]> {
  return () =>
    withPages(async (browser, url) => {
      const samples = await interleave(
        Object.fromEntries(names.map((name) => [name, () => measure(browser, url + PAGES[name], task)])),
      );
      return compareDrawing(title, samples);
    });
}

const ALL = Object.keys(PAGES);
const STANDARD = { columns: 120, rows: 40 };

/** Every cell changes in every frame, on the standard grid. */
export const fullChange = drawingTask('120×40, every cell changes', { ...STANDARD, share: 1 }, ALL);
/** The same on a grid that fills a 1080p display. */
export const largeChange = drawingTask(
  '240×67, every cell changes',
  { columns: 240, rows: 67, share: 1 },
  ALL,
);
/** A few scattered cells change in every frame. */
export const smallChange = drawingTask('120×40, 2% of the cells change', { ...STANDARD, share: 0.02 }, [
  'pixterm',
  'rot.js',
  'wglt',
]);
/** Nothing changes. */
export const noChange = drawingTask('120×40, a still screen', { ...STANDARD, share: 0 }, [
  'pixterm',
  'rot.js',
  'wglt',
]);

/** From navigation to the first frame, with an empty cache. */
export function firstFrame(): Promise<Comparison[]> {
  return withPages(async (browser, url) => {
    const time = async (name: string): Promise<number> => {
      const page = await openPage(browser, url + PAGES[name], { columns: 120, rows: 40, share: 0 });
      const handle = await page.waitForFunction(
        () => (window as Partial<BenchWindow>).firstFrame,
        undefined,
        { polling: 50 },
      );
      const milliseconds = Number(await handle.jsonValue());
      await page.close();
      return milliseconds;
    };
    const names = ['pixterm', 'pixterm, WebGL', 'xterm.js'];
    return [
      compare(
        'Navigation to the first frame',
        'ms',
        await interleave(Object.fromEntries(names.map((name) => [name, () => time(name)]))),
      ),
    ];
  });
}
