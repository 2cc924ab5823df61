import { KERNELS_BASE64 } from './kernels.generated.ts'

/** The exports of kernels.as.ts, where they are described. */
export interface Kernels {
  update(
    block: number,
    depth: number,
    rows: number,
    rowCount: number,
    from: number,
    to: number,
    places: number,
    first: number,
    waste: number,
  ): void
  factor(block: number, columns: number, rowCount: number, floors: number): number
  forward(block: number, columns: number, rows: number, rowCount: number, x: number): void
  backward(block: number, columns: number, rows: number, rowCount: number, x: number): void
  brick(panels: number, count: number, matrix: number): void
}

/** The kernels keep their own scratch below this address. */
export const RESERVED_BYTES = 256

const PAGE_BYTES = 65536

let compiled: WebAssembly.Module | undefined

/** The kernels over a new memory of fixed size, which is collected with them. They are compiled on first use. */
export function loadKernels(bytes: number): { kernels: Kernels; buffer: ArrayBuffer } {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNELS_BASE64), (letter) => letter.charCodeAt(0)))
  const pages = Math.ceil(bytes / PAGE_BYTES)
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages })
  const { exports } = new WebAssembly.Instance(compiled, { env: { memory } })
  return { kernels: exports as unknown as Kernels, buffer: memory.buffer }
}
