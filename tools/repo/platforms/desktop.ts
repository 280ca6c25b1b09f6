import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { gameFolder } from '../test-support/game-folder.ts';
import { startProgram } from './programs.ts';

/** An X server and a home folder that last for one test. */
export interface Desktop {
  home: string;
  /** What a program needs to open on it, and to leave the user's own desktop and files alone. */
  env: NodeJS.ProcessEnv;
  /** Gives the keyboard to the window whose title holds a text. */
  focus(title: string): Promise<void>;
  /** Presses keys, by their X names. They reach a browser as a real keyboard's do, through GTK. */
  press(...keys: string[]): Promise<void>;
}

/** `layout` is the keyboard's, by its XKB name. */
export async function startDesktop(layout: string): Promise<Desktop> {
  const home = gameFolder().root;
  const flags = ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp', '-noreset'];
  const server = await startProgram('Xvfb', flags, {}, ['ignore', 'pipe', 'ignore']);
  const [number] = await once(server.stdout as NodeJS.ReadableStream, 'data');
  const env = {
    DISPLAY: `:${String(number).trim()}`,
    HOME: home,
    ...Object.fromEntries(['CACHE', 'CONFIG', 'DATA'].map((kind) => [`XDG_${kind}_HOME`, home])),
    GDK_BACKEND: 'x11',
    WAYLAND_DISPLAY: undefined,
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    GTK_IM_MODULE: 'gtk-im-context-simple',
    NO_AT_BRIDGE: '1',
    LC_ALL: 'C.UTF-8',
  };
  const run = async (program: string, ...words: string[]): Promise<void> => {
    await promisify(execFile)(program, words, { env: { ...process.env, ...env } });
  };
  await run('setxkbmap', layout);
  return {
    home,
    env,
    focus: (title) =>
      run('xdotool', 'search', '--sync', '--onlyvisible', '--name', title, 'windowfocus', '--sync'),
    press: (...keys) => run('xdotool', 'key', ...keys),
  };
}
