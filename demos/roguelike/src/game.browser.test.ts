import { expect, test } from 'vitest';
import { screenshot, useBrowser } from '../../../tools/repo/test-support/browser.ts';

const { openDemo } = useBrowser();

test('a descent is begun, lit in colour, saved, and there after a reload', async () => {
  const page = await openDemo('roguelike');
  const screen = expect.poll(() => page.getByRole('document', { name: 'Screen' }).textContent());
  await screen.toContain('New descent');
  await page.keyboard.press('Enter');
  await screen.toContain('The Cellars');
  // Panels take a dozen colours. The rest are light falling on stone.
  await expect.poll(async () => (await screenshot(page)).colors().length).toBeGreaterThan(60);

  for (const key of ['Escape', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await screen.toContain('Continue floor 1');
  await page.reload();
  await screen.toContain('Continue floor 1');
  await page.keyboard.press('Enter');
  await screen.toContain('Health 30/30');
});
