import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serve, succeed } from '../repo/test-support/command.ts';
import { gameFolder } from '../repo/test-support/game-folder.ts';
import { installPackage } from '../repo/test-support/installed-package.ts';

test("after a run in Node, dev still prepares the game's own packages before a page asks for them", async () => {
  const { root, read } = gameFolder({
    'package.json': '{ "type": "module" }',
    'main.ts': `import { Game, Screen } from 'pixterm';
      import { RNG } from 'rot-js';
      const game = new Game();
      game.switchScreen(class extends Screen { render() { this.cli.print(typeof RNG, 0, 0); } });
      await game.run();`,
  });
  const command = installPackage(root, ['rot-js']);
  await succeed(root, process.execPath, command, 'playtest', '--seconds', '3');
  const list = 'node_modules/.vite/deps/_metadata.json';
  expect(existsSync(join(root, list))).toBe(false);
  await serve(root, ['dev'], command);
  await expect
    .poll(() => Object.keys(JSON.parse(read(list)).optimized), { timeout: 90_000 })
    .toContain('rot-js');
});
