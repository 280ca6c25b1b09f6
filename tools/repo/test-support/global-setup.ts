import { chromium } from 'playwright-core';
import type { TestProject } from 'vitest/node';
import { bundledFramework } from './bundled-framework.ts';
import { launchOptions } from './chromium.ts';
import { ensureBrowser } from './install-browser.ts';
import { startPageServer } from './page-server.ts';
import type { PageSite } from './test-pages.ts';

declare module 'vitest' {
  interface ProvidedContext {
    browserAddress: string;
    pageServer: PageSite;
  }
}

/** Starts the one browser and the one dev server that all test files share. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  ensureBrowser();
  const server = await startPageServer([await bundledFramework()]);
  const browser = await chromium.launchServer({ ...launchOptions(), host: '127.0.0.1' });
  project.provide('browserAddress', browser.wsEndpoint());
  project.provide('pageServer', { url: server.url, folder: server.folder });
  return async () => {
    await browser.close();
    await server.close();
  };
}
