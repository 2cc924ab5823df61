import { segmentOf } from '../../numerics/interpolation.ts'
import { ALL_COEFFICIENTS, OF_ORDER, UNIFORM } from './coefficients.ts'
import type { Influence } from './influence.ts'

// A stress profile is reduced to the uniform stress that gives the same K. It is first fitted with a cubic over the
// crack's own depth, since no one cubic follows a shock through the whole wall. The fit is Chebyshev's, whose weight
// is singular at both ends as the crack's weight functions are: what the cubic misses then has little effect on K.

const FIT_POINTS = 256

/** The powers of u in T0 to T3 of 2u - 1. */
const CHEBYSHEV = [
  [1, 0, 0, 0],
  [-1, 2, 0, 0],
  [1, -8, 8, 0],
  [-1, 18, -48, 32],
]

/** Each fit point's x/a, and what a unit stress there adds to each power of x/a. */
const FIT = Array.from({ length: FIT_POINTS }, (_, i) => {
  const angle = (Math.PI * (i + 0.5)) / FIT_POINTS
  const share = (power: number): number =>
    CHEBYSHEV.reduce((total, row, k) => total + (k === 0 ? 1 : 2) * Math.cos(k * angle) * row[power], 0) / FIT_POINTS
  return { u: (1 + Math.cos(angle)) / 2, shares: [0, 1, 2, 3].map(share) }
})

/** Fits a cubic in x/a, over one crack's depth, to stresses that are given at `positions` (x/t from the bore). */
export class CubicFit {
  private readonly first: number
  private readonly weights: Float64Array

  constructor(positions: number[], inner: boolean, relativeDepth: number) {
    const deepest = segmentOf(positions, inner ? relativeDepth : 1 - relativeDepth)
    this.first = inner ? 0 : deepest
    this.weights = new Float64Array(4 * (inner ? deepest + 2 : positions.length - deepest))
    for (const { u, shares } of FIT) {
      const position = inner ? u * relativeDepth : 1 - u * relativeDepth
      const i = segmentOf(positions, position)
      const along = (position - positions[i]) / (positions[i + 1] - positions[i]) || 0
      shares.forEach((share, power) => {
        this.weights[4 * (i - this.first) + power] += (1 - along) * share
        this.weights[4 * (i + 1 - this.first) + power] += along * share
      })
    }
  }

  fit(stresses: ArrayLike<number>, cubic: Float64Array): Float64Array {
    const { weights, first } = this
    for (let power = 0; power < 4; power++) {
      let total = 0
      for (let i = power, node = first; i < weights.length; i += 4) total += weights[i] * stresses[node++]
      cubic[power] = total
    }
    return cubic
  }
}

/** Each coefficient over that for uniform stress at the same point. */
export function relativeCoefficients(influence: Influence, relativeDepth: number, aspect: number): Float64Array {
  const coefficients = new Float64Array(ALL_COEFFICIENTS)
  influence.fill(relativeDepth, aspect, coefficients)
  return coefficients.map((value, i) => value / coefficients[UNIFORM + (i % 2)])
}

/** The uniform stress that gives the same K as `cubic`, at `DEEPEST` or `SURFACE`. */
export function equivalentStress(cubic: Float64Array, relative: Float64Array, point: number): number {
  return (
    cubic[0] +
    cubic[1] * relative[OF_ORDER[1] + point] +
    cubic[2] * relative[OF_ORDER[2] + point] +
    cubic[3] * relative[OF_ORDER[3] + point]
  )
}
