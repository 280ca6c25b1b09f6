import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import type { Project } from './project.ts';

// PixiJS's renderers import every feature that they could be asked for, so a bundler can drop none. These
// are the modules that neither painter reaches. package.json pins PixiJS's minor version for their sake,
// and a test holds the built game to the same pixels.
const UNUSED = new RegExp(
  `/pixi\\.js/lib/(.*/)?(${[
    'spritesheet/init',
    '(browser|webworker)All',
    '(Alpha|Stencil)Mask(Pipe)?',
    'ColorMask',
    'CanvasStencilMaskPipe',
    '(Gl|Canvas)GraphicsAdaptor',
    'GlMeshAdaptor',
    '(Canvas|Gpu)ParticleContainerPipe',
    '(Extract|GenerateTexture|Hello|TextureGC|RenderableGC|GlBackBuffer|GlStencil|GpuUbo)System',
    '(CustomRender|Batcher|Sprite|RenderGroup|BlendMode)Pipe',
    '(Gl|Canvas)BatchAdaptor',
    '(Scheduler|Ubo|GlUbo|GC)System',
    'get(Global|Local)Bounds',
    'GenerateShaderSyncCode',
    '(Canvas|ScreenSize)(Pool|Registry)',
    'textureFrom',
    'canvasUtils',
    'Sprite',
    'TexturePool',
    'groupD8',
    'glUpload(CompressedTexture|Video)Resource',
    'VideoSource',
    'GpuProgram',
    'generateUboSyncPolyfill',
    'generate(Uniforms|Shader)Sync',
    'generateParticleUpdateFunction',
    'globalHooks',
    'deprecation',
  ].join('|')})\\.mjs$`,
);

// The renderers call on these in every frame, with nothing for them to do.
const STILL_CALLED: Record<string, object> = {
  BatcherPipe: { name: 'batch', type: ['webgl-pipes', 'canvas-pipes'] },
  BlendModePipe: { name: 'blendMode', type: ['webgl-pipes', 'canvas-pipes'] },
  GCSystem: { name: 'gc', type: ['webgl-system', 'canvas-system'] },
  SchedulerSystem: { name: 'scheduler', type: ['webgl-system', 'canvas-system'] },
};

/** A module with the same names as one of PixiJS's, each a class whose every method does nothing. */
function hollowCopy(id: string): string {
  const names = /^export \{(.*)\};$/m.exec(readFileSync(id, 'utf8'))?.[1].split(',') ?? [];
  const extension = JSON.stringify(STILL_CALLED[basename(id, '.mjs')] ?? { type: [] });
  return `
    function hollow() { return new Proxy({}, { get: () => () => {} }); }
    Object.assign(hollow, { extension: ${extension}, from() {}, test() {}, setScreenSize() {}, removeScreen() {} });
    export { ${names.map((name) => `hollow as ${name}`).join()} };`;
}

/** Whether any of a project's own code or dependencies might use PixiJS objects, or the stage. */
function mayUsePixi(folder: string): boolean {
  return readdirSync(folder, { withFileTypes: true }).some((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return !/^(\.|node_modules$|dist$)/.test(entry.name) && mayUsePixi(path);
    const isCode = entry.isFile() && /\.([cm]?[jt]sx?|html|vue|svelte)$|^package\.json$/.test(entry.name);
    return isCode && /["']@?pixi\b|game\.stage\b/i.test(readFileSync(path, 'utf8'));
  });
}

/** Leaves out of a build the parts of PixiJS that only a game's own PixiJS objects could need. */
export function slimPixi(project: Project): Plugin {
  let isSlim = false;
  return {
    name: 'pixterm:slim-pixi',
    enforce: 'pre',
    buildStart(): void {
      isSlim = this.environment.mode === 'build' && !mayUsePixi(project.root);
    },
    load(id: string): string | undefined {
      if (!isSlim) return undefined;
      // Only colours given as text go through this library, and the painters give numbers.
      if (id.includes('/node_modules/colord/'))
        return 'export default function no() {} export { no as colord, no as extend };';
      if (id.endsWith('/pixi.js/lib/scene/particle-container/shared/shader/particles.wgsl.mjs'))
        return 'export default "";';
      return UNUSED.test(id) ? hollowCopy(id) : undefined;
    },
    buildEnd(): void {
      const ids = isSlim ? [...this.getModuleIds()] : [];
      const importers =
        this.getModuleInfo(ids.find((id) => id.endsWith('/pixi.js/lib/index.mjs')) ?? '')?.importers ?? [];
      const stranger = importers.find((id) => !normalizePath(id).includes('/framework/hosts/browser/'));
      if (stranger)
        this.error(
          `${stranger} uses PixiJS. Add pixi.js to the dependencies in package.json, so that the build keeps all of it.`,
        );
    },
  };
}
