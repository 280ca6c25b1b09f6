import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { gameFolder } from '../../repo/test-support/game-folder.ts';
import { main, useDevGames } from './panel.fixture.ts';

const start = useDevGames();

// The compiled file loses the interface, so its lines are not these.
const PLAY = `import { CLI, Screen, TextConsole } from 'pixterm';
import { Button } from 'pixterm/widgets';
import { star } from './star.js';
interface Unused {
  line: number;
}
export class Play extends Screen {
  renders = 0;
  frames = 0; held = star;
  art = new CLI({ columns: 2, rows: 1 });
  button = new Button(this, { label: 'Go' });
  console = new TextConsole(this, { area: { x: 0, y: 8, width: 40, height: 3 } });
  onEntry() {
    this.console.print('You are in a maze, ' + 'Ada');
  }
  update() { this.frames++; star(this.art); }
  render() {
    const { cli } = this;
    this.renders++;
    this.game.random.next();
    cli.write('\\x1b[2;31Hscrolled\\x1b[S');
    cli.print('keys:', 0, 0);
    cli.put(6, 0, '漢');
    cli.write('\\x1b[31mred', 10, 0);
    cli.fill(0, 1, 9, 1, '#');
    cli.view(4, 1, 2, 1).put(0, 0, '@');
    cli.box(0, 2, 6, 3, { title: 'x' });
    cli.blit(this.art, 10, 2);
    this.button.draw(cli.view(10, 4, 8, 1));
    this.game.sprites.put(7.5, 1, 'o');
    this.held(cli);
  }
}`;

async function inspecting(files = {}) {
  const game = await start({
    'main.ts': main(),
    'play.ts': PLAY,
    'star.js': `// Plain JavaScript has no source map.\nexport function star(cli) {\n  cli.put(20, 2, '*');\n}`,
    ...files,
  });
  const { page, press, text, says } = game;
  await press('F10');
  await page.getByRole('tab', { name: 'Cell' }).click();
  async function lookAt(x, y) {
    const box = await page.locator('canvas[data-renderer]').boundingBox();
    await page.locator('#drawings').evaluate((drawings) => drawings.replaceChildren());
    await page.mouse.click(box.x + ((x + 0.5) * box.width) / 40, box.y + ((y + 0.5) * box.height) / 12);
    await says('#drawings', 'in frame');
    return text('#drawings');
  }
  await expect
    .poll(async () => (await page.locator('canvas[data-renderer]').boundingBox()).width)
    .toBeLessThan(641);
  return { ...game, lookAt };
}

const lineOf = (code) => `play.ts:${PLAY.split('\n').findIndex((line) => line.includes(code)) + 1}`;

test('a click finds the lines that drew a cell, however they drew it', async () => {
  const { lookAt, field, evaluate, click, says, press, page, problems } = await inspecting();
  const places = async (x, y) => (await lookAt(x, y)).match(/\w+\.[jt]s:\d+/g);
  for (const [x, y, ...codes] of [
    [0, 0, "print('keys"],
    [7, 0, '漢'],
    [11, 0, 'mred'],
    [30, 0, 'scrolled'],
    [37, 0, 'scrolled'],
    [0, 1, '.fill('],
    [4, 1, "'@'", '.fill('],
    [8, 1, 'sprites.put', '.fill('],
    [0, 2, '.box('],
    [11, 2, '.blit('],
    [14, 4, 'button.draw'],
    [8, 8, 'You are in'],
    [30, 9, 'new TextConsole'],
  ])
    expect(await places(x, y), `${x}, ${y}`).toEqual(codes.map(lineOf));
  expect(await places(20, 2)).toEqual(['star.js:3', lineOf('held(cli)')]);
  expect(await lookAt(29, 0)).toContain('Nothing drew on this cell');
  expect(await lookAt(8, 8)).toContain('Drawn by pixterm, probably for');

  await lookAt(3, 1);
  await press('ArrowUp');
  await says('#drawings', `cli.view(4, 1, 2, 1).put(0, 0, '@');`);
  await page.getByLabel('Row').fill('12');
  await says('#drawings', 'rows 0 to 11');

  // While the game runs, a lookup watches a real frame. While it is paused, one leaves the dice alone.
  expect(await field('renders - game.screens.top.frames')).toBe(0);
  await click('Pause');
  await says('#state', 'Paused');
  const dice = await evaluate('game.random.state');
  expect(await places(0, 2)).toEqual([lineOf('.box(')]);
  expect(await evaluate('game.random.state')).toBe(dice);
  expect(problems).toEqual([]);
});

test.skipIf(process.platform === 'win32')('a line opens in the editor, and follows an edit', async () => {
  const editor = gameFolder({ editor: '#!/bin/sh\necho "$@" > "$0.tmp" && mv "$0.tmp" "$0.log"\n' });
  chmodSync(join(editor.root, 'editor'), 0o755);
  vi.stubEnv('LAUNCH_EDITOR', join(editor.root, 'editor'));
  onTestFinished(() => vi.unstubAllEnvs());
  const { lookAt, edit, shows, press, root, page, reloading, says } = await inspecting({
    'vite.config.js': `export default { base: '/under/' };`,
  });
  edit('play.ts', "    cli.print('keys:'", "\n\n    cli.print(String('moved')");
  await shows('moved');
  const places = async (x, y) => (await lookAt(x, y)).match(/\w+\.[jt]s:\d+/g);
  expect(await places(0, 0)).toEqual(['play.ts:24']);
  await press('Tab', 'Tab', 'Tab', 'Enter');
  await expect.poll(() => existsSync(join(editor.root, 'editor.log'))).toBe(true);
  expect(editor.read('editor.log')).toBe(`${join(root, 'play.ts')} 24 9\n`);

  // This edit moves a function without changing it.
  edit('star.js', 'export', '// One.\n// Two.\nexport');
  await expect.poll(() => places(20, 2)).toEqual(['star.js:5', 'play.ts:33']);
  edit('star.js', "cli.put(20, 2, '*')", "if (cli) cli.put(20, 2, '%')");
  await shows('%');
  // The screen still holds the function's first version, which passes the call on.
  expect(await places(20, 2)).toEqual(['star.js:5', 'play.ts:33']);
  await page.locator('#moment').focus();
  await reloading(() => press('Home'));
  await says('#state', 'Paused');
  // The first frame runs the code as it was then, of which only the function's head is left in the source.
  expect(await places(20, 2)).toEqual(['star.js:4', 'play.ts:33']);
});
