/** The loops of the games that are running. */
export const runningClocks = new Set<{ hold(promise: Promise<unknown>): Promise<unknown> }>();

/** Stands game time still until something has loaded, so that how long that takes cannot change a run. */
export function holdingTime<Value>(loading: Promise<Value>): Promise<Value> {
  const settled = loading.catch(() => undefined);
  for (const clock of runningClocks) void clock.hold(settled);
  // A promise of its own, so that a failure which the game ignores is still reported as unhandled.
  return loading.then();
}
