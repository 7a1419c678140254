import { UserError } from '../../api/errors';
import { kernelModule, type Kernels, type Pointer } from './kernels';

const PAGE = 65_536;
const MAX_PAGES = 65_536;
const CACHE_LINE = 64;

/** Memory that the kernels work in and threads share. It is handed out in order, and taken back from the end. */
export class Arena {
  readonly kernels: Kernels;
  private used = CACHE_LINE;

  constructor(
    readonly memory = new WebAssembly.Memory({ initial: 1, maximum: MAX_PAGES, shared: true }),
    readonly module = kernelModule(),
  ) {
    this.kernels = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels;
  }

  /** Zeroed bytes, on cache lines of their own. */
  allocate(bytes: number): Pointer {
    const start = this.used;
    const end = start + Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
    const size = this.memory.buffer.byteLength;
    if (end > size) {
      try {
        this.memory.grow(Math.ceil((end - size) / PAGE));
      } catch {
        throw new UserError('trees.tooLarge');
      }
    }
    // Fresh pages are zero already, and cost nothing until they are touched.
    if (start < size) this.bytes(start, Math.min(end, size) - start).fill(0);
    this.used = end;
    return start;
  }

  /** Takes back all that `work` allocates. */
  borrow<Result>(work: () => Result): Result {
    const { used } = this;
    try {
      return work();
    } finally {
      this.used = used;
    }
  }

  clear(): void {
    this.used = CACHE_LINE;
  }

  bytes(at: Pointer, length: number): Uint8Array {
    return new Uint8Array(this.memory.buffer, at, length);
  }

  integers(at: Pointer, length: number): Int32Array {
    return new Int32Array(this.memory.buffer, at, length);
  }

  floats(at: Pointer, length: number): Float32Array {
    return new Float32Array(this.memory.buffer, at, length);
  }

  doubles(at: Pointer, length: number): Float64Array {
    return new Float64Array(this.memory.buffer, at, length);
  }
}

let shared: Arena | undefined;

/** One arena serves the whole process, because garbage collection is too slow to free one between folds. */
export function processArena(): Arena {
  return (shared ??= new Arena());
}
