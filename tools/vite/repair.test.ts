import { expect, test } from 'vitest';
import { editedGame, play } from './edited-game.fixture.ts';

const showing = (word, above) => play(`render() { this.show(${word}, this.keys); }`, above);

test.each([
  ['a syntax error', 'export class {{', /Transform failed|Unexpected|Expected/],
  ['an exception as the module runs', showing('1', 'throw new Error("at the top");'), /at the top/],
  ['an exception in render', showing('missing.word'), /render of the screen "play"\nReferenceError: missing/],
  ['an import of no file', showing('word', `import { word } from './nowhere.ts';`), /nowhere/],
])('%s is shown, pauses the game, and its fix resumes it', async (_, broken, message) => {
  const { save, press, seen, run, step } = await editedGame({ 'play.ts': showing('"old"') });
  await press('a');
  await save('play.ts', broken);
  expect(seen.problem.message).toMatch(message);
  const { time } = run().game;
  await step(5);
  expect(run().game.time).toBe(time);
  expect(await save('play.ts', showing('"new"'))).toBe('new 1');
  expect(seen.problem).toBeUndefined();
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
  const { save, press, seen, run, timeline } = await editedGame({
    'next.ts': next('throw new Error("first");'),
    'play.ts': play('onKey() { this.game.pushScreen(Next, 7); }', `import { Next } from './next.ts';`),
  });
  await press('a');
  expect(seen.problem.message).toContain('first');
  await save('next.ts', next('throw new Error("second");'));
  expect(seen.problem.message).toContain('second');
  expect(await save('next.ts', next('return "mended";'))).toBe('mended 7');
  expect(run().game.screens.stack).toEqual(['play', 'Next']);
  expect(timeline().context.stack.entries[0].screen.keys).toBe(1);
});

test("a mistake in a timer's closure can be mended", async () => {
  const screen = (code) =>
    play(
      `onEntry() { this.every(1 / 60, () => { if (this.keys) this.word = ${code}; }); } render() { this.show(this.word, this.keys); }`,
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
});

const IMPORTED_BY_ENTRY = {
  'main.ts': `import { Game } from 'pixterm'; import { Play } from './play.ts';
    const game = new Game(); game.switchScreen(Play); await game.run();`,
  'play.ts': showing('"old"'),
};

test('deleting and restoring a file that the entry imports keeps the game', async () => {
  const { save, press } = await editedGame(IMPORTED_BY_ENTRY);
  await press('a');
  await save('play.ts', undefined);
  expect(await save('play.ts', showing('"back"'))).toBe('back 1');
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
  expect(seen.problem).toBeUndefined();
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

test('a misspelt name in update is fixed in place, so that tuned numbers do not apply from the start', async () => {
  const { edit, step } = await editedGame({
    'play.ts': play('x = 0; update() { this.x += 1; } render() { this.show(this.x); }'),
  });
  await step(9);
  expect(await edit('play.ts', '+= 1', '+= 100')).toBe('swapped: 110');
  expect(await edit('play.ts', '+= 100', '+= speed')).toContain('Error in update');
  expect(await edit('play.ts', '+= speed', '+= 0')).toBe('swapped: 110');
});

test('a key press that threw half way is played again in full', async () => {
  const { edit, press } = await editedGame({
    'play.ts': play(
      'turns = 0; onKey() { missing(); this.turns++; } render() { this.show(this.keys, this.turns); }',
    ),
  });
  await press('a');
  expect(await edit('play.ts', 'missing();', '')).toBe('caught up: 1 1');
});

test('new code that trips over what the old code made is caught up, and no error is shown', async () => {
  const { edit, press, seen } = await editedGame({
    'play.ts': play(
      'list = []; onKey() { this.list.push(1); } render() { this.show(this.list.map((item) => item.toFixed())); }',
    ),
  });
  await press('a');
  expect(await edit('play.ts', /push\(1\)(.*)item.toFixed/, 'push([2])$1item[0].toFixed')).toBe(
    'caught up: 2',
  );
  expect(seen.problem).toBeUndefined();
  expect(seen.log.at(-1)).toMatch(/because the swapped code threw "Cannot read/);
});

test('nothing stays pending across a reload', async () => {
  const { edit, press, reload } = await editedGame({
    'word.ts': 'export const word = "old";',
    'play.ts': showing('word', `import { word } from './word.ts';`),
  });
  await edit('word.ts', '"old"', 'String(missing)');
  await edit('word.ts', 'missing', '"new"');
  await reload();
  await press('a');
  expect(await edit('play.ts', 'show(word', 'show("is", word')).toBe('swapped: is new 1');
});
