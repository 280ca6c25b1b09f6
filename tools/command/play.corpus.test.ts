import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND } from '../repo/test-support/command.ts';
import { gameFolder } from '../repo/test-support/game-folder.ts';
import { shellIn } from './play.fixture.ts';

const MAIN = `
import { writeFileSync } from 'node:fs';
import { Game, record } from 'pixterm';
import { Log } from './log.js';
writeFileSync('pid', String(process.pid));
const game = new Game({ columns: 40, rows: 12, title: 'Log\\x07\\x1b]2;forged\\x9c', fit: process.env.FIT });
const recorder = record(game);
game.addScreen('log', Log);
game.switchScreen('log');
await game.run();
if (process.env.RECORD) writeFileSync(process.env.RECORD, await recorder.toText());
`;

const LOG = `
import { Preferences, Screen } from 'pixterm';
export class Log extends Screen {
  lines = [];
  handleEvent(event) {
    if (event.key === 'Escape') this.game.stop();
    if (event.key === '!') throw new Error('from a screen');
    if (event.key === '@') setTimeout(() => { throw new Error('from a timer'); });
    if (event.key === '#') process.exit(7);
    if (event.type === 'keydown') this.lines.push((event.ctrl ? '^' : '') + event.key);
    if (event.action && process.env.ACTIONS) this.lines.push(event.action);
    if (event.text?.length > 1) this.lines.push(JSON.stringify(event.text));
    if (/pointer(down|up)|wheel/.test(event.type)) this.lines.push(event.type + ' ' + event.x + ',' + event.y);
  }
  onEntry() {
    console.log('logged while playing');
  }
  onExit() {
    Preferences.load().set('lines', this.lines.length);
    Preferences.load().save();
  }
  render() {
    const { width, height, input } = this.game;
    this.cli.print('Ready 日本 ' + width + 'x' + height + ' held[' + input.keysDown() + ']', 0, 0, { fg: '#ff0000', bold: true });
    this.lines.forEach((line, y) => this.cli.print(line, 0, y + 1));
    this.cli.put(width - 1, height - 1, '+');
  }
}
`;

const PLAY = 'node "$PIXTERM" play';
const MODES = '#{alternate_on} #{cursor_flag} #{mouse_any_flag} #{mouse_sgr_flag} #{wrap_flag} #{pane_title}';

function setUp(columns = 60, rows = 20) {
  const game = gameFolder({ 'package.json': '{"type":"module"}', 'src/main.js': MAIN, 'src/log.js': LOG });
  mkdirSync(join(game.root, 'node_modules'));
  symlinkSync(join(COMMAND, '../../../..'), join(game.root, 'node_modules/pixterm'));
  return { game, shell: shellIn(game.root, columns, rows) };
}

test('keys, paste, the mouse and the title, in a terminal of exactly the grid’s size', async () => {
  const { shell } = setUp(40, 12);
  shell.run(PLAY);
  await shell.shows(/^Ready 日本 40x12 held\[\]/);
  expect(shell.format(MODES)).toBe('1 0 1 1 0 Log  ]2;forged');
  expect(shell.screen('-e')).toContain('38;5;196m');
  shell.press('Up', 'C-s', 'F5', 'é');
  shell.tmux('set-buffer', 'two\nlines');
  shell.tmux('paste-buffer', '-p');
  shell.send('\x1b[<0;5;3M\x1b[<0;90;90m\x1b[<65;2;2M\x1b[<0;90;1M');
  await shell.shows(/held\[\][\s\S]*wheel/);
  expect(
    shell
      .screen()
      .split('\n')
      .map((line) => line.trimEnd()),
  ).toEqual([
    ...['Ready 日本 40x12 held[]', 'ArrowUp', '^s', 'F5', 'é', '"two\\nlines"'],
    ...['pointerdown 4,2', 'pointerup 39,11', 'wheel 1,1', '', '', `${' '.repeat(39)}+`, ''],
  ]);
});

test('a terminal that speaks the kitty protocol decides when keys come up; NO_COLOR sends no colour', async () => {
  const { shell } = setUp();
  shell.run('NO_COLOR=1 PIXTERM_KEY_TIMEOUT=1 node src/main.js');
  await shell.shows('Ready');
  expect(shell.screen('-e')).not.toMatch(/[[;](38|48|3[0-7]|9[0-7])[;m]/);
  shell.send('\x1b[?31u\x1b[119;;119u\x1b[100;;100u');
  await shell.shows('held[w,d]');
  shell.send('\x1b[119;1:3u');
  await shell.shows('held[d]');
  shell.send('\x1b[99;5u');
  await shell.shows('logged while playing');
});

const signal = (name) => (_, game) => process.kill(Number(game.read('pid')), name);

test.each([
  ['a stop', PLAY, (shell) => shell.press('Escape'), 0, ''],
  ['Ctrl+C', PLAY, (shell) => shell.press('C-c'), 130, ''],
  ['SIGTERM', PLAY, signal('SIGTERM'), 143, ''],
  ['an exception in a screen', PLAY, (shell) => shell.press('!'), 1, /from a screen[\s\S]*log\.js:7/],
  ['an exception elsewhere', PLAY, (shell) => shell.press('@'), 1, 'Error: from a timer'],
  [
    'an exception under plain Node',
    'node src/main.js',
    (shell) => shell.press('!'),
    1,
    'Error: from a screen',
  ],
  ['process.exit', 'node src/main.js', (shell) => shell.press('#'), 7, ''],
])('after %s the terminal is as it was', async (_, command, end, status, message) => {
  const { shell, game } = setUp();
  const before = shell.format(MODES);
  shell.run(`stty -g > before; ${command}; code=$?; stty -g > after; echo status $code`);
  await shell.shows('Ready');
  expect(shell.screen()).not.toContain('logged');
  end(shell, game);
  await shell.shows(`status ${status}`);
  expect(shell.format(MODES)).toBe(before);
  expect(game.read('after')).toBe(game.read('before'));
  expect(shell.history()).toMatch(/stty -g > before[\s\S]*logged while playing/);
  expect(shell.history()).toMatch(message);
  expect(shell.history()).not.toContain('Ready');
  if (status === 0 || status > 128) expect(game.read('home/preferences.json')).toContain('"lines@');
});

test.each([PLAY, 'node src/main.js'])('closing the window of `%s` lets the game save', async (command) => {
  const { shell, game } = setUp();
  // The shell and the kernel each hang up. The game stands in for the second, so that it comes mid-save.
  const slowSave = `process.kill(process.pid, 'SIGHUP'); console.error('Saving');
    await new Promise((resolve) => setTimeout(resolve, 50)); writeFileSync('saved', 'late');`;
  game.write('src/main.js', MAIN + slowSave);
  const [window] = shell
    .tmux('new-window', '-P', '-c', game.root, `env PIXTERM='${COMMAND}' bash --norc`)
    .split('.');
  shell.run(command);
  await shell.shows('Ready');
  shell.press('x');
  await shell.shows('\nx');
  shell.tmux('kill-window', '-t', window);
  await expect.poll(() => game.read('saved')).toBe('late');
  expect(game.read('home/preferences.json')).toMatch(/"lines@[^"]*": ?1/);
});

test('Ctrl+Z hands the terminal back, and fg resumes the game', async () => {
  const { shell } = setUp();
  shell.run('node src/main.js');
  await shell.shows('Ready');
  shell.press('x');
  await shell.shows('\nx');
  shell.press('C-z');
  await shell.shows('Stopped');
  expect(shell.format('#{alternate_on} #{mouse_any_flag}')).toBe('0 0');
  shell.run('fg');
  await shell.shows(/Ready.*\nx/);
  shell.press('y');
  await shell.shows(/x *\ny/);
});

test('a window that is resized during Ctrl+Z has its new size after fg', async () => {
  const { shell } = setUp();
  shell.run('FIT=fill node src/main.js');
  await shell.shows('Ready 日本 60x20');
  shell.press('C-z');
  await shell.shows('Stopped');
  shell.tmux('resize-window', '-x', 50, '-y', 14);
  shell.run('until [ "$(stty size)" = "14 50" ]; do sleep 0.1; done; fg');
  await shell.shows('Ready 日本 50x14');
});

test('the number pad gives directions, and Alt+Left is not Escape', async () => {
  const { shell } = setUp();
  shell.run('ACTIONS=1 node src/main.js');
  await shell.shows('Ready');
  shell.press('KP7', 'KP2', '2');
  shell.send('\x1b\x1b[D');
  await shell.shows(/\n7 *\nupLeft *\n2 *\ndown *\n2 *\nArrowLeft *\n\s*\+/);
  shell.press('Escape');
  await expect.poll(() => shell.format('#{alternate_on} #{keypad_flag}'), { timeout: 90_000 }).toBe('0 0');
});

test('a small terminal gets a message until it is enlarged, and fit: fill follows it', async () => {
  const { shell } = setUp(30, 10);
  shell.run('node src/main.js; FIT=fill node src/main.js');
  await shell.shows(/too small\.\s+The game needs 40x12; this is\s+30x10/);
  shell.tmux('resize-window', '-x', 50, '-y', 14);
  await shell.shows('Ready 日本 40x12');
  shell.tmux('resize-window', '-x', 50, '-y', 11);
  await shell.shows('this is 50x11');
  shell.tmux('resize-window', '-x', 50, '-y', 12);
  await shell.shows('Ready 日本 40x12');
  shell.press('Escape');
  await shell.shows('Ready 日本 50x12');
  shell.tmux('resize-window', '-x', 33, '-y', 7);
  await shell.shows(/Ready 日本 33x7.*(\n.*){6} {32}\+/);
});

test('edits keep the place, mistakes wait to be fixed, and F7 replays the run', async () => {
  const { shell, game } = setUp(80, 20);
  shell.run(PLAY);
  await shell.shows('Ready');
  shell.press('k');
  await shell.shows('\nk');
  game.edit('src/log.js', "'Ready", "'Swapped");
  await shell.shows(/^Swapped.*\nk/);
  game.edit('src/log.js', 'render() {', 'render() { oops(;');
  await shell.shows('Error in src/log.js');
  game.edit('src/log.js', 'oops(;', 'oops();');
  await shell.shows('oops is not defined');
  game.edit('src/log.js', 'oops();', '');
  await shell.shows(/^Swapped.*\nk/);
  game.edit('src/main.js', "switchScreen('log')", "switchScreen('none')");
  await shell.shows(/Unknown screen "none"[\s\S]*Waiting for an edit/);
  game.edit('src/main.js', /rows: 12([\s\S]*)'none'/, "rows: 9$1'log'");
  await shell.shows(/^Swapped 日本 40x9.*\nk/);
  shell.press('j');
  await shell.shows('\nj');
  game.edit('src/log.js', "'Swapped", "'Again");
  await shell.shows(/^Again.*\nk *\nj/);
  game.edit('src/log.js', /this.lines.push\((.*)'Again/s, "for (const _ of [1, 2]) this.lines.push($1'Twice");
  await shell.shows(/^Twice.*\nk *\nj/);
  shell.press('F7');
  await shell.shows(/^Twice.*\nk *\nk *\nj *\nj[\s\S]*The run differs from/);
});

test('a theme of the game’s own is used, and reloads', async () => {
  const { shell, game } = setUp();
  const theme = (background) =>
    JSON.stringify({ name: 'mine', foreground: '#ffffff', background, palette: Array(16).fill('#808080') });
  game.write('themes/mine.json', theme('#00005f'));
  game.edit('src/main.js', 'rows: 12', "rows: 12, theme: 'mine'");
  shell.run(PLAY);
  await shell.shows('Ready');
  expect(shell.screen('-e')).toContain('48;5;17m');
  game.write('themes/mine.json', theme('#5f0000'));
  await expect.poll(() => shell.screen('-e'), { timeout: 90_000 }).toContain('48;5;52m');
});

test('a run that was recorded in the terminal plays there, deaf to keys, and leaves storage alone', async () => {
  const { shell, game } = setUp();
  shell.run('RECORD=run.json node src/main.js; rm -r home; echo recorded $?');
  await shell.shows('Ready');
  shell.press('a', 'b');
  await shell.shows(/held\[\].*\na *\nb/);
  shell.press('Escape');
  await shell.shows('recorded 0');
  shell.run('clear; node "$PIXTERM" replay run.json --speed 0.05');
  await shell.shows('Ready');
  shell.press('z');
  await shell.shows(/\na *\nb/);
  await shell.shows(
    `run.json: ${JSON.parse(readFileSync(join(game.root, 'run.json'))).frames.length} frames played as recorded.`,
  );
  expect(existsSync(join(game.root, 'home'))).toBe(false);
});
