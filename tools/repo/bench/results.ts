/** The repeated measures of one contender at one task. */
export interface Series {
  name: string;
  samples: number[];
}

/** One task, measured for every contender in the same run. Ours comes first. */
export interface Comparison {
  task: string;
  unit: string;
  series: Series[];
}

/** How often each measure is repeated. */
export const REPEATS = Number(process.env.BENCH_REPEATS ?? 5);

/** The middle sample. */
export function median(samples: number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

/** A figure to three significant digits. */
export function figure(value: number): string {
  return String(Number(value.toPrecision(3)));
}

/** Runs the contenders in turn, again and again, so that a slow spell of the machine hits them all alike. */
export async function interleave<Sample>(
  contenders: Record<string, () => Sample | Promise<Sample>>,
): Promise<Map<string, Sample[]>> {
  const samples = new Map(Object.keys(contenders).map((name) => [name, [] as Sample[]]));
  for (let round = 0; round < REPEATS; round++) {
    for (const [name, measure] of Object.entries(contenders)) samples.get(name)?.push(await measure());
  }
  return samples;
}

/** Prints one figure of each contender's samples as a table: median, range, and ratio to the first. */
export function compare<Sample>(
  task: string,
  unit: string,
  samples: Map<string, Sample[]>,
  pick: (sample: Sample) => number = Number,
): Comparison {
  const series = [...samples].map(([name, all]) => ({ name, samples: all.map(pick) }));
  console.log(`\n${task} (${unit})`);
  for (const { name, samples } of series) {
    const range = `${figure(Math.min(...samples))} to ${figure(Math.max(...samples))}`;
    const ratio = median(samples) / median(series[0].samples);
    console.log(
      `  ${name.padEnd(26)}${figure(median(samples)).padStart(8)}   ${range.padEnd(20)}${Number.isFinite(ratio) ? `×${figure(ratio)}` : ''}`,
    );
  }
  return { task, unit, series };
}

/** The milliseconds of this process's CPU time that a task takes. */
export async function cpuTime(task: () => unknown): Promise<number> {
  const start = process.cpuUsage();
  await task();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}
