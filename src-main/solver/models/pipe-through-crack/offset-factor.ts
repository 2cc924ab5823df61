import { Matrix, solve } from 'ml-matrix'
import { polynomial } from '../../numerics/polynomial.ts'
import { clamp, range } from '../../numerics/sequences.ts'
import { OFFSET_TABLE } from './coefficients.ts'

const { fractions, exponents, offsets } = OFFSET_TABLE
const RADIANS = Math.PI / 180

export const OFFSET_FRACTIONS = { low: fractions[0], high: fractions[fractions.length - 1] }

/** Equation 8's a0 to a7 for one exponent, by least squares. */
function fitSurface(table: number[][][], exponent: number): number[] {
  const entries = fractions.flatMap((fraction, i) =>
    table[i][exponent].map((factor, j) => ({ fraction, angle: offsets[j] * RADIANS, factor })),
  )
  const terms = entries.map(({ fraction, angle }) => [1, 2, 3, 4].flatMap((k) => [angle ** k, fraction * angle ** k]))
  return solve(terms, Matrix.columnVector(entries.map(({ factor }) => factor - 1))).to1DArray()
}

/**
 * Equation 9's matrix D: row i is the quartic in n through the five values of a_i. It is refitted because the four
 * decimals of the paper's appendix B put the factor off by 0.9 at n = 10.
 */
function refit(table: number[][][]): number[][] {
  const surfaces = range(exponents.length).map((exponent) => fitSurface(table, exponent))
  const powers = exponents.map((n) => range(exponents.length).map((k) => n ** k))
  return solve(powers, surfaces).transpose().to2DArray()
}

export const OFFSET_FITS = { AB: refit(OFFSET_TABLE.AB), CD: refit(OFFSET_TABLE.CD) }

/** Any angle in degrees, mirrored into 0 to 180. */
export function mirrored(offset: number): number {
  return Math.abs(offset - 360 * Math.round(offset / 360))
}

/** Equation 8 for one front, offset and exponent, which leaves a straight line in θ/π. */
export class OffsetFactor {
  private readonly fit: number[][]
  private intercept = 1
  private slope = 0

  constructor(front: keyof typeof OFFSET_FITS) {
    this.fit = OFFSET_FITS[front]
  }

  /** `offset` in degrees from 0, held at 90; `n` from 1 to 10. */
  set(offset: number, n: number): this {
    const angle = Math.min(offset, 90) * RADIANS
    let intercept = 0
    let slope = 0
    for (let row = angle > 0 ? 6 : -1; row >= 0; row -= 2) {
      intercept = (intercept + polynomial(this.fit[row], n)) * angle
      slope = (slope + polynomial(this.fit[row + 1], n)) * angle
    }
    this.intercept = 1 + intercept
    this.slope = slope
    return this
  }

  at(fraction: number): number {
    return Math.max(0, this.intercept + this.slope * clamp(fraction, OFFSET_FRACTIONS.low, OFFSET_FRACTIONS.high))
  }
}
