import { describe, expect, test } from 'vitest';
import { editedGame, play } from './edited-game.fixture.ts';

describe('a method', () => {
  test('of a screen is swapped, with the stack and the fields kept', async () => {
    const pause = (word) => `import { Screen } from 'pixterm';
      export default class extends Screen { render() { this.cli.print('${word}', 0, 0); } handleEvent(e) { if (e.type === 'keydown') this.game.popScreen(); } }`;
    const screen = (word) =>
      play(
        `onKey() { this.game.pushScreen(Pause); } render() { this.show('${word}', this.keys); }`,
        `import Pause from './pause.ts';`,
      );
    const { save, press, line, game } = await editedGame({
      'play.ts': screen('old'),
      'pause.ts': pause('wait'),
    });
    await press('a');
    expect(await save('pause.ts', pause('halt'))).toBe('halt');
    await save('play.ts', screen('new'));
    expect(game.screens.stack).toHaveLength(2);
    await press('a');
    expect(line()).toBe('new 1');
  });

  test('of any class reaches live objects, wherever they are kept, and instanceof holds', async () => {
    const things = (word) => `export class Thing {
        static ORIGIN = new Thing(0);
        constructor(public size: number) {}
        name() { return '${word}'; }
        copy() { return new Thing(this.size); }
        shout = () => '${word}!';
      }`;
    const { save, press } = await editedGame({
      'thing.ts': things('old'),
      'big.ts': `import { Thing } from './thing.ts'; export class Big extends Thing { name() { return 'big ' + super.name(); } }`,
      'state.ts': `import { Big } from './big.ts'; export const big = new Big(1);`,
      'play.ts': play(
        `kinds = new Map([[Thing, 'known']]); onKey() { big.size++; }
        render() { this.show(big.name(), big.shout(), big.size, big instanceof Thing, big.copy() instanceof Thing, Thing.ORIGIN instanceof Thing, this.kinds.get(big.copy().constructor), Object.keys(Thing)); }`,
        `import { big } from './state.ts'; import { Thing } from './thing.ts';`,
      ),
    });
    await press('a');
    expect(await save('thing.ts', things('new'))).toBe('big new new! 2 true true true known ORIGIN');
  });

  test('that was deleted is gone', async () => {
    const render = 'render() { this.show(this.keys, typeof this.extra); }';
    const { save } = await editedGame({ 'play.ts': play(`${render} extra() {}`) });
    expect(await save('play.ts', play(render))).toBe('0 undefined');
  });
});

describe('a function or constant', () => {
  test('is used in the next frame, however indirectly', async () => {
    const { save, press, seen } = await editedGame({
      'speed.ts': 'export const SPEED = 1;',
      'all.ts': `export * from './speed.ts';`,
      'lazy.ts': `import * as all from './all.ts'; export default () => all.SPEED * 10;`,
      'worked-out.ts': `import tenfold from './lazy.ts'; export const HUNDREDFOLD = tenfold() * 10;`,
      'play.ts': play(
        'pace = SPEED; render() { this.show(this.keys, this.pace, tenfold(), HUNDREDFOLD); }',
        `import tenfold from './lazy.ts'; import { SPEED } from './all.ts'; import { HUNDREDFOLD } from './worked-out.ts';`,
      ),
    });
    await press('a');
    expect(await save('speed.ts', 'export const SPEED = 2;')).toBe('1 2 20 200');
    expect(await save('speed.ts', 'export const SPEED = 3;')).toBe('1 3 30 300');
    expect(seen.log.at(-1)).toBe('Swapped speed.ts, worked-out.ts.');
  });

  test('is replaced where a screen holds it, and an unchanged constant stays the same object', async () => {
    const rules = (word) =>
      `export const UP = { y: -1 }; export enum Mood { Calm } export function chase() { return '${word}'; }`;
    const { save } = await editedGame({
      'rules.ts': rules('old'),
      'play.ts': play(
        `onEntry() { this.monsters = [{ act: chase, way: UP }]; }
        render() { const [{ act, way }] = this.monsters; this.show(act(), act === chase, way === UP, Mood[0]); }`,
        `import { chase, UP, Mood } from './rules.ts';`,
      ),
    });
    expect(await save('rules.ts', rules('new'))).toBe('new true true Calm');
  });

  test('reaches a screen that the entry file declares, and imported data does too', async () => {
    const { save, press } = await editedGame({
      'level.json': '{ "name": "cave" }',
      'word.ts': `import level from './level.json'; export const word = () => 'old ' + level.name;`,
      'main.ts': `${play('render() { this.show(word(), this.keys); }', `import { Game } from 'pixterm'; import { word } from './word.ts';`)}
        const game = new Game(); game.switchScreen(Play); await game.run();`,
    });
    await press('a');
    expect(await save('level.json', '{ "name": "wood" }')).toBe('old wood 1');
    expect(await save('word.ts', `export function word() { return 'new'; }`)).toBe('new 1');
  });

  test('follows an export that now comes from elsewhere, and modules that import each other', async () => {
    const { save } = await editedGame({
      'a.ts': `import { b } from './b.ts'; export const word = () => 'a' + b(); export const one = () => 1;`,
      'b.ts': `import { one } from './a.ts'; export const word = () => 'b'; export const b = () => one();`,
      'all.ts': `export { word } from './a.ts';`,
      'play.ts': play('render() { this.show(word()); }', `import { word } from './all.ts';`),
    });
    expect(
      await save(
        'b.ts',
        `import { one } from './a.ts'; export const word = () => 'b'; export const b = () => one() + 1;`,
      ),
    ).toBe('a2');
    expect(await save('all.ts', `export { word } from './b.ts';`)).toBe('b');
  });

  test('can be added behind files that pass on all exports', async () => {
    const { save, press, seen } = await editedGame({
      'rules.ts': 'export const ONE = 1;',
      'inner.ts': `export * from './rules.ts';`,
      'all.ts': `export * from './inner.ts';`,
      'play.ts': play('render() { this.show(this.keys, ONE); }', `import { ONE } from './all.ts';`),
    });
    await press('a');
    await save('rules.ts', 'export const ONE = 1; export const TWO = 2;');
    const screen = play('render() { this.show(this.keys, TWO); }', `import { TWO } from './all.ts';`);
    expect([await save('play.ts', screen), seen.restart]).toEqual(['1 2', undefined]);
  });
});

describe('a table', () => {
  const tiles = (wall, more = '') =>
    `export const TILES = { wall: { glyph: '${wall}', name: () => 'a ${wall}' }, floor: { glyph: '.' }, ${more} };`;
  const screen = play(
    `onEntry() { this.map = [TILES.wall, TILES.floor]; }
    onKey() { TILES.floor.glyph = 'x'; }
    render() { const [wall, floor] = this.map; this.show(wall.glyph, wall.name(), wall === TILES.wall, floor === TILES.floor, TILES.floor.glyph, Object.keys(TILES)); }`,
    `import { TILES } from './tiles.ts';`,
  );

  test('is edited in place, so a map of its entries changes and still compares equal', async () => {
    const { save } = await editedGame({ 'tiles.ts': tiles('#'), 'play.ts': screen });
    expect(await save('tiles.ts', tiles('%', 'door: {}'))).toBe('% a % true true . wall,floor,door');
    expect(await save('tiles.ts', tiles('&'))).toBe('& a & true true . wall,floor');
  });

  test('is still edited in place after a save that failed half-way', async () => {
    const { save } = await editedGame({ 'tiles.ts': tiles('#'), 'play.ts': screen });
    await save('tiles.ts', `${tiles('%')} missing();`);
    expect(await save('tiles.ts', tiles('&'))).toBe('& a & true true . wall,floor');
  });

  test('that the game has changed is state: it starts afresh, and what holds the old one keeps it', async () => {
    const { save, press } = await editedGame({ 'tiles.ts': tiles('#'), 'play.ts': screen });
    await press('a');
    expect(await save('tiles.ts', tiles('%'))).toBe('# a # false false . wall,floor');
  });
});

describe('a field', () => {
  test('that is new is given to live screens and objects, and no other is made again', async () => {
    const screen = (more, shown) =>
      play(
        `id = ++counter.made; pet = new Pet(); ${more} render() { this.show(this.keys, this.id, counter.made, ${shown}); }`,
        `import { counter, Pet } from './pet.ts';`,
      );
    const pet = (more) => `export { counter } from './counter.ts'; export class Pet { ${more} }`;
    const { save, press } = await editedGame({
      'counter.ts': 'export const counter = { made: 0 };',
      'pet.ts': pet(''),
      'play.ts': screen('', ''),
    });
    await press('a');
    await save('pet.ts', pet('tricks = ["sit"];'));
    expect(await save('play.ts', screen('lives = this.keys + 2;', 'this.lives, this.pet.tricks'))).toBe(
      '1 1 1 3 sit',
    );
  });

  test('that is an arrow function is swapped, even once it has been handed out', async () => {
    const screen = (word) =>
      play(
        `tick = () => { this.word = '${word}' + this.keys; }; onEntry() { this.every(1 / 60, this.tick); } render() { this.show(this.word); }`,
      );
    const { save, press } = await editedGame({ 'play.ts': screen('old') });
    await press('a');
    expect(await save('play.ts', screen('new'))).toBe('new1');
  });

  test('takes a new first value only if the game never changed it', async () => {
    const screen = (value) =>
      play(
        `score = ${value}; items = [${value}]; onKey() { this.score += 10; } render() { this.show(this.score, this.items); }`,
      );
    const { save, press } = await editedGame({ 'play.ts': screen(1) });
    await press('a');
    expect(await save('play.ts', screen(2))).toBe('11 2');
  });

  test('that a constructor adds is given too, without a second timer', async () => {
    const screen = (more) =>
      play(
        `constructor() { super(); this.ticks = 0; this.every(1 / 60, () => this.ticks++); ${more} } render() { this.show(this.ticks, this.lives); }`,
      );
    const { save, step, line } = await editedGame({ 'play.ts': screen('') });
    await save('play.ts', screen('this.lives = 3;'));
    await step();
    expect(line()).toBe('3 3');
  });
});

test('module-level state is kept until its own module runs again', async () => {
  const state = (
    note,
  ) => `import { step } from './step.ts'; export let count = 0; export function bump() { count += step(); } // ${note}
    export const note = '${note}';`;
  const screen = (word) =>
    play(
      `onKey() { bump(); } render() { this.show('${word}', count); }`,
      `import { bump, count } from './state.ts';`,
    );
  const { save, press, line } = await editedGame({
    'step.ts': 'export const step = () => 1;',
    'state.ts': state('a'),
    'play.ts': screen('old'),
  });
  await press('a');
  expect(await save('step.ts', 'export const step = () => 5;')).toBe('old 1');
  expect(await save('play.ts', screen('new'))).toBe('new 1');
  expect(await save('state.ts', state('b'))).toBe('new 0');
  await press('a');
  expect(line()).toBe('new 5');
});

test("a running timer's closure runs on as it was, and the method that it calls is new", async () => {
  const screen = (word) =>
    play(
      `onEntry() { this.every(1 / 60, () => this.tick('${word}')); } tick(from) { this.word = from + ' ${word}'; } render() { this.show(this.word); }`,
    );
  const { save } = await editedGame({ 'play.ts': screen('old') });
  expect(await save('play.ts', screen('new'))).toBe('old new');
});

describe('a waiting script', () => {
  test.each([['async onEntry() { await this.tell(); }'], ['onEntry() { void this.tell(); }']])(
    'has its screen entered again, with its fields kept: %s',
    async (entry) => {
      const screen = (word) =>
        play(
          `told = []; ${entry} async tell() { this.told.push('${word}'); await this.sleep(0.5); this.told.push('${word} end'); } render() { this.show(this.keys, this.told); }`,
        );
      const { save, press, step, line, seen } = await editedGame({ 'play.ts': screen('old') });
      await press('a');
      await save('play.ts', screen('new'));
      await step(40);
      expect(line()).toBe('1 old,new,new end');
      expect(seen.log).toContain('The screen "play" is entered again, because its script was waiting.');
    },
  );

  test('asks its new question at the console', async () => {
    const screen = (word) =>
      play(
        `term = new TextConsole(this); async onEntry() { this.term.print('${word}:' + await this.term.input('${word}? ')); }`,
      );
    const { save, run } = await editedGame({ 'play.ts': screen('old') });
    await save('play.ts', screen('new'));
    await run.type('yes\n');
    await run.until('new:yes');
    expect(run.text()).not.toContain('old:');
  });

  test('that waits for a dialog pushes its own, unless it is the dialog that was edited', async () => {
    const ask = (word) =>
      `import { Screen } from 'pixterm'; export class Ask extends Screen { onEntry(text) { this.text = text; } render() { this.cli.print('${word} ' + this.text, 0, 0); } }`;
    const screen = (word) =>
      play(
        `entries = 0; async onEntry() { await this.game.pushScreen(Ask, '${word} ' + ++this.entries); }`,
        `import { Ask } from './ask.ts';`,
      );
    const { save, game } = await editedGame({ 'ask.ts': ask('a'), 'play.ts': screen('old') });
    expect(await save('ask.ts', ask('b'))).toBe('b old 1');
    expect(await save('play.ts', screen('new'))).toBe('b new 2');
    expect(game.screens.stack).toEqual(['play', 'Ask']);
  });
});

describe('what cannot be swapped', () => {
  test('a screen with a #private field is made anew, but not for an edit beside it', async () => {
    const screen = (word, size) =>
      play(
        `#word = '${word}'; render() { this.show(this.#word, SIZE, this.keys); }`,
        `const SIZE = ${size};`,
      );
    const { save, press, seen } = await editedGame({ 'play.ts': screen('old', 1) });
    await press('a');
    expect(await save('play.ts', screen('old', 2))).toBe('old 2 1');
    expect(await save('play.ts', screen('new', 2))).toBe('new 2 0');
    expect(seen.log.at(-1)).toMatch(/"play" is made anew, because .*#private/);
    expect(seen.restart).toBeUndefined();
  });

  test.each([
    [
      'main.ts',
      `import { createGame } from './game.ts'; await createGame().run(); console.log(1);`,
      /main.ts starts the game/,
    ],
    [
      'game.ts',
      `import { Game } from 'pixterm'; export const createGame = () => new Game({ rows: 9 });`,
      /game.ts that sets the game up/,
    ],
    ['pet.ts', 'export class Pet { #age = 2; }', /Pet has #private members/],
    ['pet.ts', 'export class Pet { static #count = 2; }', /static #private/],
  ])('an edit of %s starts the game afresh, and the log says why', async (file, text, reason) => {
    const { save, seen } = await editedGame({
      'pet.ts': 'export class Pet { #age = 1; }',
      'play.ts': play('pet = new Pet();', `import { Pet } from './pet.ts';`),
    });
    await save(file, text);
    expect(seen.restart).toMatch(reason);
    expect(seen.log.at(-1)).toMatch(reason);
  });
});

test('a widget whose making is edited is made anew, with its selection, and other state says that it is kept', async () => {
  const screen = (items, size) =>
    play(
      `menu = new Menu(this, ${items}); seen = new Array(${size});
      render() { this.menu.draw({ x: 0, y: 1, width: 20, height: 3 }); this.show(this.menu.selected, this.seen.length); }`,
      `import { Menu } from 'pixterm/widgets';`,
    );
  const { save, press, run, seen } = await editedGame({ 'play.ts': screen(`['Play', 'Quit']`, 1) });
  await press('ArrowDown');
  expect(await save('play.ts', screen(`['Start', 'Help', 'Leave']`, 5))).toBe('1 1');
  expect(
    run
      .lines()
      .slice(1, 4)
      .map((line) => line.trim()),
  ).toEqual(['Start', '› Help', 'Leave']);
  await press('ArrowDown');
  expect(await save('play.ts', `${screen(`['Start', 'Help', 'Leave']`, 5)} export const more = 1;`)).toBe(
    '2 1',
  );
  expect(seen.log.filter((line) => line.includes('keeps its value'))).toEqual([
    expect.stringContaining('"seen"'),
  ]);
});
