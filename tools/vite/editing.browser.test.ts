import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serve } from '../repo/test-support/command.ts';
import { frames } from '../repo/test-support/screenshot.ts';
import { main, play, useEditing } from './editing.fixture.ts';

const { visit, installedCommand, gameInProject, editing } = useEditing();

test('a syntax error and an exception each show an overlay, and their repair resumes the game', async () => {
  const { write, shows, overlay, output } = await editing();
  write('play.ts', play('"second'));
  await expect.poll(overlay).toMatch(/Unterminated string[\s\S]*play\.ts/);
  write('play.ts', play('missing.word'));
  // The line is the source's: the compiled file has lost the interface.
  await expect.poll(overlay).toMatch(/missing is not defined[\s\S]*play\.ts:11/);
  expect(await overlay()).not.toContain('ScreenRunner');
  await expect.poll(output).toMatch(/^11 +> +render/m);
  write('play.ts', play('word').replace(/^/, `import { word } from './word.ts';`));
  await expect.poll(overlay).toMatch(/1 +> import \{ word \} from '.\/word.ts';/);
  expect(await overlay()).not.toContain('__hot');
  write('word.ts', 'export const word = missing;');
  await expect.poll(overlay).toContain('missing is not defined');
  write('word.ts', 'export const word = "mended";');
  await shows('mended 1.');
  expect(await overlay()).toBe('');
});

test('a stack gives the source lines of a file that the last edit did not run again', async () => {
  const { write, overlay } = await editing({
    'word.ts': 'export function word() { return "fine"; }',
    'play.ts': `import { word } from './word.ts';\n${play('word()')}`,
  });
  write('word.ts', 'export function word() { return missing; }');
  await expect.poll(overlay).toMatch(/word \(word\.ts:1:\d+\)\s+at Play\.render \(play\.ts:12:/);
});

test('an error in plain JavaScript shows its line too', async () => {
  const { write, output } = await editing({
    'word.js': 'export function word() { return "fine"; }',
    'play.ts': `import { word } from './word.js';\n${play('word()')}`,
  });
  write('word.js', 'export function word() {\n  return missing;\n}');
  await expect.poll(output).toMatch(/^2 +> +return missing;/m);
});

test('a game that is broken from the start runs once it is mended', async () => {
  const { root, write } = gameInProject({ 'main.ts': main(), 'play.ts': 'class {{' });
  const { page, shows } = await visit((await serve(root, ['dev'], installedCommand)).url);
  await page.waitForSelector('vite-error-overlay', { state: 'attached' });
  write('play.ts', play('"mended"'));
  await shows('mended 0.');
});

test('ten quick saves leave one canvas, one update a frame and one event a key', async () => {
  const { write, shows, page, problems } = await editing();
  for (let save = 1; save <= 10; save++) {
    write('play.ts', play(`"save ${save}"`));
    await frames(page, save % 4);
  }
  await shows('save 10 1.');
  await page.keyboard.press('b');
  await shows('save 10 2.');
  const updates = await page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    const before = window.screenNow.updates;
    for (let frame = 0; frame < 30; frame++) await new Promise(requestAnimationFrame);
    return window.screenNow.updates - before;
  });
  expect(updates).toBeGreaterThan(0);
  expect(updates).toBeLessThanOrEqual(31);
  expect(await page.locator('canvas').count()).toBe(1);
  expect(problems).toEqual([]);
});

test('editors that save by renaming keep the state, and so does an edit of the entry', async () => {
  const { root, write, shows, output, page } = await editing();
  const at = (name: string) => join(root, name);
  for (const word of ['over', 'over again']) {
    write('play.ts.tmp', play(`"${word}"`));
    renameSync(at('play.ts.tmp'), at('play.ts'));
    await shows(`${word} 1.`);
  }

  rmSync(at('play.ts'));
  await shows('Error in play.ts');
  write('play.ts', play('"slowly"'));
  await shows('slowly 1.');

  // After the deletion, since Vite's watcher drops a second removal of a file within 100 ms.
  renameSync(at('play.ts'), at('play.ts~'));
  write('play.ts', play('"aside"'));
  rmSync(at('play.ts~'));
  await shows('aside 1.');

  write('main.ts', main('title: "Edited"'));
  await expect.poll(output).toMatch(/Caught up to .*, because game in main.ts runs only at startup/);
  await shows('aside 1.');
  expect(await page.title()).toBe('Edited');
});

test.each(['map.txt', 'map.level'])(
  '%s, imported with ?raw, is swapped with the state kept',
  async (name) => {
    const { write, shows, output } = await editing({
      [name]: 'cave',
      'play.ts': `import map from './${name}?raw';\n${play('map')}`,
    });
    for (const word of ['wood', 'town']) {
      write(name, word);
      await shows(`${word} 1.`);
    }
    expect(output()).not.toContain('Caught up');
  },
);

test('imported JSON is swapped with the state kept', async () => {
  const { write, shows, output } = await editing({
    'map.json': '{ "name": "cave" }',
    'play.ts': `import map from './map.json';\n${play('map.name')}`,
  });
  for (const word of ['wood', 'town']) {
    write('map.json', `{ "name": "${word}" }`);
    await shows(`${word} 1.`);
  }
  expect(output()).not.toContain('Caught up');
});

test('a load that never ends is mended by editing onEntry', async () => {
  const entry = (wait: string) => play('this.word', `async onEntry() { ${wait} this.word = 'entered'; }`);
  const { write, shows, page } = await editing();
  write('play.ts', entry('window.isStuck = true; await new Promise((resolve) => this.after(0.1, resolve));'));
  await page.waitForFunction('window.isStuck');
  write('play.ts', entry('await this.sleep(0.01);'));
  await shows('entered 1.');
});
