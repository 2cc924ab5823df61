import { clamp } from './sequences.ts'

/** 0 at `from` and 1 at `to`, with no slope at either and level beyond them. `to` may be the smaller. */
export function smoothStep(x: number, from: number, to: number): number {
  const t = clamp((x - from) / (to - from), 0, 1)
  return t * t * (3 - 2 * t)
}

/** The last i, short of the end, with xs[i] ≤ x; 0 when there is none. `xs` must not fall. */
export function segmentOf(xs: ArrayLike<number>, x: number): number {
  let low = 0
  let high = xs.length - 1
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (xs[middle] <= x) low = middle
    else high = middle
  }
  return low
}

/** Straight lines between the points, level beyond the ends. Two points at one x make a step. */
export function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  if (x >= xs[xs.length - 1]) return ys[xs.length - 1]
  if (x < xs[0]) return ys[0]
  const i = segmentOf(xs, x)
  return ys[i] + ((ys[i + 1] - ys[i]) * (x - xs[i])) / (xs[i + 1] - xs[i])
}

/**
 * Weights on four neighbouring nodes of an even grid, for a piecewise cubic with a continuous slope (Catmull and Rom).
 * In the end cells the missing node is continued from the cubic through the last four. `position` runs from 0 to
 * `count` - 1, and `count` is at least 4. Returns the first node's index.
 */
export function cubicWeights(position: number, count: number, weights: Float64Array): number {
  const cell = clamp(Math.floor(position), 0, count - 2)
  const t = position - cell
  const w0 = -0.5 * t * (1 - t) * (1 - t)
  const w1 = 1 + t * t * (1.5 * t - 2.5)
  const w2 = t * (0.5 + t * (2 - 1.5 * t))
  const w3 = -0.5 * t * t * (1 - t)
  const first = cell === 0
  const last = cell === count - 2
  weights[0] = first ? w1 + 4 * w0 : last ? -w3 : w0
  weights[1] = first ? w2 - 6 * w0 : last ? w0 + 4 * w3 : w1
  weights[2] = first ? w3 + 4 * w0 : last ? w1 - 6 * w3 : w2
  weights[3] = first ? -w0 : last ? w2 + 4 * w3 : w3
  return clamp(cell - 1, 0, count - 4)
}
