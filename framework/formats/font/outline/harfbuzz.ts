// HarfBuzz's C interface. The package's own wrapper awaits its wasm at the top level from a URL beside
// itself, which needs settings in every user's bundler, and frees memory only when the collector runs.
import { BoundedCache } from '../../../platform/bounded-cache.ts';
import type { PathCommand } from './face.ts';
import { type CFunction, Heap, wasmLoader } from './wasm.ts';

/** The bytes of fonts that stay copied into the library. Others are copied in again when next used. */
const RESIDENT_BYTES = 48 * 1024 * 1024;
/** What HarfBuzz's own caches for a font are reckoned to take. */
const FONT_OVERHEAD = 256 * 1024;
const MEMORY_WRITABLE = 2;

const DRAW_CALLS = [
  ['move_to', 'M', 2],
  ['line_to', 'L', 2],
  ['quadratic_to', 'Q', 4],
  ['cubic_to', 'C', 6],
  ['close_path', 'Z', 0],
] as const;

/** What both builds of HarfBuzz export. */
export type HarfBuzzExports = Record<`hb_${string}` | 'malloc' | 'free', CFunction> & {
  memory: WebAssembly.Memory;
  __indirect_function_table: WebAssembly.Table;
};

/** A font's bytes, under a number that stands for them without keeping them alive. */
export interface FontData {
  readonly id: number;
  readonly bytes: Uint8Array;
}

/** Copies a font into a build of HarfBuzz. The caller destroys the face, and then frees the data. */
export function createFace(
  c: HarfBuzzExports,
  heap: Heap,
  bytes: Uint8Array,
): { face: number; data: number } {
  const data = heap.store(bytes);
  const blob = c.hb_blob_create(data, bytes.length, MEMORY_WRITABLE, 0, 0);
  const face = c.hb_face_create(blob, 0);
  c.hb_blob_destroy(blob);
  return { face, data };
}

/** A wasm table holds only wasm functions, so a callback passes through a module that exports its import. */
function wasmFunction(types: string, callback: (...values: number[]) => void): unknown {
  const parameters = [...types].map((type) => (type === 'f' ? 0x7d : 0x7f));
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const signature = [1, parameters.length + 4, 1, 0x60, parameters.length, ...parameters, 0];
  const importsEF = [2, 7, 1, 1, 0x65, 1, 0x66, 0, 0];
  const exportsF = [7, 5, 1, 1, 0x66, 0, 0];
  const module = new WebAssembly.Module(Uint8Array.of(...header, ...signature, ...importsEF, ...exportsF));
  return (new WebAssembly.Instance(module, { e: { f: callback } }).exports as { f: unknown }).f;
}

interface ResidentFont {
  font: number;
  data: number;
  variations?: Uint8Array;
}

/** The one running copy of the library. */
export class HarfBuzz {
  readonly c: HarfBuzzExports;
  readonly heap: Heap;
  /** 256 bytes for the results of a call. */
  readonly scratch: number;
  private readonly drawFunctions: number;
  private path: PathCommand[] = [];
  private readonly resident = new BoundedCache<number, ResidentFont>(RESIDENT_BYTES, ({ font, data }) => {
    this.c.hb_font_destroy(font);
    this.c.free(data);
  });

  constructor(module: WebAssembly.Module) {
    const stop = (): never => {
      throw new WebAssembly.RuntimeError('HarfBuzz stopped');
    };
    const { exports } = new WebAssembly.Instance(module, {
      wasi_snapshot_preview1: { proc_exit: stop },
      env: {
        _abort_js: stop,
        _setitimer_js: stop,
        _emscripten_runtime_keepalive_clear: stop,
        emscripten_resize_heap: (size: number) => this.heap.growTo(size),
      },
    });
    const c = exports as HarfBuzzExports & { __wasm_call_ctors: CFunction };
    this.c = c;
    this.heap = new Heap(c.memory, c.malloc);
    c.__wasm_call_ctors();
    this.scratch = this.heap.allocate(256);
    this.drawFunctions = c.hb_draw_funcs_create();
    for (const [name, type, count] of DRAW_CALLS) {
      const slot = this.callback(`i${'f'.repeat(count)}`, (_state, ...values) =>
        this.path.push({ type, values }),
      );
      c[`hb_draw_funcs_set_${name}_func`](this.drawFunctions, slot, 0, 0);
    }
  }

  /**
   * Makes a callback for drawing or painting. `types` has `i` or `f` for each of its own arguments, which come
   * between two pointers and a third that are of no use to us.
   */
  callback(types: string, call: (...values: number[]) => unknown): number {
    const table = this.c.__indirect_function_table;
    const slot = table.grow(1);
    table.set(slot, wasmFunction(`ii${types}i`, (...values) => call(...values.slice(2, -1))) as CFunction);
    return slot;
  }

  /** The address of a font, set to some packed variations. It is good until another font is asked for. */
  font({ id, bytes }: FontData, variations: Uint8Array): number {
    const { c } = this;
    let entry = this.resident.get(id);
    if (!entry) {
      const { face, data } = createFace(c, this.heap, bytes);
      entry = this.resident.add(id, { font: c.hb_font_create(face), data }, bytes.length + FONT_OVERHEAD);
      c.hb_face_destroy(face);
    }
    const { font } = entry;
    if (entry.variations !== variations) {
      this.lend(variations, (address) => c.hb_font_set_variations(font, address, variations.length / 8));
      entry.variations = variations;
    }
    return font;
  }

  /** Calls a function with the address of a copy of some data. */
  lend<Result>(data: ArrayBufferView, use: (address: number) => Result): Result {
    const address = this.heap.store(data);
    try {
      return use(address);
    } finally {
      this.c.free(address);
    }
  }

  /** A glyph's outline, unless the font's data for it is damaged. */
  draw(font: number, id: number): PathCommand[] | undefined {
    this.path = [];
    return this.c.hb_font_draw_glyph_or_fail(font, id, this.drawFunctions, 0) ? this.path : undefined;
  }
}

const compile = /* @__PURE__ */ wasmLoader(() => import('harfbuzzjs/dist/harfbuzz.wasm?url&inline'));
let running: HarfBuzz | undefined;

/** The library, which is downloaded on the first call. */
export async function loadHarfBuzz(): Promise<HarfBuzz> {
  const module = await compile();
  running ??= new HarfBuzz(module);
  return running;
}
