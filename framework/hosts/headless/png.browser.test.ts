import { expect, test } from 'vitest';
import { screenshot, useBrowser } from '../../../tools/repo/test-support/browser.ts';
import { launch } from '../../entries/testing.ts';
import { decodePng } from '../../formats/image/png.ts';
import { sampler } from './sampler.fixture.ts';

const { open } = useBrowser();

test.each([
  [{ renderer: 'canvas' }, 8, 16],
  [{ renderer: 'canvas', theme: 'solarized_light', fontSize: 24 }, 12, 24],
])('png() has the pixels that Chromium shows with %j', async (options, cellWidth, cellHeight) => {
  const png = decodePng((await launch(() => sampler(options))).png(), 'png');
  const viewport = { width: 40 * cellWidth, height: 6 * cellHeight };
  expect(png).toMatchObject(viewport);
  const page = await open(
    `import 'pixterm';
    import { sampler } from './framework/hosts/headless/sampler.fixture.ts';
    sampler(${JSON.stringify(options)}).run();`,
    { viewport },
  );
  // The page fetches the bold face only once it has drawn bold text.
  const differing = async () =>
    (await screenshot(page)).rgba.filter((byte, at) => byte !== png.rgba[at]).length;
  await expect.poll(differing, { timeout: 60_000 }).toBe(0);
  expect((await screenshot(page)).colors().length).toBeGreaterThan(10);
});
