// Runs before each test file. Files share a process, and with it the packages that are slow to load,
// but each gets its own copy of our modules, and leaves the environment as it found it.
import { afterAll, vi } from 'vitest';
import { ROT_KEY } from '../../../framework/features/replay/rot.ts';

vi.resetModules();

afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  // Once any module has imported rot.js, every recording in the process holds its generator's state.
  Reflect.deleteProperty(globalThis, Symbol.for(ROT_KEY));
});
