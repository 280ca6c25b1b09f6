import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';

const ENTRY = new URL('../../../dist/framework/entries/art.js', import.meta.url).href;
const SCRIPT = `
  import { buffer } from 'node:stream/consumers';
  const load = (await import(${JSON.stringify(ENTRY)}))[process.argv[1]];
  await load(await buffer(process.stdin)).catch((error) => console.log(String(error)));`;

test.each([
  [
    'two gigabytes, packed',
    'loadXp',
    () => Buffer.concat(Array(200).fill(gzipSync(Buffer.alloc(1e7)))),
    'unpacks to more',
  ],
  ['sixteen million cells', 'loadAnsi', () => Buffer.alloc(16e6, 0xdb), 'A grid cannot be'],
  ['eight million line ends', 'loadAnsi', () => Buffer.alloc(16e6, '▀\r\r\r'), 'A grid cannot be'],
])('a file of %s is refused under a 256 MB heap', (_, loader, make, cause) => {
  const { stdout, status } = spawnSync(
    process.execPath,
    ['--max-old-space-size=256', '--input-type=module', '-e', SCRIPT, loader],
    { input: make(), encoding: 'utf8' },
  );
  expect({ stdout, status }).toEqual({
    stdout: expect.stringContaining(`PixtermError: (bytes): ${cause}`),
    status: 0,
  });
});
