import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { COLORS, SCHEMES } from './schemes.fixture.ts';

const main = fileURLToPath(new URL('../../../dist/tools/command/main.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'thèmes de jeu '));
writeFileSync(join(cwd, 'my scheme.conf'), SCHEMES['kitty.conf']);
afterAll(() => rmSync(cwd, { recursive: true }));

const theme = (words: string[], env = {}) =>
  spawnSync(process.execPath, [main, 'theme', ...words], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '', FORCE_COLOR: '3', ...env },
  });

test('an import is written to themes/, is listed, and is not overwritten unasked', () => {
  expect(theme(['import', 'my scheme.conf']).status).toBe(0);
  const saved = JSON.parse(readFileSync(join(cwd, 'themes/night.json'), 'utf8'));
  expect(saved).toEqual({ version: 1, name: 'night', ...COLORS });
  expect(theme(['list']).stdout).toMatch(/^basic_black\n[\s\S]*\nnight +themes\/night.json\n$/);
  expect(theme(['import', 'my scheme.conf'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--force'),
  });
});

test("a preview is in the theme's own colours, or in none with NO_COLOR", () => {
  expect(theme(['preview', 'my scheme.conf']).stdout).toContain('\x1b[0;38;2;170;17;34;48;2;16;17;18mred');
  const { stdout } = theme(['preview', 'dracula'], { NO_COLOR: '1', FORCE_COLOR: undefined });
  expect(stdout).toMatch(/red +#ff5555/);
  expect(stdout).not.toContain('\x1b');
});

test('a mistake gets one line and no stack', () => {
  expect(theme(['preview', 'nope'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^pixterm: Unknown theme or file "nope". Known: basic_black, .*\n$/),
  });
});
