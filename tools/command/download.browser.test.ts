import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { COMMAND, succeed } from '../repo/test-support/command.ts';
import { makeFolder, removeFolder } from '../repo/test-support/folders.ts';
import { pretendGpu } from '../repo/test-support/pretend-gpu.ts';
import { frames } from '../repo/test-support/screenshot.ts';
import { host, useVisitor } from '../repo/test-support/sites.ts';
import { readFolder } from '../scaffold/read-folder.ts';
import { ownPackage } from '../vite/own-package.ts';

const visit = useVisitor();
let files: Map<string, Buffer>;

beforeAll(async () => {
  const folder = makeFolder(
    Object.fromEntries(readFolder(join(ownPackage().folder, 'dist/templates/hello'))),
  );
  await succeed(folder, process.execPath, COMMAND, 'build');
  files = readFolder(join(folder, 'dist'));
  removeFolder(folder);
});

test.each([
  [100, 'canvas', 'llvmpipe'],
  [170, 'webgl', 'Some Graphics Card'],
])('the hello game downloads at most %s kB gzipped with the %s painter', async (budget, painter, gpu) => {
  const url = await host(files);
  const names: string[] = [];
  const { page, problems } = await visit(url, async (page) => {
    page.on('request', (request) => names.push(request.url().slice(url.length) || 'index.html'));
    // This window takes the heaviest face.
    await page.setViewportSize({ width: 1440, height: 960 });
    await pretendGpu(page, gpu);
  });
  await page.waitForSelector(`canvas[data-renderer=${painter}]`);
  await frames(page, 10);
  const bytes = names.reduce((sum, name) => sum + gzipSync(files.get(name)).length, 0);
  console.log(`The hello game with the ${painter} painter: ${bytes} bytes gzipped in ${names.length} files.`);
  expect(problems).toEqual([]);
  expect(names.filter((name) => name.includes('ter-u'))).toEqual([expect.stringContaining('ter-u24n')]);
  expect(bytes).toBeLessThanOrEqual(budget * 1000);
});
