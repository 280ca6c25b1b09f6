import { execFileSync } from 'node:child_process';
import { CLI, Game, rgb, Screen } from 'pixterm';
import { launch } from 'pixterm/testing';
import { measure, openPage, PAGES, withPages } from './drawing.ts';
import { heapOf } from './memory.ts';
import { chunksOf, STREAMS } from './parsing.ts';
import { type Comparison, compare, cpuTime, interleave } from './results.ts';

const GRIDS = [
  { columns: 120, rows: 40, share: 1 },
  { columns: 400, rows: 120, share: 1 },
];
const STILL_FRAMES = 5000;

/** Ten times the cells, all of them changing. */
export function moreCells(): Promise<Comparison[]> {
  return withPages(async (browser, url) => {
    const each = <Sample>(take: (task: (typeof GRIDS)[number]) => Promise<Sample>) =>
      interleave(Object.fromEntries(GRIDS.map((task) => [`${task.columns}×${task.rows}`, () => take(task)])));
    const times = await each((task) => measure(browser, url + PAGES.pixterm, task));
    const heaps = await each(async (task) => {
      const page = await openPage(browser, url + PAGES.pixterm, task);
      return heapOf(page).finally(() => page.close());
    });
    return [
      compare('Ten times the cells: whole browser', 'CPU ms a frame', times, (sample) => sample.browser),
      compare('Ten times the cells: heap', 'MB', heaps),
    ];
  });
}

/** The megabytes that a layout keeps alive. It gets a process of its own, since it would push others out of the cache. */
function sizeOfLayout(length: number): number {
  const script = `import { layoutText } from 'pixterm/text';
    const used = () => (gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
    const before = used();
    globalThis.kept = layoutText('A few plain words. '.repeat(${length} / 19), { width: 80 }).glyphs;
    console.log(String((used() - before) / 1e6));`;
  return Number(execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '--eval', script]));
}

/** Ten times the text, to parse and to lay out. */
export async function moreText(): Promise<Comparison[]> {
  const sizes = <Sample>(unit: string, least: number, take: (size: number) => Sample | Promise<Sample>) =>
    interleave(Object.fromEntries([least, least * 10].map((size) => [`${size} ${unit}`, () => take(size)])));
  const parsed = await sizes('MB', 4, (megabytes) => {
    const chunks = chunksOf(Buffer.concat(Object.values(STREAMS)), megabytes * 1e6);
    const cli = new CLI();
    // The garbage of making the stream is not the parser's.
    gc?.();
    return cpuTime(() => chunks.map((chunk) => cli.write(chunk)));
  });
  const laidOut = await sizes('characters', 20_000, sizeOfLayout);
  return [
    compare('Ten times the text: parsing', 'CPU ms', parsed),
    compare('Ten times the text: a layout with its glyphs', 'MB', laidOut),
  ];
}

/** A frame's own script when nothing changes: with an empty `render()`, that is the clearing and the comparing. */
export async function stillScript(): Promise<Comparison[]> {
  class Empty extends Screen {}
  class Full extends Screen {
    override render(): void {
      this.cli.fill(0, 0, 120, 40, '#', { fg: rgb(200, 100, 0) });
    }
  }
  const time = async (type: typeof Screen): Promise<number> => {
    const run = await launch(() => {
      const game = new Game();
      game.switchScreen(type);
      return game;
    });
    await run.step(STILL_FRAMES);
    return (await cpuTime(() => run.step(STILL_FRAMES))) / STILL_FRAMES;
  };
  const samples = await interleave({
    'an empty screen': () => time(Empty),
    'a filled screen': () => time(Full),
  });
  return [compare('120×40, a still frame without a painter', 'CPU ms', samples)];
}
