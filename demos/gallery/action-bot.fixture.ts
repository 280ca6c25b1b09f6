// Finds routes through the action template's levels, by trying input on copies of its rules.

/** The frames for which the bot holds each choice: a tenth of a second, about as fast as a player. */
export const BEAT = 6;
const CHOICES = [1, 0, -1].flatMap((direction) => [false, true].map((jump) => ({ direction, jump })));

const twin = (object, fields) => Object.assign(Object.create(Object.getPrototypeOf(object)), object, fields);

const copy = (world) =>
  twin(world, {
    hero: twin(world.hero),
    effects: [],
    things: world.things.map((thing) => twin(thing, { box: { ...thing.box } })),
  });

/**
 * A best-first search for the choices that take a world to its door without a death. With `isSticky` each choice is
 * one tap: it turns or it jumps, and every jump has its full height.
 */
export function findRoute(start, isSticky) {
  // Coins and flags stop nobody, and the search is faster without them.
  const world = twin(start, { things: start.things.filter(({ kind }) => !'$F'.includes(kind)) });
  const door = world.things.find(({ kind }) => kind === 'D').home;
  const open = [{ world, route: [] }];
  const seen = new Set();
  let farthest = 0;
  while (open.length > 0) {
    const from = open.pop();
    const last = from.route.at(-1) ?? { direction: 0, jump: false };
    for (const { direction, jump } of CHOICES) {
      if (isSticky && jump && (last.jump || direction !== last.direction)) continue;
      const next = copy(from.world);
      if (jump && !last.jump) next.hero.sincePress = 0;
      for (let frame = 0; frame < BEAT; frame++) next.update(1 / 60, direction, isSticky || jump);
      const route = [...from.route, { direction, jump }];
      if (next.isWon) return route;
      const { x, y, speedY, diedAt } = next.hero;
      const key = `${[x, y * 2, speedY / 4].map(Math.round)} ${jump} ${direction}`;
      if (diedAt || seen.has(key)) continue;
      seen.add(key);
      farthest = Math.max(farthest, Math.floor(x));
      open.push({ world: next, route, cost: Math.abs(door.x - x) + y / 2 });
    }
    open.sort((a, b) => b.cost - a.cost);
  }
  throw new Error(`No route reaches the door. The farthest ends in column ${farthest}.`);
}
