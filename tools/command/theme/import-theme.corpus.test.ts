import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSource } from '../../../framework/platform/files.ts';
import { corpusPath } from '../../repo/test-support/corpus.ts';
import { importTheme } from './import-theme.ts';

const imported = async (name: string) => importTheme(await readSource(corpusPath('art/themes', name)));
const FORMATS = ['windows-terminal.json', 'itermcolors', 'alacritty.toml', 'kitty.conf', 'Xresources'];

const DRACULA_ONLY = ['vscode.json', 'wezterm.toml', 'foot.ini', 'ghostty'];

test.each([
  ...['dracula', 'gruvbox-dark'].flatMap((name) => FORMATS.map((format) => [name, format])),
  ...DRACULA_ONLY.map((format) => ['dracula', format]),
])('%s.%s has the colours of the kitty file', async (name, format) => {
  const rows = readFileSync(corpusPath('art/themes', `${name}.kitty.conf`), 'utf8').split('\n');
  const kitty = Object.fromEntries(rows.map((row) => row.split(' ')));
  expect(await imported(`${name}.${format}`)).toEqual({
    name: name.replace('-', '_'),
    foreground: kitty.foreground,
    background: kitty.background,
    cursor: kitty.cursor,
    palette: Array.from({ length: 16 }, (_, index) => kitty[`color${index}`]),
  });
});

test.each([
  ['dracula', 'dracula', '#282a36', '#f8f8f2', '#ff5555', '#80bfff', '#6272a4'],
  ['gruvbox-dark', 'gruvbox_dark_medium', '#282828', '#d5c4a1', '#fb4934', '#83a598', '#665c54'],
])('%s.base16.yaml', async (file, name, background, foreground, red, blue, grey) => {
  const palette = { 1: red, 4: blue, 8: grey };
  expect(await imported(`${file}.base16.yaml`)).toMatchObject({ name, background, foreground, palette });
});
