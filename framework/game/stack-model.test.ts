import { effectsOf, Game, Random, Screen } from 'pixterm';
import { launch } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { warnings } from './screens.fixture.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 200);
const FRAMES = 60;
const FADE_FRAMES = 3;

/** The stack as a list of visits. A change applies the moment that it is asked for. */
class Model {
  visits = [];
  /** The answer that each script is owed, by the promise that it awaits. */
  owed = new Map();

  has = (id) => this.visits.some((visit) => visit.id === id);
  top = () => this.visits.at(-1).id;

  push(id, promise) {
    this.visits.push({ id, promise });
  }

  /** Removes a visit and those above it, and gives it. */
  cut(id) {
    const [visit, ...above] = this.visits.splice(this.visits.findIndex((each) => each.id === id));
    for (const { promise } of above) this.owed.set(promise, undefined);
    return visit;
  }

  close(id, result) {
    if (this.has(id)) this.owed.set(this.cut(id).promise, result);
  }

  replace(id, next) {
    if (this.has(id)) this.push(next, this.cut(id).promise);
  }
}

/** Plays random hooks and scripts against the model. Gives what went wrong, and counts what was tried. */
async function playRandomly(seed, tried) {
  const random = new Random(seed);
  const model = new Model();
  const faults = [];
  const check = (holds, fault) => holds || faults.push(`seed ${seed}, frame ${frame}: ${fault}`);
  const live = [];
  const entered = new Set();
  const witnesses = new Map();
  let [game, fade, frame, ids, isOver] = [undefined, undefined, 0, 0, false];

  const target = () => random.pick(['a', 'b', Actor, Loader]);
  const CHANGES = {
    push() {
      model.push(++ids);
      void game.pushScreen(target(), ids);
    },
    pop() {
      if (model.visits.length < 2) return;
      model.close(model.top(), ++ids);
      game.popScreen(ids);
    },
    switch() {
      model.replace(model.top(), ++ids);
      game.switchScreen(target(), ids);
    },
    close(screen) {
      if (model.visits[0].id === screen.id) return;
      model.close(screen.id, ++ids);
      game.closeScreen(screen, ids);
    },
    replace(screen) {
      model.replace(screen.id, ++ids);
      game.replaceScreen(screen, target(), ids);
    },
    reset() {
      model.replace(model.visits[0].id, ++ids);
      game.resetScreens(target(), ids);
    },
    fade() {
      if (fade) return;
      fade = { asker: live.at(-1).id, id: ++ids, start: game.time };
      effectsOf(game).fadeTo(target(), ids, (2 * FADE_FRAMES) / 60);
    },
  };

  function change() {
    const name = random.pick([...Object.keys(CHANGES), 'push', 'pop']);
    tried.add(name);
    CHANGES[name](random.pick(live).screen);
  }

  async function script(screen) {
    const { id } = screen;
    for (let steps = random.int(1, 4); steps > 0 && screen.id === id; steps--) {
      if (random.chance(0.5)) change();
      if (random.chance(0.6)) {
        await screen.sleep(random.pick([0, 0.005, 0.03]));
        tried.add('sleep');
        check(live.at(-1)?.id === id, `a script of ${id} woke while that was not on top`);
        continue;
      }
      // A screen that is on its way out hands its script to the one that is left.
      const promise = { owner: model.has(id) ? id : model.top() };
      model.push(++ids, promise);
      const result = await game.pushScreen(target(), ids);
      tried.add('await');
      check(model.has(promise.owner), `a script outlived ${promise.owner}`);
      check(model.owed.has(promise) && model.owed.get(promise) === result, `${result} is a wrong answer`);
      model.owed.delete(promise);
      if (promise.owner !== id) return;
    }
  }

  function act(screen, chance) {
    // Each entry may start more, so the odds fall as the stack grows.
    while (!isOver && random.chance(chance / model.visits.length ** 0.3)) {
      if (random.chance(0.6)) change();
      else if (random.chance(0.7)) script(screen).catch((error) => faults.push(error));
      else {
        const { id } = screen;
        screen.after(0.02, () => check(live.at(-1).id === id, `a timer outlived ${id}`) && act(screen, 0.5));
      }
    }
  }

  const witness = (screen) => witnesses.set(frame, new Set(witnesses.get(frame)).add(screen.id));

  class Actor extends Screen {
    onEntry(id) {
      check(!entered.has(id), `${id} was entered twice`);
      this.id = id;
      entered.add(id);
      live.push({ id, screen: this });
      act(this, 0.2);
    }

    onExit() {
      check(live.pop()?.id === this.id, `${this.id} exited while it was not on top`);
    }

    onResume() {
      act(this, 0.2);
    }

    handleEvent(event) {
      if (event.type === 'keydown' || event.type === 'action') witness(this);
      act(this, 0.15);
      return random.chance(0.1);
    }

    update() {
      if (game.input.wasPressed('confirm')) witness(this);
      if (game.input.wasPressed('confirm')) tried.add('poll');
      act(this, 0.1);
    }

    render() {
      const [real, expected] = [live, model.visits].map((visits) => String(visits.map(({ id }) => id)));
      check(real === expected, `the stack is ${real}, not ${expected}`);
      check(
        game.screens.top === this && game.screens.stack.length === live.length,
        'the stack hides a visit',
      );
      check(this.isLoaded !== false, `${this.id} was drawn while it loaded`);
      for (const promise of model.owed.keys())
        check(!model.has(promise?.owner), `a script of ${promise?.owner} got no answer`);
      model.owed.clear();
      if (!fade) return;
      const frames = Math.round((game.time - fade.start) * 60);
      if (!fade.hasBegun && !model.has(fade.asker)) fade.asker = model.top();
      fade.hasBegun = true;
      if (frames === FADE_FRAMES) model.replace(fade.asker, fade.id);
      if (frames > 2 * FADE_FRAMES) fade = undefined;
    }
  }

  class Loader extends Actor {
    isLoaded = false;

    async onEntry(id) {
      this.id = id;
      void this.blink();
      entered.add(id);
      live.push({ id, screen: this });
      await new Promise(setImmediate);
      this.isLoaded = true;
      tried.add('load');
      if (!isOver) await script(this);
    }

    async blink() {
      for (;;) await this.sleep(0.1).then(() => check(model.has(this.id), `a blink outlived ${this.id}`));
    }
  }

  const run = await launch(() => {
    game = new Game({ columns: 2, rows: 1 });
    for (const name of ['a', 'b']) game.addScreen(name, class extends Actor {});
    model.push(0);
    game.switchScreen('a', 0);
    return game;
  });
  for (frame = 1; frame <= FRAMES; frame++) await (random.chance(0.4) ? run.press('Enter') : run.step());
  isOver = true;
  run.stop();
  check(live.length === 0, `${live.length} visits never exited`);
  for (const [at, seen] of witnesses)
    check(seen.size === 1, `the press of frame ${at} was seen by ${[...seen]}`);
  return faults;
}

test(
  'random hooks and scripts keep the stack equal to a simple model',
  async () => {
    warnings();
    const tried = new Set();
    for (let seed = 1; seed <= RUNS; seed++)
      expect((await playRandomly(seed, tried)).slice(0, 3)).toEqual([]);
    expect([...tried].sort().join(' ')).toBe(
      'await close fade load poll pop push replace reset sleep switch',
    );
  },
  120_000 + RUNS * 200,
);
