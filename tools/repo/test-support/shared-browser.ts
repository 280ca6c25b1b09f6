import { type Browser, chromium } from 'playwright-core';
import { inject } from 'vitest';

/** Connects to the one browser of this run. The connection sees only its own contexts, and `close` closes just those. */
export function connectBrowser(): Promise<Browser> {
  return chromium.connect(inject('browserAddress'));
}
