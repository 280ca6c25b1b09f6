const PAGE = 0x10000;
/** How a wasm file starts to declare one memory with a least and a greatest size, of two bytes each. */
const FIXED_MEMORY = [5, 6, 1, 1];

/** A function of a C library: its arguments and result are numbers and addresses. */
export type CFunction = (...values: number[]) => number;

/** Some of the libraries were built with too little memory for a CJK font. This lets it grow to 1 GiB. */
function liftMemoryLimit(wasm: Uint8Array): void {
  const start = wasm.findIndex((_, at) => FIXED_MEMORY.every((byte, index) => wasm[at + index] === byte));
  const pages = start + FIXED_MEMORY.length;
  const isFixed = wasm[pages] === wasm[pages + 2] && wasm[pages + 1] === wasm[pages + 3];
  if (start >= 0 && isFixed) wasm.set([0xff, 0x7f], pages + 2);
}

/**
 * Makes a loader that compiles a wasm file once, when it is first needed. The file comes as a JavaScript
 * module, since that is the one kind of file that Node, every bundler and a page on `file://` can all find.
 */
export function wasmLoader(load: () => Promise<{ default: string }>): () => Promise<WebAssembly.Module> {
  let compiled: Promise<WebAssembly.Module> | undefined;
  const compile = async (): Promise<WebAssembly.Module> => {
    const dataUrl = (await load()).default;
    const text = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    liftMemoryLimit(bytes);
    return WebAssembly.compile(bytes);
  };
  return () => {
    compiled ??= compile().catch((error: unknown) => {
      // A failed download is not remembered, so that a later call tries again.
      compiled = undefined;
      throw error;
    });
    return compiled;
  };
}

/** The memory of a C library. */
export class Heap {
  private cachedView: DataView;

  constructor(
    private readonly memory: WebAssembly.Memory,
    private readonly malloc: CFunction,
  ) {
    this.cachedView = new DataView(memory.buffer);
  }

  /** Any call into the library may move the memory, so this is asked for anew after each. */
  get view(): DataView {
    if (this.cachedView.buffer !== this.memory.buffer) this.cachedView = new DataView(this.memory.buffer);
    return this.cachedView;
  }

  get size(): number {
    return this.memory.buffer.byteLength;
  }

  /** The signed 32-bit number or the address at an address. */
  int(address: number): number {
    return this.view.getInt32(address, true);
  }

  bytes(address: number, length: number): Uint8Array {
    return new Uint8Array(this.memory.buffer, address, length);
  }

  /** The text at an address, up to its closing zero. */
  text(address: number): string {
    const rest = this.bytes(address, this.size - address);
    return new TextDecoder().decode(rest.subarray(0, rest.indexOf(0)));
  }

  allocate(length: number): number {
    const address = this.malloc(Math.max(length, 1));
    if (!address) throw new WebAssembly.RuntimeError('out of memory');
    return address;
  }

  /** Copies data into newly allocated memory, which the caller frees. */
  store(data: ArrayBufferView): number {
    const address = this.allocate(data.byteLength);
    this.bytes(address, data.byteLength).set(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
    return address;
  }

  /** Answers the library's request for more memory: 1 if it was given. */
  growTo(size: number): number {
    try {
      this.memory.grow(Math.ceil(((size >>> 0) - this.size) / PAGE) + 16);
      return 1;
    } catch {
      return 0;
    }
  }
}
