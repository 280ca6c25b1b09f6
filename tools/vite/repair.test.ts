import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { kernelOf } from '../../framework/game/game.ts';
import { editedGame, play } from './edited-game.fixture.ts';
import { modules } from './runtime/modules.ts';

const showing = (word, above) => play(`render() { this.show(${word}, this.keys); }`, above);

test.each([
  ['a syntax error', 'export class {{', /Transform failed|Unexpected|Expected/],
  ['an exception as the module runs', showing('1', 'throw new Error("at the top");'), /at the top/],
  ['an exception in render', showing('missing.word'), /render of the screen "play"\nReferenceError: missing/],
  ['an import of no file', showing('word', `import { word } from './nowhere.ts';`), /nowhere/],
])('%s is shown, stands the game still, and its repair resumes it', async (_, broken, message) => {
  const { save, press, seen, game, step } = await editedGame({ 'play.ts': showing('"old"') });
  await press('a');
  expect(await save('play.ts', broken)).toContain('Error in');
  expect(seen.problem.message).toMatch(message);
  const { time } = game;
  await step(5);
  expect(game.time).toBe(time);
  expect(await save('play.ts', showing('"new"'))).toBe('new 1');
  expect(seen).toMatchObject({ problem: undefined, restart: undefined });
});

test('undoing a syntax error resumes the game too', async () => {
  const { save, press } = await editedGame({ 'play.ts': showing('"old"') });
  await press('a');
  await save('play.ts', '}');
  expect(await save('play.ts', showing('"old"'))).toBe('old 1');
});

test.each([
  ['a constructor', (code) => `word = (() => { ${code} })();`],
  ['onInit', (code) => `onInit() { this.word = (() => { ${code} })(); }`],
  ['onEntry', (code) => `onEntry(params) { super.onEntry(params); this.word = (() => { ${code} })(); }`],
  [
    'an async onEntry',
    (code) =>
      `async onEntry(params) { super.onEntry(params); await null; this.word = (() => { ${code} })(); }`,
  ],
])('a failure in %s is resumed from, with its parameters', async (_, member) => {
  const next = (code) => `import { Screen } from 'pixterm';
    class Base extends Screen { onEntry(params) { this.params = params; } render() { this.cli.print(this.word + ' ' + this.params, 0, 0); } }
    export class Next extends Base { ${member(code)} }`;
  const { save, press, seen, game } = await editedGame({
    'next.ts': next('throw new Error("first");'),
    'play.ts': play('onKey() { this.game.pushScreen(Next, 7); }', `import { Next } from './next.ts';`),
  });
  await press('a');
  expect(seen.problem.message).toContain('first');
  await save('next.ts', next('throw new Error("second");'));
  expect(seen.problem.message).toContain('second');
  expect(await save('next.ts', next('return "mended";'))).toBe('mended 7');
  expect(game.screens.stack).toEqual(['play', 'Next']);
  expect(kernelOf(game).stack.entries[0].screen.keys).toBe(1);
});

test("a mistake in a timer's closure can be mended", async () => {
  const screen = (code) =>
    play(
      `onEntry() { this.keys = 0; this.every(1 / 60, () => { if (this.keys) this.word = ${code}; }); } render() { this.show(this.word, this.keys); }`,
    );
  const { save, press, step, line, seen } = await editedGame({ 'play.ts': screen('missing.word') });
  await press('a');
  expect(seen.problem.message).toContain('a timer');
  await save('play.ts', screen('"mended"'));
  await step(2);
  expect(line()).toBe('mended 1');
});

test('a file can be imported before it is made, then deleted and made again', async () => {
  const { save, press, seen } = await editedGame({ 'play.ts': showing('"old"') });
  await press('a');
  await save('play.ts', showing('word', `import { word } from './word.ts';`));
  await save('word.ts', 'export const word = missing;');
  expect(seen.problem.message).toContain('missing');
  expect(await save('word.ts', 'export const word = "made";')).toBe('made 1');
  await save('word.ts', undefined);
  expect(seen.problem.message).toContain('word.ts');
  expect(await save('word.ts', 'export const word = "again";')).toBe('again 1');
  expect(seen.restart).toBeUndefined();
});

test.each([
  ['its repair', 'word.ts', 'export const word = "mended";', 'mended 1'],
  ['an edit of another file', 'other.ts', 'export const other = 2;', 'Error in play.ts'],
  ['another mistake', 'word.ts', 'export const word = absent;', 'Error in play.ts'],
])('no edit is lost when %s overtakes the news of a failed swap', async (_, name, text, expected) => {
  const other = `import { other } from './other.ts'; globalThis.readOther = () => other;`;
  const { save, press, step, line, seen, delayReports } = await editedGame({
    'other.ts': 'export const other = 1;',
    'word.ts': 'export const word = missing;',
    'play.ts': showing('"old"', other),
  });
  await press('a');
  const deliver = delayReports();
  await save('play.ts', showing('word', `${other} import { word } from './word.ts';`));
  await save(name, text);
  deliver();
  await expect.poll(() => step().then(line)).toContain(expected);
  expect(await save('word.ts', 'export const word = "last";')).toBe('last 1');
  expect(seen).toMatchObject({ problem: undefined, restart: undefined });
});

const IMPORTED_BY_ENTRY = {
  'main.ts': `import { Game } from 'pixterm'; import { Play } from './play.ts';
    const game = new Game(); game.switchScreen(Play); await game.run();`,
  'play.ts': showing('"old"'),
};

test('deleting and restoring a file that the entry imports keeps the game', async () => {
  const { save, press, seen } = await editedGame(IMPORTED_BY_ENTRY);
  await press('a');
  await save('play.ts', undefined);
  expect(await save('play.ts', showing('"back"'))).toBe('back 1');
  expect(seen.restart).toBeUndefined();
});

test.each([
  ['emptied', ''],
  ['half renamed', showing('"old"').replace('class Play', 'class Level')],
])('a file that the entry imports keeps the game when it is saved %s', async (_, text) => {
  const { save, press, seen } = await editedGame(IMPORTED_BY_ENTRY);
  await press('a');
  await save('play.ts', text);
  expect(seen.problem?.message).toBe('play.ts no longer exports "Play", which main.ts imports.');
  expect(await save('play.ts', showing('"back"'))).toBe('back 1');
  expect(seen).toMatchObject({ problem: undefined, restart: undefined });
});

test('an export can be renamed one file at a time, and a file out of use does not stand in the way', async () => {
  const using = (name, file) => showing(name, `import { ${name} } from './${file}.ts';`);
  const { save, press, seen } = await editedGame({
    'word.ts': 'export const word = "old";',
    'unused.ts': `export { word } from './word.ts';`,
    'play.ts': using('word', 'unused'),
  });
  await press('a');
  await save('play.ts', using('word', 'word'));
  await save('word.ts', 'export const text = "new";');
  expect(seen.problem.message).toContain('which play.ts imports');
  expect(await save('play.ts', using('text', 'word'))).toBe('new 1');
});

test('old versions of a module, and what they hold, are let go of', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const version = (number) =>
    showing(
      'TABLE[0]',
      `const TABLE = new Float64Array(10).fill(${number}); globalThis.tables.push(new WeakRef(TABLE));`,
    );
  globalThis.tables = [];
  const { save, line } = await editedGame({ 'play.ts': version(0) });
  for (let number = 1; number <= 40; number++) await save('play.ts', version(number));
  expect(line()).toBe('40 0');
  await setImmediate();
  collect();
  expect(globalThis.tables.filter((table) => table.deref())).toHaveLength(1);
  expect(modules.get('play.ts').filter((each) => each.deref()).length).toBeLessThan(5);
});

test('mending a forgotten await in onEntry resumes the game', async () => {
  const screen = (wait) =>
    play(`async onEntry() { this.word = ${wait} Promise.resolve('loaded'); }
      render() { this.show(this.keys > 0 && this.word.trim(), this.keys); }`);
  const { save, press, step, line, seen } = await editedGame({ 'play.ts': screen('') });
  await press('a');
  expect(seen.problem.message).toContain('trim is not a function');
  await save('play.ts', screen('await'));
  await step(2);
  expect([line(), seen.problem]).toEqual(['loaded 1', undefined]);
});

test('an edited onEntry waits for the next visit, even past a misspelt name, and the log says so', async () => {
  const screen = (start, word) =>
    play(`onEntry() { this.keys = ${start}; } render() { this.show(${word}, this.keys); }`);
  const { save, press, seen } = await editedGame({ 'play.ts': screen(0, '"old"') });
  await press('a');
  expect(await save('play.ts', screen(50, 'misspelt'))).toContain('Error in');
  expect(await save('play.ts', screen(50, '"new"'))).toBe('new 1');
  expect(seen.log.filter((line) => line.includes('waits for its next visit'))).toHaveLength(1);
});

test('an error is shown when the screen has since run its edited onEntry', async () => {
  const screen = (start) =>
    play(`onEntry() { this.start = ${start}; } render() { this.show(this.start); } onKey() { null.fail(); }`);
  const { save, press, step, game, line, seen } = await editedGame({ 'play.ts': screen(1) });
  await save('play.ts', screen(2));
  game.switchScreen('play');
  await step();
  expect(line()).toBe('2');
  await press('a');
  expect(seen.problem.message).toContain('TypeError');
});
