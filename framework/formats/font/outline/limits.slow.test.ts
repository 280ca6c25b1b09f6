import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const ENTRY = new URL('../../../../dist/framework/entries/fonts.js', import.meta.url);
const MB = 2 ** 20;
const afm = (body) => `StartFontMetrics 4.1\n${body}`;
const ligatures = [...'abcdefghijklmnopqrs'].map((name) => `L ${name} b;`).join('');

// Each file is as costly as its limit lets it be.
test.each([
  ['65 MB', () => Buffer.alloc(65 * MB), 'the limit is 67108864'],
  ['9 MB of AFM', () => afm('\n'.repeat(9 * MB)), 'the limit is 8388608'],
  [
    '66,000 glyphs with ligatures',
    () => afm(`StartCharMetrics 1\n${`C -1;WX 1;${ligatures}\n`.repeat(66_000)}`),
    'line 65539: the limit is 65536 glyphs',
  ],
  ['a line of 4 million words', () => afm(`Notice ${'a '.repeat(4e6)}`), 'line 2: the file is cut off'],
])('a file with %s is refused under a 256 MB heap', (_, make, message) => {
  const script = `
    import { buffer } from 'node:stream/consumers';
    import { loadFace } from ${JSON.stringify(ENTRY)};
    await loadFace(await buffer(process.stdin)).catch((error) => console.log(error.message));`;
  const flags = ['--max-old-space-size=256', '--input-type=module', '--eval', script];
  const { stdout, stderr } = spawnSync(process.execPath, flags, { input: make(), encoding: 'utf8' });
  expect(stdout + stderr).toContain(message);
});
