/** What answers for `Math.random`, `Date` and `performance.now` while they are taken over. */
export interface Sources {
  random(): number;
  /** As `Date.now()`. */
  date(): number;
  /** As `performance.now()`. */
  uptime(): number;
}

type Holder = Record<string, unknown>;

const RealDate = Date;
const realPerformance = performance;

/** The real ones, for code that measures the machine rather than the game. */
export const real: Sources = /* @__PURE__ */ (() => ({
  random: Math.random,
  date: RealDate.now,
  uptime: performance.now.bind(performance),
}))();

let choose: () => Sources | undefined = () => undefined;
const chosen = (): Sources => choose() ?? real;

/** Each global, what it has to be in order to be taken over, and what takes its place. */
let replacements: [holder: object, name: string, original: unknown, standIn: unknown][] | undefined;

function listReplacements(): NonNullable<typeof replacements> {
  const date = new Proxy(RealDate, {
    apply: () => String(new RealDate(chosen().date())),
    construct: (type, values, target) =>
      Reflect.construct(type, values.length > 0 ? values : [chosen().date()], target),
  });
  return [
    [Math, 'random', real.random, () => chosen().random()],
    [RealDate, 'now', real.date, () => chosen().date()],
    [globalThis, 'Date', RealDate, date],
    [realPerformance, 'now', Object.getPrototypeOf(realPerformance).now, () => chosen().uptime()],
  ];
}

/**
 * Has the globals answer from the sources that `pick` gives, or from the real ones when it gives none.
 * A global that a test has mocked is left alone.
 */
export function takeOverGlobals(pick: typeof choose): void {
  choose = pick;
  replacements ??= listReplacements();
  for (const [holder, name, original, standIn] of replacements)
    if ((holder as Holder)[name] === original) (holder as Holder)[name] = standIn;
}

/** Puts the real globals back. */
export function restoreGlobals(): void {
  for (const [holder, name, original, standIn] of replacements ?? [])
    if ((holder as Holder)[name] === standIn) (holder as Holder)[name] = original;
}
