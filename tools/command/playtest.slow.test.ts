import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { runCommand } from '../repo/test-support/command.ts';
import { gameFolder } from '../repo/test-support/game-folder.ts';
import { ownPackage } from '../vite/own-package.ts';
import { gameWith, lineOfBug, onKey, stepsIn } from './playtest/games.fixture.ts';

const REPLAY = 'replays/playtest-1.replay.json';

function folderOf(code: string) {
  const game = gameFolder({ 'main.js': code });
  mkdirSync(join(game.root, 'node_modules'));
  symlinkSync(
    join(ownPackage().folder, 'node_modules/rot-js'),
    join(game.root, 'node_modules/rot-js'),
    'junction',
  );
  return { ...game, pixterm: (...words: string[]) => runCommand(game.root, ...words) };
}

/** Checks the whole round: the report names the bug's line, the replay fails, and it passes without that line. */
async function findBug(code: string, message: string, ...flags: string[]): Promise<string> {
  const { pixterm, edit } = folderOf(code);
  const found = await pixterm('playtest', '--frames', '30000', ...flags);
  expect(found.stdout).toContain(message);
  expect(found.stdout).toContain(`at main.js:${lineOfBug(code)}:`);
  expect(found.stdout).toContain(`?replay=${REPLAY}`);
  expect(found.stdout).not.toMatch(/different run|did not repeat/);
  expect(found.status).toBe(1);
  expect(await pixterm('replay', REPLAY, '--check', ...flags)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
  edit('main.js', /.*\/\/ bug/, '');
  expect(await pixterm('replay', REPLAY, '--check')).toMatchObject({ status: 0, stderr: '' });
  return found.stdout;
}

test.each([
  ['an exception', 'null.hp; // bug', "Cannot read properties of null (reading 'hp')"],
  ['a rejection that nothing handles', "Promise.reject(new Error('lost')); // bug", 'Error: lost'],
  ['a failing exit', 'process.exit(3); // bug', 'process.exit(3)'],
  ['a mistake that pixterm finds', "this.game.switchScreen('shpo'); // bug", 'Unknown screen "shpo"'],
])('finds %s behind a key that nothing mentions', async (_, statement, message) => {
  expect(stepsIn(await findBug(gameWith(onKey('%', statement)), message))).toEqual(['press %']);
});

test.each([
  ['a hook', gameWith(onKey('x', 'for (;;); // bug')), ['press x']],
  ['a script', gameWith(onKey('x', 'Promise.resolve().then(() => { for (;;); }); // bug')), ['press x']],
  ['a module', gameWith('', 'for (;;); // bug'), []],
])('finds an endless loop in %s', async (_, code, steps) => {
  expect(stepsIn(await findBug(code, 'Endless loop', '--timeout', '2'))).toEqual(steps);
});

test('finds a screen that never finishes loading', async () => {
  const shop =
    'setInterval(() => {}, 500);\nclass Shop extends Screen {\nasync onEntry() { await new Promise(() => {}); } // bug\n}';
  const report = await findBug(gameWith(onKey('s', 'this.game.pushScreen(Shop);'), shop), 'never settles');
  expect(report).toContain('in onEntry of the screen "Shop"');
  expect(stepsIn(report)).toEqual(['press s']);
});

test.each([
  ['before the game is made', gameWith('', "throw new Error('early'); // bug")],
  ['after it has been started', gameWith('', '', "game.run();\nthrow new Error('early'); // bug")],
])('finds a throw in a module %s', async (_, code) => {
  expect(stepsIn(await findBug(code, 'Error: early'))).toEqual([]);
});

test('gets through several screens, and lists those that it never reached', async () => {
  const door = (name, key, next) => `class ${name} extends Base { ${onKey(key, next)} }`;
  const screens = [
    'class Base extends Screen {}',
    door('Town', '$', 'this.game.pushScreen(Shop);'),
    door('Shop', 'B', 'this.game.pushScreen(Till);'),
    door('Till', 'Delete', "throw new Error('no change'); // bug"),
    'class Secret extends Base {}',
    'class Credits extends Screen {}',
  ].join('\n');
  const code = gameWith(
    onKey('Enter', 'this.game.switchScreen(Town);'),
    screens,
    "game.addScreen('credits', Credits); game.run();",
  );
  const report = await findBug(code, 'no change');
  expect(stepsIn(report)).toEqual(['press Enter', 'press $', 'press B', 'press Delete']);
  expect(report).toContain('Screens reached: play, Town, Shop, Till\nNever reached: credits, Secret\n');
});

test('types the words that a console has shown', async () => {
  const members = `console = new TextConsole(this);
async onEntry() {
this.console.print('A dusty lamp stands here. You can look, rub or leave.');
for (;;) {
const line = await this.console.input('> ');
if (line === 'rub lamp') throw new Error('no genie'); // bug
this.console.print('You see a lamp. Try: look, rub, leave.');
}
}`;
  const report = await findBug(gameWith(members, "import { TextConsole } from 'pixterm';"), 'no genie');
  expect(stepsIn(report)).toEqual(['type "rub lamp" and Enter']);
});

test('types words at a game that gathers keys by itself, with no caret', async () => {
  const members = `line = '';
handleEvent(event) {
if (event.type !== 'keydown') return;
if (event.key.length === 1) this.line += event.key;
if (event.key !== 'Enter') return;
if (this.line === 'plugh') throw new Error('hollow voice'); // bug
this.line = '';
}
render() { this.cli.print('Say plugh to go on', 0, 0); this.cli.print(this.line.slice(-39), 0, 1); }`;
  expect(stepsIn(await findBug(gameWith(members), 'hollow voice'))).toEqual(['type "plugh" and Enter']);
});

test("the game's own timers follow game time, and the start and a load may wait for one", async () => {
  const members = `async onEntry() {
await new Promise((resolve) => setTimeout(resolve, 20_000));
clearTimeout(setTimeout(() => { throw new Error('cleared'); }, 10));
let ticks = 0;
setInterval(() => {
if (++ticks === 4) throw new Error('fuse'); // bug
}, 505);
}`;
  // Four ticks take 2.02 s, which is 121.2 frames.
  expect(
    stepsIn(await findBug(gameWith(members, '', 'setTimeout(() => game.run(), 9000);'), 'Error: fuse')),
  ).toEqual(['wait 122 frames']);
});

test('holds a key that the game polls', async () => {
  const members = `charge = 0;
update() {
this.charge = this.game.input.isDown('z') ? this.charge + 1 : 0;
if (this.charge === 70) throw new Error('overcharged'); // bug
}`;
  expect(stepsIn(await findBug(gameWith(members), 'overcharged'))).toEqual(['hold z for 70 frames']);
});

test('clicks a widget that only the pointer can reach', async () => {
  const members = `button = Object.assign(new Button(this, '', () => {
throw new Error('clicked'); // bug
}), { focusable: false });
render() { this.button.draw({ x: 131, y: 77, width: 1, height: 1 }); }`;
  const code = gameWith(members, "import { Button } from 'pixterm/widgets';").replace(
    '40, rows: 10',
    '200, rows: 100',
  );
  expect(stepsIn(await findBug(code, 'clicked'))).toEqual(['click (131, 77)']);
});

test('reproduces a crash that depends on singletons, Math.random, rot.js, the date and localStorage', async () => {
  const above = `import { RNG } from 'rot-js';
const world = { luck: Math.random() + RNG.getUniform(), presses: 0 };`;
  const statement = `localStorage.setItem('presses', Number(localStorage.getItem('presses')) + 1);
const roll = world.luck + Math.random() + RNG.getUniform() + (Date.now() % 1000) / 1000;
if (++world.presses >= 3 && localStorage.presses >= 3 && roll % 1 < 0.2) throw new Error('rolled ' + roll); // bug`;
  const { pixterm } = folderOf(gameWith(onKey('Enter', statement), above));
  const { stdout } = await pixterm('playtest');
  expect(stdout).not.toMatch(/different run|did not repeat/);
  const [message] = /Error: rolled [\d.]+/.exec(stdout);
  expect((await pixterm('replay', REPLAY, '--check')).stderr).toContain(`${message}\n`);
});

test("each run has fresh modules, globals and storage, and the player's own is left alone", async () => {
  const above = `import { world } from './world.js';
globalThis.visits = (globalThis.visits ?? 0) + 1;
const preferences = Preferences.load();
if (++world.starts > 1 || visits > 1 || localStorage.length > 0 || preferences.get('seen')) throw new Error('stale');
localStorage.seen = true;
preferences.set('seen', true);
preferences.save();`;
  const { pixterm, write, root } = folderOf(gameWith('', above));
  write('world.js', 'export const world = { starts: 0 };');
  vi.stubEnv('PIXTERM_HOME', join(root, 'home'));
  expect(await pixterm('playtest', '--frames', '2000')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^No crash in 3 runs/),
    stderr: expect.stringMatching(/^(\d\d%: run \d, [\d,]+ frames, 1 screen\n){3}$/),
  });
  expect(['home', 'replays'].filter((name) => existsSync(join(root, name)))).toEqual([]);
  vi.unstubAllEnvs();
});

test('the same seed gives the same report and replay under a new name, and another seed does not', async () => {
  const { pixterm, read, root } = folderOf(
    gameWith(onKey('x', "if (Math.random() < 0.3) throw new Error('x');")),
  );
  const first = await pixterm('playtest', '--seed', 'a');
  const second = await pixterm('playtest', '--seed', 'a');
  await pixterm('playtest', '--seed', 'b', '--out', 'other.json');
  expect(second.stdout).toBe(first.stdout.replaceAll('playtest-1', 'playtest-2'));
  expect(read('replays/playtest-2.replay.json')).toBe(read(REPLAY));
  expect(read('other.json')).not.toBe(read(REPLAY));
  expect(readdirSync(join(root, 'replays'))).toHaveLength(2);
});

test.each([
  ['game.stop()', gameWith(onKey('Escape', 'this.game.stop();'))],
  ['process.exit()', gameWith(onKey('Escape', 'process.exit();'))],
  [
    'process.exit() after its game',
    gameWith(onKey('Escape', 'game.popScreen();'), '', 'await game.run(); process.exit(0);'),
  ],
  [
    'going on to a second game',
    gameWith(onKey('Escape', 'game.stop();'), '', 'await game.run(); await new Game().run();'),
  ],
  ['itself, at once', gameWith('update() { this.game.stop(); }')],
])('a game that quits by %s has not crashed', async (_, code) => {
  expect(await folderOf(code).pixterm('playtest', '--frames', '1000')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^No crash in .*\n\nScreens reached: play\n/),
  });
});

test.each([
  [
    gameWith('', "document.title = 'Mine'; // bug"),
    /^This game cannot run outside a browser, so nothing was tested/,
  ],
  [gameWith(onKey('Enter', "window.alert('hi'); // bug")), /^No crash[\s\S]*cannot run outside a browser/],
])('says what it cannot test, and calls that no crash: %#', async (code, note) => {
  const { status, stdout } = await folderOf(code).pixterm('playtest', '--frames', '1000');
  expect(stdout).toMatch(note);
  expect(stdout).toContain(`main.js:${lineOfBug(code)}`);
  expect(status).toBe(0);
});

test('--seconds ends a playtest of a slow game, however few frames it has played', async () => {
  const code = gameWith('update() { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10); }');
  const { stdout } = await folderOf(code).pixterm('playtest', '--seconds', '0.3');
  // The first run would have 250 frames or more, which take 2.5 s. The step that is under way is finished.
  expect(Number(/^No crash in 1 run of seed 1 \((\d+) frames?\)/.exec(stdout)[1])).toBeLessThan(250);
});

test('says when the same input gives another run', async () => {
  const code = gameWith('render() { this.cli.print(crypto.randomUUID(), 0, 0); }');
  expect((await folderOf(code).pixterm('playtest', '--frames', '100')).stdout).toContain('different run');
});

test('shrinks the input that takes a process down', async () => {
  const code = gameWith(onKey('Enter', "process.kill(process.pid, 'SIGKILL');"));
  const { status, stdout } = await folderOf(code).pixterm('playtest');
  expect(stdout).toContain("The game's process died");
  expect([status, stepsIn(stdout)]).toEqual([1, ['press Enter']]);
});

test("prints a game's escapes as text, and nothing that the game logs", async () => {
  const code = gameWith(onKey('Enter', "console.log('chatter'); \n throw new Error('\\x1b[2J');"));
  const { stdout, stderr } = await folderOf(code).pixterm('playtest');
  expect(stdout).toContain('Error: \ufffd[2J');
  expect(stdout + stderr).not.toContain('chatter');
});

test.each([
  ['a syntax error', 'class {{', /main\.js/],
  ['an import of no file', "import './gone.js';", /gone\.js/],
  ['no game', 'export {};', /must call game\.run/],
])('a script with %s is refused, with no replay', async (_, code, message) => {
  const { pixterm, root } = folderOf(code);
  expect(await pixterm('playtest')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(join(root, 'replays'))).toBe(false);
});
