import { expect } from 'vitest';
import { serve } from '../../repo/test-support/command.ts';
import type { Files } from '../../repo/test-support/folders.ts';
import { useEditing } from '../editing.fixture.ts';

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
  const { visit, installedCommand: command, gameInProject } = useEditing();

  return async (files: Files = {}) => {
    const folder = gameInProject({ 'main.ts': main(), 'play.ts': play(), ...files });
    const { url } = await serve(folder.root, ['dev'], command);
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
      ...folder,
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
