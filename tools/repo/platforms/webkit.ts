import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { vi } from 'vitest';
import type { Desktop } from './desktop.ts';
import { type Driver, WINDOW } from './driver.ts';
import { startProgram } from './programs.ts';

/** The driver cannot pick a port and say which. */
async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts WebKitGTK's MiniBrowser for one test. It has no updates, and asks only for what a page does. */
export async function startWebKit({ env }: Desktop): Promise<Driver> {
  const port = await freePort();
  await startProgram('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], env);
  async function send<Value>(path: string, body?: object): Promise<Value> {
    const request = body && { method: 'POST', body: JSON.stringify(body) };
    const answer = await fetch(`http://127.0.0.1:${port}/${path}`, request);
    const { value } = await answer.json();
    if (!answer.ok) throw new Error(`WebKit: ${path}: ${value.message}`);
    return value;
  }
  await vi.waitFor(() => send('status'), 90_000);
  const { sessionId } = await send<{ sessionId: string }>('session', { capabilities: {} });
  const session = `session/${sessionId}`;
  await send(`${session}/window/rect`, WINDOW);
  return {
    open: (url) => send(`${session}/url`, { url }),
    evaluate: (expression) => send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    screenshot: async () => Buffer.from(await send<string>(`${session}/screenshot`), 'base64'),
  };
}
