import type { BrowserContextOptions, Page } from 'playwright-core';

/** An upright phone. */
export const PHONE = {
  viewport: { width: 390, height: 844 },
  deviceScaleFactor: 3,
  hasTouch: true,
  isMobile: true,
} satisfies BrowserContextOptions;

/**
 * Fakes what a keyboard or a pinch does to `visualViewport`, since headless Chromium has no keyboard to open.
 * The fields that are left out get their real values back.
 */
export async function setVisualViewport(
  page: Page,
  fields: Partial<Record<'width' | 'height' | 'offsetTop' | 'scale', number>>,
): Promise<void> {
  await page.evaluate((faked) => {
    const visible = visualViewport as VisualViewport;
    for (const name of Object.getOwnPropertyNames(visible)) Reflect.deleteProperty(visible, name);
    for (const [name, value] of Object.entries(faked))
      Object.defineProperty(visible, name, { value, configurable: true });
    visible.dispatchEvent(new Event('resize'));
  }, fields);
}
