import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { Game, Random, record, Saves, Screen } from 'pixterm';
import { Camera, Layer } from 'pixterm/map';
import { checkReplay, launch } from 'pixterm/testing';
import * as ROT from 'rot-js';
import { describe, expect, test, vi } from 'vitest';
import { startSaves } from './saves.fixture.ts';

const OK = { ok: true };

async function copyOf(data, classes = {}) {
  const { saves } = await startSaves({ classes });
  expect(await saves.save('a', data)).toEqual(OK);
  const loaded = await saves.load('a');
  expect(loaded.message).toBeUndefined();
  return loaded.data;
}

// As in the Python roguelike tutorial: everything knows its parent.
class Component {
  get engine() {
    return this.parent.parent.engine;
  }
}
class Fighter extends Component {
  _hp = 10;
  get hp() {
    return this._hp;
  }
  set hp(value) {
    this._hp = Math.max(0, value);
    if (this._hp === 0) this.engine.log.push(`${this.parent.name} dies`);
  }
}
class Actor {
  constructor(map, name) {
    Object.assign(this, { parent: map, name, fighter: Object.assign(new Fighter(), { parent: this }) });
    map.entities.add(this);
  }
}
class GameMap {
  entities = new Set();
  explored = new Uint8Array(80 * 43);
  constructor(engine) {
    this.engine = engine;
  }
}
class Engine {
  log = [];
  map = new GameMap(this);
  player = new Actor(this.map, 'Ann');
  orc = new Actor(this.map, 'Orc');
}
const TUTORIAL = { Engine, GameMap, Actor, Fighter };

describe('what is kept', () => {
  test('a world with parent pointers plays on', async () => {
    const engine = await copyOf(new Engine(), TUTORIAL);
    expect(engine).toStrictEqual(new Engine());
    const [player, orc] = engine.map.entities;
    expect(player).toBe(engine.player);
    orc.fighter.hp -= 99;
    expect([engine.orc.fighter.hp, engine.log]).toEqual([0, ['Orc dies']]);
  });

  test('any built-in data comes back as structuredClone gives it', async () => {
    const anything = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withSparseArray: true,
      withTypedArray: true,
      stringUnit: 'binary',
      key: fc.oneof(fc.string(), fc.constantFrom('__proto__', 'constructor', 'length', '0', '4294967295')),
    });
    const { saves } = await startSaves({ classes: {} });
    const property = fc.asyncProperty(anything, async (value) => {
      await saves.save('a', { value });
      expect((await saves.load('a')).data).toEqual(structuredClone({ value }));
    });
    await fc.assert(property, { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
  });

  test.each([
    ['odd numbers', [-0, Number.NaN, Infinity, -Infinity, 5e-324, -(2n ** 200n), 0n, undefined]],
    ['text that looks like markup', ['game', ['game'], [0], [], '\ud800\ufffd\r\n']],
    ['holes', Object.assign([], { 3: 'a', 1e9: 'b', length: 4e9 })],
    ['an array of only holes', Array(1000)],
    ['fields of a short array', Object.assign([1], { width: 1 })],
    ['fields of a long array', Object.assign(Array(1000).fill(0), { width: 10 })],
    ['fields of a long typed array', Object.assign(new Int16Array(1000), { width: 10 })],
    ['a dictionary', Object.assign(Object.create(null), { toString: 1, 90000: 2 })],
  ])('%s', async (_, value) => {
    expect(isDeepStrictEqual(await copyOf(value), value)).toBe(true);
  });

  test('no constructor, getter, setter or overriding method runs', async () => {
    const calls = vi.fn();
    const spying = (Base) =>
      class extends Base {
        constructor(...values) {
          super(...values);
          calls();
          Object.defineProperty(this, 'hp', { value: 3, enumerable: true });
        }
        set hp(_) {
          calls();
        }
        get size() {
          return calls();
        }
        static {
          for (const name of [
            'set',
            'add',
            'push',
            'forEach',
            'entries',
            'getTime',
            'toJSON',
            Symbol.iterator,
          ]) {
            const inherited = Base.prototype[name];
            const value = function (...values) {
              calls();
              return inherited.apply(this, values);
            };
            // biome-ignore lint/complexity/noThisInStatic: the class has no name.
            Object.defineProperty(this.prototype, name, { value });
          }
        }
      };
    const [Thing, List, Table, Group, Day, Bytes] = [class {}, Array, Map, Set, Date, Uint8Array].map(spying);
    const all = [
      new Thing(),
      new List(1, 2),
      new Table([[1, 2]]),
      new Group([1]),
      new Day(5),
      new Bytes([7]),
    ];
    calls.mockClear();
    const copy = await copyOf(all, { Thing, List, Table, Group, Day, Bytes });
    expect(calls).not.toHaveBeenCalled();
    expect(isDeepStrictEqual(copy, all)).toBe(true);
  });

  test('frozen and sealed objects stay so, and hidden fields stay hidden', async () => {
    const child = Object.defineProperty({}, 'parent', { value: Object.freeze([1]) });
    const copy = await copyOf([child, Object.seal({ a: 1 }), Object.preventExtensions(Uint8Array.of(1))]);
    expect([Object.keys(copy[0]), copy[0].parent, Object.isFrozen(copy[0].parent)]).toEqual([[], [1], true]);
    expect([Object.isSealed(copy[1]), Object.isFrozen(copy[1])]).toEqual([true, false]);
    expect(copy.map(Object.isExtensible)).toEqual([true, false, false]);
  });

  test('views still share their buffer', async () => {
    const { buffer } = Uint8Array.from({ length: 40_000 }, (_, at) => at % 251);
    const [bytes, view] = await copyOf([new Uint8Array(buffer, 8, 4), new DataView(buffer, 6, 8)]);
    expect(Buffer.from(bytes.buffer).equals(Buffer.from(buffer))).toBe(true);
    bytes[0] = 200;
    expect([view.getUint8(2), view.byteLength, bytes.length]).toEqual([200, 8, 4]);
  });

  test('a registered class can be a key, as in a table of components', async () => {
    const components = await copyOf(new Map([[Fighter, new Fighter()]]), TUTORIAL);
    expect(components.get(Fighter).hp).toBe(10);
  });

  test('the game is the one that loads', async () => {
    const [first, second] = [await startSaves({ classes: {} }), await startSaves({ classes: {} })];
    await first.saves.save('a', { game: first.game });
    await second.saves.import('a', (await first.saves.export('a')).data);
    expect((await second.saves.load('a')).data.game === second.game).toBe(true);
  });

  test("our generator and camera, and rot.js's generator and scheduler, go on where they were", async () => {
    const scheduler = new ROT.Scheduler.Speed();
    class Runner {
      constructor(speed) {
        this.speed = speed;
      }
      getSpeed() {
        return this.speed;
      }
    }
    for (const speed of [2, 3, 7]) scheduler.add(new Runner(speed), true);
    const world = { scheduler, random: new Random(1), rng: ROT.RNG.clone(), camera: new Camera() };
    const play = ({ scheduler, random, rng, camera }) =>
      Array.from({ length: 20 }, (_, x) => {
        camera.follow({ x, y: 0 }, 0.1);
        return [scheduler.next().speed, random.next(), rng.getUniform(), camera.center.x];
      });
    play(world);
    const copy = await copyOf(world, {
      Runner,
      Random,
      Camera,
      Scheduler: ROT.Scheduler.Speed,
      EventQueue: ROT.EventQueue,
      MinHeap: new ROT.EventQueue()._events.constructor,
      RNG: ROT.RNG.constructor,
    });
    expect(play(copy)).toEqual(play(world));
  });

  test('a list 100,000 deep', async () => {
    let head = null;
    for (let at = 0; at < 100_000; at++) head = Object.assign(new Fighter(), { next: head });
    let count = 0;
    for (let link = await copyOf(head, TUTORIAL); link instanceof Fighter; link = link.next) count++;
    expect(count).toBe(100_000);
  });
});

describe('what is refused', () => {
  class Boss extends Actor {}
  class Button {
    press = () => this;
  }
  class Vault {
    #gold = 1;
    open() {
      return this.#gold;
    }
  }
  class BigVault extends Vault {}
  class Level extends Layer {}
  class Fault extends Error {}
  const classes = { ...TUTORIAL, Button, BigVault, Level, Fault };
  const withBoss = () => {
    const engine = new Engine();
    new Boss(engine.map, 'Ogre').loot = new Random(1);
    return engine;
  };
  const chain = (length) => Array.from({ length }).reduce((next) => ({ next }), { f() {} });

  test.each([
    [
      withBoss,
      'data.map.entities.values()[2] is an object of Boss, which is not registered. Add it to "classes". Also missing: Random.',
    ],
    [() => [new Button()], 'data[0].press is a function. Make it a method'],
    [
      () => new Map([['a b', { 'c-d': Boss }]]),
      'data.get("a b")["c-d"] is the class Boss, which is not registered',
    ],
    [() => new Map([[Symbol(), 1]]), 'data.keys()[0] is a symbol'],
    [() => ({ a: { [Symbol('id')]: 1 } }), 'data.a[Symbol(id)] is a field whose key is a symbol'],
    [
      () => ({ vault: new BigVault() }),
      'data.vault is an object of BigVault, whose member #gold no save can reach',
    ],
    [
      () => Object.defineProperty({}, 'hp', { get: () => 1 }),
      'data.hp is a getter or setter of the object itself',
    ],
    [() => [Object.create({ hp: 1 })], 'data[0] is an object that inherits from another object'],
    [() => ({ seen: new WeakSet() }), 'data.seen is based on WeakSet'],
    [() => ({ job: Promise.resolve() }), 'data.job is based on Promise'],
    [() => ({ verb: /go/ }), 'data.verb is based on RegExp'],
    [() => new Fault(), 'data is based on Error'],
    [() => ({ a: new Proxy(new Map(), {}) }), 'data.a is unreadable'],
    [() => new Uint8Array(new SharedArrayBuffer(1)), 'data.buffer is based on SharedArrayBuffer'],
    [() => new ArrayBuffer(1, { maxByteLength: 2 }), 'data is resizable'],
    [
      () => ({ map: new Layer({ columns: 1, rows: 1 }) }),
      'data.map is a Layer or another grid. Keep it outside',
    ],
    [() => new Level({ columns: 1, rows: 1 }), 'data is a Layer'],
    [(game) => ({ ui: game.screens.top }), 'data.ui is a Screen'],
    [() => chain(100_000), `data${'.next'.repeat(6)}(99989 more steps)${'.next'.repeat(5)}.f is a function`],
    [() => undefined, 'it is undefined'],
  ])('%#: the error has the path, and the earlier save stays', async (make, message) => {
    const { saves, game } = await startSaves({ classes });
    await saves.save('a', 'earlier');
    await expect(saves.save('a', make(game))).rejects.toThrow(`The data for "a" cannot be saved: ${message}`);
    expect(await saves.load('a')).toEqual({ ok: true, data: 'earlier' });
  });

  test('a static #private field is no obstacle', async () => {
    class Item {
      static #count = 0;
      id = ++Item.#count;
      color = '#fff';
    }
    expect({ ...(await copyOf(new Item(), { Item })) }).toEqual({ id: 1, color: '#fff' });
  });

  test('data that would fill gigabytes stops at the limit', async () => {
    const { saves } = await startSaves({ classes: {} });
    expect(await saves.save('a', Array(10_000).fill('x'.repeat(1e6)))).toMatchObject({ problem: 'full' });
  });

  test.each([
    [[Engine], 'takes an object whose keys are the stored names'],
    [null, 'takes an object whose keys are the stored names'],
    [{ Engine: undefined }, 'as in an import cycle, write classes: () =>'],
    [{ Engine: new Engine() }, '"Engine" in "classes" is not a class'],
    [{ make: () => 1 }, '"make" in "classes" is not a class'],
  ])('%#: a mistake in the classes is named at once', async (classes, message) => {
    await expect(startSaves({ classes })).rejects.toThrow(message);
  });

  test('a class in place of the table is named', async () => {
    await expect(startSaves({ classes: Engine })).rejects.toThrow('takes an object whose keys');
  });
});

test('classes may be defined after the Saves is made', async () => {
  const registry = {};
  const { saves, withOptions } = await startSaves({ classes: () => ({ Late }) });
  const other = withOptions({ classes: registry });
  class Late {}
  registry.Late = Late;
  await saves.save('a', new Late());
  expect((await other.load('a')).data).toBeInstanceOf(Late);
});

describe('a later release', () => {
  async function later(options, data = new Engine()) {
    const { saves, withOptions } = await startSaves({ classes: TUTORIAL });
    await saves.save('a', data);
    return withOptions(options);
  }

  test('reads a renamed class by its old name, and writes the first', async () => {
    class Stats {}
    const saves = await later({ classes: { Stats, ...TUTORIAL, Fighter: Stats } });
    const { data } = await saves.load('a');
    expect(data.orc.fighter).toBeInstanceOf(Stats);
    await saves.save('a', data);
    expect((await saves.export('a')).data.match(/Stats|Fighter/g)).toEqual(['Stats']);
  });

  test('migrates a removed class and adds fields, even to frozen objects', async () => {
    const engine = new Engine();
    Object.freeze(engine.orc);
    const migrate = (old) => {
      for (const actor of old.map.entities) {
        actor.hp = actor.fighter._hp;
        delete actor.fighter;
      }
      return old;
    };
    const classes = { ...TUTORIAL, Fighter: Object };
    const saves = await later({ classes, version: 2, migrations: { 1: migrate } }, engine);
    const { data } = await saves.load('a');
    expect([Object.keys(data.orc), data.orc.hp]).toEqual([['parent', 'name', 'hp'], 10]);
    expect(Object.isFrozen(data.orc)).toBe(true);
    expect(await saves.save('a', data)).toEqual(OK);
  });

  test.each([
    [{}, 'the class "Fighter" is not among the game\'s "classes"'],
    [{ Fighter: class extends Map {} }, 'the class "Fighter" extends Map, but was saved as "Object"'],
    [
      {
        Fighter: class {
          #hp;
          get hp() {
            return this.#hp;
          }
        },
      },
      'whose member #hp no save can reach',
    ],
  ])('%#: that cannot make a class says so', async (changed, cause) => {
    const saves = await later({ classes: { Engine, GameMap, Actor, ...changed } });
    expect(await saves.load('a')).toMatchObject({
      problem: 'broken',
      message: expect.stringContaining(cause),
    });
  });

  test('is not overwritten by an earlier one in the same run', async () => {
    const { saves, withOptions } = await startSaves({ classes: {} });
    await withOptions({ classes: {}, version: 2 }).save('a', 1);
    expect(await saves.save('a', 2)).toMatchObject({ problem: 'newer' });
  });
});

test('a replay starts from an autosave of objects', async () => {
  class Diary {
    days = [];
  }
  class Play extends Screen {
    saves = new Saves(this.game, { classes: { Diary } });
    override async onEntry() {
      this.diary = (await this.saves.load('auto')).data ?? new Diary();
      this.every(1, () => {
        this.diary.days.push(new Date());
        void this.saves.save('auto', this.diary);
      });
    }
    override render() {
      this.cli.print(`${this.diary?.days.filter((day) => day instanceof Date).length} days`, 0, 0);
    }
  }
  const createGame = () => {
    const game = new Game({ id: 'diary' });
    game.switchScreen(Play);
    return game;
  };
  const earlier = await launch(createGame);
  await earlier.step(150);
  const recorder = record();
  const run = await launch(createGame, { storage: earlier });
  await run.step(90);
  const replayed = await checkReplay(createGame, await recorder.toText());
  expect([run, replayed].map((each) => each.lines()[0].trim())).toEqual(['3 days', '3 days']);
  for (const each of [earlier, run, replayed]) each.stop();
});
