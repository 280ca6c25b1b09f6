import type { Plugin } from 'vite';

const SETUP = 'virtual:pixterm/pixi-in-node';
const IMPORTS_PIXI = /(?:from|import)\s*["']pixi\.js(?:\/[^"']*)?["']/;

// PixiJS reads `navigator` as it loads, which Node 20 lacks, and a filter asks a canvas what WebGL can do.
const SETUP_CODE = `
globalThis.navigator ??= { userAgent: 'Node.js' };
const { DOMAdapter } = await import('pixi.js');
const getContext = (kind) => {
  if (kind !== '2d') return null;
  throw new Error('PixiJS needs a browser to measure text or paint a gradient. Do that only if game.stage is defined.');
};
if (!globalThis.document) DOMAdapter.set({ ...DOMAdapter.get(), createCanvas: () => ({ getContext }) });
`;

/** Lets a game that makes PixiJS objects run in tests and in a terminal, where they are not drawn. */
export function pixiInNode(): Plugin {
  return {
    name: 'pixterm:pixi-in-node',
    enforce: 'post',
    applyToEnvironment: ({ config }) => config.consumer === 'server',
    resolveId: (source) => (source === SETUP ? `\0${SETUP}` : undefined),
    load: (id) => (id === `\0${SETUP}` ? SETUP_CODE : undefined),
    // On the first line, so that no line's number changes.
    transform: (code) =>
      IMPORTS_PIXI.test(code) ? { code: `import '${SETUP}';${code}`, map: null } : undefined,
  };
}
