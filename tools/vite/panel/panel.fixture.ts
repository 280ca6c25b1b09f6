import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { serve } from '../../repo/test-support/command.ts';
import { type Files, makeFolder, removeFolder, writeFiles } from '../../repo/test-support/folders.ts';
import { folderAt } from '../../repo/test-support/game-folder.ts';
import { installPackage } from '../../repo/test-support/installed-package.ts';
import { useVisitor } from '../../repo/test-support/sites.ts';

export const main = (options = '', play = './play.ts') => `import { Game } from 'pixterm';
import { Play } from '${play}';
const game = (window.game = new Game({ columns: 40, rows: 12, ${options} }));
game.addScreen('play', Play);
game.switchScreen('play');
await game.run();`;

/** A screen that shows its keys and counts its frames, with more members. */
export const play = (members = '') => `import { Screen } from 'pixterm';
export class Play extends Screen {
  keys = '';
  frames = 0;
  events = [];
  handleEvent(event) {
    if (event.type === 'keydown') this.keys += event.key;
    if (!/^(text|action|pointermove)$/.test(event.type)) this.events.push(event.type + (event.key ?? ''));
  }
  update() { this.frames++; window.onUpdate?.(this.frames); }
  render() { this.cli.print('keys:' + this.keys + '.', 0, 0); }
  ${members}
}`;

/** Serves games under the installed command. Call this once at the top of a test file. */
export function useDevGames() {
  const visit = useVisitor();
  // Each test has new sources and a new server, but they share the install and Vite's cache of packages.
  const project = makeFolder();
  const command = installPackage(project);
  afterAll(() => removeFolder(project));

  return async (files: Files = {}) => {
    for (const name of readdirSync(project)) if (name !== 'node_modules') removeFolder(join(project, name));
    writeFiles(project, {
      'package.json': '{ "type": "module", "dependencies": { "pixterm": "1" } }',
      'main.ts': main(),
      'play.ts': play(),
      ...files,
    });
    const { url } = await serve(project, ['dev'], command);
    const visited = await visit(url);
    const { page } = visited;
    await visited.shows('keys:');
    await page.waitForSelector('canvas[data-renderer]');
    /** Gives `undefined` while the page is reloading. */
    const read = (code: string) => page.evaluate(code).catch(() => undefined);
    const text = (selector: string) =>
      page
        .locator(selector)
        .innerText()
        .catch(() => '');
    return {
      ...folderAt(project),
      ...visited,
      url,
      command,
      evaluate: read,
      field: (name: string) => read(`window.game.screens.top.${name}`),
      focused: () =>
        read(`document.activeElement.shadowRoot?.activeElement.id ?? document.activeElement.localName`),
      click: (name: string) => page.getByRole('button', { name, exact: true }).click(),
      text,
      says: (selector: string, wanted: string | RegExp) => expect.poll(() => text(selector)).toMatch(wanted),
      async press(...keys: string[]) {
        for (const key of keys) await page.keyboard.press(key);
      },
      /** Does something that reloads the page, and waits for the new one. */
      async reloading(act: () => Promise<unknown>) {
        await Promise.all([page.waitForEvent('load'), act()]);
      },
    };
  };
}
