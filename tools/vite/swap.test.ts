import { describe, expect, test } from 'vitest';
import { editedGame, play } from './edited-game.fixture.ts';

describe('a method', () => {
  test('of a screen is swapped, with the stack and the fields kept', async () => {
    const { edit, press, line, run } = await editedGame({
      'play.ts': play(
        `onKey() { this.game.pushScreen(Pause); } render() { this.show('old', this.keys); }`,
        `import Pause from './pause.ts';`,
      ),
      'pause.ts': `import { Screen } from 'pixterm';
        export default class extends Screen { render() { this.cli.print('wait', 0, 0); } handleEvent(e) { if (e.type === 'keydown') this.game.popScreen(); } }`,
    });
    await press('a');
    expect(await edit('pause.ts', 'wait', 'halt')).toBe('swapped: halt');
    expect(await edit('play.ts', 'old', 'new')).toBe('swapped: halt');
    expect(run().game.screens.stack).toHaveLength(2);
    await press('a');
    expect(line()).toBe('new 1');
  });

  test('of any class reaches live objects, wherever they are kept, and instanceof holds', async () => {
    const { edit, press } = await editedGame({
      'thing.ts': `export class Thing {
        static ORIGIN = new Thing(0);
        static made = 0;
        static { Thing.made += 10; }
        constructor(public size: number) {}
        name() { return 'old'; }
        static kind() { return 'old'; }
        get label() { return 'old'; }
        copy() { return new Thing(this.size); }
        shout = () => 'old!';
      }
      Object.assign(Thing.prototype, { mixed: () => 'in' });`,
      'big.ts': `import { Thing } from './thing.ts'; export class Big extends Thing { name() { return 'big ' + super.name(); } }`,
      'state.ts': `import { Big } from './big.ts'; export const big = new Big(1);`,
      'play.ts': play(
        `kinds = new Map([[Thing, 'known']]); onKey() { big.size++; Thing.made++; }
        render() { this.show(big.name(), big.shout(), big.label, Thing.kind(), big.mixed(), big.size, Thing.made, big.copy() instanceof Thing, Thing.ORIGIN instanceof Thing, this.kinds.get(big.copy().constructor)); }`,
        `import { big } from './state.ts'; import { Thing } from './thing.ts';`,
      ),
    });
    await press('a');
    expect(await edit('thing.ts', /old/g, 'new')).toBe(
      'swapped: big new new! new new in 2 11 true true known',
    );
  });

  test('that was deleted is gone', async () => {
    const { edit } = await editedGame({
      'play.ts': play('render() { this.show(typeof this.extra); } extra() {}'),
    });
    expect(await edit('play.ts', 'extra() {}', '')).toBe('swapped: undefined');
  });

  test('that was bound, or that an old timer calls, is new', async () => {
    const { edit } = await editedGame({
      'play.ts':
        play(`onEntry() { this.every(1 / 60, this.tick.bind(this)); this.every(1 / 60, () => this.tock()); }
        tick() { this.one = 'old'; } tock() { this.other = 'old'; } render() { this.show(this.one, this.other); }`),
    });
    expect(await edit('play.ts', /old/g, 'new')).toBe('swapped: new new');
  });

  test('of a screen in the entry file is swapped, and the game is not made again', async () => {
    const { edit, press } = await editedGame({
      'main.ts': `${play(`render() { this.show('old', this.keys, game === this.game); }`, `import { Game } from 'pixterm';`)}
        const game = new Game(); game.switchScreen(Play); await game.run(); const after = 1;`,
    });
    await press('a');
    expect(await edit('main.ts', 'old', 'new')).toBe('swapped: new 1 true');
    expect(await edit('main.ts', `'new'`, `'newer'`)).toBe('swapped: newer 1 true');
  });

  test('has its own class’s name in a stack trace, before a swap and after', async () => {
    const { edit, line } = await editedGame({
      'play.ts': play(`render() { this.show('old', /at (\\S+)/.exec(new Error().stack)[1]); }`),
    });
    expect([line(), await edit('play.ts', 'old', 'new')]).toEqual([
      'old Play.render',
      'swapped: new Play.render',
    ]);
  });
});

describe('top-level state', () => {
  test('outlasts edits to its own file', async () => {
    const { edit, press, line } = await editedGame({
      'engine.ts': `const STEP = 1;
        class Engine { turn = 0; advance() { this.turn += STEP; } }
        export const engine = new Engine();
        export const stats = { turn: 0, count() { this.turn += 1; } };
        export let count = 0, later;
        export const { list } = { list: new Array() };
        for (var runs = 0; runs < 1; runs++) list.push('start');
        export function bump() { count += 1; [later] = [runs]; list.push(count); }`,
      'play.ts': play(
        'onKey() { engine.advance(); stats.count(); bump(); } render() { this.show(engine.turn, stats.turn, count, later, list); }',
        `import { engine, stats, count, later, list, bump } from './engine.ts';`,
      ),
    });
    await press('a');
    expect(await edit('engine.ts', /$/, '// A comment.')).toBe('swapped: 1 1 1 1 start,1');
    expect(await edit('engine.ts', /(STEP =|\+=) 1/g, '$1 10')).toBe('swapped: 1 1 1 1 start,1');
    await press('a');
    expect(line()).toBe('11 11 11 1 start,1,11');
  });

  test('is one variable for old closures, new functions and importers', async () => {
    const { edit, press, line } = await editedGame({
      'count.ts': `export let count = 0; export const counter = () => () => count++; export function double() { let other = 0; other++; count *= 2; }`,
      'play.ts': play(
        `add = counter(); onKey(key) { if (key === 'a') this.add(); else double(); } render() { this.show('old', count); }`,
        `import { count, counter, double } from './count.ts';`,
      ),
    });
    await press('a');
    expect(await edit('count.ts', '*= 2', '*= 3')).toBe('swapped: old 1');
    expect(await edit('play.ts', 'old', 'new')).toBe('swapped: new 1');
    await press('a', 'b', 'a');
    expect(line()).toBe('new 7');
  });

  test('takes a new first value in place only if the game never changed it', async () => {
    const { edit, press } = await editedGame({
      'play.ts': play(
        'onKey() { gold += 1; } render() { this.show(gold, lives); }',
        'let gold = 5; let lives = 3;',
      ),
    });
    await press('a');
    expect(await edit('play.ts', 'lives = 3', 'lives = 4')).toBe('swapped: 6 4');
    expect(await edit('play.ts', 'gold = 5', 'gold = 50')).toBe('caught up: 51 4');
  });
});

describe('a function or constant', () => {
  test('is used in the next frame, however indirectly', async () => {
    const { edit, press, seen } = await editedGame({
      'speed.ts': 'export const SPEED = 1;',
      'all.ts': `export * from './speed.ts';`,
      'lazy.ts': `import * as all from './all.ts'; export default () => all.SPEED * 10;`,
      'worked-out.ts': `import { SPEED } from './all.ts'; export const HUNDREDFOLD = Math.round(SPEED * 100);`,
      'play.ts': play(
        'pace = SPEED; render() { this.show(this.keys, this.pace, tenfold(), HUNDREDFOLD); }',
        `import tenfold from './lazy.ts'; import { SPEED } from './all.ts'; import { HUNDREDFOLD } from './worked-out.ts';`,
      ),
    });
    await press('a');
    expect(await edit('speed.ts', '1', '2')).toBe('swapped: 1 2 20 200');
    expect(await edit('speed.ts', '2', '3')).toBe('swapped: 1 3 30 300');
    expect(seen.log.at(-1)).toBe('Swapped speed.ts, worked-out.ts.');
  });

  test.each([
    ['function chase() { return "old"; }'],
    ['const chase = () => "old";'],
    ['const chase = function () { return "old"; };'],
    ['const MOVES = [{ chase() { return "old"; } }]; const { chase } = { ...MOVES[0] };'],
  ])('is new wherever it is held, and still equal: %s', async (declaration) => {
    const { edit } = await editedGame({
      'rules.ts': `export const UP = { y: -1 }; export enum Mood { Calm } ${declaration} export { chase };`,
      'play.ts': play(
        `onEntry() { const act = chase, way = UP; this.look = () => [act(), act === chase, way === UP]; }
        render() { this.show(this.look(), Mood[0]); }`,
        `import { chase, UP, Mood } from './rules.ts';`,
      ),
    });
    expect(await edit('rules.ts', 'old', 'new')).toMatch(/new,true,true Calm$/);
  });

  test('that is held by a widget is new', async () => {
    const { edit, press, line } = await editedGame({
      'play.ts': play(
        `button = new Button(this, 'Go', act); render() { this.button.draw(this.cli.view(0, 1, 9, 1)); this.show(acted); }`,
        `import { Button } from 'pixterm/widgets'; import { act, acted } from './act.ts';`,
      ),
      'act.ts': `export const acted = []; export function act() { acted.push('old'); }`,
    });
    await press('Enter');
    expect(await edit('act.ts', 'old', 'new')).toBe('swapped: old');
    await press('Enter');
    expect(line()).toBe('old,new');
  });

  test('and imported data reach a screen that only draws them', async () => {
    const { edit, press } = await editedGame({
      'level.json': '{ "name": "cave" }',
      'word.ts': `import level from './level.json'; export const word = () => 'old ' + level.name;`,
      'play.ts': play('render() { this.show(word(), this.keys); }', `import { word } from './word.ts';`),
    });
    await press('a');
    expect(await edit('level.json', 'cave', 'wood')).toBe('swapped: old wood 1');
    expect(await edit('word.ts', `const word = () => 'old '`, `const word = () => 'new '`)).toBe(
      'swapped: new wood 1',
    );
  });

  test('is swapped in modules that import each other', async () => {
    const { edit, step } = await editedGame({
      'a.ts': `import { b } from './b.ts'; export const word = () => 'a' + b(); export const one = () => 1;`,
      'b.ts': `import { one } from './a.ts'; export const b = () => one();`,
      'play.ts': play('render() { this.show(word()); }', `import { word } from './a.ts';`),
    });
    await step();
    expect(await edit('b.ts', 'one();', 'one() + 1;')).toBe('swapped: a2');
  });

  test('can be added behind files that pass on all exports, and after the code that calls it', async () => {
    const { edit, press } = await editedGame({
      'rules.ts': 'export const ONE = 1;',
      'inner.ts': `export * from './rules.ts';`,
      'all.ts': `export * from './inner.ts';`,
      'play.ts': play('render() { this.show(this.keys, ONE); }', `import { ONE } from './all.ts';`),
    });
    await press('a');
    await edit('rules.ts', /$/, 'export const TWO = 2;');
    expect(await edit('play.ts', /ONE/g, 'TWO')).toBe('swapped: 1 2');
    expect(await edit('play.ts', 'keys, TWO', 'keys, twice(TWO)')).toContain('Error in render');
    expect(await edit('play.ts', /$/, 'function twice(n) { return n * 2; }')).toBe('swapped: 1 4');
  });

  test('that is a table is edited in place, so whatever holds an entry sees it', async () => {
    const { edit, press } = await editedGame({
      'items.ts': `export const ITEMS = { sword: { power: 3 }, potions: [{ power: 1 }] };`,
      'play.ts': play(
        `bag = []; onKey() { this.bag.push(ITEMS.sword, ITEMS.potions[0]); }
        render() { this.show(this.bag.map((item) => item.power), this.bag.includes(ITEMS.sword)); }`,
        `import { ITEMS } from './items.ts';`,
      ),
    });
    await press('a');
    expect(await edit('items.ts', /power: (\d)/g, 'power: $10')).toBe('swapped: 30,10 true');
    expect(await edit('items.ts', '[{', '[{ power: 7 }, {')).toBe('caught up: 30,7 true');
  });
});

describe('a screen’s field', () => {
  test('that is new is given to live screens, and no other is made again', async () => {
    const { edit, press } = await editedGame({
      'play.ts': play(
        `id = ++counter.made; render() { this.show(this.keys, this.id, counter.made); }`,
        'const counter = { made: 0 };',
      ),
    });
    await press('a');
    expect(
      await edit(
        'play.ts',
        'render() { this.show(',
        'lives = 3; word = () => "hi"; render() { this.show(this.lives, this.word(), ',
      ),
    ).toBe('swapped: 3 hi 1 1 1');
  });

  test('that is an arrow function is swapped, even once it has been handed out', async () => {
    const { edit, press } = await editedGame({
      'play.ts': play(
        `tick = () => { this.word = 'old' + this.keys; }; onEntry() { this.every(1 / 60, this.tick); } render() { this.show(this.word); }`,
      ),
    });
    await press('a');
    expect(await edit('play.ts', 'old', 'new')).toBe('swapped: new1');
  });

  test('takes a new first value in place only if the game never changed it', async () => {
    const { edit, press } = await editedGame({
      'play.ts': play(
        `score = 1; speed = 1; onKey() { this.score += 10; } render() { this.show(this.score, this.speed); }`,
      ),
    });
    await press('a');
    expect(await edit('play.ts', 'speed = 1', 'speed = 2')).toBe('swapped: 11 2');
    expect(await edit('play.ts', 'score = 1', 'score = 2')).toBe('caught up: 12 2');
  });
});

test('`this` in a static initializer is the class itself', async () => {
  const { edit, line } = await editedGame({
    'play.ts': play(
      `render() { this.show('old', known[0] === Orc, Orc.self === Orc, Orc.first instanceof Orc, Orc.make() instanceof Orc, Orc.own.get() === Orc.own); }`,
      `const known = [];
      class Orc {
        static { known.push(this); }
        static self = this;
        static first = new this();
        static make = () => new this();
        static own = { get() { return this; } };
      }`,
    ),
  });
  expect(line()).toBe('old true true true true true');
  expect(await edit('play.ts', 'old', 'new')).toBe('swapped: new true true true true true');
});

test('a class with #private members stays as it is through an edit beside it', async () => {
  const { edit, press } = await editedGame({
    'play.ts': play(
      `#word = 'mine'; render() { this.show(this.#word, SIZE, this.keys, Pet.count()); }`,
      `const SIZE = 1;
      class Pet { static #count = 0; static count() { return Pet.#count; } static add() { Pet.#count++; } } Pet.add();`,
    ),
  });
  await press('a');
  expect(await edit('play.ts', 'SIZE = 1', 'SIZE = 2')).toBe('swapped: mine 2 1 1');
});

describe('what was generated is left alone, until the replay key', () => {
  const files = {
    'level.ts': `import kinds from './kinds.json'; const ROOMS = 2;
      export class Orc { hp = 10; constructor() { this.power = 3; } }
      function makeBoss() { return { ...kinds.boss, power: 9 }; }
      export function generate() { return [...Array.from({ length: ROOMS }, () => Math.random() < 2 && new Orc()), makeBoss()]; }`,
    'kinds.json': '{ "boss": { "hp": 50, "mark": "!" } }',
    'play.ts': play(
      `onEntry() { this.orcs = generate(); } render() { this.show(this.keys, this.orcs.map((orc) => orc.hp + '/' + orc.power) + mark()); }`,
      `import { generate } from './level.ts'; import kinds from './kinds.json'; const mark = () => kinds.boss.mark;`,
    ),
  };
  test.each([
    ['ROOMS = 2', 'ROOMS = 1', '10/3,50/9'],
    ['length: ROOMS', 'length: ROOMS + 1', '10/3,10/3,10/3,50/9'],
    ['hp = 10', 'hp = 20', '20/3,20/3,50/9'],
    ['power = 3', 'power = 4', '10/4,10/4,50/9'],
    ['power: 9', 'power: 8', '10/3,10/3,50/8'],
    ['"hp": 50', '"hp": 60', '10/3,10/3,60/9'],
  ])('%s', async (from, to, replayed) => {
    const { edit, press, line, seen } = await editedGame(files);
    await press('a');
    expect(await edit(from[0] === '"' ? 'kinds.json' : 'level.ts', from, to)).toBe(
      'swapped: 1 10/3,10/3,50/9!',
    );
    expect(seen.news.at(-1)).toMatch(/^Swapped \S+ What .* has made is left as it is. F7 replays/);
    await press('F7');
    expect(line()).toBe(`1 ${replayed}!`);
  });
});
