import { expect, test } from 'vitest';
import { runCommand, succeed } from '../repo/test-support/command.ts';
import { gameFolder } from '../repo/test-support/game-folder.ts';
import { installPackage } from '../repo/test-support/installed-package.ts';

const GAME = `
import { BlurFilter, Graphics, Text } from 'pixi.js';
import { Game, Screen } from 'pixterm';
class Lantern extends Screen {
  glow = new Graphics({ filters: [new BlurFilter()] }).rect(0, 0, 40, 10).fill('gold');
  label = new Text({ text: 'Lamp' });
  onEntry() { this.game.stage?.addChild(this.glow, this.label); }
  handleEvent(event) { if (event.key === 'm') this.label.width; }
  render() { this.cli.print('Glow ' + this.glow.width, 0, 0); }
}
export function createGame() {
  const game = new Game({ columns: 10, rows: 1 });
  game.switchScreen(Lantern);
  return game;
}`;

const TEST = `
import { createGame } from './game.ts';
import { writeFileSync } from 'node:fs';
import { record } from 'pixterm';
import { launch } from 'pixterm/testing';
import { expect, test } from 'vitest';
test('plays', async () => {
  const recorder = record();
  const play = await launch(createGame);
  expect(play.game.cli.lines()[0]).toContain('Glow 40');
  writeFileSync('run.json', await recorder.toText());
  await expect(play.press('m')).rejects.toThrow('only if game.stage is defined');
});`;

test('a game that makes PixiJS objects runs in its own tests and in the command', async () => {
  const { root } = gameFolder({
    'package.json': '{ "type": "module" }',
    'vite.config.js': `import { pixterm } from 'pixterm/vite'; export default { plugins: [pixterm()] };`,
    'game.ts': GAME,
    'main.ts': `import { createGame } from './game.ts'; await createGame().run();`,
    'game.test.ts': TEST,
  });
  installPackage(root, ['vitest']);
  expect(await succeed(root, process.execPath, 'node_modules/vitest/vitest.mjs', 'run')).toMatch(
    /Tests +1 passed/,
  );
  expect(await runCommand(root, 'replay', 'run.json', 'main.ts', '--check')).toMatchObject({
    status: 0,
    stderr: '',
  });
});
