import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useVisitor } from '../../repo/test-support/sites.ts';
import { fixture, openEditor, until } from './editor.fixture.ts';
import { ENTRY, link, unlink } from './program.fixture.ts';
import { REFACTORS, refactor } from './refactors.fixture.ts';

const visit = useVisitor();

const SEED = Number(process.env.REFACTOR_SEED ?? 1);
const KINDS = Object.keys(REFACTORS);
const choice = fc.noBias(fc.nat(9999));
const round = fc.record({
  choice,
  others: fc.array(fc.tuple(fc.constantFrom(...KINDS), choice), { maxLength: 2 }),
  isSaveAll: fc.boolean(),
  moves: fc.array(fc.constantFrom('ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'r'), {
    minLength: 10,
    maxLength: 10,
  }),
});
// One round for each kind, so that none is left to chance. They build on each other, in one run of the game.
const ROUNDS = fc.sample(fc.noBias(round), { seed: SEED, numRuns: KINDS.length });
const OPENING = ['ArrowRight', 'r', 'ArrowDown', 'Escape', 'Enter', 'ArrowLeft'];

const stamp = (number) => `export const STAMP = ${number};`;
const SETUP = {
  'src/setup.ts': `import * as ROT from 'rot-js';
    import { STAMP } from './stamp.ts';
    ROT.RNG.setSeed(${SEED});
    window.stamp = () => STAMP;`,
  'src/stamp.ts': stamp(0),
};

/** Seeds rot.js before any of the game's modules run. */
const seeded = (files) => ({ ...files, [ENTRY]: `import './setup.ts';\n${files[ENTRY]}` });

/** The screens after each of the keys. */
async function play(editor, keys) {
  const screens = [await editor.screen()];
  for (const key of keys) screens.push(await editor.press(key, screens.at(-1)));
  return screens;
}

/** The files that the entry imports, however indirectly. A save of any other is no event for the game. */
function importedFiles(files) {
  const found = new Set([ENTRY]);
  for (const path of found)
    for (const [, name] of (files[path] ?? '').matchAll(/from '\.(\/\w+\.ts)'/g)) found.add(`src${name}`);
  return found;
}

test('after any refactor, the game and its next ten moves equal those of an unedited run', async () => {
  const source = fixture('roguelike');
  let { program, packages } = unlink(source);
  const files = seeded(link(program, packages));

  const twin = await openEditor(visit, { ...seeded(source), ...SETUP });
  await play(twin, OPENING);
  const expected = [];
  for (const { moves } of ROUNDS) expected.push(await play(twin, moves));
  await twin.page.close();

  const editor = await openEditor(visit, { ...source, ...files, ...SETUP });
  await play(editor, OPENING);
  let serial = 0;
  for (const [at, { choice, others, isSaveAll, moves }] of ROUNDS.entries()) {
    const done = [];
    for (const [kind, pick] of [[KINDS[at], choice], ...others]) {
      const result = refactor(program, kind, pick, ++serial);
      program = result.program;
      done.push(result.description);
    }
    const edited = Object.entries(seeded(link(program, packages))).filter(
      ([path, text]) => files[path] !== text,
    );
    const printed = editor.output().length;
    try {
      for (const [path, text] of edited) {
        files[path] = text;
        if (isSaveAll || !importedFiles(files).has(path)) editor.write(path, text);
        else await editor.react(() => editor.write(path, text));
      }
      // A refactor shows nothing, so one more save tells when the page has taken them all.
      editor.write('src/stamp.ts', stamp(at + 1));
      await until(() => editor.page.evaluate('stamp()').catch(String)).toBe(at + 1);
      await until(editor.screen).toBe(expected[at][0]);
      if (edited.length > 1) editor.takeProblems();
      expect(await play(editor, moves)).toEqual(expected[at]);
      expect(editor.takeProblems()).toEqual([]);
    } catch (error) {
      const saves = `${edited.map(([path]) => path).join(', ')}, ${isSaveAll ? 'at once' : 'one at a time'}`;
      error.message = `After "${done.join('; ')}" (${saves}): ${error.message}\n${editor.output().slice(printed)}`;
      throw error;
    }
  }
});
