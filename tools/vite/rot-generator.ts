import type { Plugin } from 'vite';
import { ROT_KEY } from '../../framework/features/replay/rot.ts';
import type { Project } from './project.ts';

const IMPORTS_ROT = /from\s*["']rot-js["']/;

// A test's mock of the package may have no generator, and then throws when it is asked for one.
const HAND_OVER = `import { RNG as __rotGenerator } from "rot-js"; try { const meeting = (globalThis[Symbol.for("${ROT_KEY}")] ??= {}); meeting.generator = __rotGenerator; meeting.onImport?.(); } catch {}`;

/** Lets replays find rot.js's shared generator, which seeds itself from the clock. */
export function rotGenerator(project: Project): Plugin {
  return {
    name: 'pixterm:rot-generator',
    // On the first line, so that no line's number changes.
    transform: (code, id) =>
      project.isScript(id) && IMPORTS_ROT.test(code)
        ? { code: `${HAND_OVER}${code.replace(/^#!.*/, '')}`, map: null }
        : undefined,
  };
}
