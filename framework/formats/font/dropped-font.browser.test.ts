import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { screenshot, useBrowser } from '../../../tools/repo/test-support/browser.ts';

const { openDemo } = useBrowser();

test('in the demo, a font file dropped on the page becomes the font of the grid', async () => {
  // Cells of 5 by 10, in which "T" is a checkerboard. The last row has one in column 14.
  const folder = mkdtempSync(join(tmpdir(), 'pixterm-drop-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'board.txtf');
  writeFileSync(file, `TXTF 1 0 5 10 .#\nT ${'#.'.repeat(25)}`);
  const page = await openDemo('browser', { viewport: { width: 400, height: 260 } });
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [file], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, x: 200, y: 100, data });
  }
  const topOfT = async () => {
    const shot = await screenshot(page);
    const row = (y: number) => [70, 71, 72, 73, 74].map((x) => shot.at(x, y) !== shot.at(0, 259));
    return [row(250), row(251)].map((pixels) => pixels.map((isInk) => (isInk ? '#' : '.')).join(''));
  };
  await expect.poll(topOfT).toEqual(['#.#.#', '.#.#.']);
});
