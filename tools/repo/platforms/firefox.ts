import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { vi } from 'vitest';
import { writeFiles } from '../test-support/folders.ts';
import type { Desktop } from './desktop.ts';
import { type Driver, WINDOW } from './driver.ts';
import { startProgram } from './programs.ts';

const PREFERENCES = {
  'marionette.port': 0,
  // Marionette would fake the focus, and dead keys compose only with the real one.
  'focusmanager.testmode': false,
  // With no names looked up, only a numeric address such as 127.0.0.1 can be reached.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.update.disabledForTesting': true,
  'app.normandy.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.healthreport.uploadEnabled': false,
};

type Send = <Value>(command: string, parameters: object) => Promise<Value>;

/** Marionette is Firefox's own way to take WebDriver's commands: each message is its length, a colon and JSON. */
async function connectMarionette(port: number): Promise<Send> {
  const socket = connect(port, '127.0.0.1');
  await once(socket, 'connect');
  const chunks: AsyncIterator<Buffer> = socket[Symbol.asyncIterator]();
  let held = Buffer.alloc(0);
  async function receive(): Promise<string> {
    const start = held.indexOf(':') + 1;
    const end = start + Number(held.subarray(0, start - 1));
    if (start > 0 && held.length >= end) {
      const message = String(held.subarray(start, end));
      held = held.subarray(end);
      return message;
    }
    const { done, value } = await chunks.next();
    if (done) throw new Error('Firefox has gone.');
    held = Buffer.concat([held, value]);
    return receive();
  }
  // The first message is a greeting.
  await receive();
  let count = 0;
  return async (command, parameters) => {
    const text = JSON.stringify([0, ++count, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(text)}:${text}`);
    const [, , error, result] = JSON.parse(await receive());
    if (error) throw new Error(`Firefox: ${command}: ${error.message}`);
    return result.value;
  };
}

/** Starts Debian's Firefox for one test. */
export async function startFirefox({ home, env }: Desktop): Promise<Driver> {
  const profile = join(home, 'firefox');
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  writeFiles(profile, { 'user.js': lines.join('') });
  const size = ['--width', `${WINDOW.width}`, '--height', `${WINDOW.height}`];
  await startProgram('firefox-esr', ['--marionette', '--no-remote', '--profile', profile, ...size], env);
  const portFile = join(profile, 'MarionetteActivePort');
  const port = await vi.waitFor(() => Number(readFileSync(portFile, 'utf8')) || Promise.reject(), 90_000);
  const send = await connectMarionette(port);
  await send('NewSession', {});
  return {
    open: (url) => send('Navigate', { url }),
    evaluate: (expression) => send('ExecuteScript', { script: `return ${expression}`, args: [] }),
    screenshot: async () => Buffer.from(await send<string>('TakeScreenshot', { full: false }), 'base64'),
  };
}
