import { expect, test } from 'vitest';
import { editedGame, play } from './edited-game.fixture.ts';

// The two modules import each other, and the one that names the classes runs first.
const FILES = {
  'world.ts': `import { CLASSES } from './storage.ts';
    export class Hero { hp = 10; color = '#fff'; status() { return 'hp ' + this.hp; } }
    export class Party extends Array { static classes = () => CLASSES; }
    export class Vault { #gold = 1; open() { return this.#gold; } }`,
  'storage.ts': `import { Hero, Party, Vault } from './world.ts';
    export const CLASSES = () => ({ Hero, Party, Vault });`,
  'play.ts': play(
    `saves = new Saves(this.game, { classes: CLASSES });
    party = Party.of(new Hero());
    async onKey(key) {
      if (key === 'h') this.party[0].hp--;
      if (key === 's') await this.saves.save('a', this.party);
      if (key === 'l') this.party = (await this.saves.load('a')).data;
      if (key === 'v') await this.saves.save('a', [new Vault()]).catch((error) => { globalThis.refusal = error.message; });
    }
    render() { this.show(this.party instanceof Party, this.party[0].status()); }`,
    `import { Saves } from 'pixterm'; import { Hero, Party, Vault } from './world.ts'; import { CLASSES } from './storage.ts';`,
  ),
};

test('objects made before an edit are saved, and loaded ones follow later edits', async () => {
  const { press, edit, line, seen } = await editedGame(FILES);
  await press('h');
  expect(await edit('world.ts', "'hp '", "'life '")).toBe('swapped: true life 9');
  await press('s', 'h', 'l', 'x');
  expect(line()).toBe('true life 9');
  expect(await edit('world.ts', "'life '", "'health '")).toBe('swapped: true health 9');
  await press('s', 'h', 'l', 'x');
  expect(await edit('world.ts', 'hp = 10;', 'constructor() { this.hp = 20; }')).toBe(
    'caught up: true health 19',
  );
  expect(seen.problem).toBeUndefined();
});

test('a #private field is seen through the class that wraps it', async () => {
  const { press } = await editedGame(FILES);
  await press('v');
  expect(globalThis.refusal).toContain('data[0] is an object of Vault, whose member #gold');
  delete globalThis.refusal;
});

test('a class may register itself', async () => {
  const { press, line } = await editedGame({
    'play.ts': play(
      `saves = new Saves(this.game, { classes });
      async onKey() { await this.saves.save('a', new Orc()); this.orc = (await this.saves.load('a')).data; }
      render() { this.show(this.orc instanceof Orc); }`,
      `import { Saves } from 'pixterm'; const classes = {}; class Orc { static { classes.Orc = this; } }`,
    ),
  });
  await press('a', 'a');
  expect(line()).toBe('true');
});
