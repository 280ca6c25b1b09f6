import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { COMMAND } from '../repo/test-support/command.ts';

/** A shell in a pseudo-terminal of a tmux server of its own. */
export function shellIn(root, columns = 60, rows = 20) {
  const sockets = mkdtempSync(join(tmpdir(), 'tmux-'));
  const env = { PATH: process.env.PATH, LANG: 'C.UTF-8', HOME: root, PIXTERM_HOME: join(root, 'home') };
  const tmux = (...words) =>
    execFileSync('tmux', ['-S', join(sockets, 's'), '-f', '/dev/null', ...words.map(String)], {
      encoding: 'utf8',
      env,
    });
  const shell = [
    'env',
    'TERM=tmux-256color',
    'PS1=$ ',
    'HISTFILE=',
    `PIXTERM=${COMMAND}`,
    'bash',
    '--norc',
    '--noediting',
  ];
  tmux('new-session', '-d', '-x', columns, '-y', rows, '-c', root, ...shell);
  onTestFinished(async () => {
    // A game saves as it ends, which it must have done before its folder is removed.
    tmux('send-keys', 'C-c');
    const command = () => tmux('display-message', '-p', '#{pane_current_command}').trim();
    await vi.waitUntil(() => command() === 'bash', 60_000).finally(() => tmux('kill-server'));
    rmSync(sockets, { recursive: true });
  });
  const screen = (...flags) => tmux('capture-pane', '-p', ...flags);
  return {
    tmux,
    screen,
    /** The screen and all that has scrolled off it, with wrapped lines joined. */
    history: () => screen('-J', '-S', '-'),
    run: (line) => tmux('send-keys', line, 'Enter'),
    press: (...keys) => tmux('send-keys', ...keys),
    send: (text) => tmux('send-keys', '-H', ...[...Buffer.from(text)].map((byte) => byte.toString(16))),
    shows: (pattern) => expect.poll(() => screen('-J'), { timeout: 90_000, interval: 100 }).toMatch(pattern),
    format: (text) => tmux('display-message', '-p', text).trim(),
  };
}
