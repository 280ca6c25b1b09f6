import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { serve } from '../repo/test-support/command.ts';
import { type Files, makeFolder, removeFolder, writeFiles } from '../repo/test-support/folders.ts';
import { folderAt } from '../repo/test-support/game-folder.ts';
import { installPackage } from '../repo/test-support/installed-package.ts';
import { screenshot } from '../repo/test-support/screenshot.ts';
import { useVisitor } from '../repo/test-support/sites.ts';

export const main = (options = '') => `import { Game } from 'pixterm';
import { Play } from './play.ts';
const game = (window.game = new Game({ columns: 40, rows: 10, ${options} }));
game.addScreen('play', Play);
game.switchScreen('play');
await game.run();`;

export const play = (shown: string, members = '') => `import { loadAsset, Screen } from 'pixterm';
import { loadFont } from 'pixterm/fonts';
interface Unused {
  line: number;
}
export class Play extends Screen {
  keys: number = 0;
  updates = 0;
  handleEvent(event) { if (event.type === 'keydown') this.keys++; }
  update() { this.updates++; window.screenNow = this; }
  render() { this.cli.print(${shown} + ' ' + this.keys + '.', 0, 0, { fg: 'red' }); }
  ${members}
}`;

/** Call this once at the top of a test file. */
export function useEditing() {
  const visit = useVisitor();
  // Each test has new sources and a new server, but they share the install and Vite's cache of packages.
  const project = makeFolder();
  const installedCommand = installPackage(project);
  afterAll(() => removeFolder(project));

  function gameInProject(files: Files) {
    for (const name of readdirSync(project)) if (name !== 'node_modules') removeFolder(join(project, name));
    writeFiles(project, {
      'package.json': '{ "type": "module", "dependencies": { "pixterm": "1" } }',
      ...files,
    });
    return folderAt(project);
  }

  /** A game under the real dev server and watchers, in which one key has been pressed. */
  async function editing(files: Files = {}) {
    const folder = gameInProject({ 'main.ts': main(), 'play.ts': play('"first"'), ...files });
    const server = await serve(folder.root, ['dev'], installedCommand);
    const visited = await visit(server.url);
    await visited.shows(' 0.');
    await visited.page.keyboard.press('a');
    await visited.shows(' 1.');
    const overlay = () =>
      visited.page
        .evaluate(() => document.querySelector('vite-error-overlay')?.shadowRoot.textContent ?? '')
        .catch(() => 'reloading');
    const colors = async () => (await screenshot(visited.page)).colors();
    return { ...folder, ...server, ...visited, overlay, colors };
  }

  return { visit, installedCommand, gameInProject, editing };
}
