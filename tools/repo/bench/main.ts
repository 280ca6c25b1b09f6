import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { catchingUp, recording } from './catching-up.ts';
import { chartOf } from './chart.ts';
import { firstFrame, fullChange, largeChange, noChange, smallChange } from './drawing.ts';
import { editing } from './editing.ts';
import { layout } from './layout.ts';
import { scrollingMap } from './maps.ts';
import { allocation, longRun } from './memory.ts';
import { parsing } from './parsing.ts';
import { type Comparison, REPEATS } from './results.ts';
import { moreCells, moreText, stillScript } from './scaling.ts';

const BENCHMARKS: Record<string, () => Promise<Comparison[]>> = {
  full: fullChange,
  large: largeChange,
  small: smallChange,
  still: async () => [...(await stillScript()), ...(await noChange())],
  map: scrollingMap,
  parsing,
  layout,
  start: firstFrame,
  editing,
  catchup: catchingUp,
  recording,
  allocation,
  long: longRun,
  cells: moreCells,
  text: moreText,
};

const { positionals, values } = parseArgs({ allowPositionals: true, options: { chart: { type: 'string' } } });
const unknown = positionals.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
console.log(
  `Each row: the median of ${REPEATS} interleaved runs, their range, and the ratio to the first row.`,
);
const results: Comparison[] = [];
for (const name of positionals.length > 0 ? positionals : Object.keys(BENCHMARKS))
  results.push(...(await BENCHMARKS[name]()));
if (values.chart)
  writeFileSync(values.chart, chartOf(results.filter(({ task }) => /changes?: whole/.test(task))));
