import { expect, onTestFinished, test } from 'vitest';
import { startPageServer } from '../../tools/repo/test-support/page-server.ts';
import { screenshot } from '../../tools/repo/test-support/screenshot.ts';
import { useVisitor } from '../../tools/repo/test-support/sites.ts';

const visit = useVisitor();

// The other tests get the framework as a bundle.
test('a demo draws when the framework is served module by module, as by npm start', async () => {
  const server = await startPageServer();
  onTestFinished(() => server.close());
  const { page, problems } = await visit(`${server.url}snake/`);
  await page.waitForSelector('canvas[data-renderer]');
  await expect.poll(async () => (await screenshot(page)).colors().length).toBeGreaterThan(2);
  expect(problems).toEqual([]);
});
