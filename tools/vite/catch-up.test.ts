import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { editedGame, play } from './edited-game.fixture.ts';

describe('an edit that no swap could show', () => {
  const files = {
    'engine.ts': `import { makeHp } from './factory.ts'; import { Hero, Tile } from './hero.ts';
      export const WALL = '#';
      export const WIDTH = 3;
      export const engine = { hp: makeHp(), hero: new Hero(), floor: Tile.Floor, row: build(), pets: [] };
      function build() { const row = []; for (let x = 0; x < WIDTH; x++) row.push(Math.random() < 2 ? WALL : '.'); return row; }
      export function adopt() { engine.pets.push({ name: 'cat' }); }
      export function describe() { return engine.row.slice(0, WIDTH).map((tile) => (tile === WALL ? tile : '?')).join(''); }`,
    'factory.ts': `import { engine } from './engine.ts'; export function makeHp() { return 30; } export const turn = () => engine;`,
    'hero.ts': `export enum Tile { Wall, Floor }
      export class Hero { #steps = 0; constructor() { this.name = 'Ann'; } walk() { this.#steps++; } get steps() { return this.#steps; } }`,
    'play.ts': play(
      `onEntry() { this.title = 'Cave'; this.every(1 / 60, () => { this.mood = 'calm'; }); }
      onKey() { engine.hero.walk(); adopt(); }
      render() { const { hp, hero, floor, pets } = engine; this.show(this.title, this.mood, hp, hero.name, hero.age, hero.steps, hero instanceof Hero, Tile[floor], describe(), pets.map(Object.values)); }`,
      `import { engine, adopt, describe } from './engine.ts'; import { Hero, Tile } from './hero.ts';`,
    ),
  };
  const before = 'Cave calm 30 Ann  2 true Floor ### cat,cat';

  test.each([
    ['a function that the top level calls, in a cycle', 'factory.ts', '30', '45', ['30', '45'], /makeHp/],
    ['an enum', 'hero.ts', 'Wall,', 'Wall, Door,', ['', ''], /Tile in hero.ts runs only at startup/],
    ['a constructor', 'hero.ts', `'Ann';`, `'Ann'; this.age = 9;`, ['Ann ', 'Ann 9'], /Hero/],
    ['a class with #private members', 'hero.ts', 'steps++', 'steps += 2', [' 2 ', ' 4 '], /#private/],
    ['onEntry', 'play.ts', 'Cave', 'Wood', ['Cave', 'Wood'], /Play.onEntry in play.ts has run already/],
    ['a timer’s closure', 'play.ts', 'calm', 'wild', ['calm', 'wild'], /Play.onEntry/],
    ['a constant that is compared', 'engine.ts', `'#'`, `'%'`, ['###', '%%%'], /WALL/],
    ['a size that two functions share', 'engine.ts', 'WIDTH = 3', 'WIDTH = 4', ['###', '####'], /WIDTH/],
    ['the objects that a function makes', 'engine.ts', `'cat'`, `'cat', legs: 4`, [/cat/g, 'cat,4'], /adopt/],
    ['the entry file', 'main.ts', 'await', 'globalThis.ready = 1; await', ['', ''], /top level of main.ts/],
    [
      'the code that adds screens',
      'game.ts',
      `game.switch`,
      `game.addScreen('more', Play); game.switch`,
      ['', ''],
      /createGame/,
    ],
  ])('is caught up: %s', async (_, file, from, to, [old, shown], reason) => {
    const { edit, press, line, seen } = await editedGame(files);
    await press('a', 'b');
    expect(line()).toBe(before);
    expect(await edit(file, from, to)).toBe(`caught up: ${before.replace(old, shown)}`);
    expect(seen.log.at(-1)).toMatch(/^Caught up to 0:00, because/);
    expect(seen.log.at(-1)).toMatch(reason);
  });

  test('is caught up when a class is renamed, and then moved, one file at a time', async () => {
    const { edit, save, write, press, seen } = await editedGame(files);
    await press('a', 'b');
    expect(await edit('hero.ts', 'class Hero', 'class Player')).toContain('Error in hero.ts');
    expect(seen.problem.message).toMatch(/^hero.ts no longer exports "Hero", which \w+.ts imports.$/);
    await edit('engine.ts', /Hero/g, 'Player');
    expect(await edit('play.ts', /Hero/g, 'Player')).toBe(`caught up: ${before}`);
    write('player.ts', /export class.*/s.exec(files['hero.ts'])[0].replace('Hero', 'Player'));
    expect(
      await save('hero.ts', `export enum Tile { Wall, Floor } export { Player } from './player.ts';`),
    ).toBe(before);
    expect(await edit('player.ts', 'return this.#steps', 'return -this.#steps')).toContain('Ann  -2 true');
  });
});

test.each([
  ['let cache; const word = () => (cache ??= "old");'],
  ['let cache; function word() { if (cache) return cache; const made = "old"; cache = made; return made; }'],
  ['const memo = new Map(); function word() { if (!memo.has(1)) memo.set(1, "old"); return memo.get(1); }'],
  [
    'const memo = {}; const make = () => "old"; function word() { for (const at of [1, 2]) if (memo[at] === undefined) memo[at] = make(); return memo[1]; }',
  ],
  ['const stars = []; function word() { while (stars.length < 3) stars.push("old"); return stars[0]; }'],
  [
    'let all; const one = () => "old"; const both = () => [one(), one()]; const word = () => (all ??= both())[0];',
  ],
  [
    'class Sky { static get() { return (Sky.one ??= new Sky()); } kind = "old"; } const word = () => Sky.get().kind;',
  ],
  [
    'class Hud { constructor() { this.text = "old"; } } const huds = []; function word() { huds.push(new Hud()); return huds[0].text; }',
  ],
  ['const TEXT = "old"; let cache; const word = () => (cache ||= TEXT);'],
])('an edit shows though drawing has cached the old result: %s', async (code) => {
  const { edit, press } = await editedGame({
    'play.ts': play('render() { this.show(word(), this.keys); }', code),
  });
  await press('a');
  expect(await edit('play.ts', 'old', 'new')).toBe('caught up: new 1');
});

test('a waiting script goes on at the same question, with the answers given and the new text', async () => {
  const { edit, press, run } = await editedGame({
    'words.ts': `export const QUEST = 'Quest? '; export function greet(name) { return 'Hi ' + name; }`,
    'play.ts': play(
      `term = new TextConsole(this, { statusBar: false });
      async onEntry() { const name = await this.term.input('Name? '); this.term.print(greet(name)); this.term.print('So, ' + await this.term.input(QUEST)); }`,
      `import { QUEST, greet } from './words.ts';`,
    ),
  });
  await press('A', 'l', 'Enter', 'g', 'o');
  await edit('play.ts', 'Name?', 'Who?');
  await edit('words.ts', 'Quest?', 'Goal?');
  await edit('words.ts', 'Hi ', 'Hello ');
  await press('l', 'd', 'Enter');
  expect(run().lines().slice(0, 4)).toEqual(['Who? Al', 'Hello Al', 'Goal? gold', 'So, gold']);
});

test('a widget whose making is edited keeps its selection', async () => {
  const { edit, press, run } = await editedGame({
    'play.ts': play(
      `menu = new Menu(this, ['Play', 'Quit']); render() { this.menu.draw({ x: 0, y: 1, width: 20, height: 3 }); this.show(this.menu.selected); }`,
      `import { Menu } from 'pixterm/widgets';`,
    ),
  });
  await press('ArrowDown');
  expect(await edit('play.ts', `'Quit'`, `'Help', 'Leave'`)).toBe('caught up: 1');
  expect(run().lines()[2].trim()).toBe('› Help');
});

/** An edit that takes a catch-up and changes nothing. */
const touch = (edit) => edit('main.ts', /$/, 'void 0;');

describe('an edit to a level file', () => {
  const walking = play(
    `trail = ''; async onEntry() { this.level = await loadAsset('assets/level.txt'); }
    onKey() { this.trail += this.level.text[0]; }
    update() { if (this.level.text[0] === '!') throw new Error('Bad level'); }
    render() { this.show(this.trail, this.level.text[0]); }`,
    `import { loadAsset } from 'pixterm';`,
  );

  async function walkAndEdit(rest = '') {
    const game = await editedGame({ 'play.ts': walking, 'assets/level.txt': `a${rest}` });
    await game.press('x');
    await game.save('assets/level.txt', `b${rest}`);
    await game.press('x');
    expect(await game.save('assets/level.txt', `c${rest}`)).toBe('ab c');
    return game;
  }

  test('is made again at its moment in every later catch-up, until the replay key', async () => {
    const { edit, press, line, step, seen } = await walkAndEdit();
    expect(await touch(edit)).toBe('caught up: ab c');
    expect(seen.log.at(-1)).not.toContain('differ');
    await press('x');
    expect(await touch(edit)).toBe('caught up: abc c');
    await press('F7');
    await step();
    expect(line()).toBe('ccc c');
    expect(await touch(edit)).toBe('caught up: ccc c');
  });

  test('that made the game throw is passed over', async () => {
    const { edit, press, save, step } = await walkAndEdit();
    await save('assets/level.txt', '!');
    await step(3);
    await save('assets/level.txt', 'd');
    await press('x');
    expect(await touch(edit)).toBe('caught up: abd d');
  });

  test('applies from the start once the game reads the file as it sets up', async () => {
    const { edit } = await walkAndEdit();
    expect(await edit('play.ts', `level.txt');`, `level.txt'); this.trail = this.level.text;`)).toBe(
      'caught up: ccc c',
    );
  });

  test('applies from the start if new code cannot read the old file', async () => {
    const { edit } = await walkAndEdit();
    const strict = `onEntry() { void 0; this.update = () => { if (this.level.text < 'c') throw new Error('Old'); };`;
    expect(await edit('play.ts', 'onEntry() {', strict)).toBe('caught up: cc c');
  });

  test('that is too large to keep is named', async () => {
    const { edit, seen } = await walkAndEdit('.'.repeat(100_000));
    expect(await touch(edit)).toBe('caught up: cc c');
    expect(seen.log.at(-1)).toContain('Earlier edits to assets/level.txt now apply from the start.');
  });
});

describe('a run repeats', () => {
  const rolling = (roll, drawn = '') =>
    play(
      `rolls = [EARLY]; onKey() { this.rolls.push(${roll}); } render() { ${drawn}; this.show(...this.rolls.map((roll) => String(roll).slice(-8))); }`,
      `import { RNG } from 'rot-js'; const EARLY = ${roll.includes('this.') ? 0 : roll};`,
    );

  test.each([
    ['Math.random()', 'Math.random()'],
    ['Date.now()', ''],
    ['new Date().getTime()', ''],
    ['performance.now()', ''],
    ['RNG.getUniform()', 'RNG.getUniform()'],
    ['this.game.random.next()', 'if (this.keys) this.game.random.next()'],
  ])('with %s, even if drawing takes some too', async (roll, drawn) => {
    const { edit, press, step, line, seen } = await editedGame({ 'play.ts': rolling(roll, drawn) });
    for (const key of 'abc') await step(9).then(() => press(key));
    const played = line();
    expect(new Set(played.split(' ')).size).toBe(4);
    expect([await touch(edit), await touch(edit)]).toEqual(Array(2).fill(`caught up: ${played}`));
    expect(seen.loads).toBe(3);
    expect(seen.log.at(-1)).toBe('Caught up to 0:00, because the top level of main.ts runs only at startup.');
  });

  test('without drawing the frames that nobody sees', async () => {
    const { edit, press, step } = await editedGame({
      'play.ts': play('render() { globalThis.drawn++; this.show(this.keys); }'),
    });
    await step(100);
    await press('a');
    await step(100);
    globalThis.drawn = 0;
    expect(await touch(edit)).toBe('caught up: 1');
    // The first, the one before the press, and the last.
    expect(globalThis.drawn).toBe(3);
  });

  test.each([
    [
      'a field',
      'frames = 0; render() { this.frames++; this.show(this.seen); } onKey() { this.seen = this.frames; }',
      '',
    ],
    [
      'a closure',
      'render() { this.show(count()); }',
      'const count = ((frames) => () => Math.floor(frames++ / 20))(0);',
    ],
  ])('by drawing every frame, if render counts in %s', async (_, members, above) => {
    const { edit, press, step, line, seen } = await editedGame({ 'play.ts': play(members, above) });
    await step(50);
    await press('a');
    const played = line();
    expect(await touch(edit)).toBe(`caught up: ${played}`);
    expect(seen.log.at(-1)).not.toContain('differ');
  });

  test.each([
    [
      'update',
      'update(dt) { this.x += dt * 60; this.sum += this.map.tileAt({ x: 10, y: 5 })?.x ?? 0; }',
      true,
    ],
    [
      'a key',
      'update(dt) { this.x += dt * 60; } onKey() { this.sum = this.map.tileAt({ x: 10, y: 5 }).x; }',
      false,
    ],
  ])('when %s asks which tile of a scrolling map is where', async (_, members, drawsAll) => {
    const { edit, press, step, line, timeline } = await editedGame({
      'play.ts': play(
        `map = new Layer({ columns: 200, rows: 20 }); x = 30; sum = 0; ${members}
        render() { this.map.draw(this.cli, undefined, { center: { x: this.x, y: 9 } }); this.show(this.sum, ''); }`,
        `import { Layer } from 'pixterm/map';`,
      ),
    });
    await step(50);
    await press('a');
    const played = line();
    expect(Number(played)).toBeGreaterThan(50);
    expect(await touch(edit)).toBe(`caught up: ${played}`);
    expect(timeline().deck.tape.drawsAll).toBe(drawsAll);
  });

  test('though render fills a cache', async () => {
    const { edit, press, step, seen } = await editedGame({
      'play.ts': play(
        `seen = new Set(); x = 0; update() { this.x++; } onEntry() { this.word = 'old'; }
        render() { this.seen.add(this.x); this.show(this.word); }`,
      ),
    });
    for (const key of 'abc') {
      await step(5);
      await press(key);
    }
    expect(await edit('play.ts', 'old', 'new')).toBe('caught up: new');
    expect(seen.log.at(-1)).toContain('The screen first looks different');
  });

  test('with no key left held, at the size that the window has now, and with no sound', async () => {
    const { edit, send, step, line, run } = await editedGame({
      'game.ts': `import { Game } from 'pixterm'; import { Play } from './play.ts';
        export function createGame() { const game = new Game({ columns: 70, rows: 12, fit: 'fill' }); game.switchScreen(Play); return game; }`,
      'play.ts': play(
        `onKey() { soundOf(this.game).play([1]); } render() { this.show(this.game.width, this.game.input.isDown('a')); }`,
        `import { soundOf } from 'pixterm';`,
      ),
    });
    send({ type: 'resize', columns: 50, rows: 9 }, { type: 'keydown', key: 'a', code: 'KeyA' });
    await step();
    expect(await touch(edit)).toBe('caught up: 50 true');
    expect(run().host.link.frame.sound.cues).toEqual([]);
    await step();
    expect(line()).toBe('70 false');
  });
});

describe('a run that goes elsewhere', () => {
  const walker = play(
    `x = 0; onEntry() { this.end = 9; } onKey() { if (this.x < this.end) this.x++; } render() { this.show('at', this.x); }`,
  );
  async function walked(files = {}) {
    const game = await editedGame({ 'play.ts': walker, ...files });
    for (let left = 4; left > 0; left--) await game.step(59).then(() => game.press('a'));
    return game;
  }

  test('says from when, and comes back when the edit is undone', async () => {
    const { edit, seen } = await walked();
    await edit('play.ts', `'at'`, `'now at'`);
    expect(await edit('play.ts', 'end = 9', 'end = 2')).toBe('caught up: now at 2');
    expect(seen.news.at(-1)).toContain('The run differs from 0:03 (frame 181, press 3), first in "x".');
    expect(await edit('play.ts', 'end = 2', 'end = 9')).toBe('caught up: now at 4');
  });

  test('is not one that only looks different', async () => {
    const { edit, seen } = await walked();
    expect(await edit('play.ts', /end = 9;(.*)'at'/, `end = 9; this.more = 1;$1'@'`)).toBe('caught up: @ 4');
    expect(seen.log.at(-1)).toMatch(/already. The screen first looks different at 0:00 \(frame 1\).$/);
    expect(seen.news).toEqual([]);
  });

  test('names an earlier swap that had to apply from the start, and what no recording holds', async () => {
    const { edit, seen } = await walked({ 'play.ts': `${walker} export const later = () => fetch('');` });
    expect(await edit('play.ts', 'this.x++', 'this.x += 2')).toBe('swapped: at 4');
    expect(await edit('play.ts', 'this.x += 2', '{ this.x += 2; this.last = { step: 2 }; }')).toBe(
      'caught up: at 8',
    );
    expect(seen.news.at(-1)).toMatch(
      /differs from 0:01 .* Earlier edits to play.ts now apply .* fetch in play.ts.$/,
    );
  });

  test('stops just before the game would quit, and can be played on', async () => {
    const { edit, press, line, seen } = await walked();
    expect(
      await edit(
        'play.ts',
        /end = 9;(.*)if/,
        'end = 8;$1if (this.x === 2 && arguments[0] === "a") this.game.stop(); if',
      ),
    ).toBe('caught up: at 2');
    expect(seen.news.at(-1)).toContain('the game now quits at 0:03 (frame 181, press 3)');
    await press('b');
    expect(line()).toBe('at 3');
  });

  test('shows an exception at its frame, and the whole run once that is fixed', async () => {
    const { edit, seen } = await walked();
    await edit('play.ts', /end = 9;(.*)this.show/, 'end = 8;$1if (this.x === 2) null.oops; this.show');
    expect(seen.problem.message).toMatch(
      /^Error in render of the screen "play", at 0:02 \(frame 121, press 2\) of the run.\nTypeError/,
    );
    expect(await edit('play.ts', 'null.oops', '')).toBe('caught up: at 4');
    expect(seen.problem).toBeUndefined();
  });

  test('can be cancelled, and caught up after all', async () => {
    const { edit, press, send, line, seen, timeline } = await walked();
    globalThis.onSecondPress = () => send({ type: 'keydown', key: 'Escape', code: 'Escape' });
    expect(
      await edit('play.ts', /end = 9;(.*)this.x\+\+/, 'end = 8;$1if (++this.x === 2) onSecondPress()'),
    ).toBe('caught up: at 2');
    expect([timeline().position, timeline().length, timeline().paused]).toEqual([121, 241, true]);
    expect([seen.progress[0], seen.progress.at(-1)]).toEqual([0, undefined]);
    expect(seen.news.at(-1)).toMatch(/^Catching up was cancelled at 0:02. Press F7/);
    globalThis.onSecondPress = () => {};
    await press('F7', 'a');
    expect(line()).toBe('at 5');
  });
});

describe('earlier swaps are made again at their own moments', () => {
  const files = {
    'rules.ts': `export const STEP = 1; export const STRIDE = STEP * 1; export const TABLE = { step: 0, more() { return 0 + Math.min(0, 9) + low(); } };
      function low() { return 0; } function high() { return 9; }
      export class Orc { hp = 10; constructor() { this.power = 3; } }
      export function generate() { return [new Orc(), Math.random() < 2 && new Orc()]; }
      export const bonus = () => 0;`,
    'play.ts': play(
      `x = 0; extra = 0; onEntry() { this.orcs = generate(); }
      onKey() { this.x += STRIDE + TABLE.step + TABLE.more() + this.extra + bonus(); }
      render() { this.show(this.x, this.orcs.map((orc) => orc.hp + orc.power)); }`,
      `import { STRIDE, TABLE, bonus, generate } from './rules.ts';`,
    ),
  };

  test.each([
    ['a constant that another is worked out from', 'rules.ts', 'STEP = 1', 'STEP = 10'],
    ['a table', 'rules.ts', 'step: 0', 'step: 9'],
    ['a table’s method', 'rules.ts', 'return 0', 'return Math.sqrt(81)'],
    ['an arrow function', 'rules.ts', '() => 0', '() => 3 * 3'],
    ['a screen’s field', 'play.ts', 'extra = 0', 'extra = 9'],
    ['a method', 'play.ts', '+ bonus()', '+ bonus() + 9'],
    ['another built-in, which is no renaming', 'rules.ts', 'Math.min', 'Math.max'],
    ['another of the game’s functions, which is none either', 'rules.ts', '+ low()', '+ high()'],
  ])('%s', async (_, file, from, to) => {
    const { edit, press, line } = await editedGame(files);
    await press('a', 'a');
    expect(await edit(file, from, to)).toBe('swapped: 2 13,13');
    await press('a');
    expect([await touch(edit), await touch(edit)]).toEqual(Array(2).fill('caught up: 12 13,13'));
    await press('a');
    expect(line()).toBe('22 13,13');
    await press('F7');
    expect([line(), await touch(edit)]).toEqual(['40 13,13', 'caught up: 40 13,13']);
  });

  test.each([
    ['a constant is renamed', ['rules.ts', 'STEP = 1', 'STEP = 10'], [['rules.ts', /STEP/g, 'PACE']]],
    [
      'a constant is moved',
      ['rules.ts', 'STEP = 1', 'STEP = 10'],
      [['rules.ts', 'export const STEP = 10;', `import { STEP } from './tune.ts';`]],
    ],
    [
      'a function is renamed, one file at a time',
      ['rules.ts', '() => 0', '() => 3 * 3'],
      [
        ['rules.ts', 'bonus', 'gift'],
        ['play.ts', /bonus/g, 'gift'],
      ],
    ],
    ['a file is renamed', ['rules.ts', '() => 0', '() => 3 * 3'], [['play.ts', './rules.ts', './laws.ts']]],
    [
      'a field in both forms of a method is renamed, and a text that spells it is not',
      ['play.ts', '+ bonus()', '+ bonus() + 9'],
      [['play.ts', /(?<!')extra/g, 'surplus']],
    ],
  ])('even after %s', async (_, tuning, refactors) => {
    const spelt = files['play.ts'].replace('+ this.extra', `+ this.extra + 'extra'.length - 5`);
    const { edit, press, line, seen } = await editedGame({
      ...files,
      'play.ts': spelt,
      'tune.ts': 'export const STEP = 10;',
      'laws.ts': files['rules.ts'].replace('() => 0', '() => 3 * 3'),
    });
    await press('a', 'a');
    await edit(...tuning);
    await press('a');
    for (const step of refactors) await edit(...step);
    expect([line(), await touch(edit), await touch(edit)]).toEqual([
      '12 13,13',
      'caught up: 12 13,13',
      'caught up: 12 13,13',
    ]);
    expect(seen.news).toEqual([]);
    await press('a');
    expect(line()).toBe('22 13,13');
  });

  test('a generator and its monsters, even when a field is renamed', async () => {
    const { edit, press, line } = await editedGame(files);
    await press('a');
    await edit('rules.ts', /hp = 10(.*)power = 3/, 'hp = 20$1power = 4');
    await edit('play.ts', 'orc.power', '(orc.might ?? orc.power)');
    expect(await edit('rules.ts', 'power', 'might')).toBe('caught up: 1 13,13');
    await edit('rules.ts', '[new Orc(), ', '[');
    expect(await touch(edit)).toBe('caught up: 1 13,13');
    await press('F7');
    expect(line()).toBe('1 24');
  });

  test('unless the old code needs a name that has gone, which is then said', async () => {
    const { edit, press, seen } = await editedGame(files);
    await press('a', 'a');
    await edit('play.ts', '+ bonus()', '+ 4');
    expect(await edit('play.ts', 'bonus, ', '')).toBe('swapped: 2 13,13');
    expect(await touch(edit)).toBe('caught up: 10 13,13');
    expect(seen.news.at(-1)).toContain('Earlier edits to play.ts now apply from the start.');
  });

  test('past a mistake and its fix', async () => {
    const { edit, press } = await editedGame(files);
    await press('a', 'a');
    await edit('play.ts', '+ bonus()', '+ bonus().not.there');
    await press('a');
    expect(await edit('play.ts', '.not.there', ' + 9')).toBe('caught up: 12 13,13');
  });

  test('so that a loop starts from the same place whatever is tuned', async () => {
    const { edit, press, step, line, timeline } = await editedGame(files);
    await press('a', 'a', 'a', 'a');
    timeline().loop = { from: 3, to: 5 };
    const turn = async () => {
      const lines = [];
      while (timeline().position < 5) await step();
      do await step().then(() => lines.push(line().split(' ')[0]));
      while (timeline().position < 5);
      return lines;
    };
    expect(await turn()).toEqual(['2', '3', '4']);
    await edit('rules.ts', 'STEP = 1', 'STEP = 10');
    expect(await turn()).toEqual(['2', '12', '22']);
  });
});

test('after an edit and the replay key, the recording is a replay of the current code', async () => {
  const { edit, press, step, timeline, check } = await editedGame({
    'play.ts': play(
      `render() { this.show(this.keys, Math.random(), Math.round(this.game.time * 60) === 5 && 'old'); }`,
    ),
  });
  await step(9);
  await press('a');
  await edit('play.ts', 'old', 'new');
  const early = timeline().deck.tape.toText();
  await press('F7', 'b');
  const text = timeline().deck.tape.toText();
  await expect(check(early)).rejects.toThrow('frame 5 of');
  expect((await check(text)).lines()[0]).toMatch(/^2 /);
});

describe('the timeline', () => {
  async function counted() {
    const game = await editedGame({
      'play.ts': play(
        `frames = 0; update() { this.frames++; } render() { this.show('at', this.frames, this.keys); }`,
      ),
    });
    for (const key of 'ab') await game.step(3).then(() => game.press(key));
    return game;
  }

  test('pauses, steps and slows the game, and shows an edit while paused', async () => {
    const { edit, step, line, timeline } = await counted();
    timeline().paused = true;
    await step(5);
    expect(await edit('play.ts', `'at'`, `'now'`)).toBe('swapped: now 9 2');
    timeline().step();
    await step(5);
    expect(line()).toBe('now 10 2');
    Object.assign(timeline(), { paused: false, speed: 0.25 });
    await step(40);
    expect(line()).toBe('now 20 2');
  });

  test('goes back and forward, and keeps the future until the player presses a key', async () => {
    const { press, step, line, timeline, seen } = await counted();
    const goTo = async (frame) => {
      timeline().seek(frame);
      await step(3);
      return line();
    };
    expect(timeline().marks()).toEqual([
      { frame: 5, label: 'a' },
      { frame: 9, label: 'b' },
    ]);
    expect([await goTo(4), await goTo(9), await goTo(6), seen.loads]).toEqual([
      'at 4 0',
      'at 9 2',
      'at 6 1',
      3,
    ]);
    await press('c');
    await step(4);
    expect([
      line(),
      timeline()
        .marks()
        .map(({ label }) => label),
    ]).toEqual(['at 11 2', ['a', 'c']]);
  });
});

test('a reload by hand starts a new game, and one key resumes the last, even after a second reload', async () => {
  const { press, reload, line, seen } = await editedGame({
    'play.ts': play('render() { this.show(this.keys); }'),
  });
  await press('a', 'b');
  await reload();
  await reload();
  expect([line(), seen.news.at(-1)]).toEqual(['0', 'This is a new game. Press F7 to resume the last one.']);
  await press('F7');
  expect(line()).toBe('2');
});

describe('storage', () => {
  const saving = play(
    `saves = new Saves(this.game);
    async onEntry() { this.gold = (await this.saves.load('gold')).data ?? 0; this.bonus = 1; }
    async onKey() { this.gold += this.bonus; globalThis.onSave?.(); Preferences.load().set('visits', Preferences.load().get('visits', 0) + 1); Preferences.load().save(); this.result = (await this.saves.save('gold', this.gold)).ok; }
    render() { this.show(this.gold, Preferences.load().get('visits'), this.result); }`,
    `import { Preferences, Saves } from 'pixterm';`,
  );
  async function saver() {
    const game = await editedGame({ 'play.ts': saving });
    const path = join(game.root, 'home/saves/game/gold.json');
    const stored = () => existsSync(path) && JSON.parse(readFileSync(path, 'utf8')).data;
    globalThis.onSave = undefined;
    await game.press('a');
    await game.reload();
    await game.press('a', 'a');
    return { ...game, path, stored };
  }

  test('starts as it did for the recording, and is written only at the end', async () => {
    const { edit, press, step, line, stored } = await saver();
    const storedMeanwhile = [];
    globalThis.onSave = () => storedMeanwhile.push(stored());
    expect(await edit('play.ts', 'bonus = 1', 'bonus = 10')).toBe('caught up: 21 3 true');
    await step();
    expect([storedMeanwhile, stored()]).toEqual([[3, 3], 21]);
    await press('a');
    expect([line(), stored()]).toEqual(['31 4 true', 31]);
  });

  test('is left alone by going back, until the player plays on', async () => {
    const { press, step, line, stored, timeline } = await saver();
    timeline().seek(1);
    await step();
    expect([line(), stored()]).toEqual(['1 1', 3]);
    await press('a');
    expect([line(), stored()]).toEqual(['2 2 true', 2]);
  });

  test('still tells of a write by another tab', async () => {
    const { edit, press, step, line, path, stored } = await saver();
    await touch(edit);
    await step();
    writeFileSync(path, readFileSync(path, 'utf8').replace(/"data": ?3/, '"data":99'));
    await press('a');
    expect([line(), stored()]).toEqual(['4 4 false', 99]);
  });
});
