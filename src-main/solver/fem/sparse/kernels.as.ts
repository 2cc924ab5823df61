// AssemblyScript: the dense kernels of the sparse Cholesky factorisation and of a brick's stiffness.
// Pointers are byte addresses.
//
// A supernode's block is a stack of panels of four rows. A panel holds its columns one after another, so entry (i, k)
// is at (i >> 2) * stride + k * 32 + (i & 3) * 8, with stride = 32 * columns. The product kernel then reads both its
// operands in sequence, with no packing step. The diagonal holds the reciprocals of the factor's diagonal.

/** The 4 × 4 result of `multiplyPanels`, a column after another. It lies in the bytes that kernels.ts reserves. */
const TILE: usize = 128

/** TILE = A Bᵀ over the first `depth` columns of two panels, accumulated in eight registers. */
function multiplyPanels(a: usize, b: usize, depth: i32): void {
  let top0 = f64x2.splat(0)
  let top1 = top0
  let top2 = top0
  let top3 = top0
  let bottom0 = top0
  let bottom1 = top0
  let bottom2 = top0
  let bottom3 = top0
  for (const end = a + depth * 32; a < end; a += 32, b += 32) {
    const top = v128.load(a)
    const bottom = v128.load(a, 16)
    let factor = v128.load64_splat(b)
    top0 = f64x2.add(top0, f64x2.mul(top, factor))
    bottom0 = f64x2.add(bottom0, f64x2.mul(bottom, factor))
    factor = v128.load64_splat(b, 8)
    top1 = f64x2.add(top1, f64x2.mul(top, factor))
    bottom1 = f64x2.add(bottom1, f64x2.mul(bottom, factor))
    factor = v128.load64_splat(b, 16)
    top2 = f64x2.add(top2, f64x2.mul(top, factor))
    bottom2 = f64x2.add(bottom2, f64x2.mul(bottom, factor))
    factor = v128.load64_splat(b, 24)
    top3 = f64x2.add(top3, f64x2.mul(top, factor))
    bottom3 = f64x2.add(bottom3, f64x2.mul(bottom, factor))
  }
  v128.store(TILE, top0)
  v128.store(TILE, bottom0, 16)
  v128.store(TILE, top1, 32)
  v128.store(TILE, bottom1, 48)
  v128.store(TILE, top2, 64)
  v128.store(TILE, bottom2, 80)
  v128.store(TILE, top3, 96)
  v128.store(TILE, bottom3, 112)
}

function subtract(target: usize, amount: f64): void {
  store<f64>(target, load<f64>(target) - amount)
}

/** The address of an entry of the vector that a list of rows indexes. */
function entry(vector: usize, rows: usize, index: i32): usize {
  return vector + load<i32>(rows + index * 4) * 8
}

/**
 * Subtracts a finished block's share from a later one, whose columns are the finished block's rows `from` up to `to`.
 * `places` holds, for each row of the matrix, the address of its first entry in the later block, whose first column
 * is `first`. Rows that share a panel with row `from`, but come before it, go to the panel at `waste`.
 */
export function update(
  block: usize,
  depth: i32,
  rows: usize,
  rowCount: i32,
  from: i32,
  to: i32,
  places: usize,
  first: i32,
  waste: usize,
): void {
  const rowStride = ((depth + 3) & ~3) * 8
  for (let i = from & ~3; i < rowCount; i += 4) {
    const row0 = i < from ? waste : load<usize>(entry(places, rows, i))
    const row1 = i + 1 < from ? waste : load<usize>(entry(places, rows, i + 1))
    const row2 = i + 2 < from ? waste : load<usize>(entry(places, rows, i + 2))
    const row3 = load<usize>(entry(places, rows, i + 3))
    for (let j = from & ~3; j < to && j <= i; j += 4) {
      multiplyPanels(block + i * rowStride, block + j * rowStride, depth)
      for (let k = max(j, from), end = min(j + 4, to); k < end; k++) {
        const column = (load<i32>(rows + k * 4) - first) * 32
        const share = TILE + (k - j) * 32
        subtract(row0 + column, load<f64>(share))
        subtract(row1 + column, load<f64>(share, 8))
        subtract(row2 + column, load<f64>(share, 16))
        subtract(row3 + column, load<f64>(share, 24))
      }
    }
  }
}

/** Factors a 4 × 4 diagonal tile. Returns the first column whose pivot is not above its floor, or -1. */
function factorTile(tile: usize, floors: usize): i32 {
  for (let k = 0; k < 4; k++) {
    const column = tile + k * 32
    const pivot = load<f64>(column + k * 8)
    if (!(pivot > load<f64>(floors + k * 8))) return k
    const scale = 1 / sqrt(pivot)
    store<f64>(column + k * 8, scale)
    for (let i = k + 1; i < 4; i++) {
      const value = load<f64>(column + i * 8) * scale
      store<f64>(column + i * 8, value)
      for (let j = k + 1; j <= i; j++) subtract(tile + j * 32 + i * 8, value * load<f64>(column + j * 8))
    }
  }
  return -1
}

function minusProduct(value: v128, column: v128, factor: usize): v128 {
  return f64x2.sub(value, f64x2.mul(column, v128.load64_splat(factor)))
}

/** Two rows of X, where X Lᵀ = `pair` and L is the factored `diagonal` tile. */
function dividePair(pair: usize, diagonal: usize): void {
  const x0 = f64x2.mul(v128.load(pair), v128.load64_splat(diagonal))
  let x1 = minusProduct(v128.load(pair, 32), x0, diagonal + 8)
  x1 = f64x2.mul(x1, v128.load64_splat(diagonal, 40))
  let x2 = minusProduct(minusProduct(v128.load(pair, 64), x0, diagonal + 16), x1, diagonal + 48)
  x2 = f64x2.mul(x2, v128.load64_splat(diagonal, 80))
  let x3 = minusProduct(minusProduct(v128.load(pair, 96), x0, diagonal + 24), x1, diagonal + 56)
  x3 = f64x2.mul(minusProduct(x3, x2, diagonal + 88), v128.load64_splat(diagonal, 120))
  v128.store(pair, x0)
  v128.store(pair, x1, 32)
  v128.store(pair, x2, 64)
  v128.store(pair, x3, 96)
}

/** Factors a block that has had all its updates. Returns the first column whose pivot fails, or -1. */
export function factor(block: usize, columns: i32, rowCount: i32, floors: usize): i32 {
  for (let i = 0; i < rowCount; i += 4) {
    const panel = block + i * columns * 8
    for (let j = 0; j < columns && j <= i; j += 4) {
      const pivotPanel = block + j * columns * 8
      const tile = panel + j * 32
      multiplyPanels(panel, pivotPanel, j)
      for (let k = 0; k < 128; k += 16) v128.store(tile + k, f64x2.sub(v128.load(tile + k), v128.load(TILE + k)))
      if (j < i) {
        dividePair(tile, pivotPanel + j * 32)
        dividePair(tile + 16, pivotPanel + j * 32)
      } else {
        const failed = factorTile(tile, floors + j * 8)
        if (failed >= 0) return j + failed
      }
    }
  }
  return -1
}

/** One block's part in solving L y = x, in place. */
export function forward(block: usize, columns: i32, rows: usize, rowCount: i32, x: usize): void {
  const own = entry(x, rows, 0)
  for (let i = 0; i < rowCount; i += 4) {
    let column = block + i * columns * 8
    let top = f64x2.splat(0)
    let bottom = top
    for (let known = own, end = own + min(i, columns) * 8; known < end; known += 8, column += 32) {
      const value = v128.load64_splat(known)
      top = f64x2.add(top, f64x2.mul(v128.load(column), value))
      bottom = f64x2.add(bottom, f64x2.mul(v128.load(column, 16), value))
    }
    subtract(entry(x, rows, i), f64x2.extract_lane(top, 0))
    subtract(entry(x, rows, i + 1), f64x2.extract_lane(top, 1))
    subtract(entry(x, rows, i + 2), f64x2.extract_lane(bottom, 0))
    subtract(entry(x, rows, i + 3), f64x2.extract_lane(bottom, 1))
    if (i >= columns) continue
    for (let k = 0; k < 4; k++, column += 32) {
      const value = load<f64>(own + (i + k) * 8) * load<f64>(column + k * 8)
      store<f64>(own + (i + k) * 8, value)
      for (let r = k + 1; r < 4; r++) subtract(own + (i + r) * 8, value * load<f64>(column + r * 8))
    }
  }
}

/** One block's part in solving Lᵀ y = x, in place. */
export function backward(block: usize, columns: i32, rows: usize, rowCount: i32, x: usize): void {
  const own = entry(x, rows, 0)
  for (let i = rowCount - 4; i >= 0; i -= 4) {
    let column = block + i * columns * 8
    for (let k = i < columns ? 3 : -1; k >= 0; k--) {
      const diagonal = column + (i + k) * 32
      let value = load<f64>(own + (i + k) * 8)
      for (let r = k + 1; r < 4; r++) value -= load<f64>(diagonal + r * 8) * load<f64>(own + (i + r) * 8)
      store<f64>(own + (i + k) * 8, value * load<f64>(diagonal + k * 8))
    }
    const top = f64x2(load<f64>(entry(x, rows, i)), load<f64>(entry(x, rows, i + 1)))
    const bottom = f64x2(load<f64>(entry(x, rows, i + 2)), load<f64>(entry(x, rows, i + 3)))
    for (let unknown = own, end = own + min(i, columns) * 8; unknown < end; unknown += 8, column += 32) {
      const sum = f64x2.add(f64x2.mul(v128.load(column), top), f64x2.mul(v128.load(column, 16), bottom))
      subtract(unknown, f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1))
    }
  }
}

/**
 * The lower triangle of a brick's 60 × 60 stiffness. Each node has a panel of 5 `count` columns, `count` being the
 * number of points: g and s, then λ g and −s, then μ g. stiffness.ts gives the formula.
 */
export function brick(panels: usize, count: i32, matrix: usize): void {
  const group = count * 32
  for (let a = 0; a < 20; a++) {
    for (let b = 0; b <= a; b++) {
      const weighted = panels + (5 * a + 2) * group
      const plain = panels + 5 * b * group
      const block = matrix + (60 * a + b) * 24
      multiplyPanels(weighted + 2 * group, plain, count)
      const trace = load<f64>(TILE) + load<f64>(TILE, 40) + load<f64>(TILE, 80)
      for (let i = 0; i < 3; i++) {
        v128.store(block + i * 480, v128.load(TILE + i * 32))
        store<f64>(block + i * 480, load<f64>(TILE + i * 32, 16), 16)
      }
      multiplyPanels(plain, weighted, 2 * count)
      for (let i = 0; i < 3; i++) {
        const row = block + i * 480
        v128.store(row, f64x2.add(v128.load(row), v128.load(TILE + i * 32)))
        store<f64>(row, load<f64>(row, 16) + load<f64>(TILE + i * 32, 16), 16)
      }
      for (let i = 0; i < 3; i++) subtract(block + i * 488, -trace)
    }
  }
}
