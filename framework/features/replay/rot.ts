/** The part of rot.js's `RNG` that is used. */
export interface RotGenerator {
  getState(): number[];
  setState(state: number[]): unknown;
  setSeed(seed: number): unknown;
  getUniform(): number;
}

/** Where a game's modules leave rot.js's generator. The Vite plugin adds the line that does so. */
interface Meeting {
  generator?: RotGenerator;
  /** Called as each module that imports rot.js starts. */
  onImport?(): void;
}

/** The name of the global symbol under which it lies, since those modules need not import pixterm. */
export const ROT_KEY = 'pixterm.rot';

export function rotMeeting(): Meeting {
  const shared = globalThis as unknown as Record<symbol, Meeting>;
  shared[Symbol.for(ROT_KEY)] ??= {};
  return shared[Symbol.for(ROT_KEY)];
}
