import { formatBytes } from './output.ts';

/** What itch.io takes in the zip of an HTML game, once it is unpacked. */
const ITCH = { files: 1000, pathLength: 240, fileBytes: 200e6, totalBytes: 500e6 };
const MOST_LISTED = 10;

function listed(problem: string, items: string[]): string[] {
  const more = items.length > MOST_LISTED ? [`and ${items.length - MOST_LISTED} more`] : [];
  return items.length === 0 ? [] : [[problem, ...items.slice(0, MOST_LISTED), ...more].join('\n  ')];
}

function fullestFolders(names: string[]): string[] {
  const counts = new Map<string, number>();
  for (const name of names) {
    const folder = name.replace(/[^/]*$/, '') || './';
    counts.set(folder, (counts.get(folder) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]).map(([folder, count]) => `${folder} (${count})`);
}

/** A message for each of itch.io's limits that a build exceeds, given the size of each of its files. */
export function itchProblems(sizes: Map<string, number>): string[] {
  const names = [...sizes.keys()];
  const largest = [...sizes].sort((a, b) => b[1] - a[1]);
  const total = largest.reduce((sum, [, bytes]) => sum + bytes, 0);
  const withSize = ([name, bytes]: [string, number]): string => `${name} (${formatBytes(bytes)})`;
  const count = (value: number): string => value.toLocaleString('en');
  return [
    ...listed(
      `itch.io takes at most ${count(ITCH.files)} files, and the zip has ${count(names.length)}. They are in:`,
      names.length > ITCH.files ? fullestFolders(names) : [],
    ),
    ...listed(
      `itch.io takes paths of at most ${ITCH.pathLength} characters. Shorten:`,
      names.filter((name) => [...name].length > ITCH.pathLength),
    ),
    ...listed(
      `itch.io takes files of at most ${ITCH.fileBytes / 1e6} MB. Split or shrink:`,
      largest.filter(([, bytes]) => bytes > ITCH.fileBytes).map(withSize),
    ),
    ...listed(
      `itch.io takes at most ${ITCH.totalBytes / 1e6} MB in all, and the files have ${formatBytes(total)}. The largest are:`,
      total > ITCH.totalBytes ? largest.map(withSize) : [],
    ),
    ...listed(
      'itch.io drops a file whose path has ".." in it. Rename:',
      names.filter((name) => name.includes('..')),
    ),
  ];
}
