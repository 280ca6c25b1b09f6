import { once } from 'node:events';
import { createServer, type OutgoingHttpHeaders, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { connectBrowser } from './shared-browser.ts';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
};

export const mediaType = (name: string): string => MEDIA_TYPES[extname(name)] ?? 'application/octet-stream';

/** Answers requests on loopback until the test ends. Gives the port. */
export async function listen(answer: RequestListener): Promise<number> {
  const server = createServer(answer);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return (server.address() as AddressInfo).port;
}

/** Serves files as a plain web host does, under a nested folder, until the test ends. Gives that folder's address. */
export async function host(
  files: Map<string, Uint8Array | string>,
  headers: OutgoingHttpHeaders = {},
): Promise<string> {
  const folder = '/html/1234/my game/';
  const port = await listen((request, response) => {
    const path = decodeURIComponent(request.url?.split('?')[0] ?? '');
    const name = path.startsWith(folder) ? path.slice(folder.length) || 'index.html' : '';
    response.writeHead(files.has(name) ? 200 : 404, { 'content-type': mediaType(name), ...headers });
    response.end(files.get(name));
  });
  return encodeURI(`http://127.0.0.1:${port}${folder}`);
}

/** A page that is open for one test. */
export interface Visit {
  page: Page;
  /** Its uncaught errors, the errors in its console and its failed requests. */
  problems: string[];
  /** Waits until the game that the page keeps in `window.game` shows a text. */
  shows(text: string): Promise<void>;
}

/** Opens an address. `prepare` runs before the page loads. */
export type Visitor = (url: string, prepare?: (page: Page) => unknown) => Promise<Visit>;

/** A browser for pages that a test serves itself. Call this once at the top of a test file. */
export function useVisitor(): Visitor {
  let browser: Browser;
  beforeAll(async () => {
    browser = await connectBrowser();
  });
  afterAll(() => browser?.close());
  return async (url, prepare) => {
    const page = await browser.newPage({ viewport: { width: 960, height: 640 } });
    const problems: string[] = [];
    onTestFinished(() => page.close());
    page.setDefaultTimeout(90_000);
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    page.on('requestfailed', (request) => problems.push(`${request.url()} failed`));
    page.on('response', (answer) => answer.status() >= 400 && problems.push(`${answer.url()} is missing`));
    await prepare?.(page);
    await page.goto(url);
    const screen = (): Promise<string> =>
      page.evaluate<string>('window.game?.cli.lines().join("\\n")').catch(() => '');
    const seen = async (): Promise<string> => (await screen())?.trim() || `No screen. ${problems.join('\n')}`;
    return { page, problems, shows: (text) => expect.poll(seen, { timeout: 90_000 }).toContain(text) };
  };
}
