// Runs before each test file. Files share a process, and with it the packages that are slow to load,
// but each gets its own copy of our modules, and leaves the environment as it found it.
import { afterAll, vi } from 'vitest';

vi.resetModules();

afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});
