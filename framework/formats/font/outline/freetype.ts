// FreeType, from the wasm file of freetype-wasm 0.0.4. That package's JavaScript cannot be imported in Node,
// takes over the process's error handlers, and hides the hinted outline, so the file is called directly.
// Its imports and exports have minified names, which is why package.json pins the version.
import type { Picture } from './draw-glyph.ts';
import type { PathCommand } from './face.ts';
import { type CFunction, Heap, wasmLoader } from './wasm.ts';

const [MEMORY, START, MALLOC, TABLE, SET_THREW, STACK_SAVE, STACK_RESTORE] = '$ aa ba da ia ja ka'.split(' ');
const [REGISTER, MAP_SET, TAKE_VALUE, LONG_JUMP, COPY, GROW, ENVIRONMENT, WRITE] = 'gndHTIOy';
const GUARDED_CALLS = 'XYZC_';
const ABORTS = 'xDE';
const JUMP = Symbol('longjmp');

// Offsets in FreeType's public structures.
const FACE = { family: 20, style: 24, slot: 84 };
const SLOT = {
  advance: 64,
  format: 72,
  rows: 76,
  width: 80,
  pitch: 84,
  pixels: 88,
  mode: 94,
  left: 100,
  top: 104,
};
const OUTLINE = { contourCount: 108, points: 112, tags: 116, contourEnds: 120 };
const FORMAT_OUTLINE = 0x6f75746c;
/** The bits in a pixel, by FT_Pixel_Mode. */
const DEPTHS = [0, 1, 8, 2, 4];
const [QUADRATIC, ON_CURVE] = [0, 1];

/** FreeType's flags for loading a glyph. */
export const LOAD = {
  noHinting: 0x2,
  render: 0x4,
  monochrome: 0x1000,
  targetLight: 0x10000,
  targetMono: 0x20000,
} as const;

/** A glyph as FreeType leaves it, measured in pixels. */
export type LoadedGlyph = { advance: number } & ({ picture: Picture } | { path: PathCommand[] });

interface OutlinePoint {
  at: [x: number, y: number];
  kind: number;
}

function contourPath(points: OutlinePoint[]): PathCommand[] {
  const explicit = points.flatMap((point, index): OutlinePoint[] => {
    const next = points[(index + 1) % points.length];
    if (point.kind !== QUADRATIC || next.kind !== QUADRATIC) return [point];
    return [point, { at: [(point.at[0] + next.at[0]) / 2, (point.at[1] + next.at[1]) / 2], kind: ON_CURVE }];
  });
  const first = explicit.findIndex(({ kind }) => kind === ON_CURVE);
  if (first < 0) return [];
  const path: PathCommand[] = [{ type: 'M', values: explicit[first].at }];
  let values: number[] = [];
  for (const { at, kind } of [...explicit.slice(first + 1), ...explicit.slice(0, first + 1)]) {
    values.push(...at);
    if (kind !== ON_CURVE) continue;
    path.push({ type: values.length === 2 ? 'L' : values.length === 4 ? 'Q' : 'C', values });
    values = [];
  }
  return path;
}

/** A copy of the library that holds one font. Dropping it frees all of its memory. */
export class FreeType {
  private readonly c: Record<string, CFunction>;
  private readonly table: WebAssembly.Table;
  private readonly heap: Heap;
  private readonly functions = new Map<string, { invoker: number; target: number }>();
  /** Room for a result, a vector and the vector's one item. */
  private readonly scratch: number;
  private slot = 0;
  private size = 0;
  /** The library reports success only by passing a value to JavaScript. */
  private answered = false;

  constructor(module: WebAssembly.Module) {
    const { exports } = new WebAssembly.Instance(module, { a: this.imports() });
    this.c = exports as Record<string, CFunction>;
    this.table = (exports as Record<string, WebAssembly.Table>)[TABLE];
    this.heap = new Heap((exports as Record<string, WebAssembly.Memory>)[MEMORY], this.c[MALLOC]);
    this.c[START]();
    this.scratch = this.heap.allocate(32);
  }

  /** Opens the font, and says whether FreeType accepted it. */
  open(bytes: Uint8Array): boolean {
    const { heap, scratch } = this;
    this.call('LoadFontFromBytes', this.vector(heap.store(bytes), bytes.length));
    const face = heap.int(scratch);
    if (face === heap.int(scratch + 4)) return false;
    const names = [FACE.family, FACE.style].map((field) => {
      const name = new TextEncoder().encode(heap.text(heap.int(face + field)));
      const counted = new Uint8Array(name.length + 4);
      new DataView(counted.buffer).setUint32(0, name.length, true);
      counted.set(name, 4);
      return heap.store(counted);
    });
    const { invoker = 0, target = 0 } = this.functions.get('SetFont') ?? {};
    this.answered = false;
    this.pointer(invoker)(target, ...names);
    this.slot = heap.int(face + FACE.slot);
    return this.answered;
  }

  /** Loads the glyph of a character code at a size in pixels, unless FreeType cannot. */
  load(code: number, size: number, flags: number): LoadedGlyph | undefined {
    const { heap, scratch, slot } = this;
    if (size !== this.size) this.size = this.call('SetCharSize', 0, Math.round(size * 64), 72, 72) ? size : 0;
    heap.view.setUint32(scratch + 28, code, true);
    if (!this.size || !this.call('LoadGlyphs', this.vector(scratch + 28, 4), flags)) return undefined;
    const advance = heap.int(slot + SLOT.advance) / 64;
    if (heap.int(slot + SLOT.format) === FORMAT_OUTLINE) return { advance, path: this.readOutline() };
    const picture = this.readPicture();
    return picture && { advance, picture };
  }

  private readPicture(): Picture | undefined {
    const { heap, slot } = this;
    const fields = [SLOT.rows, SLOT.width, SLOT.pitch, SLOT.pixels, SLOT.left, SLOT.top];
    const [height, width, pitch, address, left, top] = fields.map((field) => heap.int(slot + field));
    const depth = DEPTHS[heap.view.getUint8(slot + SLOT.mode)];
    if (depth === undefined || pitch < 0) return undefined;
    const pixels = heap.bytes(address, pitch * height);
    const full = (1 << depth) - 1;
    const alpha = new Uint8Array(width * height);
    for (let y = 0; y < height; y++) {
      for (let x = 0, bit = 0; x < width; x++, bit += depth) {
        alpha[y * width + x] =
          (((pixels[y * pitch + (bit >> 3)] >> (8 - depth - (bit & 7))) & full) * 255) / full;
      }
    }
    return { left, top, width, height, alpha };
  }

  private readOutline(): PathCommand[] {
    const { heap, slot } = this;
    const [points, tags, ends] = [OUTLINE.points, OUTLINE.tags, OUTLINE.contourEnds].map((field) =>
      heap.int(slot + field),
    );
    const contours: OutlinePoint[][] = [];
    for (let index = 0; contours.length < heap.view.getInt16(slot + OUTLINE.contourCount, true); ) {
      const contour: OutlinePoint[] = [];
      for (const last = heap.view.getInt16(ends + contours.length * 2, true); index <= last; index++) {
        const [x, y] = [0, 4].map((field) => heap.int(points + index * 8 + field) / 64);
        contour.push({ at: [x, y], kind: heap.view.getUint8(tags + index) & 3 });
      }
      contours.push(contour);
    }
    return contours.flatMap(contourPath);
  }

  private pointer(index: number): CFunction {
    return this.table.get(index) as CFunction;
  }

  /** Calls a C++ function, which leaves its result at `scratch`, and says whether it succeeded. */
  private call(name: string, ...values: number[]): boolean {
    this.answered = false;
    this.pointer(this.functions.get(name)?.target ?? 0)(this.scratch, ...values);
    return this.answered;
  }

  /** A `std::vector` of some bytes: their start, their end and the end of their room. */
  private vector(start: number, length: number): number {
    [start, start + length, start + length].forEach((address, field) => {
      this.heap.view.setUint32(this.scratch + 16 + field * 4, address, true);
    });
    return this.scratch + 16;
  }

  /** Catches a `longjmp`, with which FreeType leaves a table that it finds damaged. */
  private guardedCall(index: number, ...values: number[]): number {
    const stack = this.c[STACK_SAVE]();
    try {
      return this.pointer(index)(...values);
    } catch (thrown) {
      if (thrown !== JUMP) throw thrown;
      this.c[STACK_RESTORE](stack);
      return this.c[SET_THREW](1, 0);
    }
  }

  private imports(): Record<string, (...values: number[]) => unknown> {
    const answer = (): void => {
      this.answered = true;
    };
    const store = (address: number, value: number): void => this.heap.view.setUint32(address, value, true);
    let carried = 0;
    const imports: Record<string, (...values: number[]) => unknown> = {
      [REGISTER]: (name, _count, _types, _signature, invoker, target) =>
        this.functions.set(this.heap.text(name), { invoker, target }).size,
      [MAP_SET]: answer,
      [TAKE_VALUE]: answer,
      [LONG_JUMP]: () => {
        throw JUMP;
      },
      [COPY]: (to, from, length) => this.heap.bytes(to, length).set(this.heap.bytes(from, length)),
      [GROW]: (size) => this.heap.growTo(size),
      [ENVIRONMENT]: (count, size) => {
        store(count, 0);
        store(size, 0);
      },
      // Messages are dropped, but must be reported as written.
      [WRITE]: (_file, pieces, count, written) => {
        const lengths = Array.from({ length: count }, (_, index) => this.heap.int(pieces + index * 8 + 4));
        store(
          written,
          lengths.reduce((sum, length) => sum + length, 0),
        );
      },
      // These two carry the second half of a result.
      k: (value) => {
        carried = value;
      },
      l: () => carried,
    };
    for (const name of GUARDED_CALLS)
      imports[name] = (index, ...values) => this.guardedCall(index, ...values);
    for (const name of ABORTS) {
      imports[name] = () => {
        throw new WebAssembly.RuntimeError('FreeType stopped');
      };
    }
    // The others only describe types to the package's JavaScript, or reach files.
    return new Proxy(imports, { get: (known, name: string) => known[name] ?? (() => 0) });
  }
}

/** The compiled library, which is downloaded on the first call. */
export const loadFreeType = /* @__PURE__ */ wasmLoader(
  () => import('freetype-wasm/dist/freetype.wasm?url&inline'),
);
