import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { demoNames } from '../../tools/repo/package/demos.ts';
import { frames, screenshot, useBrowser } from '../../tools/repo/test-support/browser.ts';

const { openDemo } = useBrowser();

async function violationsIn(page) {
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate('axe.run()');
  expect(passes.length).toBeGreaterThan(5);
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

test('the gallery has a picture of each demo and a link to it', async () => {
  const page = await openDemo('');
  const cards = await page.$$eval('.play', (links) =>
    links.map((link) => [link.getAttribute('href'), link.querySelector('img').naturalWidth > 300]),
  );
  expect(cards.sort()).toEqual(demoNames().map((name) => [`./${name}/`, true]));
});

test.each(['dark', 'light'])(
  'axe-core finds nothing on a %s phone, and nothing overflows',
  async (colorScheme) => {
    const page = await openDemo('', { colorScheme, viewport: { width: 360, height: 700 } });
    expect(await violationsIn(page)).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  },
);

test('a source link shows the files as they were written', async () => {
  const page = await openDemo('');
  await page.getByLabel('Source of Snake').click();
  const listing = page.locator('details', { hasText: 'demos/snake/src/snake.ts' }).locator('pre');
  expect(await listing.textContent()).toBe(
    readFileSync(new URL('../snake/src/snake.ts', import.meta.url), 'utf8'),
  );
  expect(await violationsIn(page)).toEqual([]);
});

test.each(demoNames())('the %s demo draws, with no complaint from the console or axe-core', async (name) => {
  const complaints = [];
  const page = await openDemo(name, {
    prepare(opening) {
      opening.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
      opening.on('response', (response) => response.status() >= 400 && complaints.push(response.url()));
    },
  });
  await frames(page, 10);
  await expect.poll(async () => (await screenshot(page)).colors().length).toBeGreaterThan(2);
  expect(await violationsIn(page)).toEqual([]);
  expect(complaints).toEqual([]);
});
