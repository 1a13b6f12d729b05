interface Exports {
  memory: WebAssembly.Memory;
  _initialize?(): void;
  rcam_open(): number;
  rcam_close(handle: number): void;
  rcam_request(size: number): number;
  rcam_send(handle: number): number;
  rcam_reply_size(): number;
}

/** The module ended because `new` was refused, which it cannot report without exceptions. */
export class OutOfMemory extends Error {}

const PAGE_BYTES = 65_536;
const MOST_SPARE_PAGES = 128;
/** As in exports.cpp. */
const OUT_OF_MEMORY_STATUS = 3;
const WASI_NOT_IMPLEMENTED = 52;

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** One copy of the module and its memory. After a method has thrown, it must not be used again. */
export class Instance {
  private readonly exports: Exports;

  constructor(module: WebAssembly.Module) {
    // Synchronous, as `send` is when it replaces an instance. Chrome allows that from version 115.
    const { exports } = new WebAssembly.Instance(module, this.importsFor(module));
    this.exports = exports as unknown as Exports;
    this.exports._initialize?.();
  }

  /** The size of the memory, which never shrinks. */
  get memoryBytes(): number {
    return this.exports.memory.buffer.byteLength;
  }

  /** Returns a handle, or 0 if there is no room for another machine. */
  open(): number {
    return this.exports.rcam_open();
  }

  close(handle: number): void {
    this.exports.rcam_close(handle);
  }

  /** Returns the JSON reply, or undefined if there is no room for the request. */
  send(handle: number, request: string): string | undefined {
    const bytes = encoder.encode(request);
    const buffer = this.exports.rcam_request(bytes.length);
    if (buffer === 0) return undefined;
    this.view(buffer, bytes.length).set(bytes);
    const reply = this.exports.rcam_send(handle);
    return decoder.decode(this.view(reply, this.exports.rcam_reply_size()));
  }

  /** Addresses above 2 GiB arrive as negative numbers. A view dies when the memory grows. */
  private view(address: number, size: number): Uint8Array {
    return new Uint8Array(this.exports.memory.buffer, address >>> 0, size >>> 0);
  }

  /** A bare module grows by just what it needs, and each growth is slow, so take some to spare. */
  private growAhead(): void {
    const { memory } = this.exports;
    const pages = memory.buffer.byteLength / PAGE_BYTES;
    try {
      memory.grow(Math.min(pages >> 3, MOST_SPARE_PAGES));
    } catch {
      // The module already has what it asked for.
    }
  }

  /** The system calls of the C library, which vary with the Emscripten version. */
  private importsFor(module: WebAssembly.Module): WebAssembly.Imports {
    const known: WebAssembly.ModuleImports = {
      emscripten_notify_memory_growth: () => this.growAhead(),
      proc_exit: (status: number) => {
        throw status === OUT_OF_MEMORY_STATUS
          ? new OutOfMemory()
          : new Error(`exit status ${status}`);
      },
      environ_sizes_get: (count: number, size: number) => {
        this.view(count, 4).fill(0);
        this.view(size, 4).fill(0);
        return 0;
      },
      environ_get: () => 0,
    };
    const imports: WebAssembly.Imports = {};
    for (const { module: group, name } of WebAssembly.Module.imports(module)) {
      imports[group] = { ...imports[group], [name]: known[name] ?? (() => WASI_NOT_IMPLEMENTED) };
    }
    return imports;
  }
}
